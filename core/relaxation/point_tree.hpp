#pragma once

#include "core/relaxation/prices.hpp"
#include "core/support/interrupt.hpp"

namespace tourlab {

/// The cheapest spanning tree, at these prices, on all cities but the first of an instance that
/// has coordinates. Borůvka's algorithm over a k-d tree, which rules out a box by its distance and
/// its lowest price. If stopped, the result means nothing.
std::vector<Arc> cheapestTreeOnPoints(const Instance& instance, const Prices& prices,
                                      const Interrupt& interrupt);

} // namespace tourlab
