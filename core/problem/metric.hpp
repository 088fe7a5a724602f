#pragma once

#include "core/problem/tour.hpp"

#include <cstdint>
#include <optional>
#include <string_view>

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
};

/// TSPLIB's name for it, such as "EUC_2D".
std::string_view metricName(Metric metric);
std::optional<Metric> metricNamed(std::string_view name);

/// How many coordinates a city needs: 0, 2 or 3.
std::size_t coordinateCount(Metric metric);

/// The cost between two cities, rounded as TSPLIB prescribes. Not for Metric::Explicit.
Cost distance(Metric metric, const Point& from, const Point& to);

/// Decimal degrees from the DDD.MM form of a GEO coordinate.
double geoDegrees(double degreesAndMinutes);

} // namespace tourlab
