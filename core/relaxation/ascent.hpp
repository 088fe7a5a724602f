#pragma once

#include "core/relaxation/one_tree.hpp"

#include <limits>

namespace tourlab {

struct Climb {
    std::size_t steps = 0;
    /// A bound at which there is no need to go on, such as the cost of a tour.
    double enough = std::numeric_limits<double>::infinity();
    double firstStride = 0.1; ///< the share of the way to `enough` that a step aims at
    double mix = 0.1;         ///< the most that one tree counts in the direction
};

/// Raises the bound that `graph` gives by changing the prices, and leaves it solved at the best
/// that were found. Returns that bound, or infinity if it holds no 1-tree. This is the volume
/// algorithm of Barahona and Anbil: each step leaves the best prices along a running mean of the
/// trees' surplus edges.
double climb(SparseOneTree& graph, Prices& prices, const Climb& limits,
             const std::stop_token& stop = {});

/// After each round, the edges gain any that the whole instance's cheapest 1-tree needs.
struct AscentRound {
    std::size_t steps = 0;
    double mix = 0.1; ///< as in Climb. A small one is slow, but moves whole clusters' prices
};

struct Ascent {
    Prices prices;
    double bound = 0;        ///< over all edges, and so true but for rounding
    std::vector<Arc> arcs{}; ///< the edges that were climbed on, among them the cheapest 1-tree
};

/// Held and Karp's bound, approached on a few edges a city. `tour` is any tour, and `start` the
/// prices to begin with. If stopped, the result means nothing.
Ascent ascend(const Instance& instance, TourView tour, Prices start,
              std::span<const AscentRound> rounds, const std::stop_token& stop = {});

/// For each city, the `count` cheapest edges out of it at these prices, and on an asymmetric
/// instance those into it. On a symmetric one they come from the neighbour lists, each edge once.
std::vector<Arc> cheapArcs(const Instance& instance, const Prices& prices, std::size_t count);

} // namespace tourlab
