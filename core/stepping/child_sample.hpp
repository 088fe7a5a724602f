#pragma once

#include "core/stepping/crossover_case.hpp"

#include <stop_token>

namespace tourlab {

/// The costs of many children of the same parents.
struct ChildSample {
    std::vector<Cost> costs; ///< ascending
    Cost mean = 0;
    double shareBeatingBoth = 0; ///< strictly cheaper than both parents
};

/// Crosses the case's parents `children` times, leaving every choice to chance. If stopped, the
/// sample is smaller, but never empty.
ChildSample sampleChildren(const CrossoverCase& setup, std::size_t children,
                           const std::stop_token& stop = {});

} // namespace tourlab
