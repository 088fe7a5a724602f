#pragma once

#include "core/crossover/trace.hpp"

namespace tourlab {

/// Which of two parents have each edge. On an asymmetric instance an edge and its reverse have
/// different costs, and count as different edges.
class ParentEdges {
public:
    ParentEdges(TourView first, TourView second, bool symmetric);

    [[nodiscard]] Origin origin(City from, City to) const;

    /// The edges of `child` that neither parent has, in the child's order.
    [[nodiscard]] std::vector<Edge> newEdges(TourView child) const;

private:
    std::array<std::vector<City>, 2> successors_;
    bool symmetric_;
};

/// What a child can have from its parents.
enum class Feature : std::uint8_t {
    Edges,    ///< which cities are neighbours
    Order,    ///< for each pair of cities, which comes first
    Positions ///< where each city stands in the list
};

inline constexpr std::array features{Feature::Edges, Feature::Order, Feature::Positions};

/// "edges", "order" or "positions"
std::string_view featureName(Feature feature);

/// A number for each Feature.
struct ByFeature {
    std::array<double, features.size()> values{};

    double& operator[](Feature feature) { return values.at(static_cast<std::size_t>(feature)); }
    double operator[](Feature feature) const {
        return values.at(static_cast<std::size_t>(feature));
    }
};

/// How many of `one`'s edges, ordered pairs of cities, or positions `other` lacks. These are the
/// cyclic edge distance, Kendall's tau distance and the exact match distance. O(n log n) for order,
/// and otherwise O(n).
std::uint64_t distanceBetween(TourView one, TourView other, Feature feature, bool symmetric);

/// Shares from 0 to 1. For edges and positions, it is the share of the child's that either parent
/// has. For order, it is the share that the child keeps of the pairs of cities that both parents
/// have in one order: any other pair is in the order of one parent, whatever the child does.
ByFeature inheritedShares(TourView first, TourView second, TourView child, bool symmetric);

/// The mean of inheritedShares over all the tours that start at city 1, as both parents must.
ByFeature sharesByChance(TourView first, TourView second, bool symmetric);

} // namespace tourlab
