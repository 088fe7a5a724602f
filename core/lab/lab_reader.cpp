#include "core/evolution/settings_json.hpp"
#include "core/lab/choice_names.hpp"
#include "core/lab/lab.hpp"
#include "core/library/problem_json.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

Tour handTourIn(const JsonValue& json, std::size_t cities) {
    Tour route;
    std::vector<bool> seen(cities);
    for (const std::string_view word : splitWords(json.get_ref<const std::string&>())) {
        const std::uint64_t city = parseWhole(word).value_or(0) - 1;
        if (city >= cities || seen[city]) {
            throw InputError("hand_tour", quote(word) + " is repeated, or is not a city");
        }
        seen[city] = true;
        route.push_back(static_cast<City>(city));
    }
    return route;
}

void readChanges(const JsonValue& json, Lab& lab) {
    std::vector<Settings> lanes = lab.race.lanes;
    std::vector<Generation> latest(lanes.size());
    for (const JsonValue& entry : json) {
        SettingChange change{.generation = wholeIn(entry, "generation", lab.race.generation),
                             .lane = wholeIn(entry, "lane", lanes.size()) - 1,
                             .key = entry.at("setting").get<std::string>(),
                             .value = {}};
        change.value = settingValueIn(entry.at("value"), change.key);
        if (change.lane >= lanes.size() ||
            change.generation < std::exchange(latest[change.lane], change.generation)) {
            throw InputError(
                "each change needs a lane, from 1, and a lane's changes must be in order");
        }
        const Settings before = lanes[change.lane];
        settingNamed(change.key).set(lanes[change.lane], change.value);
        checkChange(before, lanes[change.lane], lab.problem.instance->size());
        lab.race.changes.push_back(std::move(change));
    }
    if (lanes != lab.setup.laneSettings()) {
        throw InputError(
            "the changes do not lead from what the lanes started with to their settings");
    }
}

void readRace(const JsonValue& json, Lab& lab) {
    const JsonValue& lanes = json.at("lanes");
    if (lanes.empty() || lanes.size() > RaceSetup::mostLanes) {
        throw InputError(fmt::format("a race must have from 1 to {} lanes", RaceSetup::mostLanes));
    }
    lab.setup = {.common = settingsIn(json.at("settings")), .lanes = {}};
    for (const JsonValue& lane : lanes) {
        Overrides& own = lab.setup.lanes.emplace_back();
        for (const auto& [key, value] : lane.at("settings").items()) {
            own[key] = settingValueIn(value, key);
        }
        lab.race.lanes.push_back(
            settingsIn(lane.at("started_with"), withOverrides(lab.setup.common, own)));
        checkSettings(lab.race.lanes.back(), lab.problem.instance->size());
    }
    lab.race.generation = wholeIn(json, "generation");
    readChanges(json.at("changes"), lab);
}

ChoiceScript scriptIn(const JsonValue& json) {
    ChoiceScript script;
    for (const auto& [name, values] : json.items()) {
        const auto* const found = std::ranges::find(choiceNames, name);
        if (found == choiceNames.end()) {
            throw InputError(quote(name) + " is not a kind of choice");
        }
        for (const JsonValue& value : values) {
            script[static_cast<ChoiceKind>(found - choiceNames.begin())].push_back(
                static_cast<std::uint32_t>(wholeIn({{name, value}}, name, ~std::uint32_t{0})));
        }
    }
    return script;
}

SavedStep stepIn(const JsonValue& json, const Problem& raced, const std::stop_token& stop) {
    constexpr std::uint64_t largestBrood = 1'000'000;
    const Problem problem = json.contains("instance") ? problemIn(json["instance"], stop) : raced;
    const Settings settings = settingsIn(json.at("settings"));
    const auto stream = parseWhole(json.at("stream").get<std::string>());
    if (!stream) {
        throw InputError("\"stream\" must be a whole number");
    }
    return {
        .problem = problem,
        .crossing = {.instance = problem.instance,
                     .optimum = problem.optimum,
                     .crossover = settings.crossover,
                     .parents = {tourIn(json.at("parents").at(0), "parent 1", problem, true),
                                 tourIn(json.at("parents").at(1), "parent 2", problem, true)},
                     .options = settings.crossoverOptions,
                     .stream = Random::resuming(*stream),
                     .sibling = static_cast<std::uint32_t>(wholeIn(json, "sibling", largestBrood)),
                     .script = scriptIn(json.at("choices"))},
        .provenance = printable(json.at("provenance").get<std::string>()),
        .ownCosts = json.at("own_costs").get<bool>(),
        .index = wholeIn(json, "index"),
        .comparing = json.at("comparing").get<bool>(),
        .practising = json.at("practising").get<bool>(),
        .revealed = wholeIn(json, "revealed")};
}

} // namespace

bool isLab(std::string_view text) {
    return startsAsJsonObject(text);
}

Lab readLab(std::string_view text, const std::string& file, const std::stop_token& stop) {
    Lab lab;
    readJson(text, file, "lab", [&](const JsonValue& json) {
        checkIsLab(json);
        lab.problem = problemIn(json.at("instance"), stop);
        lab.problem.source = file;
        lab.problem.origin = {.kind = InstanceOrigin::Kind::Lab, .name = file};
        lab.overlay = tourIn(json.at("overlay"), "overlay", lab.problem);
        lab.handTour = handTourIn(json.at("hand_tour"), lab.problem.instance->size());
        lab.workspace = json.at("workspace").get<std::string>();
        readRace(json.at("race"), lab);
        if (json.contains("step")) {
            lab.step = stepIn(json["step"], lab.problem, stop);
        }
    });
    return lab;
}

} // namespace tourlab
