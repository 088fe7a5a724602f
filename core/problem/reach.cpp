#include "core/problem/reach.hpp"

#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

std::string namesOf(const Instance& instance, TourView cities) {
    constexpr std::size_t mostNamed = 5;
    const std::vector<std::string>& known = instance.details().cityNames;
    std::vector<std::string> names;
    for (const City city : cities.first(std::min(cities.size(), mostNamed))) {
        names.push_back(known.empty() || known[city].empty()
                            ? fmt::format("city {}", cityNumber(city))
                            : quote(known[city]));
    }
    if (cities.size() > mostNamed) {
        names.push_back(fmt::format("{} more", cities.size() - mostNamed));
    }
    return listInWords(names);
}

/// The cities that cannot be reached from `start`; or, if `backwards`, that cannot reach it.
Tour unreachableCities(const Instance& instance, City start, bool backwards) {
    Tour left = identityTour(instance.size());
    std::erase(left, start);
    for (Tour reached{start}; !reached.empty();) {
        const City city = reached.back();
        reached.pop_back();
        std::erase_if(left, [&](City other) {
            const bool road =
                backwards ? !instance.isMissing(other, city) : !instance.isMissing(city, other);
            if (road) {
                reached.push_back(other);
            }
            return road;
        });
    }
    return left;
}

/// How many cities a road joins to `city`, in either direction; counted no further than `enough`.
std::size_t degreeOf(const Instance& instance, City city, std::size_t enough) {
    std::size_t degree = 0;
    for (City other = 0; other < instance.size() && degree < enough; ++other) {
        const bool none =
            other == city || (instance.isMissing(city, other) && instance.isMissing(other, city));
        degree += none ? 0U : 1U;
    }
    return degree;
}

} // namespace

std::optional<std::string> whyNoTourExists(const Instance& instance) {
    if (instance.missingRoads() == 0) {
        return std::nullopt;
    }
    std::array<Tour, 3> byDegree;
    for (City city = 0; city < instance.size(); ++city) {
        byDegree.at(degreeOf(instance, city, 2)).push_back(city);
    }
    if (!byDegree[0].empty()) {
        return namesOf(instance, byDegree[0]) + " cannot be reached by any road";
    }
    const std::string first = namesOf(instance, Tour{0});
    if (const Tour cities = unreachableCities(instance, 0, false); !cities.empty()) {
        return fmt::format("{} cannot be reached from {}", namesOf(instance, cities), first);
    }
    if (const Tour cities = unreachableCities(instance, 0, true); !cities.empty()) {
        return fmt::format("{} cannot be reached from {}", first, namesOf(instance, cities));
    }
    if (!byDegree[1].empty() && instance.size() > 2) {
        return fmt::format("only one road leads to {}{}", byDegree[1].size() > 1 ? "each of " : "",
                           namesOf(instance, byDegree[1]));
    }
    return std::nullopt;
}

} // namespace tourlab
