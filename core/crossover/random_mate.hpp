#pragma once

#include "core/crossover/crossover_info.hpp"

namespace tourlab {

/// The control that crosses parent 1 with a random tour, by any one of `others`.
CrossoverInfo randomMateCrossover(std::span<const CrossoverInfo> others);

} // namespace tourlab
