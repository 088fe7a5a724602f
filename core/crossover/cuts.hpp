#pragma once

#include "core/crossover/marking.hpp"

// What operators that cut their parents share.
namespace tourlab {

/// Describes random cuts for a trace step, so that the user can replace them.
DrawnNumbers drawnCuts(std::span<const std::uint32_t> cuts, std::size_t cities);

/// "after positions 3 and 7", "at the start and after position 4"
std::string cutsInWords(std::span<const std::uint32_t> cuts);

/// Until the search ends, calls `visit` with the given cuts, or else with every ascending set of
/// `count` cuts. Those that lie at an end of the tour come last.
void forEachCutting(const Inquiry& inquiry, std::size_t count,
                    const std::function<void(const std::vector<std::uint32_t>&)>& visit);

} // namespace tourlab
