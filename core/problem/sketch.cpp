#include "core/problem/sketch.hpp"

namespace tourlab {

std::optional<Sketch> Sketch::of(const Instance& instance) {
    if (instance.points().empty() || !instance.details().displayPoints.empty()) {
        return std::nullopt;
    }
    return Sketch{.name = instance.name(),
                  .metric = instance.metric(),
                  .points = instance.points(),
                  .cityNames = instance.details().cityNames};
}

void Sketch::add(const Point& point) {
    checkCityCount(points.size() + 1, detourKeys.empty() ? metric : Metric::Explicit);
    points.push_back(point);
    if (!cityNames.empty()) {
        cityNames.emplace_back();
    }
    if (!detourKeys.empty()) {
        detourKeys.push_back(Random(detourKeys.back()).fork(points.size()).next());
    }
}

void Sketch::remove(City city) {
    const auto erase = [city](auto& list) {
        if (city < list.size()) {
            list.erase(list.begin() + city);
        }
    };
    erase(points);
    erase(cityNames);
    erase(detourKeys);
}

Instance Sketch::instance() const {
    InstanceDetails details{.name = name, .description = description, .cityNames = cityNames};
    if (detourKeys.empty()) {
        return Instance::fromPoints(metric, points, std::move(details));
    }
    checkCityCount(points.size(), Metric::Explicit);
    std::vector<Cost> costs;
    costs.reserve(points.size() * points.size());
    for (std::size_t from = 0; from < points.size(); ++from) {
        const Random roads(detourKeys[from]);
        for (std::size_t to = 0; to < points.size(); ++to) {
            costs.push_back(std::round(distance(metric, points[from], points[to]) *
                                       (1 + roads.fork(detourKeys[to]).unit())));
        }
    }
    details.displayPoints = points;
    return Instance::fromMatrix(points.size(), std::move(costs), std::move(details));
}

} // namespace tourlab
