#include "core/evolution/settings_json.hpp"
#include "core/formats/files.hpp"
#include "core/lab/choice_names.hpp"
#include "core/lab/lab.hpp"
#include "core/library/problem_json.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

JsonValue differencesFrom(const Settings& base, const Settings& settings) {
    JsonValue json = JsonValue::object();
    for (const Setting* setting : differences(base, settings)) {
        json[std::string(setting->key)] = jsonOf(setting->get(settings));
    }
    return json;
}

JsonValue labRace(const Lab& lab) {
    JsonValue lanes = JsonValue::array();
    for (std::size_t lane = 0; lane < lab.setup.lanes.size(); ++lane) {
        JsonValue own = JsonValue::object();
        for (const auto& [key, value] : lab.setup.lanes[lane]) {
            own[key] = jsonOf(value);
        }
        const Settings now = withOverrides(lab.setup.common, lab.setup.lanes[lane]);
        lanes.push_back(
            {{"settings", own},
             {"started_with",
              differencesFrom(now, lab.race.lanes.empty() ? now : lab.race.lanes.at(lane))}});
    }
    JsonValue changes = JsonValue::array();
    for (const SettingChange& change : lab.race.changes) {
        changes.push_back({{"generation", change.generation},
                           {"lane", change.lane + 1},
                           {"setting", change.key},
                           {"value", jsonOf(change.value)}});
    }
    return {{"generation", lab.race.generation},
            {"settings", jsonOf(lab.setup.common)},
            {"lanes", lanes},
            {"changes", changes}};
}

JsonValue labStep(const SavedStep& step, const Problem& raced) {
    const CrossoverCase& crossing = step.crossing;
    JsonValue choices = JsonValue::object();
    for (const auto& [kind, values] : crossing.script) {
        choices[std::string(choiceNames.at(static_cast<std::size_t>(kind)))] = values;
    }
    JsonValue json{
        {"settings", differencesFrom({}, {.crossover = crossing.crossover,
                                          .crossoverOptions = crossing.options})},
        {"parents", JsonValue::array({labTour(crossing.parents[0]), labTour(crossing.parents[1])})},
        {"stream", std::to_string(crossing.stream.state())},
        {"sibling", crossing.sibling},
        {"choices", choices},
        {"provenance", step.provenance},
        {"own_costs", step.ownCosts},
        {"index", step.index},
        {"comparing", step.comparing},
        {"practising", step.practising},
        {"revealed", step.revealed}};
    if (step.problem.instance != raced.instance) {
        json["instance"] = labProblem(step.problem);
    }
    return json;
}

} // namespace

std::string writeLab(const Lab& lab) {
    JsonValue json{{"kind", labKind},
                   {"format", labFormat},
                   {"program", "tourlab " TOURLAB_VERSION},
                   {"workspace", lab.workspace},
                   {"race", labRace(lab)},
                   {"overlay", labTour(lab.overlay)},
                   {"hand_tour", labTour(lab.handTour)}};
    if (lab.step) {
        json["step"] = labStep(*lab.step, lab.problem);
    }
    json["instance"] = labProblem(lab.problem);
    std::string text = jsonText(json);
    if (text.size() > maxFileBytes) {
        throw InputError(
            fmt::format("the lab would be past the limit of {} MB", maxFileBytes >> 20U));
    }
    return text;
}

} // namespace tourlab
