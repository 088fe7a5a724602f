#pragma once

#include "core/problem/tour.hpp"

#include <utility>

namespace tourlab {

/// The cities that a local search has yet to look at, first in, first out. A city waits in it at
/// most once. Only the constructor allocates.
class CityQueue {
public:
    explicit CityQueue(std::size_t cities) : ring_(cities), waiting_(cities) {}

    [[nodiscard]] bool empty() const { return size_ == 0; }

    /// Does nothing if `city` is waiting already.
    void push(City city) {
        if (std::exchange(waiting_[city], std::uint8_t{1}) == 0) {
            const std::size_t back = front_ + size_++;
            ring_[back < ring_.size() ? back : back - ring_.size()] = city;
        }
    }

    /// The queue must not be empty.
    City pop() {
        const City city = ring_[front_];
        front_ = front_ + 1 < ring_.size() ? front_ + 1 : 0;
        --size_;
        waiting_[city] = 0;
        return city;
    }

    void clear() {
        while (!empty()) {
            pop();
        }
    }

    /// Replaces the contents with all the cities of `tour`, in a random order.
    void fillShuffled(TourView tour, Random& random) {
        std::ranges::copy(tour, ring_.begin());
        random.shuffle(std::span(ring_));
        std::ranges::fill(waiting_, std::uint8_t{1});
        front_ = 0;
        size_ = ring_.size();
    }

private:
    std::vector<City> ring_;
    std::vector<std::uint8_t> waiting_; ///< 1 or 0 for each city
    std::size_t front_ = 0;
    std::size_t size_ = 0;
};

} // namespace tourlab
