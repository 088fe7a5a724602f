#include "ui/document/open_instance.hpp"

#include <algorithm>

namespace tourlab::ui {

std::shared_ptr<const Sheet> Sheet::around(const std::vector<Point>& spots, Metric metric,
                                           const std::vector<Point>& coordinates) {
    Layout corners{.points = {{0, 0}, {1500, 1000}}};
    if (!spots.empty()) {
        const auto [left, right] = std::ranges::minmax(spots, {}, &Point::x);
        const auto [bottom, top] = std::ranges::minmax(spots, {}, &Point::y);
        const double extent = std::max(right.x - left.x, top.y - bottom.y);
        const double marginOfOneCity = isGeographic(metric) ? 10 : 500;
        const double margin = extent > 0 ? extent * 0.02 : marginOfOneCity;
        corners.points = {{left.x - margin, bottom.y - margin}, {right.x + margin, top.y + margin}};
    }
    return std::make_shared<const Sheet>(
        Sheet{.projection = Projection(metric, coordinates), .corners = corners});
}

OpenInstance laidOut(const Problem& problem, const std::stop_token& stop) {
    const Instance& instance = *problem.instance;
    OpenInstance opened{
        .problem = problem, .layout = layoutOf(instance, stop), .overlay = problem.optimalTour};
    opened.sheet = Sheet::around(opened.layout.points, instance.metric(), instance.points());
    return opened;
}

SharedInstance shared(OpenInstance opened) {
    return std::make_shared<const OpenInstance>(std::move(opened));
}

bool sameCosts(const Instance& one, const Instance& other) {
    if (&one == &other) {
        return true;
    }
    // One tour's cost tells most instances apart, in O(n) where a fingerprint may take O(n²).
    const Tour inOrder = identityTour(one.size());
    return one.size() == other.size() && one.tourCost(inOrder) == other.tourCost(inOrder) &&
           one.fingerprint() == other.fingerprint();
}

bool sameInstance(const Instance& one, const Instance& other) {
    return &one == &other ||
           (one.name() == other.name() && one.points() == other.points() &&
            one.details().cityNames == other.details().cityNames && sameCosts(one, other));
}

} // namespace tourlab::ui
