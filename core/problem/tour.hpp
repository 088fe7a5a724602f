#pragma once

#include "core/support/random.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// Cities count from 0 in code, and from 1 wherever a person sees them.
using City = std::uint32_t;

/// Whole-number costs and their sums are exact: an instance whose tours could pass 2^53 is refused.
using Cost = double;

/// Every city once; the edge from the last back to the first is implied.
using Tour = std::vector<City>;
using TourView = std::span<const City>;
using TourSpan = std::span<City>;

struct Edge {
    City from = 0;
    City to = 0;

    bool operator==(const Edge&) const = default;
};

/// The number by which people know `city`.
constexpr std::uint32_t cityNumber(City city) {
    return city + 1;
}

std::vector<std::uint32_t> cityNumbers(TourView cities);

/// The tour 1, 2, ..., n.
Tour identityTour(std::size_t cities);

/// Fills `tour` with a uniformly random tour that starts at city 1.
void randomiseTour(TourSpan tour, Random& random);

/// Rotates `tour` so that it starts at city 1, keeping its direction.
void rotateToFirstCity(TourSpan tour);

/// Calls `visit(before, city, after)` for each city of `tour`, in order.
void forEachStop(TourView tour, const auto& visit) {
    City before = tour.back();
    for (std::size_t position = 1; position < tour.size(); ++position) {
        const City city = tour[position - 1];
        visit(before, city, tour[position]);
        before = city;
    }
    visit(before, tour.back(), tour.front());
}

/// Whether `city` is `one` or `other`. It has no branch, so it is fast in loops where the processor
/// cannot predict the answer.
constexpr bool isEither(City city, City one, City other) {
    return std::min(city ^ one, city ^ other) == 0;
}

/// For each city, where it stands in `tour`.
std::vector<std::uint32_t> positionsIn(TourView tour);

/// For each city, the one that follows it in `tour`.
std::vector<City> successorsIn(TourView tour);

/// Why `tour` is not a tour of `cities` cities, naming a repeated and a missing city; nothing if
/// it is one.
std::optional<std::string> tourFault(TourView tour, std::size_t cities);

/// Reads a tour typed as "1,5,7" or "1 5 7". Throws InputError.
Tour parseTour(std::string_view text, std::size_t cities);

std::string formatTour(TourView tour, std::string_view separator = ", ");

/// The paper's measure, 100 (cost - optimum) / optimum. Nothing if the optimum is unknown, or is
/// zero and has not been reached.
std::optional<double> excessPercent(Cost cost, std::optional<Cost> optimum);

/// Whether `cost` is at or below `target`, allowing for the rounding in a sum of fractions.
bool reaches(Cost cost, Cost target);

} // namespace tourlab
