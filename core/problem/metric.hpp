#pragma once

#include "core/problem/tour.hpp"

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

#ifdef __GNUC__
#define TOURLAB_ALWAYS_INLINE [[gnu::always_inline]]
#else
#define TOURLAB_ALWAYS_INLINE
#endif

namespace tourlab {

struct Point {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Point&) const = default;
};

/// How the cost of an edge is found: TSPLIB's EDGE_WEIGHT_TYPE.
enum class Metric : std::uint8_t {
    Explicit,
    Euclidean2d,
    Euclidean3d,
    Ceiling2d,
    Manhattan2d,
    Manhattan3d,
    Maximum2d,
    Maximum3d,
    Att,
    Geo,
    GeoMetres, ///< Concorde's GEOM; x is latitude and y longitude, in decimal degrees
    // TourLab's own, which round nothing.
    Exact2d,
    Exact3d,
    GreatCircle, ///< kilometres; x is latitude and y longitude, in decimal degrees
};

/// TSPLIB's name for it, such as "EUC_2D".
std::string_view metricName(Metric metric);
std::optional<Metric> metricNamed(std::string_view name);

/// How many coordinates a city needs: 0, 2 or 3.
std::size_t coordinateCount(Metric metric);

/// The cost between two cities, rounded as TSPLIB prescribes for its own metrics. Not for
/// Metric::Explicit.
Cost distance(Metric metric, const Point& from, const Point& to);

/// distance() for Metric::Euclidean2d.
TOURLAB_ALWAYS_INLINE inline Cost euclidean2d(const Point& from, const Point& to) {
    const double dx = from.x - to.x;
    const double dy = from.y - to.y;
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): this is TSPLIB's own definition
    return static_cast<Cost>(static_cast<std::int64_t>(std::sqrt((dx * dx) + (dy * dy)) + 0.5));
}

/// Whether x is a latitude and y a longitude.
bool isGeographic(Metric metric);

/// Decimal degrees from a coordinate of a geographic metric; GEO's are in the form DDD.MM.
double decimalDegrees(Metric metric, double coordinate);

/// A city's position in three dimensions, such that straight-line distances have nearly the same
/// order as costs. Geographic cities lie on a sphere of radius 1.
std::array<double, 3> placeInSpace(Metric metric, const Point& point);

/// The metric that measures the same straight lines without rounding them, if there is one.
std::optional<Metric> exactMetricFor(Metric metric);

/// Whether x can be a latitude and y a longitude.
inline bool isOnEarth(const Point& point) {
    return std::abs(point.x) <= 90 && std::abs(point.y) <= 360;
}

/// The inverse of decimalDegrees.
double coordinateFor(Metric metric, double degrees);

} // namespace tourlab
