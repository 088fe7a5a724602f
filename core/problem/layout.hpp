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

/// For a matrix without display data this takes O(n²) time; if stopped, the layout is rougher.
Layout layoutOf(const Instance& instance, const std::stop_token& stop = {});

/// Cities evenly spaced on a circle, clockwise from the top.
Layout ringLayout(std::size_t cities);

} // namespace tourlab
