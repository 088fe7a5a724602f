#include "core/problem/exact.hpp"

#include <bit>
#include <limits>

namespace tourlab {
namespace {

/// The cheapest path from city 0 through exactly a given set of the other cities, for each set and
/// each last city. Bit k of a set stands for city k + 1.
class PathTable {
public:
    using Set = std::uint32_t;

    struct Arrival {
        City from = 0;
        Cost cost = std::numeric_limits<Cost>::infinity();
    };

    explicit PathTable(const Instance& instance)
        : instance_(instance), others_(instance.size() - 1), costs_(others_ << others_) {}

    static Set bit(City city) { return Set{1} << (city - 1); }
    [[nodiscard]] Set everyCity() const { return (Set{1} << others_) - 1; }

    /// Needs every smaller set to be filled.
    void fill(Set visited) {
        for (Set left = visited; left != 0; left &= left - 1) {
            const City last = lowest(left);
            costs_[(visited * others_) + last - 1] = arrival(visited & ~bit(last), last).cost;
        }
    }

    /// The best way to go through `visited` and on to `to`.
    [[nodiscard]] Arrival arrival(Set visited, City to) const {
        if (visited == 0) {
            return {.from = 0, .cost = instance_.cost(0, to)};
        }
        Arrival best;
        for (Set left = visited; left != 0; left &= left - 1) {
            const City last = lowest(left);
            const Cost cost = costs_[(visited * others_) + last - 1] + instance_.cost(last, to);
            if (cost < best.cost) {
                best = {.from = last, .cost = cost};
            }
        }
        return best;
    }

private:
    static City lowest(Set set) { return static_cast<City>(std::countr_zero(set)) + 1; }

    const Instance& instance_;
    std::size_t others_;
    std::vector<Cost> costs_;
};

} // namespace

std::optional<Tour> exactTour(const Instance& instance, const std::stop_token& stop) {
    if (instance.size() > maxExactCities) {
        return std::nullopt;
    }
    PathTable paths(instance);
    for (PathTable::Set visited = 1; visited <= paths.everyCity(); ++visited) {
        if (stop.stop_requested()) {
            return std::nullopt;
        }
        paths.fill(visited);
    }
    Tour tour(instance.size());
    PathTable::Set visited = paths.everyCity();
    City next = 0;
    for (std::size_t position = tour.size() - 1; position > 0; --position) {
        next = tour[position] = paths.arrival(visited, next).from;
        visited &= ~PathTable::bit(next);
    }
    return tour;
}

} // namespace tourlab
