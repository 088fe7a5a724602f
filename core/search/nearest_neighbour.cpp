#include "core/search/nearest_neighbour.hpp"

#include <algorithm>
#include <numeric>

namespace tourlab {

void NearestNeighbour::build(City start, TourSpan tour) {
    // The tour holds the visited cities and, behind them, the rest in any order.
    std::iota(tour.begin(), tour.end(), City{0});
    std::iota(places_.begin(), places_.end(), 0U);
    City current = start;
    for (std::uint32_t place = 0;; ++place) {
        std::swap(tour[place], tour[places_[current]]);
        std::swap(places_[current], places_[tour[places_[current]]]);
        if (place + 1 == tour.size()) {
            break;
        }
        const auto near = neighbours_.of(current);
        const auto free = std::ranges::find_if(
            near, [&](const Neighbour& one) { return places_[one.city] > place; });
        current = free != near.end()
                      ? free->city
                      : std::ranges::min(tour.subspan(place + 1), {},
                                         [&](City city) { return instance_.cost(current, city); });
    }
    rotateToFirstCity(tour);
}

} // namespace tourlab
