#include "ui/document/document_state.hpp"

#include "core/lessons/lessons.hpp"

#include <QUuid>

#include <algorithm>
#include <iterator>

namespace tourlab::ui {
namespace {

/// As a lab names them, in the order of WorkspaceId.
constexpr auto workspaceKeys =
    std::to_array<std::string_view>({"race", "stepper", "experiment", "editor"});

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

bool sameOwnLesson(const std::optional<LessonState>& one, const std::optional<LessonState>& other) {
    const Lesson* ours = one ? one->own.get() : nullptr;
    const Lesson* theirs = other ? other->own.get() : nullptr;
    return ours == theirs || (ours != nullptr && theirs != nullptr && *ours == *theirs);
}

bool sameCrossing(const StepState& one, const StepState& other) {
    const CrossoverCase& ours = one.view.walk().setup();
    const CrossoverCase& theirs = other.view.walk().setup();
    return ours.crossover == theirs.crossover && ours.parents == theirs.parents &&
           ours.script == theirs.script && ours.options == theirs.options &&
           ours.stream.state() == theirs.stream.state() && ours.sibling == theirs.sibling &&
           ours.labels == theirs.labels && ours.secondChild == theirs.secondChild &&
           sameCosts(*ours.instance, *theirs.instance);
}

} // namespace

StepView crossoverOf(const Lesson& lesson) {
    return lesson.exercise == 0 ? StepView::example(lesson.steppedOperator)
                                : StepView::exercise(lesson.steppedOperator, lesson.exercise);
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
    if (const auto index = std::ranges::find(workspaceKeys, lab.workspace) - workspaceKeys.begin();
        index < std::ssize(workspaceKeys)) {
        state.workspace = static_cast<WorkspaceId>(index);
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
            .workspace = std::string(workspaceKeys.at(static_cast<std::size_t>(workspace))),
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
    copy(Part::Workspace, &DocumentState::workspace);
}

void DocumentState::branch() {
    id = QUuid::createUuid().toString(QUuid::Id128);
    file.clear();
}

Effort DocumentState::effortBeyond(const DocumentState& saved) const {
    const bool sameStep =
        step.view.moment.walk == saved.step.view.moment.walk || sameCrossing(step, saved.step);
    if (!sameInstance(opened->instance(), saved.opened->instance()) ||
        opened->handTour != saved.opened->handTour || !sameOwnLesson(lesson, saved.lesson) ||
        !std::ranges::equal(pins, saved.pins, {}, &Pin::saved, &Pin::saved) ||
        (step.view.opened->ownCosts && !sameStep)) {
        return Effort::ByHand;
    }
    const bool same =
        sameStep && step.practising == saved.step.practising && step.answer == saved.step.answer &&
        opened->overlay == saved.opened->overlay && setup == saved.setup &&
        std::ranges::is_permutation(race.changes, saved.race.changes) && view == saved.view;
    return same ? Effort::None : Effort::Settings;
}

Effort DocumentState::effort() const {
    const bool noFile = opened->problem.origin.kind == InstanceOrigin::Kind::Unsaved;
    // The editor clears a generator's description at the first edit.
    const bool generated = opened->sketch && !opened->sketch->description.empty();
    if ((noFile && !generated) || !opened->handTour.empty() || !pins.empty() ||
        step.view.opened->ownCosts || (lesson && lesson->own)) {
        return Effort::ByHand;
    }
    const bool usualRace = lesson ? fitsLesson() : setup == RaceSetup{} && race.changes.empty();
    const bool usualStep = step.view.walk().setup().parents == exampleParents() && !step.typed &&
                           !step.hasOwnChoices() && step.answer.isEmpty();
    return noFile || !usualRace || !usualStep ? Effort::Settings : Effort::None;
}

bool DocumentState::fitsLesson() const {
    if (!lesson) {
        return false;
    }
    const Lesson& taught = lesson->taught();
    if (!taught.steppedOperator.empty()) {
        return sameCrossing(step, {.view = crossoverOf(taught)});
    }
    if (taught.activity != Activity::Race) {
        return taught.activity != Activity::HandTour ||
               opened->instance().name() == taught.instance;
    }
    RaceSetup wanted = taught.race;
    wanted.common.seed = setup.common.seed;
    // An edit of its cities would have changed the name.
    return opened->instance().name() == taught.instance && race.changes.empty() &&
           setup.laneSettings() == wanted.laneSettings();
}

} // namespace tourlab::ui
