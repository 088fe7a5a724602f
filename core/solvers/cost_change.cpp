#include "core/solvers/cost_change.hpp"

#include "core/evolution/mutation.hpp"

namespace tourlab {
namespace {

/// A stretch of at least two cities, with the cities on either side of it. Each function gives the
/// cost of the edges that a move makes, less that of the edges that it breaks.
struct MovedStretch {
    const Instance& instance;
    TourView cities;
    City before;
    City after;

    /// If the stretch began with `first` and ended with `last`, for the two edges at its ends.
    [[nodiscard]] Cost withEnds(City first, City last) const {
        return (instance.cost(before, first) - instance.cost(before, cities.front())) +
               (instance.cost(last, after) - instance.cost(cities.back(), after));
    }

    /// If its first `count` cities changed places with the rest.
    [[nodiscard]] Cost rotated(std::size_t count) const {
        return withEnds(cities[count], cities[count - 1]) +
               (instance.cost(cities.back(), cities.front()) -
                instance.cost(cities[count - 1], cities[count]));
    }

    /// If its first and last cities changed places.
    [[nodiscard]] Cost swapped() const {
        if (cities.size() == 2) {
            return rotated(1);
        }
        const City first = cities.front();
        const City last = cities.back();
        const City second = cities[1];
        const City lastButOne = cities[cities.size() - 2];
        return withEnds(cities.back(), cities.front()) +
               (instance.cost(last, second) - instance.cost(first, second)) +
               (instance.cost(lastButOne, first) - instance.cost(lastButOne, last));
    }
};

/// Draws what the mutation would, in the same order. Nothing if the change needs the whole tour.
std::optional<Cost> changeAtCuts(TourSpan tour, Mutation mutation, const Instance& instance,
                                 Random random) {
    const MutationSite site{.tour = tour,
                            .position = 1 + random.below(tour.size() - 1),
                            .random = random,
                            .instance = instance,
                            .neighbours = 0};
    const TourView cities = site.drawStretch();
    const auto start = static_cast<std::size_t>(cities.data() - tour.data());
    const std::size_t end = start + cities.size();
    const MovedStretch stretch{.instance = instance,
                               .cities = cities,
                               .before = tour[start - 1],
                               .after = tour[end < tour.size() ? end : 0]};
    if (mutation == Mutation::Mixed) {
        mutation = random.chance(0.5) ? Mutation::Inversion : Mutation::Segment;
    }
    if (mutation == Mutation::Swap) {
        return stretch.swapped();
    }
    if (mutation == Mutation::Insertion) {
        return stretch.rotated(start == site.position ? 1 : cities.size() - 1);
    }
    if (mutation == Mutation::Segment) {
        return stretch.rotated(1 + random.below(cities.size() - 1));
    }
    if (mutation == Mutation::Inversion && instance.symmetric()) {
        return stretch.withEnds(cities.back(), cities.front());
    }
    return std::nullopt;
}

} // namespace

Cost costChange(TourSpan tour, Cost cost, const Settings& settings, const Instance& instance,
                Random random, Tour& scratch) {
    if (tour.size() < 3) {
        return 0;
    }
    if (const auto change = changeAtCuts(tour, settings.mutation, instance, random)) {
        return *change;
    }
    scratch.assign(tour.begin(), tour.end());
    mutateOnce(scratch, settings, instance, random);
    return instance.tourCost(scratch) - cost;
}

} // namespace tourlab
