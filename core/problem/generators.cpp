#include "core/problem/generators.hpp"

#include "core/support/named.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numbers>

namespace tourlab {
namespace {

/// Maps are wider than tall, as screens are.
constexpr double mapAspect = 1.5;

std::vector<Point> placeUniformly(std::size_t cities, double side, Random& random) {
    std::vector<Point> points(cities);
    for (Point& point : points) {
        point.x = random.unit() * side * mapAspect;
        point.y = random.unit() * side;
    }
    return points;
}

std::vector<Point> placeInClusters(std::size_t cities, double side, Random& random) {
    const double clusters = std::ceil(std::sqrt(static_cast<double>(cities)) * 0.7);
    const std::vector<Point> centres =
        placeUniformly(static_cast<std::size_t>(clusters), side, random);
    const auto scatter = [&] { // bell-shaped, from sums alone, which every platform rounds alike
        double sum = -1.5;
        for (int draw = 0; draw < 3; ++draw) {
            sum += random.unit();
        }
        return sum * side / (4 * std::sqrt(clusters));
    };
    std::vector<Point> points(cities);
    for (std::size_t city = 0; city < cities; ++city) {
        points[city].x = centres[city % centres.size()].x + scatter();
        points[city].y = centres[city % centres.size()].y + scatter();
    }
    return points;
}

std::vector<Point> placeOnCircle(std::size_t cities, double side, Random& /*random*/) {
    const double radius =
        std::max(side / 2, 5 * static_cast<double>(cities)); // so that rounding keeps them apart
    std::vector<Point> points;
    for (std::size_t city = 0; city < cities; ++city) {
        const double angle =
            2 * std::numbers::pi * static_cast<double>(city) / static_cast<double>(cities);
        points.push_back(
            {.x = radius * (1 + std::sin(angle)), .y = radius * (1 + std::cos(angle))});
    }
    return points;
}

std::vector<Point> placeOnGrid(std::size_t cities, double /*side*/, Random& /*random*/) {
    const auto columns =
        static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(cities))));
    std::vector<Point> points;
    for (std::size_t city = 0; city < cities; ++city) {
        const std::size_t row = city / columns;
        points.push_back(
            {.x = 100 * static_cast<double>(city % columns), .y = 100 * static_cast<double>(row)});
    }
    return points;
}

} // namespace

std::span<const Generator> generators() {
    static constexpr auto all =
        std::to_array<Generator>({{"uniform", "Uniform", placeUniformly},
                                  {"clustered", "Clustered", placeInClusters},
                                  {"circle", "Circle", placeOnCircle},
                                  {"grid", "Grid", placeOnGrid},
                                  {"asymmetric", "Asymmetric", placeUniformly, true}});
    return all;
}

Sketch generate(std::string_view kind, std::size_t cities, std::uint64_t seed) {
    const Generator& generator = namedIn(generators(), "kind", kind);
    checkCityCount(cities, generator.asymmetric ? Metric::Explicit : Metric::Euclidean2d);
    Random random(seed);
    // Near cities stay about 100 apart at any size, so that rounding costs matters little.
    const double side = std::max(1000.0, 100 * std::sqrt(static_cast<double>(cities)));
    Sketch sketch{.name = fmt::format("{}{}-{}", generator.key, cities, seed),
                  .description = fmt::format("Generated: {}, seed {}.", generator.key, seed),
                  .points = generator.place(cities, side, random)};
    // SCX falls back on the lowest-numbered city, so numbering along a good tour would favour it.
    random.shuffle(std::span(sketch.points));
    for (Point& point : sketch.points) {
        point = {.x = std::round(point.x), .y = std::round(point.y)};
        if (generator.asymmetric) {
            sketch.detourKeys.push_back(random.next());
        }
    }
    return sketch;
}

} // namespace tourlab
