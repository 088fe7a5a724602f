#pragma once

#include "core/crossover/crossover.hpp"
#include "core/experiment/importance.hpp"
#include "core/lab/lab.hpp"
#include "core/stepping/marking.hpp"
#include "ui/document/open_instance.hpp"

#include <QString>

namespace tourlab::ui {

/// What the views of a step draw.
struct StepView {
    SharedInstance opened{};
    Moment moment{};
    QString provenance{};                    ///< where the parents come from
    std::shared_ptr<const ChildMark> mark{}; ///< the verdict on a student's child, if there is one

    /// The student's child, if there is one to lay beside the operator's.
    [[nodiscard]] const ChildMark* markedChild() const {
        return mark && mark->walk ? mark.get() : nullptr;
    }
    [[nodiscard]] const Walkthrough& walk() const { return *moment.walk; }

    /// Whether it is the paper's example, as example() gives it, under any operator.
    [[nodiscard]] bool isExample() const;

    /// Whether both are the same crossover of the same parents, at whatever step.
    [[nodiscard]] bool crossesAs(const StepView& other) const;

    /// Traces the crossover, in O(n), and shows its first step.
    static StepView of(const SharedInstance& opened, CrossoverCase setup, const QString& provenance,
                       const std::stop_token& stop = {});
    /// Marks a student's child. Shows the last step of the crossover that makes `answer`; or, if
    /// none does, the step at which the nearest one first differs from it. It takes up to a second.
    /// Given choices that cannot be made are left out.
    [[nodiscard]] StepView marking(const QString& answer, const GivenChoices& given,
                                   const std::stop_token& stop) const;
    /// The paper's example.
    static StepView example(std::string_view crossover);
    /// New costs and parents, the same for one seed.
    static StepView exercise(std::string_view crossover, std::uint64_t seed);
    /// Random parents, unless it is the paper's instance.
    static StepView on(const SharedInstance& opened, std::string_view crossover);
};

/// Whether `next` is `last` with one more decision shown.
bool followsOn(const Moment& last, const Moment& next);

/// What a step says, a sentence a line; or its question, while it is concealed.
QString stepWords(const Moment& moment);

/// "Child so far: 1, 5, empty, empty.", for a screen reader.
QString childInWords(const Moment& moment);
QString parentsInWords(const Walkthrough& walk);
/// A cost with the walkthrough's decimals, or "∞" if there is a missing road in it.
QString costText(Cost cost, const Walkthrough& walk);
/// A walkthrough's notes, as sentences.
QString notesText(const Walkthrough& walk);

/// The case with those of the given choices that its operator can make.
CrossoverCase withPossibleChoices(const CrossoverCase& setup, const GivenChoices& given);

/// Lays the cities out evenly on a circle, as suits a small cost matrix.
SharedInstance onRing(Problem problem);

/// The paper's 7-node instance.
const SharedInstance& openedExample();

/// How a student is doing. A question counts as right only at the first try.
struct PracticeScore {
    int right = 0;
    int asked = 0;
    bool missedThisOne = false;
    QString feedback{}; ///< on the latest answer
    bool lastWasRight = false;
};

/// The step-through's pages, in the order of their tabs.
enum class StepSubject : std::uint8_t { Crossover, Comparison, OneGeneration, Ancestors, Script };

/// What the comparison shows, in the order of its tabs.
enum class CompareTab : std::uint8_t { Children, Profile, HiddenSearch };

/// The step-through's part of a document.
struct StepState {
    StepView view{};
    GivenChoices given{};
    bool typed = false; ///< the user has given parents, or replaced a random choice
    bool practising = false;
    std::size_t revealed = 0; ///< in practice, how many steps have been seen
    PracticeScore score{};
    bool marking = false;
    QString answer{}; ///< the student's child, as typed
    StepSubject subject = StepSubject::Crossover;
    CompareTab compareTab = CompareTab::Children;

    /// Whether the user has given cuts or positions, other than those of a book's example.
    [[nodiscard]] bool hasOwnChoices() const;
    /// In practice, no step beyond the next question can be reached.
    void goTo(std::size_t index);
    /// Turns to another crossover, at the step `index` or as near to it as practice allows.
    /// A comparison stays on show; any other page gives way to the steps.
    void show(StepView next, std::size_t index = 0);

    [[nodiscard]] SavedStep saved() const;
    /// `open` is the lab's own instance, whose map is used if it is the step's too.
    static StepState of(const SavedStep& step, const SharedInstance& open,
                        const std::stop_token& stop);
};

} // namespace tourlab::ui
