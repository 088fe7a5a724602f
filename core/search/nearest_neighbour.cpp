#include "core/search/nearest_neighbour.hpp"

#include "core/problem/box_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {
namespace {

constexpr std::size_t mostCitiesScanned = 1'024;
constexpr std::uint32_t allVisited = ~0U;

} // namespace

NearestNeighbour::NearestNeighbour(const Instance& instance, const Interrupt& interrupt)
    : instance_(instance), positions_(instance.size()) {
    if (instance.prepareNeighbours(interrupt) && instance.points().size() > mostCitiesScanned) {
        tree_ = std::make_shared<BoxTree>(instance, identityTour(instance.size()), interrupt);
        lowestPositions_.resize(tree_->boxes().size());
    }
}

void NearestNeighbour::build(City start, TourSpan tour, const Interrupt& interrupt) {
    // The tour holds the visited cities and, behind them, the rest in any order.
    std::iota(tour.begin(), tour.end(), City{0});
    std::iota(positions_.begin(), positions_.end(), 0U);
    std::ranges::fill(lowestPositions_, 0);
    City current = start;
    for (std::uint32_t position = 0;; ++position) {
        std::swap(tour[position], tour[positions_[current]]);
        std::swap(positions_[current], positions_[tour[positions_[current]]]);
        if (position + 1 == tour.size() || interrupt.requested()) {
            break;
        }
        current = nextAfter(current, tour, interrupt);
    }
    rotateToFirstCity(tour);
}

City NearestNeighbour::nextAfter(City city, TourView tour, const Interrupt& interrupt) {
    const std::uint32_t position = positions_[city];
    for (const Neighbour& neighbour : instance_.neighbours().of(city)) {
        if (positions_[neighbour.city] > position) {
            return neighbour.city;
        }
    }
    if (!tree_) {
        return std::ranges::min(tour.subspan(position + 1), {},
                                [&](City other) { return instance_.cost(city, other); });
    }
    Search search{city, interrupt, {std::numeric_limits<Cost>::infinity(), position + 1}};
    searchBox(0, search);
    return tour[search.best.second];
}

void NearestNeighbour::searchBox(std::uint32_t index, Search& search) {
    const BoxTree::Box& box = tree_->boxes()[index];
    std::uint32_t& lowest = lowestPositions_[index];
    if (box.firstHalf == 0) {
        lowest = allVisited;
        for (const City city : tree_->citiesIn(box)) {
            if (const std::uint32_t position = positions_[city];
                position > positions_[search.from]) {
                lowest = std::min(lowest, position);
                search.best = std::min(search.best, {instance_.cost(search.from, city), position});
            }
        }
        return;
    }
    const auto ranked = [&](std::uint32_t half) {
        const Cost least = tree_->leastCost(search.from, tree_->boxes()[half]);
        return std::pair(std::pair(least, lowestPositions_[half]), half);
    };
    const auto one = ranked(box.firstHalf);
    const auto other = ranked(box.firstHalf + 1);
    for (const auto& [bound, half] : {std::min(one, other), std::max(one, other)}) {
        if (bound.second != allVisited && bound < search.best && !search.interrupt.requested()) {
            searchBox(half, search);
        }
    }
    lowest = std::min(lowestPositions_[box.firstHalf], lowestPositions_[box.firstHalf + 1]);
}

} // namespace tourlab
