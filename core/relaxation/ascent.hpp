#pragma once

#include "core/relaxation/one_tree.hpp"

#include <limits>

namespace tourlab {

/// The limits and step sizes of climb().
struct Climb {
    std::size_t steps = 0;
    /// A bound at which there is no need to go on, such as the cost of a tour.
    double enough = std::numeric_limits<double>::infinity();
    double firstStride = 0.1; ///< the share of the way to `enough` that a step aims at
    double mix = 0.1;         ///< the largest weight of the newest tree in the direction
};

/// Raises the bound that `graph` gives by changing the prices, and leaves it solved at the best
/// that were found. Returns that bound, or infinity if it holds no 1-tree. This is the volume
/// algorithm of Barahona and Anbil: each step starts from the best prices so far, and its direction
/// is a running mean of how many more edges each city has in the trees than in a tour.
double climb(SparseOneTree& graph, Prices& prices, const Climb& limits,
             const Interrupt& interrupt = {});

/// One climb on a sparse graph. Afterwards the graph gains the edges of the whole instance's
/// cheapest 1-tree.
struct AscentRound {
    std::size_t steps = 0;
    double mix = 0.1; ///< as in Climb. A small one is slow, but moves whole clusters' prices
};

struct Ascent {
    Prices prices;
    double bound = 0;        ///< over all edges, so it is valid apart from rounding
    std::vector<Arc> arcs{}; ///< the edges that were climbed on, among them the cheapest 1-tree
};

/// Held and Karp's bound, approximated on a few edges per city. `tour` is any tour, and `start` the
/// prices to begin with. If stopped, the result means nothing.
Ascent ascend(const Instance& instance, TourView tour, Prices start,
              std::span<const AscentRound> rounds, const Interrupt& interrupt = {});

} // namespace tourlab
