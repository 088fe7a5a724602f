#include "core/problem/derived.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

/// An upper bound on the cost of any edge, with a missing road at its penalty.
Cost edgeBound(const Instance& instance) {
    Cost dearest = 0;
    const std::size_t rows = instance.points().empty() ? instance.size() : 1;
    for (City from = 0; from < rows; ++from) {
        for (City to = 0; to < instance.size(); ++to) {
            dearest = std::max(dearest, instance.cost(from, to));
        }
    }
    // For points only the first row was read. No edge costs more than a detour through city 1.
    return instance.points().empty() ? dearest : 2 * dearest;
}

/// Both solvers hold costs in 32 bits. LKH multiplies each by 100 and adds its own penalties, and
/// makes an asymmetric instance symmetric with a large cost of its own.
constexpr Cost dearestForSolvers = 5e6;

} // namespace

Instance firstCities(const Instance& instance, std::size_t count) {
    if (count >= instance.size()) {
        return instance;
    }
    InstanceDetails details = instance.details();
    details.name += fmt::format("-first{}", count);
    details.description =
        fmt::format("The first {} of the {} cities of {}", count, instance.size(), instance.name());
    details.cityNames.resize(std::min(details.cityNames.size(), count));
    details.displayPoints.resize(std::min(details.displayPoints.size(), count));
    if (!instance.points().empty()) {
        const auto points = std::span(instance.points()).first(count);
        return Instance::fromPoints(instance.metric(), {points.begin(), points.end()}, details);
    }
    std::vector<Cost> costs;
    costs.reserve(count * count);
    for (City from = 0; from < count; ++from) {
        for (City to = 0; to < count; ++to) {
            costs.push_back(instance.road(from, to));
        }
    }
    return Instance::fromRoads(count, std::move(costs), details);
}

double scaleForSolvers(const Instance& instance) {
    const Cost dearest = edgeBound(instance);
    // A whole tour's cost should fit too. But where roads are missing, `dearest` is their penalty,
    // which a good tour does not pay.
    const Cost bound =
        instance.missingRoads() > 0
            ? dearestForSolvers
            : std::min(dearestForSolvers, 2e9 / static_cast<double>(instance.size()));
    if (dearest == 0 || (instance.wholeCosts() && dearest <= dearestForSolvers)) {
        return 1;
    }
    return std::pow(10.0, std::floor(std::log10(bound / dearest)));
}

Instance inWholeNumbers(const Instance& instance, double scale) {
    const Metric metric = instance.metric();
    if (!(scale > 0)) {
        throw InputError("the scale must be more than 0");
    }
    if (edgeBound(instance) * scale > 4 * dearestForSolvers) {
        throw InputError(fmt::format("times {}, the costs are too large for Concorde and LKH; a "
                                     "scale of {} fits",
                                     formatNumber(scale), formatNumber(scaleForSolvers(instance))));
    }
    InstanceDetails details = instance.details();
    details.description = fmt::format("Costs times {}, rounded", formatNumber(scale));
    if (!instance.points().empty() && scale == 1 && instance.wholeCosts()) {
        return instance;
    }
    if (!instance.points().empty() && !isGeographic(metric)) {
        std::vector<Point> points = instance.points();
        for (Point& point : points) {
            point = {.x = point.x * scale, .y = point.y * scale, .z = point.z * scale};
        }
        const Metric rounded =
            metric == Metric::Exact3d ? Metric::Euclidean3d : Metric::Euclidean2d;
        return Instance::fromPoints(instance.wholeCosts() ? metric : rounded, points, details);
    }
    checkCityCount(instance.size(), Metric::Explicit);
    if (instance.missingRoads() > 0) {
        details.description += fmt::format(
            "; a missing road costs {}", formatNumber(std::round(instance.penalty().each * scale)));
    }
    std::vector<Cost> costs = instance.costMatrix();
    for (Cost& cost : costs) {
        cost = std::round(cost * scale);
    }
    return Instance::fromMatrix(instance.size(), std::move(costs), details);
}

} // namespace tourlab
