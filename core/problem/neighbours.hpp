#pragma once

#include "core/problem/tour.hpp"

namespace tourlab {

class Instance;

struct Neighbour {
    Cost cost = 0;
    City city = 0;
};

/// For each city, the cities that are cheapest to go to from it, cheapest first.
class NeighbourLists {
public:
    static constexpr std::size_t longest = 32;

    /// O(n log n) with a k-d tree for large sets of points, and otherwise O(n²).
    explicit NeighbourLists(const Instance& instance);

    /// The first `count`, or as many as there are.
    [[nodiscard]] std::span<const Neighbour> of(City city, std::size_t count = longest) const {
        return std::span(lists_).subspan(city * length_, std::min(count, length_));
    }

private:
    void keepNearest(const Instance& instance, City city, TourView candidates,
                     std::vector<Neighbour>& ranked);

    std::size_t length_;
    std::vector<Neighbour> lists_;
};

} // namespace tourlab
