#include "core/problem/box_tree.hpp"

#include <algorithm>
#include <numbers>

namespace tourlab {
namespace {

/// Measured between two points that are far enough apart for rounding not to count.
double leastCostOfUnit(Metric metric) {
    const Point distant = isGeographic(metric) ? Point{0, 1} : Point{1e9, 0};
    const std::array<double, 3> from = placeInSpace(metric, {});
    const std::array<double, 3> to = placeInSpace(metric, distant);
    const bool greatest = metric == Metric::Maximum2d || metric == Metric::Maximum3d;
    return distance(metric, {}, distant) /
           std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) *
           (isGeographic(metric) ? 0.98 : 0.999999) / (greatest ? std::numbers::sqrt3 : 1);
}

} // namespace

BoxTree::BoxTree(const Instance& instance, Tour cities, const Interrupt& interrupt)
    : instance_(instance), costOfUnit_(leastCostOfUnit(instance.metric())),
      cities_(std::move(cities)) {
    for (const Point& point : instance.points()) {
        places_.push_back(placeInSpace(instance.metric(), point));
    }
    boxes_.push_back({0, static_cast<std::uint32_t>(cities_.size())});
    for (std::size_t index = 0; index < boxes_.size() && !interrupt.requested(); ++index) {
        split(index);
    }
}

void BoxTree::split(std::size_t index) {
    constexpr std::size_t mostInLeaf = 8;
    Box box = boxes_[index];
    const TourSpan cities = std::span(cities_).subspan(box.begin, box.end - box.begin);
    box.onePlace = std::ranges::all_of(cities, [&](City city) {
        return instance_.points()[city] == instance_.points()[cities.front()];
    });
    box.low = box.high = places_[cities.front()];
    for (const City city : cities) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            box.low[axis] = std::min(box.low[axis], places_[city][axis]);
            box.high[axis] = std::max(box.high[axis], places_[city][axis]);
        }
    }
    if (cities.size() > mostInLeaf) {
        const std::size_t widest = std::ranges::max(
            {0U, 1U, 2U}, {}, [&](std::size_t axis) { return box.high[axis] - box.low[axis]; });
        const auto order = [&](City city) { return std::pair(places_[city][widest], city); };
        // A leaf's cities are sorted, so that their order is the same with every standard library.
        if (cities.size() / 2 <= mostInLeaf) {
            std::ranges::sort(cities, {}, order);
        } else {
            std::ranges::nth_element(cities, cities.begin() + (std::ssize(cities) / 2), {}, order);
        }
        box.firstHalf = static_cast<std::uint32_t>(boxes_.size());
        boxes_.push_back({box.begin, (box.begin + box.end) / 2});
        boxes_.push_back({(box.begin + box.end) / 2, box.end});
    }
    boxes_[index] = box;
}

Cost BoxTree::roughLeastCost(City city, const Box& box) const {
    double squares = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double gap = std::max(
            {box.low[axis] - places_[city][axis], places_[city][axis] - box.high[axis], 0.0});
        squares += gap * gap;
    }
    return std::max((costOfUnit_ * std::sqrt(squares)) - (instance_.wholeCosts() ? 1 : 0), 0.0);
}

Cost BoxTree::leastCost(City city, const Box& box) const {
    const Metric metric = instance_.metric();
    const Point& from = instance_.points()[city];
    if (box.onePlace) {
        return distance(metric, from, instance_.points()[cities_[box.begin]]);
    }
    if (isGeographic(metric)) {
        return roughLeastCost(city, box);
    }
    const auto nearest = [&](std::size_t axis) {
        return std::clamp(places_[city][axis], box.low[axis], box.high[axis]);
    };
    return distance(metric, from, {nearest(0), nearest(1), nearest(2)});
}

} // namespace tourlab
