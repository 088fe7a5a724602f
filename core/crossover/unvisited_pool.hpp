#pragma once

#include "core/problem/tour.hpp"

#include <numeric>

namespace tourlab {

/// The cities that are not in a child yet, side by side, so that one can be drawn in O(1).
class UnvisitedPool {
public:
    explicit UnvisitedPool(std::size_t cities) : cities_(cities), indices_(cities) {}

    void reset() {
        std::iota(cities_.begin(), cities_.end(), City{0});
        std::iota(indices_.begin(), indices_.end(), 0U);
        count_ = cities_.size();
    }

    void remove(City city) {
        const City moved = cities_[--count_];
        const std::uint32_t vacated = indices_[city];
        cities_[vacated] = moved;
        indices_[moved] = vacated;
        indices_[city] = gone;
    }

    [[nodiscard]] bool holds(City city) const { return indices_[city] != gone; }
    [[nodiscard]] TourView cities() const { return std::span(cities_).first(count_); }

private:
    static constexpr std::uint32_t gone = ~0U;

    Tour cities_;
    std::vector<std::uint32_t> indices_;
    std::size_t count_ = 0;
};

} // namespace tourlab
