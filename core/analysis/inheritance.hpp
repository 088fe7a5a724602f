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

} // namespace tourlab
