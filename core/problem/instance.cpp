#include "core/problem/instance.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace tourlab {
namespace {

/// Past this many cities a matrix has left the cache, and computing a cost beats fetching it.
constexpr std::size_t tabulatedCities(Metric metric) {
    return metric == Metric::Euclidean2d ? 320 : 1024;
}

/// Up to this size a fingerprint covers every cost, so that coordinates and the matrix made from
/// them agree. The catalogue of optima depends on it.
constexpr std::size_t fullyHashedCities = 1024;

void checkSumsAreExact(double dearestEdge, std::size_t cities) {
    const double limit = 0x1p53 / static_cast<double>(cities);
    if (dearestEdge > limit) {
        throw InputError(fmt::format("the costs are too large to add up exactly: with {} cities "
                                     "an edge may cost at most {}",
                                     cities, formatNumber(std::floor(limit))));
    }
}

/// The cost of a missing road. It is a power of two, so that a sum splits exactly into penalties
/// and real costs. It is no larger than it need be, so that the lengths of tours with missing roads
/// still affect selection by fitness.
Cost penaltyFor(std::span<const Cost> costs, std::size_t cities) {
    Cost dearestTour = 0;
    for (std::size_t from = 0; from < cities; ++from) {
        Cost dearest = 0;
        for (const Cost cost : costs.subspan(from * cities, cities)) {
            dearest = cost == noRoad ? dearest : std::max(dearest, cost);
        }
        dearestTour += dearest;
    }
    int exponent = 0;
    std::frexp(2 * dearestTour, &exponent);
    return std::ldexp(1.0, exponent);
}

} // namespace

void checkCityCount(std::uint64_t cities, Metric metric) {
    const bool matrix = metric == Metric::Explicit;
    const std::size_t limit = matrix ? maxMatrixCities : maxCities;
    if (cities == 0) {
        throw InputError("an instance needs at least one city");
    }
    if (cities > limit) {
        throw InputError(fmt::format("{} cities is past the limit of {} for {}", cities, limit,
                                     matrix ? "a cost matrix" : "coordinates"));
    }
}

Instance::Instance(std::size_t cities, Metric metric, InstanceDetails details)
    : size_(cities), metric_(metric), details_(std::move(details)) {
    checkCityCount(cities, metric);
    for (const std::size_t count : {details_.cityNames.size(), details_.displayPoints.size()}) {
        if (count != 0 && count != cities) {
            throw InputError(fmt::format("{} names or places for {} cities", count, cities));
        }
    }
}

Instance Instance::fromPoints(Metric metric, std::vector<Point> points, InstanceDetails details) {
    if (metric == Metric::Explicit) {
        throw InputError("coordinates need a metric other than EXPLICIT");
    }
    Instance instance(points.size(), metric, std::move(details));
    Point low = points.front();
    Point high = low;
    for (const Point& point : points) {
        if (!(std::abs(point.x) + std::abs(point.y) + std::abs(point.z) < 0x1p53)) {
            throw InputError("a coordinate is too large, or is not a number");
        }
        low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
    }
    checkSumsAreExact(distance(metric, low, high), instance.size_);
    instance.points_ = std::move(points);
    instance.wholeCosts_ = metric < Metric::Exact2d;
    if (instance.size_ <= tabulatedCities(metric)) {
        instance.matrix_ = instance.costMatrix();
    }
    return instance;
}

Instance Instance::fromMatrix(std::size_t cities, std::vector<Cost> costs,
                              InstanceDetails details) {
    Instance instance(cities, Metric::Explicit, std::move(details));
    if (costs.size() != cities * cities) {
        throw InputError(fmt::format("{} costs for {} cities", costs.size(), cities));
    }
    for (std::size_t from = 0; from < cities; ++from) {
        costs[(from * cities) + from] = 0;
        for (std::size_t to = 0; to < cities; ++to) {
            const Cost cost = costs[(from * cities) + to];
            if (!std::isfinite(cost) || cost < 0) {
                throw InputError(
                    fmt::format("the cost from city {} to city {} is {}; costs must be 0 or more",
                                from + 1, to + 1, formatNumber(cost)));
            }
            instance.wholeCosts_ = instance.wholeCosts_ && cost == std::floor(cost);
            instance.symmetric_ = instance.symmetric_ && cost == costs[(to * cities) + from];
        }
    }
    checkSumsAreExact(std::ranges::max(costs), cities);
    instance.matrix_ = std::move(costs);
    return instance;
}

Instance Instance::fromRoads(std::size_t cities, std::vector<Cost> costs, InstanceDetails details) {
    for (std::size_t cell = 0; cell < costs.size(); cell += cities + 1) {
        costs[cell] = 0;
    }
    const auto missing = static_cast<std::size_t>(std::ranges::count(costs, noRoad));
    if (missing == 0 || costs.size() != cities * cities) {
        return fromMatrix(cities, std::move(costs), std::move(details));
    }
    const Cost each = penaltyFor(costs, cities);
    if (!(each <= 0x1p53 / static_cast<double>(cities))) {
        throw InputError("the costs are too large to add up exactly beside missing roads; use a "
                         "larger unit");
    }
    std::ranges::replace(costs, noRoad, each);
    Instance instance = fromMatrix(cities, std::move(costs), std::move(details));
    instance.missingRoads_ = instance.symmetric_ ? missing / 2 : missing;
    instance.penalty_.each = each;
    return instance;
}

Cost Instance::tourCost(TourView tour) const {
    Cost total = 0;
    for (std::size_t position = 1; position < tour.size(); ++position) {
        total += cost(tour[position - 1], tour[position]);
    }
    return tour.empty() ? 0 : total + cost(tour.back(), tour.front());
}

std::vector<Cost> Instance::costMatrix() const {
    std::vector<Cost> costs;
    costs.reserve(size_ * size_);
    for (City from = 0; from < size_; ++from) {
        for (City to = 0; to < size_; ++to) {
            costs.push_back(cost(from, to));
        }
    }
    return costs;
}

std::vector<Cost> Instance::roadMatrix() const {
    std::vector<Cost> costs = costMatrix();
    if (missingRoads_ > 0) {
        std::ranges::replace(costs, penalty_.each, noRoad);
    }
    return costs;
}

const NeighbourLists& Instance::neighbours() const {
    return *neighbours_->get(*this, {});
}

bool Instance::prepareNeighbours(const Interrupt& interrupt) const {
    return neighbours_->get(*this, interrupt) != nullptr;
}

std::uint64_t Instance::fingerprint() const {
    std::uint64_t hash = size_;
    const auto add = [&hash](double value) {
        hash = scramble(hash + std::bit_cast<std::uint64_t>(value + 0.0)); // + 0.0 turns -0 into 0
    };
    if (metric_ == Metric::Explicit || size_ <= fullyHashedCities) {
        for (City from = 0; from < size_; ++from) {
            for (City to = 0; to < size_; ++to) {
                add(road(from, to));
            }
        }
        return hash;
    }
    for (const char letter : metricName(metric_)) {
        add(letter);
    }
    for (const Point& point : points_) {
        add(point.x);
        add(point.y);
        add(point.z);
    }
    return hash;
}

} // namespace tourlab
