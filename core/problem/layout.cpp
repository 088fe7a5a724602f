#include "core/problem/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tourlab {
namespace {

/// Rounds to the fewest decimal places that stay within `tolerance`. Dividing last gives the double
/// that is nearest to that decimal.
double roundWithin(double value, double tolerance) {
    const double digits = std::max(0.0, std::ceil(-std::log10(tolerance)));
    const double scale = std::pow(10.0, std::min(digits, 15.0));
    return std::round(value * scale) / scale;
}

/// The lengths of the shortest paths, along roads taken in either direction. O(n³).
std::vector<Cost> shortestPaths(const Instance& instance) {
    const std::size_t cities = instance.size();
    std::vector<Cost> paths;
    for (City from = 0; from < cities; ++from) {
        for (City to = 0; to < cities; ++to) {
            paths.push_back(std::min(instance.road(from, to), instance.road(to, from)));
        }
    }
    for (std::size_t via = 0; via < cities; ++via) {
        for (std::size_t from = 0; from < cities; ++from) {
            const Cost first = paths[(from * cities) + via];
            for (std::size_t to = 0; first != noRoad && to < cities; ++to) {
                Cost& path = paths[(from * cities) + to];
                path = std::min(path, first + paths[(via * cities) + to]);
            }
        }
    }
    return paths;
}

/// How far apart two cities should be drawn, on a scale where a typical pair is about 1 apart.
class Separation {
public:
    explicit Separation(const Instance& instance) : instance_(instance) {
        constexpr std::size_t mostCitiesWithDetours = 500;
        if (instance.missingRoads() > 0 && instance.size() <= mostCitiesWithDetours) {
            paths_ = shortestPaths(instance);
        }
        Random random(0);
        std::vector<Cost> sample;
        for (int draw = 0; draw < 2000; ++draw) {
            const auto from = static_cast<City>(random.below(instance.size()));
            const auto to = static_cast<City>(random.below(instance.size()));
            if (const Cost cost = eitherWay(from, to); cost > 0 && cost != noRoad) {
                sample.push_back(cost);
            }
        }
        std::ranges::sort(sample);
        typical_ = sample.empty() ? 1 : sample[sample.size() / 2];
    }

    /// The floor keeps cities with free edges apart; the cap stops a "forbidden" edge from
    /// squashing the rest into a dot.
    double operator()(City from, City to) const {
        return 0.08 + std::min(eitherWay(from, to) / typical_, 3.0);
    }

private:
    [[nodiscard]] Cost eitherWay(City from, City to) const {
        if (!paths_.empty()) {
            return paths_[(from * instance_.size()) + to];
        }
        const Cost mean = (instance_.road(from, to) + instance_.road(to, from)) / 2;
        return mean != noRoad ? mean : std::min(instance_.road(from, to), instance_.road(to, from));
    }

    const Instance& instance_;
    std::vector<Cost> paths_; ///< empty unless roads are missing
    Cost typical_;
};

/// Turns the points so that they spread along x, as screens do.
void turnToLandscape(std::vector<Point>& points) {
    Point centre;
    for (const Point& point : points) {
        centre.x += point.x / static_cast<double>(points.size());
        centre.y += point.y / static_cast<double>(points.size());
    }
    double spread = 0;
    double lean = 0;
    for (Point& point : points) {
        point = {.x = point.x - centre.x, .y = point.y - centre.y};
        spread += (point.x * point.x) - (point.y * point.y);
        lean += 2 * point.x * point.y;
    }
    const double angle = std::atan2(lean, spread) / 2;
    for (Point& point : points) {
        point = {.x = (point.x * std::cos(angle)) + (point.y * std::sin(angle)),
                 .y = (point.y * std::cos(angle)) - (point.x * std::sin(angle))};
    }
}

/// Multidimensional scaling by stochastic descent: pick two cities, move them towards their proper
/// separation, and take ever smaller steps.
std::vector<Point> scaleFromCosts(const Instance& instance, const std::stop_token& stop) {
    constexpr int rounds = 60;
    const std::size_t cities = instance.size();
    const std::size_t pairsInRound = std::min<std::size_t>(8 * cities * cities, 100 * cities);
    const Separation separation(instance);
    std::vector<Point> points = ringLayout(cities).points;
    Random random(0);
    for (int round = 0; round < rounds && !stop.stop_requested(); ++round) {
        const double step = 4 * std::pow(0.0002, static_cast<double>(round) / rounds);
        for (std::size_t pair = 0; pair < pairsInRound; ++pair) {
            const auto first = static_cast<City>(random.below(cities));
            const auto second = static_cast<City>(random.below(cities));
            const double dx = points[first].x - points[second].x;
            const double dy = points[first].y - points[second].y;
            const double apart = std::max(std::sqrt((dx * dx) + (dy * dy)), 1e-9);
            const double wanted = separation(first, second);
            const double pull = std::min(1.0, step / wanted) * (apart - wanted) / (2 * apart);
            points[first].x -= pull * dx;
            points[first].y -= pull * dy;
            points[second].x += pull * dx;
            points[second].y += pull * dy;
        }
    }
    turnToLandscape(points);
    return points;
}

} // namespace

Projection::Projection(Metric metric, const std::vector<Point>& points) : metric_(metric) {
    if (isGeographic(metric) && !points.empty()) {
        const auto [south, north] = std::ranges::minmax(points, {}, &Point::x);
        const double middle =
            (decimalDegrees(metric, south.x) + decimalDegrees(metric, north.x)) / 2;
        shrink_ = std::max(0.1, std::cos(middle * std::numbers::pi / 180));
    }
}

Point Projection::onMap(const Point& point) const {
    return isGeographic(metric_) ? Point{.x = decimalDegrees(metric_, point.y) * shrink_,
                                         .y = decimalDegrees(metric_, point.x)}
                                 : point;
}

Point Projection::offMap(const Point& spot, double tolerance) const {
    if (!isGeographic(metric_)) {
        return {
            .x = roundWithin(spot.x, tolerance), .y = roundWithin(spot.y, tolerance), .z = spot.z};
    }
    const auto written = [&](double degrees) {
        return roundWithin(coordinateFor(metric_, degrees), tolerance / 2);
    };
    return {.x = written(std::clamp(spot.y, -90.0, 90.0)),
            .y = written(std::clamp(spot.x / shrink_, -360.0, 360.0))};
}

Layout layoutOf(const Instance& instance, const std::stop_token& stop) {
    if (isGeographic(instance.metric())) {
        const Projection projection(instance.metric(), instance.points());
        Layout layout{.kind = LayoutKind::Geographic, .points = instance.points()};
        for (Point& point : layout.points) {
            point = projection.onMap(point);
        }
        return layout;
    }
    if (!instance.details().displayPoints.empty()) {
        return {.kind = LayoutKind::Plane, .points = instance.details().displayPoints};
    }
    if (!instance.points().empty()) {
        return {.kind = LayoutKind::Plane, .points = instance.points()};
    }
    return {.kind = LayoutKind::Schematic, .points = scaleFromCosts(instance, stop)};
}

Layout ringLayout(std::size_t cities) {
    Layout layout{.kind = LayoutKind::Schematic, .points = {}};
    for (std::size_t city = 0; city < cities; ++city) {
        const double angle =
            2 * std::numbers::pi * static_cast<double>(city) / static_cast<double>(cities);
        layout.points.push_back({.x = std::sin(angle), .y = std::cos(angle)});
    }
    return layout;
}

} // namespace tourlab
