#pragma once

#include "core/problem/instance.hpp"

#include <stop_token>

namespace tourlab {

struct LowerBound {
    /// No tour costs less. Where every tour must use missing roads, it includes their
    /// penalties.
    Cost cost = 0;
    Tour optimalTour{}; ///< if one has been found, and proved optimal

    [[nodiscard]] bool proved() const { return !optimalTour.empty(); }
    bool operator==(const LowerBound&) const = default;
};

/// Held and Karp's bound, in O(n) memory beside the instance's. Up to 150 cities, branching then
/// tries for a few seconds to close the gap. The work is counted and not timed, so the result is
/// the same on every machine. Nothing if stopped.
std::optional<LowerBound> findLowerBound(const Instance& instance,
                                         const std::stop_token& stop = {});

/// The same without branching, which takes about a second at 1,000 cities.
std::optional<LowerBound> heldKarpBound(const Instance& instance, const std::stop_token& stop = {});

} // namespace tourlab
