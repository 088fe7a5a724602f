#include "core/problem/neighbours.hpp"

#include "core/problem/instance.hpp"

#include <nanoflann.hpp>

#include <algorithm>

namespace tourlab {
namespace {

constexpr std::size_t citiesComparedInFull = 1'024;

/// The cities as placeInSpace positions them, in the form that nanoflann reads.
class PointCloud {
public:
    explicit PointCloud(const Instance& instance) {
        for (const Point& point : instance.points()) {
            points_.push_back(placeInSpace(instance.metric(), point));
        }
    }

    [[nodiscard]] const double* at(City city) const { return points_[city].data(); }

    // NOLINTBEGIN(readability-identifier-naming)
    [[nodiscard]] std::size_t kdtree_get_point_count() const { return points_.size(); }
    [[nodiscard]] double kdtree_get_pt(std::size_t city, std::size_t axis) const {
        return points_[city][axis];
    }
    static bool kdtree_get_bbox(auto& /*box*/) { return false; }
    // NOLINTEND(readability-identifier-naming)

private:
    std::vector<std::array<double, 3>> points_;
};

} // namespace

NeighbourLists::NeighbourLists(const Instance& instance)
    : length_(std::min(longest, instance.size() - 1)) {
    lists_.reserve(length_ * instance.size());
    std::vector<Neighbour> ranked;
    if (instance.points().empty() || instance.size() <= citiesComparedInFull) {
        const Tour everyCity = identityTour(instance.size());
        for (const City city : everyCity) {
            keepNearest(instance, city, everyCity, ranked);
        }
        return;
    }
    const PointCloud cloud(instance);
    const nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PointCloud>,
                                              PointCloud, 3, City>
        tree(3, cloud);
    std::array<City, longest + 1> nearby{}; // one of them is the city itself
    std::array<double, longest + 1> distances{};
    for (City city = 0; city < instance.size(); ++city) {
        const std::size_t found =
            tree.knnSearch(cloud.at(city), nearby.size(), nearby.data(), distances.data());
        keepNearest(instance, city, TourView(nearby).first(found), ranked);
    }
}

void NeighbourLists::keepNearest(const Instance& instance, City city, TourView candidates,
                                 std::vector<Neighbour>& ranked) {
    ranked.clear();
    for (const City other : candidates) {
        if (other != city) {
            ranked.push_back({.cost = instance.cost(city, other), .city = other});
        }
    }
    const auto end = ranked.begin() + static_cast<std::ptrdiff_t>(length_);
    std::ranges::partial_sort(ranked, end, {},
                              [](const Neighbour& one) { return std::pair(one.cost, one.city); });
    lists_.insert(lists_.end(), ranked.begin(), end);
}

} // namespace tourlab
