#include "ui/document/effort.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace tourlab::ui {
namespace {

class LossWords {
    Q_DECLARE_TR_FUNCTIONS(Loss)
};

/// Losing a single city of a tour, or a single setting, is too easily mended to need a copy.
constexpr std::size_t smallestLossKept = 2;

/// Counts the lanes' own values that were removed, and the shared values that the user had changed
/// from the paper's and that have changed again.
std::size_t settingsDropped(const RaceSetup& before, const RaceSetup& after) {
    const auto overrides = [](const RaceSetup& setup) {
        std::size_t count = 0;
        for (const Overrides& lane : setup.lanes) {
            count += lane.size();
        }
        return count;
    };
    const std::size_t ofLanes = overrides(before) - std::min(overrides(before), overrides(after));
    const auto common = std::ranges::count_if(
        differences(before.common, after.common), [&before](const Setting* setting) {
            return setting->get(before.common) != setting->get({});
        });
    return ofLanes + static_cast<std::size_t>(common);
}

bool sameOwnLesson(const std::optional<LessonState>& one, const std::optional<LessonState>& other) {
    const Lesson* ours = one ? one->own.get() : nullptr;
    const Lesson* theirs = other ? other->own.get() : nullptr;
    return ours == theirs || (ours != nullptr && theirs != nullptr && *ours == *theirs);
}

} // namespace

Effort effortIn(const DocumentState& state) {
    const OpenInstance& opened = *state.opened;
    const StepState& step = state.step;
    const bool noFile = opened.problem.origin.kind == InstanceOrigin::Kind::Unsaved;
    // The editor clears a generator's description at the first edit.
    const bool generated = opened.sketch && !opened.sketch->description.empty();
    if ((noFile && !generated) || !opened.handTour.empty() || !state.pins.empty() ||
        step.view.opened->ownCosts || (state.lesson && state.lesson->own)) {
        return Effort::ByHand;
    }
    const bool usualRace =
        state.race.changes.empty() &&
        state.setup == (state.lesson ? state.lesson->taught().race : RaceSetup{});
    const bool usualStep = state.lesson
                               ? state.fitsLesson() && !step.typed
                               : step.view.walk().setup().parents == exampleParents() &&
                                     !step.typed && !step.hasOwnChoices() && step.answer.isEmpty();
    return noFile || !usualRace || !usualStep ? Effort::Settings : Effort::None;
}

Effort effortBeyond(const DocumentState& state, const DocumentState& saved) {
    const bool sameStep = state.step.view.crossesAs(saved.step.view);
    if (!sameInstance(state.opened->instance(), saved.opened->instance()) ||
        state.opened->handTour != saved.opened->handTour ||
        !sameOwnLesson(state.lesson, saved.lesson) ||
        !std::ranges::equal(state.pins, saved.pins, {}, &Pin::saved, &Pin::saved) ||
        (state.step.view.opened->ownCosts && !sameStep)) {
        return Effort::ByHand;
    }
    const bool same = sameStep && state.step.practising == saved.step.practising &&
                      state.step.answer == saved.step.answer &&
                      state.opened->overlay == saved.opened->overlay &&
                      state.setup == saved.setup &&
                      std::ranges::is_permutation(state.race.changes, saved.race.changes) &&
                      state.view == saved.view;
    return same ? Effort::None : Effort::Settings;
}

std::optional<Loss> lossBetween(const DocumentState& before, const DocumentState& after) {
    const auto kept = [](const QString& what, Effort effort) {
        return Loss{.notice = LossWords::tr("Kept in File > Earlier work: %1.").arg(what),
                    .effort = effort};
    };
    const Tour& tour = before.opened->handTour;
    const bool restarted = after.race.generation < before.race.generation;
    if (before.step.view.opened->ownCosts && !after.step.view.opened->ownCosts) {
        return kept(LossWords::tr("the costs that you edited"), Effort::ByHand);
    }
    if (after.pins.size() < before.pins.size()) {
        return before.opened != after.opened
                   ? kept(LossWords::tr("the race and its pins"), Effort::ByHand)
                   : kept(LossWords::tr("what you unpinned"), Effort::Settings);
    }
    if (tour.size() >= after.opened->handTour.size() + smallestLossKept) {
        return kept(LossWords::tr("your tour as it was"),
                    tour.size() == before.opened->instance().size() ? Effort::ByHand
                                                                    : Effort::Settings);
    }
    if ((before.step.typed && !after.step.typed) ||
        (before.step.hasOwnChoices() && after.step.given == GivenChoices{})) {
        return kept(LossWords::tr("your own parents and choices"), Effort::Settings);
    }
    if (restarted && after.race.changes.size() < before.race.changes.size()) {
        return kept(LossWords::tr("the race with your changes"), Effort::Settings);
    }
    if (settingsDropped(before.setup, after.setup) >= smallestLossKept) {
        return kept(LossWords::tr("the lanes as they were"), Effort::Settings);
    }
    if (restarted && (after.setup != before.setup || after.opened != before.opened)) {
        return Loss{.notice =
                        after.race.generation == 0
                            ? LossWords::tr("The race starts again from generation 0.")
                            : LossWords::tr(
                                  "The replay stops here, and the race goes on from this change."),
                    .effort = Effort::None};
    }
    return std::nullopt;
}

} // namespace tourlab::ui
