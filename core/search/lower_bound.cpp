#include "core/search/lower_bound.hpp"

#include "core/relaxation/assignment.hpp"
#include "core/search/branching.hpp"
#include "core/search/local_search.hpp"
#include "core/search/nearest_neighbour.hpp"
#include "core/support/random.hpp"

#include <algorithm>

namespace tourlab {
namespace {

constexpr std::size_t mostCitiesBranched = 150;

/// A tour for an upper bound, by local search. On a small instance the search is repeated many
/// times, each after a kick that swaps two random stretches.
Tour goodTour(const Instance& instance, const std::stop_token& stop) {
    constexpr SearchOptions moves{.moves = SearchMoves::All};
    const std::size_t size = instance.size();
    Tour best = identityTour(size);
    if (size > 20'000) { // any tour will do, and a good one would take too long
        return best;
    }
    NearestNeighbour builder(instance, stop);
    if (stop.stop_requested()) {
        return best;
    }
    builder.build(0, best, stop);
    LocalSearch search(instance);
    // Reversals are slow on asymmetric costs.
    search.improve(
        best, instance.symmetric() ? moves : SearchOptions{.moves = SearchMoves::ThreeOpt}, stop);
    Random random(0);
    Tour current = best;
    Tour trial;
    const std::size_t kicks = size > 4 && size <= mostCitiesBranched ? 60 * size : 0;
    for (std::size_t kick = 0; kick < kicks && !stop.stop_requested(); ++kick) {
        trial = current;
        std::array<std::ptrdiff_t, 4> cuts{};
        std::ranges::generate(cuts,
                              [&] { return static_cast<std::ptrdiff_t>(1 + random.below(size)); });
        std::ranges::sort(cuts);
        const auto middle =
            std::rotate(trial.begin() + cuts[0], trial.begin() + cuts[2], trial.begin() + cuts[3]);
        std::rotate(middle, middle + (cuts[1] - cuts[0]), trial.begin() + cuts[3]);
        search.improveChild(trial, current, current, moves);
        if (instance.tourCost(trial) <= instance.tourCost(current) || kick % (2 * size) == 0) {
            current = trial;
            best = instance.tourCost(current) < instance.tourCost(best) ? current : best;
        }
    }
    return best;
}

/// Long rounds raise the bound. The short rounds after each add the edges that the new prices need.
/// A large instance gets fewer steps, so that the time stays at some seconds.
std::vector<AscentRound> roundsFor(std::size_t cities) {
    const std::size_t unit = std::clamp<std::size_t>(500'000 / cities, 3, 100);
    std::vector<AscentRound> rounds;
    for (const double mix : {0.03, 0.03, 0.1}) {
        rounds.push_back({.steps = 16 * unit, .mix = mix});
        rounds.insert(rounds.end(), cities <= 20'000 ? 6 : 1, {.steps = unit});
    }
    return rounds;
}

std::optional<LowerBound> boundOf(const Instance& instance, bool branch,
                                  const std::stop_token& stop) {
    const std::size_t size = instance.size();
    if (size < 3) {
        return LowerBound{instance.tourCost(identityTour(size)), identityTour(size)};
    }
    Tour tour = goodTour(instance, stop);
    const Ascent ascent =
        ascend(instance, tour,
               instance.symmetric() ? Prices(instance) : cheapestAssignment(instance, stop).prices,
               roundsFor(size), stop);
    LowerBound bound{.cost = safeBound(instance, ascent.bound, ascent.prices)};
    if (reaches(instance.tourCost(tour), bound.cost) ||
        (branch && size <= mostCitiesBranched &&
         proveOptimal(instance, ascent.prices, tour, stop))) {
        // Fractional costs, added up from another city, could round to slightly less.
        bound = {instance.tourCost(tour) * (instance.wholeCosts() ? 1 : 1 - 1e-11),
                 std::move(tour)};
    }
    return stop.stop_requested() ? std::nullopt : std::optional(std::move(bound));
}

} // namespace

std::optional<LowerBound> findLowerBound(const Instance& instance, const std::stop_token& stop) {
    return boundOf(instance, true, stop);
}

std::optional<LowerBound> heldKarpBound(const Instance& instance, const std::stop_token& stop) {
    return boundOf(instance, false, stop);
}

} // namespace tourlab
