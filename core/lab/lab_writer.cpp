#include "core/evolution/settings_json.hpp"
#include "core/evolution/solver.hpp"
#include "core/formats/files.hpp"
#include "core/lab/choice_names.hpp"
#include "core/lab/lab.hpp"
#include "core/lab/view_names.hpp"
#include "core/lessons/lesson_names.hpp"
#include "core/library/problem_json.hpp"
#include "core/script/script_json.hpp"

#include <fmt/format.h>

#include <iterator>

namespace tourlab {
namespace {

JsonValue differencesFrom(const Settings& base, const Settings& settings) {
    JsonValue json = JsonValue::object();
    for (const Setting* setting : differences(base, settings)) {
        json[std::string(setting->key)] = jsonOf(setting->get(settings));
    }
    return json;
}

JsonValue labRace(const RaceSetup& setup, const RaceRecord& race) {
    JsonValue lanes = JsonValue::array();
    for (std::size_t lane = 0; lane < setup.lanes.size(); ++lane) {
        JsonValue own = JsonValue::object();
        for (const auto& [key, value] : setup.lanes[lane]) {
            own[key] = jsonOf(value);
        }
        const Settings now = withOverrides(setup.common, setup.lanes[lane]);
        lanes.push_back({{"settings", own},
                         {"started_with",
                          differencesFrom(now, race.lanes.empty() ? now : race.lanes.at(lane))}});
        if (setup.names.contains(lane)) {
            lanes.back()["name"] = setup.names.at(lane);
        }
    }
    JsonValue changes = JsonValue::array();
    for (const SettingChange& change : race.changes) {
        changes.push_back({{"generation", change.generation},
                           {"lane", change.lane + 1},
                           {"setting", change.key},
                           {"value", jsonOf(change.value)}});
    }
    return {{"generation", race.generation},
            {"settings", jsonOf(setup.common)},
            {"lanes", lanes},
            {"changes", changes}};
}

JsonValue labPin(const SavedPin& pin) {
    const std::vector<Settings> lanes = lanesAtEnd(pin.race);
    RaceSetup setup{.common = lanes.at(0), .lanes = {}};
    for (const Settings& lane : lanes) {
        setup.lanes.push_back(setup.overridesFor(lane));
    }
    return {{"tag", pin.tag}, {"race", labRace(setup, pin.race)}};
}

JsonValue labView(const ViewOptions& view) {
    JsonValue json{{"measure", view.measure}};
    for (const auto& [name, option] : viewSwitches) {
        json[std::string(name)] = view.*option;
    }
    return json;
}

JsonValue labOwnLesson(const Lesson& lesson) {
    return {{"title", lesson.title},
            {"question", lesson.question},
            {"options", lesson.options},
            {"judged", judgingNames.at(static_cast<std::size_t>(lesson.judging.kind))},
            {"answer", lesson.answer + 1},
            {"watch", lesson.watch},
            {"explanation", lesson.explanation},
            {"activity", activityNames.at(static_cast<std::size_t>(lesson.activity))},
            {"instance", lesson.instance},
            {"race", labRace(lesson.race, {})}};
}

JsonValue labLesson(const SavedLesson& lesson) {
    JsonValue json{{"key", lesson.key}, {"explained", lesson.explained}};
    if (lesson.own) {
        json["own"] = labOwnLesson(*lesson.own);
    }
    if (lesson.prediction) {
        json["prediction"] = *lesson.prediction + 1;
    }
    return json;
}

/// The keys are written as text, since many readers of JSON round numbers of 64 bits.
JsonValue labDetours(const Sketch& sketch) {
    JsonValue keys = JsonValue::array();
    for (const std::uint64_t key : sketch.detourKeys) {
        keys.push_back(std::to_string(key));
    }
    return {{"metric", metricName(sketch.metric)}, {"keys", keys}};
}

/// Whether the lab must list typedParentsNeed: an older TourLab, which starts every parent at city
/// 1 and knows no labels or made-up costs, would show a different crossover.
bool needsTypedParents(const CrossoverCase& crossing) {
    const auto cuts = crossing.script.find(ChoiceKind::Cut);
    const auto atAnEnd = [&](std::uint32_t cut) { return cut % crossing.parents[0].size() == 0; };
    return crossing.parents[0].front() != 0 || crossing.parents[1].front() != 0 ||
           crossing.labels != CityLabels() || crossing.costsMadeUp || crossing.secondChild ||
           (cuts != crossing.script.end() && std::ranges::any_of(cuts->second, atAnEnd));
}

JsonValue labStep(const SavedStep& step, const Problem& raced) {
    const CrossoverCase& crossing = step.crossing;
    JsonValue choices = JsonValue::object();
    for (const auto& [kind, values] : crossing.script) {
        choices[std::string(choiceNames.at(static_cast<std::size_t>(kind)))] = values;
    }
    const bool mutates = crossing.info().mutates;
    JsonValue json{
        {"settings",
         differencesFrom({}, {.crossover = mutates ? Settings{}.crossover : crossing.crossover,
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
        {"revealed", step.revealed},
        {"typed", step.typed},
        {"cuts", step.cuts},
        {"right", step.right},
        {"asked", step.asked},
        {"marking", step.marking},
        {"answer", step.answer}};
    if (mutates) {
        json["mutation"] = crossing.crossover;
    }
    if (!step.page.empty()) {
        json["page"] = step.page;
    }
    if (step.positions) {
        json["positions"] = *step.positions;
    }
    if (needsTypedParents(crossing)) {
        const CityLabels& labels = crossing.labels;
        json["labels"] = labels.letters().empty() ? JsonValue(labels.firstNumber())
                                                  : JsonValue(labels.letters());
        json["made_up_costs"] = crossing.costsMadeUp;
        json["second_child"] = crossing.secondChild;
    }
    if (step.problem.instance != raced.instance) {
        json["instance"] = labProblem(step.problem);
    }
    return json;
}

/// The settings of the lab's lanes, then of its step, its lesson and its pins.
std::vector<Settings> allSettingsOf(const Lab& lab) {
    std::vector<Settings> all = lab.setup.laneSettings();
    if (lab.step) {
        all.push_back({.crossover = lab.step->crossing.crossover});
    }
    if (lab.lesson && lab.lesson->own) {
        std::ranges::copy(lab.lesson->own->race.laneSettings(), std::back_inserter(all));
        all.push_back(lab.lesson->own->race.common);
    }
    for (const SavedPin& pin : lab.pins) {
        std::ranges::copy(pin.race.lanes, std::back_inserter(all));
    }
    all.push_back(lab.setup.common);
    return all;
}

JsonValue labNeeds(const Lab& lab) {
    const bool hasRival = std::ranges::any_of(allSettingsOf(lab), rivalIn);
    JsonValue needs = JsonValue::array();
    for (const auto& [need, holds] :
         {std::pair(ownLessonNeed, lab.lesson && lab.lesson->own),
          std::pair(typedParentsNeed, lab.step && needsTypedParents(lab.step->crossing)),
          std::pair(scriptsNeed, !scriptsIn(lab).empty()), std::pair(rivalsNeed, hasRival),
          std::pair(mutationStepsNeed, lab.step && lab.step->crossing.info().mutates)}) {
        if (holds) {
            needs.push_back(need);
        }
    }
    return needs;
}

} // namespace

std::vector<Script*> scriptsIn(const Lab& lab) {
    std::vector<std::string> keys;
    std::ranges::transform(allSettingsOf(lab), std::back_inserter(keys), &Settings::crossover);
    return scriptsAmong(keys);
}

std::string writeLab(const Lab& lab) {
    JsonValue json{{"kind", labKind},
                   {"format", labFormat},
                   {"needs", labNeeds(lab)},
                   {"program", "tourlab " TOURLAB_VERSION},
                   {"workspace", lab.workspace},
                   {"race", labRace(lab.setup, lab.race)},
                   {"pins", JsonValue::array()},
                   {"overlay", labTour(lab.overlay)},
                   {"hand_tour", labTour(lab.handTour)}};
    for (const SavedPin& pin : lab.pins) {
        json["pins"].push_back(labPin(pin));
    }
    if (lab.view) {
        json["view"] = labView(*lab.view);
    }
    if (lab.lesson) {
        json["lesson"] = labLesson(*lab.lesson);
    }
    if (lab.sketch && !lab.sketch->detourKeys.empty()) {
        json["detours"] = labDetours(*lab.sketch);
    }
    if (lab.step) {
        json["step"] = labStep(*lab.step, lab.problem);
    }
    writeScripts(scriptsIn(lab), json);

    json["instance"] = labProblem(lab.problem);
    std::string text = jsonText(json);
    if (text.size() > maxFileBytes) {
        throw InputError(
            fmt::format("the lab would be past the limit of {} MB", maxFileBytes >> 20U));
    }
    return text;
}

} // namespace tourlab
