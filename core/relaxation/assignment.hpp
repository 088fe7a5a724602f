#pragma once

#include "core/relaxation/prices.hpp"
#include "core/support/interrupt.hpp"

namespace tourlab {

/// The cheapest way to give each city a successor, subtours being allowed.
struct Assignment {
    std::vector<City> successors;
    /// With these no edge costs less than 0, and those of the assignment cost 0.
    Prices prices;
};

/// For an asymmetric instance, by shortest augmenting paths: O(n³) at worst, and often O(n²). If
/// stopped, the result means nothing.
Assignment cheapestAssignment(const Instance& instance, const Interrupt& interrupt = {});

} // namespace tourlab
