#pragma once

#include "core/experiment/summary.hpp"

// Plans that follow from an experiment's results. reopenExperiment gets them ready to run.
namespace tourlab {

/// The baseline against which tuning is judged: the unchanged preset, with the operator and
/// generations of `configuration` (or of the first configuration, if the plan has several presets).
/// Nothing if the plan varies only the operator and the generations, or has a rival.
std::optional<Configuration> untunedOf(const Plan& plan, std::size_t configuration);

/// A plan that tests the best configuration again, on at least 30 new seeds. It also runs the
/// runner-up, up to two more that could be as good, and the baseline from untunedOf. An ablation
/// is repeated whole. Throws InputError unless two configurations have results.
Plan confirmationOf(const Summary& summary);

/// A report says that the work was unequal when workRatioOf is at least this.
inline constexpr double unequalWorkRatio = 1.5;

/// The most tours that any configuration may make, divided by the fewest. It is 1 under a budget or
/// a time limit, or if the plan is itself about the number of generations.
double workRatioOf(const Plan& plan);

/// The same plan with one budget of evaluations for all: the median number of tours that its
/// configurations could make, rounded up.
Plan atEqualWork(const Plan& plan);

/// An ablation from one configuration to another, on the plan's seeds. Throws InputError if the two
/// would give the same runs.
Plan ablationOf(const Plan& plan, const Configuration& from, const Configuration& to);

} // namespace tourlab
