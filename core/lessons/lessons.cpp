#include "core/lessons/lessons.hpp"

#include "core/evolution/presets.hpp"
#include "core/library/embedded.hpp"

#include <nlohmann/json.hpp>

namespace tourlab {
namespace {

/// An object of settings, each written as on the command line, laid over `base` or over a preset.
Settings settingsFrom(const nlohmann::json& json, Settings base) {
    if (json.contains("preset")) {
        const Generation generations = base.generations;
        base = presetNamed(json["preset"].get<std::string>()).settings;
        base.generations = generations;
    }
    for (const auto& [key, value] : json.items()) {
        if (key != "preset") {
            settingNamed(key).set(base, settingNamed(key).parse(value.get<std::string>()));
        }
    }
    return base;
}

Judging judgingFrom(const nlohmann::json& json) {
    using Kind = Judging::Kind;
    const std::map<std::string, Kind> kinds{
        {"cheapest_lane", Kind::CheapestLane},
        {"first_to_lose_variety", Kind::FirstToLoseVariety},
        {"lane_at_optimum", Kind::LaneAtOptimum},
        {"early_inheritance", Kind::EarlyInheritance},
        {"final_excess", Kind::FinalExcess},
        {"generations_to_overtake", Kind::GenerationsToOvertake}};
    return {.kind = kinds.at(json.at("by").get<std::string>()),
            .lane = json.value("lane", std::size_t{1}) - 1,
            .ranges = json.value("ranges", Judging{}.ranges)};
}

Lesson lessonFrom(const nlohmann::json& json) {
    Lesson lesson;
    json.at("key").get_to(lesson.key);
    json.at("title").get_to(lesson.title);
    json.at("question").get_to(lesson.question);
    json.at("options").get_to(lesson.options);
    json.at("answer").get_to(lesson.answer);
    json.at("watch").get_to(lesson.watch);
    json.at("explanation").get_to(lesson.explanation);
    json.at("instance").get_to(lesson.instance);
    lesson.steppedOperator = json.value("step_through", "");
    lesson.measure = json.value("measure", "entropy");
    lesson.showsEdges = json.value("shows_edges", false);
    if (lesson.steppedOperator.empty()) {
        lesson.judging = judgingFrom(json.at("judged"));
        lesson.race = {.common = settingsFrom(json.at("common"), {}), .lanes = {}};
        for (const nlohmann::json& lane : json.at("lanes")) {
            lesson.race.lanes.push_back(
                lesson.race.overridesFor(settingsFrom(lane, lesson.race.common)));
        }
    }
    return lesson;
}

} // namespace

std::span<const Lesson> lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> read;
        for (const nlohmann::json& json :
             nlohmann::json::parse(embeddedFile("resources/lessons.json").value_or("[]"))) {
            read.push_back(lessonFrom(json));
        }
        return read;
    }();
    return all;
}

} // namespace tourlab
