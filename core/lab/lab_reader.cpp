#include "core/evolution/settings_json.hpp"
#include "core/lab/choice_names.hpp"
#include "core/lab/lab.hpp"
#include "core/lab/view_names.hpp"
#include "core/lessons/lesson_names.hpp"
#include "core/library/problem_json.hpp"
#include "core/script/script_json.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/named.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <tuple>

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

void readChanges(const JsonValue& json, std::size_t cities, RaceRecord& race) {
    std::vector<Settings> lanes = race.lanes;
    std::vector<Generation> latest(lanes.size());
    for (const JsonValue& entry : json) {
        SettingChange change{.generation = wholeIn(entry, "generation", race.generation),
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
        checkChange(before, lanes[change.lane], cities);
        race.changes.push_back(std::move(change));
    }
}

std::pair<RaceSetup, RaceRecord> raceIn(const JsonValue& json, std::size_t cities) {
    const JsonValue& lanes = json.at("lanes");
    if (lanes.empty() || lanes.size() > RaceSetup::mostLanes) {
        throw InputError(fmt::format("a race must have from 1 to {} lanes", RaceSetup::mostLanes));
    }
    RaceRecord race;
    RaceSetup setup{.common = settingsIn(json.at("settings")), .lanes = {}};
    for (const JsonValue& lane : lanes) {
        if (lane.contains("name")) {
            setup.names[setup.lanes.size()] = printable(lane.at("name").get<std::string>());
        }
        Overrides& own = setup.lanes.emplace_back();
        for (const auto& [key, value] : lane.at("settings").items()) {
            own[key] = settingValueIn(value, key);
        }
        const Settings atEnd = withOverrides(setup.common, own);
        race.lanes.push_back(settingsIn(lane.at("started_with"), atEnd));
        checkSettings(race.lanes.back(), cities);
    }
    race.generation = wholeIn(json, "generation");
    readChanges(json.at("changes"), cities, race);
    if (lanesAtEnd(race) != setup.laneSettings()) {
        throw InputError(
            "the changes do not lead from what the lanes started with to their settings");
    }
    return {setup, race};
}

std::vector<SavedPin> pinsIn(const JsonValue& json, std::size_t cities) {
    if (json.size() > mostPins) {
        throw InputError(fmt::format("a lab can have at most {} pins", mostPins));
    }
    std::vector<SavedPin> pins;
    for (const JsonValue& pin : json) {
        const auto tag = pin.at("tag").get<std::string>();
        if (tag.size() != 1 || tag < "A" || tag > "Z" ||
            std::ranges::count(pins, tag, &SavedPin::tag) > 0) {
            throw InputError("each pin's tag must be a capital letter of its own, not " +
                             quote(tag));
        }
        pins.push_back({.tag = tag, .race = raceIn(pin.at("race"), cities).second});
    }
    return pins;
}

ViewOptions viewIn(const JsonValue& json) {
    ViewOptions view;
    view.measure = json.value("measure", view.measure);
    for (const auto& [name, option] : viewSwitches) {
        view.*option = json.value(std::string(name), view.*option);
    }
    return view;
}

std::shared_ptr<const Lesson> ownLessonIn(const JsonValue& json, std::size_t cities) {
    const auto text = [&json](const char* key) {
        return printable(json.at(key).get<std::string>());
    };
    Lesson lesson;
    lesson.key = ownLessonKey;
    lesson.title = text("title");
    lesson.question = text("question");
    for (const std::string& option : json.at("options").get<std::vector<std::string>>()) {
        lesson.options.push_back(printable(option));
    }
    lesson.judging.kind = lessonKindNamed<Judging::Kind>(judgingNames, text("judged"));
    lesson.answer = wholeIn(json, "answer") - 1;
    lesson.watch = text("watch");
    lesson.explanation = text("explanation");
    lesson.activity = lessonKindNamed<Activity>(activityNames, text("activity"));
    lesson.instance = text("instance");
    lesson.race = raceIn(json.at("race"), cities).first;
    checkOwnLesson(lesson);
    return std::make_shared<const Lesson>(std::move(lesson));
}

SavedLesson lessonIn(const JsonValue& json, std::size_t cities) {
    const std::uint64_t prediction = json.contains("prediction") ? wholeIn(json, "prediction") : 0;
    return {.key = json.at("key").get<std::string>(),
            .prediction =
                prediction > 0 ? std::optional<std::size_t>(prediction - 1) : std::nullopt,
            .explained = json.at("explained").get<bool>(),
            .own = json.contains("own") ? ownLessonIn(json["own"], cities) : nullptr};
}

Sketch sketchIn(const JsonValue& json, const Instance& instance) {
    const InstanceDetails& details = instance.details();
    Sketch sketch{.name = details.name,
                  .description = details.description,
                  .metric =
                      metricNamed(json.at("metric").get<std::string>()).value_or(Metric::Explicit),
                  .points = details.displayPoints,
                  .cityNames = details.cityNames};
    for (const JsonValue& text : json.at("keys")) {
        if (const auto key = parseWhole(text.get<std::string>())) {
            sketch.detourKeys.push_back(*key);
        }
    }
    if (sketch.metric == Metric::Explicit || sketch.points.size() != instance.size() ||
        sketch.detourKeys.size() != instance.size()) {
        throw InputError("\"detours\" needs a metric, and a place and a key for each city");
    }
    return sketch;
}

std::vector<std::uint32_t> wholeNumbersIn(const JsonValue& values, const std::string& name) {
    std::vector<std::uint32_t> numbers;
    for (const JsonValue& value : values) {
        numbers.push_back(
            static_cast<std::uint32_t>(wholeIn({{name, value}}, name, ~std::uint32_t{0})));
    }
    return numbers;
}

ChoiceList choiceScriptIn(const JsonValue& json) {
    ChoiceList script;
    for (const auto& [name, values] : json.items()) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(choiceNames, name) - choiceNames.begin());
        if (index == choiceNames.size()) {
            throw InputError(quote(name) + " is not a kind of choice");
        }
        // An empty list of positions is a real choice. Any other empty list means that none was
        // made.
        if (const auto kind = static_cast<ChoiceKind>(index);
            !values.empty() || kind == ChoiceKind::Position) {
            script[kind] = wholeNumbersIn(values, name);
        }
    }
    return script;
}

CityLabels labelsIn(const JsonValue& json, std::size_t cities) {
    if (!json.is_array()) {
        return wholeIn({{"labels", json}}, "labels", 1) == 0 ? CityLabels::fromZero()
                                                             : CityLabels();
    }
    if (json.size() != cities) {
        throw InputError("\"labels\" must have one for each city");
    }
    return CityLabels::fromLetters(json.get<std::vector<std::string>>());
}

/// A parent is rotated to start at city 1, unless the step has "labels", which marks typed parents.
Tour parentIn(const JsonValue& json, std::size_t parent, const Problem& problem) {
    const JsonValue& text = json.at("parents").at(parent);
    const Tour rotated = tourIn(text, fmt::format("parent {}", parent + 1), problem, true);
    return json.contains("labels") ? parseTour(text.get<std::string>(), rotated.size()) : rotated;
}

SavedStep stepIn(const JsonValue& json, const Problem& raced, const std::stop_token& stop) {
    constexpr std::uint64_t largestBrood = 1'000'000;
    Problem problem = json.contains("instance") ? problemIn(json["instance"], stop) : raced;
    const bool madeUp = json.value("made_up_costs", false);
    if (madeUp) {
        problem = {.instance = problem.instance}; // drops the optimum, which would mean nothing
    }
    const Settings settings = settingsIn(json.at("settings"));
    const auto score = [&json](const char* key) {
        return json.contains(key) ? static_cast<std::uint32_t>(wholeIn(json, key, 1'000'000'000))
                                  : 0;
    };
    const auto stream = parseWhole(json.at("stream").get<std::string>());
    if (!stream) {
        throw InputError("\"stream\" must be a whole number");
    }
    return {
        .problem = problem,
        .crossing = {.instance = problem.instance,
                     .optimum = problem.optimum,
                     .crossover = json.contains("mutation")
                                      ? std::string(namedIn(steppedMutations(), "mutation",
                                                            json["mutation"].get<std::string>())
                                                        .key)
                                      : settings.crossover,
                     .parents = {parentIn(json, 0, problem), parentIn(json, 1, problem)},
                     .options = settings.crossoverOptions,
                     .stream = Random::resuming(*stream),
                     .sibling = static_cast<std::uint32_t>(wholeIn(json, "sibling", largestBrood)),
                     .script = choiceScriptIn(json.at("choices")),
                     .labels =
                         labelsIn(json.value("labels", JsonValue(1U)), problem.instance->size()),
                     .costsMadeUp = madeUp,
                     .secondChild = json.value("second_child", false)},
        .provenance = printable(json.at("provenance").get<std::string>()),
        .ownCosts = json.at("own_costs").get<bool>(),
        .index = wholeIn(json, "index"),
        .comparing = json.at("comparing").get<bool>(),
        .practising = json.at("practising").get<bool>(),
        .revealed = wholeIn(json, "revealed"),
        .typed = json.value("typed", false),
        .cuts = wholeNumbersIn(json.value("cuts", JsonValue::array()), "cuts"),
        .right = score("right"),
        .asked = score("asked"),
        .positions = json.contains("positions")
                         ? std::optional(wholeNumbersIn(json["positions"], "positions"))
                         : std::nullopt,
        .marking = json.value("marking", false),
        .answer = printable(json.value("answer", std::string())),
        .page = json.value("page", std::string())};
}

} // namespace

bool isLab(std::string_view text) {
    return isMeantAsLab(text);
}

Lab readLab(std::string_view text, const std::string& file, const std::stop_token& stop) {
    Lab lab;
    readJson(text, file, "lab", [&](const JsonValue& json) {
        checkIsLab(json);
        readScripts(json);
        lab.problem = problemIn(json.at("instance"), stop);
        lab.problem.source = file;
        lab.problem.origin = {.kind = InstanceOrigin::Kind::Lab, .name = file};
        lab.overlay = tourIn(json.at("overlay"), "overlay", lab.problem);
        const std::size_t cities = lab.problem.instance->size();
        lab.handTour = handTourIn(json.at("hand_tour"), cities);
        lab.workspace = json.at("workspace").get<std::string>();
        std::tie(lab.setup, lab.race) = raceIn(json.at("race"), cities);
        lab.pins = pinsIn(json.value("pins", JsonValue::array()), cities);
        if (json.contains("view")) {
            lab.view = viewIn(json["view"]);
        }
        if (json.contains("lesson")) {
            lab.lesson = lessonIn(json["lesson"], cities);
        }
        if (json.contains("detours")) {
            lab.sketch =
                std::make_shared<const Sketch>(sketchIn(json["detours"], *lab.problem.instance));
        }
        if (json.contains("step")) {
            lab.step = stepIn(json["step"], lab.problem, stop);
        }
    });
    return lab;
}

} // namespace tourlab
