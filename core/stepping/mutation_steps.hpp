#pragma once

#include "core/crossover/crossover_info.hpp"
#include "core/crossover/marking.hpp"

#include <memory>
#include <span>
#include <string_view>

namespace tourlab {

/// Each mutation that has a rule, as an operator that reads only parent 1. In that form it is
/// stepped through, practised and marked just as a crossover is.
std::span<const CrossoverInfo> steppedMutations();

/// A crossover, or one of steppedMutations(). Throws InputError as crossoverNamed does.
const CrossoverInfo& operatorNamed(std::string_view key);

/// As makeMarkable, for either kind.
std::unique_ptr<MarkableCrossover> makeStepped(const CrossoverInfo& info, const Instance& instance);

} // namespace tourlab
