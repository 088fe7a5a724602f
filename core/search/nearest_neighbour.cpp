#include "core/search/nearest_neighbour.hpp"

#include <algorithm>
#include <numeric>

namespace tourlab {

void NearestNeighbour::build(City start, TourSpan tour) {
    // The tour holds the visited cities and, behind them, the rest in any order.
    std::iota(tour.begin(), tour.end(), City{0});
    std::iota(positions_.begin(), positions_.end(), 0U);
    City current = start;
    for (std::uint32_t position = 0;; ++position) {
        std::swap(tour[position], tour[positions_[current]]);
        std::swap(positions_[current], positions_[tour[positions_[current]]]);
        if (position + 1 == tour.size()) {
            break;
        }
        const auto nearby = neighbours_.of(current);
        const auto free = std::ranges::find_if(
            nearby, [&](const Neighbour& one) { return positions_[one.city] > position; });
        current = free != nearby.end()
                      ? free->city
                      : std::ranges::min(tour.subspan(position + 1), {},
                                         [&](City city) { return instance_.cost(current, city); });
    }
    rotateToFirstCity(tour);
}

} // namespace tourlab
