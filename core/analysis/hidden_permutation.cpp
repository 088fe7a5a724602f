#include "core/analysis/hidden_permutation.hpp"

#include "core/crossover/fault.hpp"
#include "core/crossover/registry.hpp"
#include "core/crossover/running.hpp"
#include "core/problem/instance.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace tourlab {
namespace {

/// One search. Parents win tournaments of two, some children have two cities swapped, and the
/// children replace all their parents but the best.
class HiddenSearch {
public:
    /// The first `fixed` positions, 0 or 1, are the same in every list.
    HiddenSearch(Feature feature, Random random, std::size_t fixed)
        : feature_(feature), random_(random), fixed_(fixed) {
        random_.shuffle(std::span(hidden_).subspan(fixed));
        for (Guess& guess : parents_) {
            random_.shuffle(std::span(guess.list).subspan(fixed));
            guess.distance = distanceBetween(guess.list, hidden_, feature_, true);
        }
    }

    /// Adds an order for each child of the next generation.
    void orderChildren(const CrossoverOptions& options, std::vector<ChildOrder>& orders) {
        for (Guess& child : std::span(children_).subspan(1)) {
            const TourView first = select();
            const TourView second = select();
            orders.push_back({.mating = {.first = first,
                                         .second = second,
                                         .options = options,
                                         .unrotated = fixed_ == 0},
                              .random = Random(random_.next()),
                              .child = child.list});
        }
    }

    /// Once those orders have been filled.
    void endGeneration() {
        for (Guess& child : std::span(children_).subspan(1)) {
            if (random_.chance(swapRate)) {
                const TourSpan movable = TourSpan(child.list).subspan(fixed_);
                City& one = movable[random_.below(movable.size())];
                std::swap(one, movable[random_.below(movable.size())]);
            }
            child.distance = distanceBetween(child.list, hidden_, feature_, true);
        }
        children_.front() = best();
        parents_.swap(children_);
    }

    [[nodiscard]] std::uint64_t distanceLeft() const { return best().distance; }

private:
    static constexpr std::size_t population = 20;
    static constexpr double swapRate = 0.25;

    struct Guess {
        Tour list = identityTour(hiddenCities);
        std::uint64_t distance = 0;
    };

    [[nodiscard]] const Guess& best() const {
        return *std::ranges::min_element(parents_, {}, &Guess::distance);
    }

    TourView select() {
        const Guess& one = parents_[random_.below(population)];
        const Guess& other = parents_[random_.below(population)];
        return one.distance <= other.distance ? one.list : other.list;
    }

    Feature feature_;
    Random random_;
    std::size_t fixed_;
    Tour hidden_ = identityTour(hiddenCities);
    std::vector<Guess> parents_{population};
    std::vector<Guess> children_{population};
};

/// Edges take the longest to find, so they get more generations, as in Cicirello's tables.
std::size_t generationsFor(Feature feature) {
    return feature == Feature::Edges ? 500 : 150;
}

std::optional<ByFeature> searchForEachFeature(const Settings& settings, std::size_t fixed,
                                              const std::stop_token& stop) {
    const Instance blank =
        Instance::fromMatrix(hiddenCities, std::vector<Cost>(hiddenCities * hiddenCities, 1));
    const auto crossover = makeRunnable(crossoverNamed(settings.crossover), blank);
    crossover->prepare(settings.crossoverOptions);

    ByFeature left;
    std::vector<ChildOrder> orders;
    for (const Feature feature : features) {
        // The searches go in step, so that a script is asked for many children at once.
        std::vector<HiddenSearch> searches;
        while (searches.size() < hiddenTrials) {
            searches.emplace_back(feature, Random(settings.seed).fork(searches.size()), fixed);
        }
        for (std::size_t generation = 0; generation < generationsFor(feature); ++generation) {
            orders.clear();
            for (HiddenSearch& search : searches) {
                search.orderChildren(settings.crossoverOptions, orders);
            }
            crossover->crossAll(orders, {.stop = stop});
            if (stop.stop_requested() || crossover->askedForCosts()) {
                return std::nullopt;
            }
            std::ranges::for_each(searches, &HiddenSearch::endGeneration);
        }
        for (const HiddenSearch& search : searches) {
            left[feature] += static_cast<double>(search.distanceLeft());
        }
        left[feature] /= hiddenTrials;
    }
    return left;
}

} // namespace

std::optional<ByFeature> distancesLeft(const Settings& settings, const std::stop_token& stop) {
    if (crossoverNamed(settings.crossover).method(settings.crossoverOptions).needsCosts()) {
        return std::nullopt;
    }
    try {
        return searchForEachFeature(settings, 0, stop);
    } catch (const CrossoverError&) {
        return searchForEachFeature(settings, 1, stop);
    }
}

} // namespace tourlab
