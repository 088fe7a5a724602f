#include "core/library/problem_json.hpp"

#include "core/formats/instance_writers.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/lab_format.hpp"
#include "core/support/text.hpp"

namespace tourlab {

JsonValue labTour(TourView tour) {
    return formatTour(tour, " ");
}

JsonValue labProblem(const Problem& problem) {
    const std::string text = writeTsplib(*problem.instance);
    JsonValue lines = JsonValue::array();
    for (const std::string_view line : splitWords(text, "\n")) {
        lines.push_back(line);
    }
    return {{"tsplib", std::move(lines)}, {"optimal_tour", labTour(problem.optimalTour)}};
}

Tour tourIn(const JsonValue& json, std::string_view what, const Problem& problem, bool needed) {
    const auto& text = json.get_ref<const std::string&>();
    try {
        Tour tour = text.empty() && !needed ? Tour() : parseTour(text, problem.instance->size());
        if (!tour.empty()) {
            rotateToFirstCity(tour);
        }
        return tour;
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().within(what));
    }
}

Problem problemIn(const JsonValue& json, const std::stop_token& stop) {
    std::string text;
    for (const JsonValue& line : json.at("tsplib")) {
        text.append(line.get_ref<const std::string&>()) += '\n';
    }
    std::vector<Diagnostic> ignoredWarnings; // whoever saved the lab has seen them
    Problem problem = problemOf(readTsplib(text, "instance", "none", ignoredWarnings), stop);
    adoptIfOptimal(problem, tourIn(json.at("optimal_tour"), "optimal_tour", problem));
    return problem;
}

bool isMeantAsLab(std::string_view text) {
    if (!startsAsJsonObject(text)) {
        return false;
    }
    const std::string_view start = text.substr(0, 1U << 16U);
    const bool nested = start.find_first_of("[({", start.find('{') + 1) != std::string_view::npos;
    return !nested || text.find(labKind) != std::string_view::npos ||
           start.find(R"("program": "tourlab)") != std::string_view::npos;
}

void checkIsLab(const JsonValue& json) {
    if (!json.is_object() || json.value("kind", JsonValue()) != std::string(labKind)) {
        throw InputError(
            "this is JSON, but not a TourLab lab, and it has no array of cities or costs");
    }
    checkFormat(json, labFormat);
    // A later version adds fields without raising the format, and lists here those that change
    // what the lab means.
    for (const JsonValue& need : json.value("needs", JsonValue::array())) {
        if (const auto name = need.get<std::string>(); std::ranges::count(knownNeeds, name) == 0) {
            throw InputError("this lab needs a newer TourLab, for " + quote(name));
        }
    }
}

Problem readLabProblem(std::string_view text, const std::string& file,
                       const std::stop_token& stop) {
    Problem problem;
    readJson(text, file, "lab", [&](const JsonValue& json) {
        checkIsLab(json);
        problem = problemIn(json.at("instance"), stop);
    });
    return problem;
}

} // namespace tourlab
