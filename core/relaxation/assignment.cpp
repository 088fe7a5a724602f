#include "core/relaxation/assignment.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

class Assigner {
public:
    explicit Assigner(const Instance& instance)
        : instance_(instance), size_(instance.size()), successors_(size_, noCity),
          predecessors_(size_, noCity), duals_(size_, unreached), distances_(size_),
          reachedFrom_(size_) {
        for (City from = 0; from < size_; ++from) {
            for (City to = 0; to < size_; ++to) {
                duals_[to] = std::min(duals_[to], cost(from, to));
            }
        }
    }

    /// Gives `start` a successor, by the shortest augmenting path.
    void assign(City start) {
        Tour open = identityTour(size_);
        std::ranges::fill(distances_, unreached);
        City from = start;
        double base = 0;
        City end = noCity;
        std::size_t left = size_;
        while (from != noCity) {
            std::swap(open[relaxFrom(from, base, std::span(open).first(left))], open[left - 1]);
            end = open[--left];
            from = predecessors_[end];
            base = from == noCity ? 0 : distances_[end] - (cost(from, end) - duals_[end]);
        }
        for (const City settled : std::span(open).subspan(left)) {
            duals_[settled] += distances_[settled] - distances_[end];
        }
        while (end != noCity) {
            predecessors_[end] = reachedFrom_[end];
            end = std::exchange(successors_[reachedFrom_[end]], end);
        }
    }

    [[nodiscard]] Assignment result() const {
        Assignment assignment{.successors = successors_, .prices = Prices(instance_)};
        for (City city = 0; city < size_; ++city) {
            assignment.prices.values()[assignment.prices.entryOf(city)] = -duals_[city];
            if (const City next = successors_[city]; next != noCity) {
                assignment.prices.values()[city] = duals_[next] - cost(city, next);
            }
        }
        return assignment;
    }

private:
    static constexpr City noCity = ~City{0};
    static constexpr double unreached = std::numeric_limits<double>::infinity();

    [[nodiscard]] double cost(City from, City to) const {
        return from == to ? unreached : instance_.cost(from, to);
    }

    /// Returns the index in `open` of the nearest city. A tie goes to one with no predecessor yet.
    std::size_t relaxFrom(City from, double base, TourView open) {
        std::size_t nearest = 0;
        double least = unreached;
        for (std::size_t place = 0; place < open.size(); ++place) {
            const City to = open[place];
            if (const double distance = base + cost(from, to) - duals_[to];
                distance < distances_[to]) {
                distances_[to] = distance;
                reachedFrom_[to] = from;
            }
            if (distances_[to] < least ||
                (distances_[to] == least && predecessors_[to] == noCity)) {
                least = distances_[to];
                nearest = place;
            }
        }
        return nearest;
    }

    const Instance& instance_;
    std::size_t size_;
    std::vector<City> successors_;
    std::vector<City> predecessors_;
    std::vector<double> duals_; ///< the dual value of entering each city
    std::vector<double> distances_;
    std::vector<City> reachedFrom_;
};

} // namespace

Assignment cheapestAssignment(const Instance& instance, const Interrupt& interrupt) {
    Assigner assigner(instance);
    for (City city = 0; city < instance.size() && !interrupt.requested(); ++city) {
        assigner.assign(city);
    }
    return assigner.result();
}

} // namespace tourlab
