#pragma once

#include "core/problem/sketch.hpp"

namespace tourlab {

/// A family of instances.
struct Generator {
    std::string_view key;
    std::string_view label;
    std::vector<Point> (*place)(std::size_t cities, double side, Random& random);
    bool asymmetric = false;
};

std::span<const Generator> generators();

/// The same arguments give the same cities, with whole coordinates and numbered at random. Throws
/// InputError for an unknown kind, or a size past the limits.
Sketch generate(std::string_view kind, std::size_t cities, std::uint64_t seed);

} // namespace tourlab
