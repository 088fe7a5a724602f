#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// A k-d tree over cities that have coordinates: boxes that are halved until each holds a few. A
/// search can rule out a whole box by the least that an edge into it costs.
class BoxTree {
public:
    struct Box {
        std::uint32_t begin; ///< in cities()
        std::uint32_t end;
        std::uint32_t firstHalf = 0; ///< an index in boxes(), with the second next; 0 in a leaf
        bool onePlace = false;       ///< all its cities have the same coordinates
        std::array<double, 3> low{};
        std::array<double, 3> high{};
    };

    /// There must be a city, and `instance` must outlive it. If stopped, it may only be destroyed.
    BoxTree(const Instance& instance, Tour cities, const Interrupt& interrupt);

    /// The root is first, and every box stands before its halves.
    [[nodiscard]] std::span<const Box> boxes() const { return boxes_; }
    [[nodiscard]] TourView cities() const { return cities_; }
    [[nodiscard]] TourView citiesIn(const Box& box) const {
        return cities().subspan(box.begin, box.end - box.begin);
    }

    /// No edge from `city` into the box costs less. It comes from the straight line to the box.
    [[nodiscard]] Cost roughLeastCost(City city, const Box& box) const;
    /// A closer bound, which rounds as the metric does. With it a search can also rule out a box
    /// whose edges would only tie with the best so far.
    [[nodiscard]] Cost leastCost(City city, const Box& box) const;

private:
    void split(std::size_t index);

    const Instance& instance_;
    std::vector<std::array<double, 3>> places_; ///< from placeInSpace
    double costOfUnit_;                         ///< a lower bound on cost per unit of length
    Tour cities_;
    std::vector<Box> boxes_;
};

} // namespace tourlab
