#pragma once

#include "core/race/race_setup.hpp"

namespace tourlab {

/// How a race's outcome decides the right answer to a lesson's question.
struct Judging {
    enum class Kind : std::uint8_t {
        Fixed, ///< the answer is always Lesson::answer
        // The options are the lanes in order, and then perhaps one for a tie.
        CheapestLane,       ///< at the end
        FirstToLoseVariety, ///< by the generation at which a tenth of its entropy is left
        LaneAtOptimum,      ///< the only one that reaches it
        // Each option is one of `ranges`, for a measurement of `lane`.
        EarlyInheritance,      ///< the share of early children's edges from a parent
        FinalExcess,           ///< in per cent
        GenerationsToOvertake, ///< until it beats the first lane's final cost
        PlaceOfLane,           ///< 1 if it ends cheapest
        // For a step-through.
        ParentsBeaten, ///< the options are both, one and neither
    };

    Kind kind = Kind::Fixed;
    std::size_t lane = 0;
    std::vector<std::pair<double, double>> ranges{}; ///< from, and up to but not including

    bool operator==(const Judging&) const = default;
};

/// What the student does in a lesson.
enum class Activity : std::uint8_t {
    Race,
    Steps,
    Practice,
    OneGeneration,
    HandTour,
    Profile,
    HiddenSearch
};

/// A guided experiment: a set-up, a question whose answer the student predicts, and an explanation.
/// A lesson without options asks for no prediction, and its question says what to do.
struct Lesson {
    std::string key;
    std::string title;
    std::string question;
    std::vector<std::string> options;
    std::size_t answer = 0; ///< among the options
    std::string watch;
    std::string explanation;

    std::string instance;        ///< a bundled name
    std::string steppedOperator; ///< if set, the lesson is a step-through and not a race
    RaceSetup race;
    std::string measure;     ///< what the population chart shows
    bool showsEdges = false; ///< whether the maps show the population's edges
    Judging judging{};
    Activity activity = Activity::Race;
    std::uint64_t exercise = 0; ///< the seed of the crossover to step through; 0 is the paper's
    bool opening = false;       ///< part of the three-minute start, which comes first
    std::string summary{};      ///< what it is about, without giving away the answer
    bool retired = false;       ///< no longer listed, but kept for labs that were saved during it

    bool operator==(const Lesson&) const = default;
};

/// Those of resources/lessons.json, in teaching order.
std::span<const Lesson> lessons();

/// The first of those: all but the retired ones, which come last.
std::span<const Lesson> listedLessons();

/// The key of a lesson that a lecturer wrote, and its limits in characters, which keep it readable
/// in its column.
inline constexpr std::string_view ownLessonKey = "own";
inline constexpr std::size_t longestLessonTitle = 60;
inline constexpr std::size_t longestLessonOption = 40;
inline constexpr std::size_t longestLessonText = 500;
inline constexpr std::size_t mostLessonOptions = RaceSetup::mostLanes + 1;

/// Throws InputError, naming the part, unless a lecturer's own lesson can be shown and judged.
void checkOwnLesson(const Lesson& lesson);

} // namespace tourlab
