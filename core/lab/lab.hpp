#pragma once

#include "core/lessons/lessons.hpp"
#include "core/library/lab_format.hpp"
#include "core/problem/sketch.hpp"
#include "core/race/race.hpp"
#include "core/race/race_setup.hpp"
#include "core/script/script.hpp"
#include "core/stepping/crossover_case.hpp"

namespace tourlab {

/// The saved state of the step-through.
struct SavedStep {
    Problem problem{}; ///< the instance of `crossing`, which need not be the race's
    CrossoverCase crossing{};
    std::string provenance{}; ///< where the parents come from
    bool ownCosts = false;    ///< the costs were edited in the step-through
    std::size_t index = 0;    ///< the step on show
    bool comparing = false;
    bool practising = false;
    std::size_t revealed = 0;          ///< in practice, how many steps have been seen
    bool typed = false;                ///< the user has typed parents, or set a random choice
    std::vector<std::uint32_t> cuts{}; ///< as the user typed them, for any operator that cuts
    std::uint32_t right = 0;           ///< in practice, how many of `asked` were right
    std::uint32_t asked = 0;
    std::optional<std::vector<std::uint32_t>> positions{}; ///< as `cuts`, and from 1
    bool marking = false;
    std::string answer{}; ///< the child to mark, as typed
    std::string page{}; ///< such as "generation" or "profile", if that is on show and not the steps
};

inline constexpr std::size_t mostPins = 8;

/// An earlier race on the lab's instance, kept to compare against.
struct SavedPin {
    std::string tag{}; ///< a capital letter
    RaceRecord race{};

    bool operator==(const SavedPin&) const = default;
};

/// How the race's charts and maps are drawn.
struct ViewOptions {
    bool excess = true;
    bool againstTime = false;
    bool logX = true;
    bool logY = true;
    bool means = true;
    std::string measure = "entropy"; ///< what the population chart shows
    bool labels = false;
    bool overlay = false;
    bool edges = false;
    bool againstEvaluations = false; ///< ignored if `againstTime` is set
    bool manySeeds = false;

    bool operator==(const ViewOptions&) const = default;
};

/// How far the user has come in a lesson.
struct SavedLesson {
    std::string key{};
    std::optional<std::size_t> prediction{}; ///< an index into the lesson's options
    bool explained = false;
    std::shared_ptr<const Lesson> own{}; ///< a user's own lesson; `key` is then ownLessonKey
};

/// The contents of a lab file: everything needed to show someone else the same run.
struct Lab {
    Problem problem{};
    Tour overlay{};    ///< drawn under the maps; may be empty
    Tour handTour{};   ///< the cities clicked so far, in order
    RaceSetup setup{}; ///< the settings after every change in `race`
    RaceRecord race{}; ///< with no lanes, the race has not started
    std::optional<SavedStep> step{};
    std::string workspace = "race"; ///< the screen on show
    std::vector<SavedPin> pins{};
    std::optional<ViewOptions> view{};
    std::optional<SavedLesson> lesson{};
    /// The editor's drawing of the instance. It is saved only if it has one-way roads, since any
    /// other can be rebuilt from the instance.
    std::shared_ptr<const Sketch> sketch{};
};

/// The Python operators of the lab's lanes, then of its step, its lesson and its pins. Reading a
/// lab does not allow them to run.
std::vector<Script*> scriptsIn(const Lab& lab);

/// Whether decoded text should be read as a lab.
bool isLab(std::string_view text);

/// The text of a lab file. Throws InputError if it would be too large to open again.
std::string writeLab(const Lab& lab);

/// Throws InputError, naming `file`, for a lab that is damaged or from a newer TourLab.
Lab readLab(std::string_view text, const std::string& file, const std::stop_token& stop = {});

} // namespace tourlab
