#pragma once

#include "core/evolution/solver.hpp"

namespace tourlab {

/// An edge, and the share of the population's tours that use it.
struct WeightedEdge {
    Edge edge;
    float share = 0;
};

using EdgeCloud = std::vector<WeightedEdge>;

/// A look inside a population, at the end of one generation.
struct Insight {
    Generation generation = 0;
    double seconds = 0; ///< the lane's compute time so far
    /// The sum over edges of -p log2 p, for each city: 0 when all tours are the same, and log2 of
    /// the population when no two share an edge.
    double entropy = 0;
    std::uint32_t distinctTours = 0; ///< on a symmetric instance a tour and its reverse are one
    /// Shares from 0 to 1. The first two need a crossover to have happened, the last an optimal
    /// tour.
    std::optional<double> inheritedEdges{};
    std::optional<double> childrenBeatingBoth{};
    std::optional<double> optimalEdgesAlive{};
    /// The commonest edges, rarest first. Null if not kept.
    std::shared_ptr<const EdgeCloud> edges{};
    /// See Solver::currentTour. Null if there is none, or if not kept.
    std::shared_ptr<const Tour> current{};
};

/// O(population × cities), and less as tours become alike. Edge figures come from evenly spaced
/// cities where there are more than 5,000 or the population is very large, and inheritance from at
/// most 32 children. `optimalTour` may be empty. A solver that has no population counts as one
/// tour.
Insight examine(const Solver& solver, TourView optimalTour);

} // namespace tourlab
