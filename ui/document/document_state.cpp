#include "ui/document/document_state.hpp"

#include "core/evolution/solver.hpp"
#include "core/lessons/lessons.hpp"

#include <QUuid>

#include <algorithm>
#include <iterator>

namespace tourlab::ui {
namespace {

/// As a lab names them, in the order of ScreenId.
constexpr auto screenKeys =
    std::to_array<std::string_view>({"race", "stepper", "experiment", "editor", "learn"});

/// Labels start switched on if the cities are few or have names.
ViewOptions viewFor(const Instance& instance) {
    return {.labels = instance.size() <= 20 || !instance.details().cityNames.empty()};
}

std::optional<LessonState> lessonOf(const SavedLesson& saved) {
    const auto found = std::ranges::find(lessons(), saved.key, &Lesson::key);
    if (found == lessons().end() && !saved.own) {
        return std::nullopt;
    }
    LessonState state{.index = saved.own ? 0 : static_cast<std::size_t>(found - lessons().begin()),
                      .explained = saved.explained,
                      .own = saved.own};
    if (saved.prediction < state.taught().options.size()) {
        state.prediction = saved.prediction;
    }
    return state;
}

} // namespace

StepView crossoverOf(const Lesson& lesson) {
    return lesson.exercise == 0 ? StepView::example(lesson.steppedOperator)
                                : StepView::exercise(lesson.steppedOperator, lesson.exercise);
}

CompareTab compareTabOf(const Lesson& lesson) {
    if (lesson.activity == Activity::Profile) {
        return CompareTab::Profile;
    }
    return lesson.activity == Activity::HiddenSearch ? CompareTab::HiddenSearch
                                                     : CompareTab::Children;
}

DocumentState DocumentState::fresh(const SharedInstance& opened) {
    DocumentState state{.opened = opened,
                        .step = {.view = StepView::example(Settings{}.crossover)},
                        .view = viewFor(opened->instance())};
    state.restartRace();
    state.branch();
    return state;
}

DocumentState DocumentState::of(const Lab& lab, const std::stop_token& stop) {
    OpenInstance opened = laidOut(lab.problem, stop);
    opened.overlay = lab.overlay;
    opened.handTour = lab.handTour;
    opened.sketch = lab.sketch;
    DocumentState state = fresh(shared(std::move(opened)));
    state.setup = lab.setup;
    state.race = lab.race;
    for (const SavedPin& pin : lab.pins) {
        state.pins.push_back({.saved = pin});
    }
    if (lab.step) {
        state.step = StepState::of(*lab.step, state.opened, stop);
    }
    state.view = lab.view.value_or(state.view);
    state.lesson = lab.lesson ? lessonOf(*lab.lesson) : std::nullopt;
    if (const auto index = std::ranges::find(screenKeys, lab.workspace) - screenKeys.begin();
        index < std::ssize(screenKeys)) {
        state.screen = static_cast<ScreenId>(index);
    }
    return state;
}

Lab DocumentState::lab() const {
    Lab lab{.problem = opened->problem,
            .overlay = opened->overlay,
            .handTour = opened->handTour,
            .setup = setup,
            .race = race,
            .step = step.saved(),
            .workspace = std::string(screenKeys.at(static_cast<std::size_t>(screen))),
            .view = view,
            .sketch = opened->sketch};
    for (const Pin& pin : pins) {
        lab.pins.push_back(pin.saved);
    }
    if (lesson) {
        lab.lesson = {.key = lesson->taught().key,
                      .prediction = lesson->prediction,
                      .explained = lesson->explained,
                      .own = lesson->own};
    }
    return lab;
}

std::vector<Script*> DocumentState::scripts() const {
    return scriptsIn(
        {.setup = setup,
         .step = SavedStep{.crossing = {.crossover = step.view.walk().setup().crossover}}});
}

Script& DocumentState::racedVersionOf(Script& script) const {
    const std::vector<Script*> raced = scriptsIn({.setup = setup});
    const auto other = std::ranges::find_if(raced, [&script](const Script* one) {
        return one->info().spelling() == script.info().spelling() && one->path() == script.path();
    });
    return other == raced.end() || std::ranges::count(raced, &script) > 0 ? script : **other;
}

void DocumentState::take(Parts parts, const DocumentState& other) {
    const auto copy = [&](Part part, auto... fields) {
        if (parts.testFlag(part)) {
            ((this->*fields = other.*fields), ...);
        }
    };
    copy(Part::Instance, &DocumentState::opened, &DocumentState::blankSheet);
    copy(Part::Race, &DocumentState::setup, &DocumentState::race);
    copy(Part::Pins, &DocumentState::pins);
    copy(Part::Step, &DocumentState::step);
    copy(Part::View, &DocumentState::view);
    copy(Part::Identity, &DocumentState::id, &DocumentState::file, &DocumentState::lesson);
    copy(Part::Plan, &DocumentState::plan);
    copy(Part::Screen, &DocumentState::screen);
}

void DocumentState::branch() {
    id = QUuid::createUuid().toString(QUuid::Id128);
    file.clear();
}

bool DocumentState::fitsLesson() const {
    if (!lesson) {
        return false;
    }
    const Lesson& taught = lesson->taught();
    if (compareTabOf(taught) != CompareTab::Children) { // which need no particular parents
        return true;
    }
    if (!taught.steppedOperator.empty()) {
        return step.view.crossesAs(crossoverOf(taught));
    }
    if (taught.activity != Activity::Race) {
        return taught.activity != Activity::HandTour ||
               opened->instance().name() == taught.instance;
    }
    // An edit of its cities would have changed the name.
    return opened->instance().name() == taught.instance &&
           std::ranges::equal(setup.laneSettings(), taught.race.laneSettings(), {}, nameOfRun,
                              nameOfRun);
}

} // namespace tourlab::ui
