#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// Builds tours that always go on to the cheapest unvisited city. It allocates only when it is
/// made.
class NearestNeighbour {
public:
    explicit NearestNeighbour(const Instance& instance)
        : instance_(instance), neighbours_(instance.neighbours()), places_(instance.size()) {}

    /// Sets out from `start`, and turns the finished tour to begin at city 1.
    void build(City start, TourSpan tour);

private:
    const Instance& instance_;
    const NeighbourLists& neighbours_;
    std::vector<std::uint32_t> places_;
};

} // namespace tourlab
