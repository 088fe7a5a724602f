#pragma once

#include "core/problem/metric.hpp"
#include "core/problem/neighbours.hpp"
#include "core/problem/road_penalty.hpp"
#include "core/problem/tour.hpp"

#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace tourlab {

inline constexpr std::size_t maxCities = 1'000'000;
inline constexpr std::size_t maxMatrixCities = 5'000;

/// What an instance says about itself beyond its costs.
struct InstanceDetails {
    std::string name{};
    std::string description{};
    std::vector<std::string> cityNames{}; ///< one for each city, or none
    std::vector<Point> displayPoints{};   ///< for drawing only; one for each city, or none
};

/// Cities and the cost of going from each to each. Immutable, so threads may share one.
class Instance {
public:
    /// Both throw InputError for a size past the limits, or costs that are negative, not finite
    /// or too large to be summed exactly.
    static Instance fromPoints(Metric metric, std::vector<Point> points,
                               InstanceDetails details = {});
    /// `costs` goes row by row, from city to city. Its diagonal is ignored.
    static Instance fromMatrix(std::size_t cities, std::vector<Cost> costs,
                               InstanceDetails details = {});
    /// The same, where a cost may be noRoad.
    static Instance fromRoads(std::size_t cities, std::vector<Cost> costs,
                              InstanceDetails details = {});

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// Whether every cost is a whole number, so that a sum is the same in any order.
    [[nodiscard]] bool wholeCosts() const { return wholeCosts_; }
    [[nodiscard]] Metric metric() const { return metric_; }
    [[nodiscard]] const InstanceDetails& details() const { return details_; }
    [[nodiscard]] const std::string& name() const { return details_.name; }

    /// The coordinates that costs come from; none for an explicit matrix.
    [[nodiscard]] const std::vector<Point>& points() const { return points_; }

    /// From a city to itself it is 0, and for a missing road it is penalty().each.
    [[nodiscard]] TOURLAB_ALWAYS_INLINE Cost cost(City from, City to) const {
        return matrix_.empty() ? computeCost(from, to) : matrix_[(from * size_) + to];
    }

    /// Returns `use(costOf)`, where `costOf(from, to)` is cost() with the choice between a matrix
    /// and a metric already made. It is for the few loops that take most of a run's time.
    auto withCosts(const auto& use) const { // NOLINT(modernize-use-nodiscard): it may be void
        if (!matrix_.empty()) {
            return use([matrix = matrix_.data(), size = size_](City from, City to) {
                return matrix[(from * size) + to];
            });
        }
        if (metric_ == Metric::Euclidean2d) {
            return use([points = points_.data()](City from, City to) {
                return euclidean2d(points[from], points[to]);
            });
        }
        return use([this](City from, City to) { return computeCost(from, to); });
    }

    [[nodiscard]] Cost tourCost(TourView tour) const;

    /// Every cost, in the form that fromMatrix takes. Needs n² memory.
    [[nodiscard]] std::vector<Cost> costMatrix() const;

    /// The same in the form that fromRoads takes.
    [[nodiscard]] std::vector<Cost> roadMatrix() const;

    /// A cost as a file holds it: noRoad for a missing road.
    [[nodiscard]] Cost road(City from, City to) const {
        return isMissing(from, to) ? noRoad : cost(from, to);
    }
    [[nodiscard]] bool isMissing(City from, City to) const {
        return missingRoads_ > 0 && cost(from, to) == penalty_.each;
    }
    /// In a symmetric instance, the two directions of a road count once.
    [[nodiscard]] std::size_t missingRoads() const { return missingRoads_; }
    [[nodiscard]] const RoadPenalty& penalty() const { return penalty_; }

    /// Built at the first call, from any thread.
    [[nodiscard]] const NeighbourLists& neighbours() const;
    /// Builds them now, unless they exist. False if stopped. Threads that call it together share
    /// the work.
    bool prepareNeighbours(const Interrupt& interrupt) const; // NOLINT(modernize-use-nodiscard)

    /// A hash of the costs; names do not count. It is the same on every platform, except for
    /// great-circle costs, whose last bits are not.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    Instance(std::size_t cities, Metric metric, InstanceDetails details);

    [[nodiscard]] TOURLAB_ALWAYS_INLINE Cost computeCost(City from, City to) const {
        if (metric_ == Metric::Euclidean2d) { // inline, since nearly all large instances use it
            return euclidean2d(points_[from], points_[to]);
        }
        return from == to ? 0 : distance(metric_, points_[from], points_[to]);
    }

    std::size_t size_;
    Metric metric_;
    bool symmetric_ = true;
    bool wholeCosts_ = true;
    std::size_t missingRoads_ = 0;
    RoadPenalty penalty_;
    InstanceDetails details_;
    std::vector<Point> points_;
    std::vector<Cost> matrix_;
    std::shared_ptr<LazyNeighbourLists> neighbours_ = std::make_shared<LazyNeighbourLists>();
};

/// Throws InputError unless an instance of this kind may have this many cities.
void checkCityCount(std::uint64_t cities, Metric metric);

} // namespace tourlab
