#pragma once

#include "ui/document/plan_draft.hpp"
#include "ui/document/step_state.hpp"

namespace tourlab::ui {

enum class ScreenId : std::uint8_t { Race, Steps, Experiment, Editor, Learn };

/// An earlier race on the same instance, kept to compare against.
struct Pin {
    SavedPin saved{};
    std::shared_ptr<const RaceSnapshot> race{}; ///< null until a replay has found it
};

struct DocumentState;

/// A lesson under way.
struct LessonState {
    std::size_t index = 0; ///< in lessons()
    std::optional<std::size_t> prediction{};
    bool explained = false;
    /// The user's own work, which comes back when the lesson ends. It never has a lesson itself.
    std::shared_ptr<const DocumentState> borrowed{};
    std::shared_ptr<const Lesson> own{}; ///< written by a lecturer; if set, `index` is unused

    [[nodiscard]] const Lesson& taught() const { return own ? *own : lessons()[index]; }
};

/// The crossover that one of the program's lessons steps through.
StepView crossoverOf(const Lesson& lesson);

/// The figure that a lesson is about, if it is about a comparison's profile or hidden search; and
/// otherwise CompareTab::Children.
CompareTab compareTabOf(const Lesson& lesson);

/// The parts of a DocumentState. A command names those that it changes, and undo puts back only
/// those: taking back a pin does not rewind the race.
enum class Part : std::uint8_t {
    Instance = 1,
    Race = 2,
    Pins = 4,
    Step = 8,
    View = 16,
    Identity = 32,
    Plan = 64,
    Screen = 128,
};
Q_DECLARE_FLAGS(Parts, Part)
Q_DECLARE_OPERATORS_FOR_FLAGS(Parts)

/// What changes when one piece of work takes the place of another.
inline constexpr Parts wholeWork = ~Parts(Part::Plan);

/// Everything that the user has open, as a value that is cheap to copy.
struct DocumentState {
    // Part::Instance
    SharedInstance opened{};
    bool blankSheet = false; ///< the editor shows no city, and `opened` stays until it has one
    // Part::Race
    RaceSetup setup{};
    RaceRecord race{};
    // Part::Pins
    std::vector<Pin> pins{};
    // Part::Step
    StepState step{};
    // Part::View
    ViewOptions view{};
    // Part::Identity
    QString id{};   ///< names this piece of work's copy in the data folder
    QString file{}; ///< the lab that Save writes to, if there is one
    std::optional<LessonState> lesson{};
    // Part::Plan
    PlanDraft plan{};
    // Part::Screen
    ScreenId screen = ScreenId::Race;

    /// A new piece of work on `opened`: the paper's race, and its example in the step-through.
    static DocumentState fresh(const SharedInstance& opened);
    /// A new piece of work from a lab. Traces its step-through, so it may take a while.
    static DocumentState of(const Lab& lab, const std::stop_token& stop = {});
    [[nodiscard]] Lab lab() const;

    /// The scripts of the lanes and of the step-through, which lists of operators offer.
    [[nodiscard]] std::vector<Script*> scripts() const;

    /// The version of `script` that a lane is racing, or `script` itself if no lane has another.
    [[nodiscard]] Script& racedVersionOf(Script& script) const;

    /// Copies those parts of `other`.
    void take(Parts parts, const DocumentState& other);
    /// Puts the race at generation 0 of `setup`.
    void restartRace() { race = {.lanes = setup.laneSettings()}; }
    /// Makes this a separate piece of work, with a new id and no file, so that saving it never
    /// overwrites the old one.
    void branch();

    /// Whether a lesson is under way, on the instance and with the operators or parents that its
    /// question is about. Settings may differ, since a lesson may ask for a change. So may the
    /// crossover in a lecturer's own lesson, whose answer is fixed.
    [[nodiscard]] bool fitsLesson() const;
};

} // namespace tourlab::ui
