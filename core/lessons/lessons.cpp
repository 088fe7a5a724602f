#include "core/lessons/lessons.hpp"

#include "core/evolution/presets.hpp"
#include "core/lessons/lesson_names.hpp"
#include "core/library/embedded.hpp"

#include <fmt/format.h>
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
    return {.kind = lessonKindNamed<Judging::Kind>(judgingNames, json.at("by").get<std::string>()),
            .lane = json.value("lane", std::size_t{1}) - 1,
            .ranges = json.value("ranges", Judging{}.ranges)};
}

Lesson lessonFrom(const nlohmann::json& json) {
    Lesson lesson;
    json.at("key").get_to(lesson.key);
    json.at("title").get_to(lesson.title);
    json.at("question").get_to(lesson.question);
    lesson.options = json.value("options", lesson.options);
    lesson.answer = json.value("answer", lesson.answer);
    lesson.watch = json.value("watch", lesson.question);
    json.at("explanation").get_to(lesson.explanation);
    json.at("instance").get_to(lesson.instance);
    lesson.summary = json.value("summary", "");
    lesson.steppedOperator = json.value("step_through", "");
    lesson.measure = json.value("measure", "entropy");
    lesson.showsEdges = json.value("shows_edges", false);
    lesson.activity = lessonKindNamed<Activity>(activityNames, json.value("activity", "race"));
    lesson.exercise = json.value("exercise", lesson.exercise);
    lesson.opening = json.value("opening", false);
    lesson.retired = json.value("retired", false);
    if (json.contains("judged")) {
        lesson.judging = judgingFrom(json["judged"]);
    }
    if (lesson.activity == Activity::Race) {
        lesson.race = {.common = settingsFrom(json.at("common"), {}), .lanes = {}};
        for (nlohmann::json lane : json.at("lanes")) {
            if (lane.contains("name")) {
                lane.at("name").get_to(lesson.race.names[lesson.race.lanes.size()]);
                lane.erase("name");
            }
            lesson.race.lanes.push_back(
                lesson.race.overridesFor(settingsFrom(lane, lesson.race.common)));
        }
    }
    return lesson;
}

void checkLessonText(std::string_view part, std::string_view text, std::size_t longest,
                     bool needed) {
    const auto characters = static_cast<std::size_t>(std::ranges::count_if(
        text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
    if (needed && trimmed(text).empty()) {
        throw InputError(fmt::format("the lesson's {} is empty", part));
    }
    if (characters > longest) {
        throw InputError(fmt::format("the lesson's {} has {} characters, and can have {} at most",
                                     part, characters, longest));
    }
}

} // namespace

void checkOwnLesson(const Lesson& lesson) {
    checkLessonText("title", lesson.title, longestLessonTitle, true);
    checkLessonText("question", lesson.question, longestLessonText, true);
    for (std::size_t number = 1; const std::string& option : lesson.options) {
        checkLessonText(fmt::format("answer {}", number++), option, longestLessonOption, true);
    }
    checkLessonText("note on what to watch", lesson.watch, longestLessonText, false);
    checkLessonText("explanation", lesson.explanation, longestLessonText, false);
    const std::size_t options = lesson.options.size();
    if (options == 1 || options > mostLessonOptions) {
        throw InputError(fmt::format("a lesson must offer from 2 to {} answers, or none, not {}",
                                     mostLessonOptions, options));
    }
    if (lesson.activity != Activity::Race && lesson.activity != Activity::Steps) {
        throw InputError("a lesson of your own must be about a race or a step-through");
    }
    if (lesson.judging.kind == Judging::Kind::Fixed) {
        if (lesson.answer >= std::max<std::size_t>(options, 1)) {
            throw InputError("the right answer is not among those that the lesson offers");
        }
    } else if (lesson.judging.kind > Judging::Kind::FirstToLoseVariety ||
               lesson.activity != Activity::Race || options != lesson.race.lanes.size() + 1) {
        throw InputError("for its race to judge it, a lesson must ask for the cheapest lane or the "
                         "first to lose variety, and offer each lane and then a tie");
    }
}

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

std::span<const Lesson> listedLessons() {
    return {lessons().begin(), std::ranges::find_if(lessons(), &Lesson::retired)};
}

} // namespace tourlab
