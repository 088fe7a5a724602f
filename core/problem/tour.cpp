#include "core/problem/tour.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tourlab {

std::vector<std::uint32_t> cityNumbers(TourView cities) {
    std::vector<std::uint32_t> numbers(cities.size());
    std::ranges::transform(cities, numbers.begin(), cityNumber);
    return numbers;
}

Tour identityTour(std::size_t cities) {
    Tour tour(cities);
    std::iota(tour.begin(), tour.end(), City{0});
    return tour;
}

void randomiseTour(TourSpan tour, Random& random) {
    std::iota(tour.begin(), tour.end(), City{0});
    random.shuffle(tour.subspan(1));
}

void rotateToFirstCity(TourSpan tour) {
    std::ranges::rotate(tour, std::ranges::find(tour, City{0}));
}

std::vector<std::uint32_t> positionsIn(TourView tour) {
    std::vector<std::uint32_t> positions(tour.size());
    for (std::uint32_t position = 0; position < tour.size(); ++position) {
        positions[tour[position]] = position;
    }
    return positions;
}

std::vector<City> successorsIn(TourView tour) {
    std::vector<City> successors(tour.size());
    for (std::size_t position = 0; position < tour.size(); ++position) {
        successors[tour[position]] = tour[position + 1 < tour.size() ? position + 1 : 0];
    }
    return successors;
}

std::optional<std::string> tourFault(TourView tour, std::size_t cities) {
    std::vector<bool> seen(cities);
    std::vector<std::string> faults;
    for (const City city : tour) {
        if (city >= cities) {
            return fmt::format("there is no city {}: the cities are 1 to {}", cityNumber(city),
                               cities);
        }
        if (seen[city] && faults.empty()) {
            faults.push_back(fmt::format("city {} is repeated", cityNumber(city)));
        }
        seen[city] = true;
    }
    const auto missing = std::ranges::count(seen, false);
    const auto first = std::ranges::find(seen, false) - seen.begin() + 1;
    if (missing == 1) {
        faults.push_back(fmt::format("city {} is missing", first));
    } else if (missing > 1) {
        faults.push_back(
            fmt::format("{} cities are missing, of which the first is city {}", missing, first));
    }
    return faults.empty() ? std::nullopt : std::optional(listInWords(faults));
}

Tour parseTour(std::string_view text, std::size_t cities) {
    Tour tour;
    for (const std::string_view word : splitWords(text, " \t\r\n,;()[]")) {
        const auto number = parseWhole(word);
        if (!number || *number < 1 || *number > cities) {
            throw InputError(
                fmt::format("{} is not a city: the cities are 1 to {}", quote(word), cities));
        }
        tour.push_back(static_cast<City>(*number - 1));
    }
    if (const auto fault = tourFault(tour, cities)) {
        throw InputError(*fault);
    }
    return tour;
}

std::string formatTour(TourView tour, std::string_view separator) {
    return fmt::format("{}", fmt::join(cityNumbers(tour), separator));
}

std::optional<double> excessPercent(Cost cost, std::optional<Cost> optimum) {
    if (!optimum) {
        return std::nullopt;
    }
    if (reaches(cost, *optimum) && reaches(*optimum, cost)) {
        return 0.0;
    }
    if (*optimum <= 0) {
        return std::nullopt;
    }
    return 100 * (cost - *optimum) / *optimum;
}

bool reaches(Cost cost, Cost target) {
    const bool exact = cost == std::floor(cost) && target == std::floor(target);
    return cost <= (exact ? target : target * (1 + 1e-12));
}

} // namespace tourlab
