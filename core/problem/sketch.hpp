#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// An instance by coordinates, in a form that can be edited.
struct Sketch {
    std::string name = "drawing";
    std::string description{};
    Metric metric = Metric::Euclidean2d;
    std::vector<Point> points{};
    std::vector<std::string> cityNames{}; ///< one for each city, or none
    /// One for each city, or none. If there are any, the road in each direction between two cities
    /// is up to twice as long as the straight line, by a detour that their two keys decide.
    std::vector<std::uint64_t> detourKeys{};

    /// Nothing unless the instance's costs come from the coordinates that are drawn.
    static std::optional<Sketch> of(const Instance& instance);

    /// Throws InputError past the limit of cities.
    void add(const Point& point);
    /// Later cities move down by one.
    void remove(City city);

    /// Throws InputError if there is no city, or a coordinate is too large.
    [[nodiscard]] Instance instance() const;
};

} // namespace tourlab
