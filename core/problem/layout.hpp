#pragma once

#include "core/problem/instance.hpp"

#include <stop_token>
#include <vector>

namespace tourlab {

enum class LayoutKind : std::uint8_t {
    Plane,      ///< the file's own x and y
    Geographic, ///< east to the right and north up
    Schematic,  ///< made up, so that distances roughly follow costs
};

/// Where to draw each city, with y pointing up.
struct Layout {
    LayoutKind kind = LayoutKind::Plane;
    std::vector<Point> points;
};

/// Converts between an instance's coordinates and its map. Places are projected north up, true to
/// scale at the middle latitude; other points stay as they are.
class Projection {
public:
    Projection(Metric metric, const std::vector<Point>& points);

    [[nodiscard]] Point onMap(const Point& point) const;
    /// The inverse of onMap, rounded to as few digits as leave it within `tolerance`, in the map's
    /// units.
    [[nodiscard]] Point offMap(const Point& spot, double tolerance) const;

private:
    Metric metric_;
    double shrink_ = 1;
};

/// For a matrix without display data this takes O(n²) time; if stopped, the layout is rougher.
Layout layoutOf(const Instance& instance, const std::stop_token& stop = {});

/// Cities evenly spaced on a circle, clockwise from the top.
Layout ringLayout(std::size_t cities);

} // namespace tourlab
