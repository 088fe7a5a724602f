#pragma once

#include "core/experiment/summary.hpp"

// Plans that follow from an experiment's results. reopenExperiment gets them ready to run.
namespace tourlab {

/// What tuning started from: a configuration's preset, with its operator and its generations.
/// Nothing if the plan varies no setting that tuning would change.
std::optional<Configuration> untunedOf(const Plan& plan, std::size_t configuration);

/// The leader, up to three that could be as good (or else the runner-up), and what tuning started
/// from, on at least 30 seeds that follow the plan's. Throws InputError unless two have results.
Plan confirmationOf(const Summary& summary);

/// From one configuration to another, on the same seeds. Throws InputError if they cannot differ.
Plan ablationOf(const Plan& plan, const Configuration& from, const Configuration& to);

} // namespace tourlab
