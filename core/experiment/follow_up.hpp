#pragma once

#include "core/experiment/summary.hpp"

// Plans that follow from an experiment's results. reopenExperiment gets them ready to run.
namespace tourlab {

/// What tuning started from: the plan's first preset, with a configuration's operator and
/// generations. Nothing if the plan varies no setting that tuning would change.
std::optional<Configuration> untunedOf(const Plan& plan, std::size_t configuration);

/// The leader, up to three that could be as good (or else the runner-up), and what tuning started
/// from, on at least 30 seeds that follow the plan's. An ablation is repeated whole.
/// Throws InputError unless two have results.
Plan confirmationOf(const Summary& summary);

/// From here on, a report says that the work was unequal.
inline constexpr double unequalWorkRatio = 1.5;

/// How many times as many tours the busiest configuration may make as the idlest; 1 under a budget
/// or a time limit, or if the plan is itself about the number of generations.
double workRatioOf(const Plan& plan);

/// The same plan with one budget of evaluations: what the middling configuration could make.
Plan atEqualWork(const Plan& plan);

/// From one configuration to another, on the same seeds. Throws InputError if they cannot differ.
Plan ablationOf(const Plan& plan, const Configuration& from, const Configuration& to);

} // namespace tourlab
