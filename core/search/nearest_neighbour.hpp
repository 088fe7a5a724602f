#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// Builds tours that always go on to the cheapest unvisited city. Only the constructor allocates.
class NearestNeighbour {
public:
    explicit NearestNeighbour(const Instance& instance)
        : instance_(instance), neighbours_(instance.neighbours()), positions_(instance.size()) {}

    /// Sets out from `start`, and turns the finished tour to begin at city 1.
    void build(City start, TourSpan tour);

private:
    const Instance& instance_;
    const NeighbourLists& neighbours_;
    std::vector<std::uint32_t> positions_;
};

} // namespace tourlab
