#pragma once

#include "core/relaxation/ascent.hpp"

namespace tourlab {

/// A 1-tree's bound, less what rounding may have added, and raised to a whole number if costs are.
Cost safeBound(const Instance& instance, double bound, const Prices& prices);

/// Branch and bound on 1-trees, from good prices, for a fixed amount of work and in O(n²) memory.
/// It replaces `tour` by any better one that it finds, and says whether that is now optimal.
bool proveOptimal(const Instance& instance, const Prices& prices, Tour& tour,
                  const std::stop_token& stop);

} // namespace tourlab
