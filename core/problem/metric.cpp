#include "core/problem/metric.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace tourlab {
namespace {

struct MetricEntry {
    Metric metric;
    std::string_view name;
    std::size_t coordinates;
};

constexpr auto metricEntries = std::to_array<MetricEntry>({
    {Metric::Explicit, "EXPLICIT", 0},
    {Metric::Euclidean2d, "EUC_2D", 2},
    {Metric::Euclidean3d, "EUC_3D", 3},
    {Metric::Ceiling2d, "CEIL_2D", 2},
    {Metric::Manhattan2d, "MAN_2D", 2},
    {Metric::Manhattan3d, "MAN_3D", 3},
    {Metric::Maximum2d, "MAX_2D", 2},
    {Metric::Maximum3d, "MAX_3D", 3},
    {Metric::Att, "ATT", 2},
    {Metric::Geo, "GEO", 2},
    {Metric::GeoMetres, "GEOM", 2},
    {Metric::Exact2d, "EXACT_2D", 2},
    {Metric::Exact3d, "EXACT_3D", 3},
    {Metric::GreatCircle, "GREAT_CIRCLE", 2},
});

const MetricEntry& entryOf(Metric metric) {
    return *std::ranges::find(metricEntries, metric, &MetricEntry::metric);
}

/// TSPLIB's nint: halves go up.
double nearestInteger(double value) {
    return std::floor(value + 0.5);
}

double geoRadians(double degreesAndMinutes) {
    // The published optima depend on this short value of pi.
    constexpr double tsplibPi = 3.141592; // NOLINT(modernize-use-std-numbers)
    return tsplibPi * decimalDegrees(Metric::Geo, degreesAndMinutes) / 180;
}

Cost geoDistance(const Point& from, const Point& to) {
    constexpr double earthRadius = 6378.388;
    const double q1 = std::cos(geoRadians(from.y) - geoRadians(to.y));
    const double q2 = std::cos(geoRadians(from.x) - geoRadians(to.x));
    const double q3 = std::cos(geoRadians(from.x) + geoRadians(to.x));
    const double cosine = std::clamp(0.5 * ((1 + q1) * q2 - (1 - q1) * q3), -1.0, 1.0);
    return std::floor((earthRadius * std::acos(cosine)) + 1);
}

/// By the haversine.
Cost greatCircleDistance(const Point& from, const Point& to, double radius) {
    constexpr double radian = std::numbers::pi / 180;
    const double north = std::sin(std::abs(from.x - to.x) * radian / 2);
    const double east = std::sin(std::abs(from.y - to.y) * radian / 2);
    const double narrowing = std::cos(from.x * radian) * std::cos(to.x * radian);
    return 2 * radius *
           std::asin(std::sqrt(std::clamp((north * north) + (narrowing * east * east), 0.0, 1.0)));
}

} // namespace

std::string_view metricName(Metric metric) {
    return entryOf(metric).name;
}

std::optional<Metric> metricNamed(std::string_view name) {
    for (const MetricEntry& entry : metricEntries) {
        if (entry.name == name) {
            return entry.metric;
        }
    }
    return std::nullopt;
}

std::size_t coordinateCount(Metric metric) {
    return entryOf(metric).coordinates;
}

Cost distance(Metric metric, const Point& from, const Point& to) {
    const double dx = std::abs(from.x - to.x);
    const double dy = std::abs(from.y - to.y);
    const double dz = std::abs(from.z - to.z);
    const double squared = (dx * dx) + (dy * dy);
    switch (metric) {
    case Metric::Euclidean2d:
        return euclidean2d(from, to);
    case Metric::Euclidean3d:
        return nearestInteger(std::sqrt(squared + (dz * dz)));
    case Metric::Ceiling2d:
        return std::ceil(std::sqrt(squared));
    case Metric::Manhattan2d:
        return nearestInteger(dx + dy);
    case Metric::Manhattan3d:
        return nearestInteger(dx + dy + dz);
    case Metric::Maximum2d:
        return nearestInteger(std::max(dx, dy));
    case Metric::Maximum3d:
        return nearestInteger(std::max({dx, dy, dz}));
    case Metric::Att:
        return std::ceil(std::sqrt(squared / 10));
    case Metric::Geo:
        return geoDistance(from, to);
    case Metric::Exact2d:
        return std::sqrt(squared);
    case Metric::Exact3d:
        return std::sqrt(squared + (dz * dz));
    case Metric::GreatCircle:
        return greatCircleDistance(from, to, 6371.0088); // the Earth's mean radius
    case Metric::GeoMetres:
        return std::floor(greatCircleDistance(from, to, 6378388) + 1);
    case Metric::Explicit:
        break;
    }
    return 0;
}

bool isGeographic(Metric metric) {
    return metric == Metric::Geo || metric == Metric::GeoMetres || metric == Metric::GreatCircle;
}

double decimalDegrees(Metric metric, double coordinate) {
    const double degrees = std::trunc(coordinate);
    return metric == Metric::Geo ? degrees + (5 * (coordinate - degrees) / 3) : coordinate;
}

std::array<double, 3> placeInSpace(Metric metric, const Point& point) {
    if (!isGeographic(metric)) {
        return {point.x, point.y, coordinateCount(metric) == 3 ? point.z : 0};
    }
    const double latitude = decimalDegrees(metric, point.x) * std::numbers::pi / 180;
    const double longitude = decimalDegrees(metric, point.y) * std::numbers::pi / 180;
    return {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
            std::sin(latitude)};
}

std::optional<Metric> exactMetricFor(Metric metric) {
    if (metric == Metric::Euclidean2d || metric == Metric::Ceiling2d) {
        return Metric::Exact2d;
    }
    return metric == Metric::Euclidean3d ? std::optional(Metric::Exact3d) : std::nullopt;
}

double coordinateFor(Metric metric, double degrees) {
    const double whole = std::trunc(degrees);
    return metric == Metric::Geo ? whole + (0.6 * (degrees - whole)) : degrees;
}

} // namespace tourlab
