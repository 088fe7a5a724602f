#pragma once

#include "core/crossover/trace.hpp"
#include "core/lessons/lessons.hpp"
#include "core/race/race.hpp"

namespace tourlab {

/// The answer to a lesson's question, as its race turned out.
struct LessonVerdict {
    std::optional<std::size_t> option{}; ///< nothing if none of them is true of this race
    /// The measurements behind `option`, as Judging::Kind describes them: one for each lane, or a
    /// single one. A figure is empty if its event never happened.
    std::vector<std::optional<double>> figures{};
};

/// `race` must have the lesson's lanes, and have ended.
LessonVerdict judge(const Lesson& lesson, const RaceSnapshot& race, std::optional<Cost> optimum);

/// For a step-through. If it is judged by the parents beaten, the figures are the costs of the
/// child and of each parent.
LessonVerdict judge(const Lesson& lesson, const Trace& crossover);

} // namespace tourlab
