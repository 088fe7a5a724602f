#include "core/problem/neighbours.hpp"

#include "core/problem/instance.hpp"
#include "core/support/shortlist.hpp"

#include <nanoflann.hpp>

#include <algorithm>
#include <thread>

namespace tourlab {
namespace {

constexpr std::size_t citiesComparedInFull = 1'024;

/// Ends a search as soon as every city found is at the place that was searched from. nanoflann
/// would go on to visit all the other cities there, and keep none.
struct NearestCities : nanoflann::KNNResultSet<double, City> {
    using KNNResultSet::KNNResultSet;

    bool addPoint(double distance, City city) {
        KNNResultSet::addPoint(distance, city);
        return worstDist() > 0;
    }
};

} // namespace

/// Finds the cities among which a city's neighbours are chosen.
class NeighbourLists::Finder {
public:
    explicit Finder(const Instance& instance) : size_(instance.size()), cloud_(instance) {
        if (instance.points().size() > citiesComparedInFull) {
            tree_.emplace(3, cloud_);
        }
    }

    void forEachNear(City city, const auto& visit) const {
        if (!tree_) {
            // Outwards from the city, since files often list near cities together.
            for (City step = 1; step < size_; ++step) {
                const std::size_t other =
                    step % 2 == 1 ? city + (step / 2) + 1 : city + size_ - (step / 2);
                visit(static_cast<City>(other < size_ ? other : other - size_));
            }
            return;
        }
        std::array<City, longest + 1> nearby{}; // one of them is usually the city itself
        std::array<double, longest + 1> distances{};
        NearestCities found(nearby.size());
        found.init(nearby.data(), distances.data());
        tree_->findNeighbors(found, cloud_.at(city), {});
        for (const City other : nearby) {
            if (other != city) {
                visit(other);
            }
        }
    }

private:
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

    std::size_t size_;
    PointCloud cloud_;
    std::optional<nanoflann::KDTreeSingleIndexAdaptor<
        nanoflann::L2_Simple_Adaptor<double, PointCloud>, PointCloud, 3, City>>
        tree_;
};

NeighbourLists::NeighbourLists(const Instance& instance) {
    makeRoom(instance.size());
    fill(instance, Finder(instance), 0, instance.size());
}

void NeighbourLists::makeRoom(std::size_t cities) {
    length_ = std::min(longest, cities - 1);
    lists_.resize(length_ * cities);
}

void NeighbourLists::fill(const Instance& instance, const Finder& finder, std::size_t first,
                          std::size_t end) {
    for (auto city = static_cast<City>(first); city < end; ++city) {
        const std::span<Neighbour> list = std::span(lists_).subspan(city * length_, length_);
        Shortlist nearest(list, [](const Neighbour& one) { return std::pair(one.cost, one.city); });
        instance.withCosts([&](auto costOf) {
            finder.forEachNear(city, [&](City other) {
                nearest.offer({.cost = costOf(city, other), .city = other});
            });
        });
    }
}

const NeighbourLists* LazyNeighbourLists::get(const Instance& instance,
                                              const Interrupt& interrupt) {
    constexpr std::size_t citiesPerClaim = 32;
    const std::size_t size = instance.size();
    while (finished_ < size) {
        if (interrupt.requested()) {
            return nullptr;
        }
        std::call_once(finderMade_,
                       [&] { finder_ = std::make_shared<NeighbourLists::Finder>(instance); });
        if (interrupt.requested()) {
            return nullptr;
        }
        std::call_once(roomMade_, [&] { lists_.makeRoom(size); });
        const std::size_t first = claimed_.fetch_add(citiesPerClaim);
        if (first >= size) {
            std::this_thread::yield(); // other threads are on the last batches
            continue;
        }
        const std::size_t end = std::min(first + citiesPerClaim, size);
        lists_.fill(instance, *finder_, first, end);
        if (finished_.fetch_add(end - first) + (end - first) == size) {
            finder_.reset();
        }
    }
    return &lists_;
}

} // namespace tourlab
