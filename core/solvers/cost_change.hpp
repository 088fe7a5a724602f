#pragma once

#include "core/evolution/settings.hpp"
#include "core/problem/instance.hpp"
#include "core/support/random.hpp"

namespace tourlab {

/// What mutateOnce, given this `random`, would add to `cost`, the cost of `tour`. The tour stays as
/// it is.
///
/// It is O(1) for a swap, an insertion and a segment move, and for an inversion on symmetric costs.
/// Any other mutation is made in `scratch`, which is then costed.
Cost costChange(TourSpan tour, Cost cost, const Settings& settings, const Instance& instance,
                Random random, Tour& scratch);

} // namespace tourlab
