#include "core/search/patching.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {

void Patcher::build(TourView assignment, Random& random, TourSpan tour,
                    const Interrupt& interrupt) {
    std::ranges::copy(assignment, successors_.begin());
    std::ranges::fill(joined_, 0);
    std::iota(order_.begin(), order_.end(), City{0});
    random.shuffle(std::span(order_));
    // For now `tour` lists the cities that have been joined, and after them the next cycle.
    std::size_t count = 0;
    for (const City start : order_) {
        const std::size_t before = count;
        for (City city = start; joined_[city] == 0; city = successors_[city]) {
            joined_[tour[count++] = city] = 1;
        }
        Cost least = std::numeric_limits<Cost>::infinity();
        Edge swap{start, start};
        for (const City one : tour.first(count).subspan(before)) {
            if (interrupt.requested()) {
                randomiseTour(tour, random);
                return;
            }
            for (const City other : tour.first(before)) {
                const Cost extra = instance_.cost(one, successors_[other]) +
                                   instance_.cost(other, successors_[one]) -
                                   instance_.cost(one, successors_[one]) -
                                   instance_.cost(other, successors_[other]);
                if (extra < least) {
                    least = extra;
                    swap = {one, other};
                }
            }
        }
        std::swap(successors_[swap.from], successors_[swap.to]);
    }
    City city = 0;
    for (City& entry : tour) {
        entry = std::exchange(city, successors_[city]);
    }
}

} // namespace tourlab
