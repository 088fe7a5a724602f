#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

class BoxTree;

/// Builds tours that always go on to the cheapest unvisited city. Only the constructor allocates.
class NearestNeighbour {
public:
    /// If stopped, it may only be destroyed.
    explicit NearestNeighbour(const Instance& instance, const Interrupt& interrupt = {});

    /// Sets out from `start`, and turns the finished tour to begin at city 1. If stopped, the
    /// cities not yet visited follow in any order.
    void build(City start, TourSpan tour, const Interrupt& interrupt = {});

private:
    /// A search for the cheapest unvisited city. Of equals it takes the first in the tour.
    struct Search {
        City from;
        const Interrupt& interrupt;
        std::pair<Cost, std::uint32_t> best; ///< its cost and its position
    };

    City nextAfter(City city, TourView tour, const Interrupt& interrupt);
    void searchBox(std::uint32_t index, Search& search);

    const Instance& instance_;
    std::vector<std::uint32_t> positions_;
    std::shared_ptr<const BoxTree> tree_; ///< only for many cities with coordinates
    /// For each box, no unvisited city in it has a lower position. Those positions only ever rise,
    /// so a value stays true until a search next raises it.
    std::vector<std::uint32_t> lowestPositions_;
};

} // namespace tourlab
