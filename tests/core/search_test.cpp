#include "core/search/local_search.hpp"
#include "core/search/nearest_neighbour.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

/// Improves until a pass over every city finds nothing, which don't-look bits alone do not promise.
Tour localOptimum(const Instance& instance, Random& random, SearchMoves moves) {
    Tour tour = randomTour(instance.size(), random);
    LocalSearch search(instance);
    for (Cost before = instance.tourCost(tour) + 1; instance.tourCost(tour) < before;) {
        before = instance.tourCost(tour);
        search.improve(tour, {.moves = moves, .neighbours = NeighbourLists::longest});
    }
    return tour;
}

PROPERTY(LocalSearch, EveryKindKeepsATourAndNeverMakesItDearer) {
    Random random(seed);
    const Instance instance = randomInstance(1 + random.below(40), random);
    LocalSearch search(instance);
    for (const auto moves :
         {SearchMoves::TwoOpt, SearchMoves::OrOpt, SearchMoves::ThreeOpt, SearchMoves::All}) {
        Tour tour = randomTour(instance.size(), random);
        for (int pass = 0; pass < 3; ++pass) {
            const Cost before = instance.tourCost(tour);
            search.improve(tour, {.moves = moves});
            ASSERT_TRUE(!tourFault(tour, instance.size()) && tour.front() == 0U);
            ASSERT_TRUE(instance.tourCost(tour) <= before);
        }
    }
}

PROPERTY(LocalSearch, TwoOptLeavesNoImprovingReversal) {
    Random random(seed);
    const Instance instance = randomPoints(4 + random.below(20), random);
    const Tour best = localOptimum(instance, random, SearchMoves::TwoOpt);
    for (std::size_t begin = 1; begin < best.size(); ++begin) {
        for (std::size_t length = 2; begin + length <= best.size(); ++length) {
            Tour other = best;
            std::ranges::reverse(std::span(other).subspan(begin, length));
            ASSERT_TRUE(instance.tourCost(other) >= instance.tourCost(best));
        }
    }
}

PROPERTY(LocalSearch, ThreeOptLeavesNoImprovingExchangeOnAsymmetricCosts) {
    Random random(seed);
    const Instance instance = randomMatrix(3 + random.below(12), random);
    const Tour best = localOptimum(instance, random, SearchMoves::ThreeOpt);
    for (std::ptrdiff_t first = 1; first < std::ssize(best); ++first) {
        for (std::ptrdiff_t second = first + 1; second < std::ssize(best); ++second) {
            for (std::ptrdiff_t third = second + 1; third <= std::ssize(best); ++third) {
                Tour other = best;
                std::rotate(other.begin() + first, other.begin() + second, other.begin() + third);
                ASSERT_TRUE(instance.tourCost(other) >= instance.tourCost(best));
            }
        }
    }
}

TEST(LocalSearch, OrOptPutsAStrayCityBack) {
    const Problem& circle = bundled("circle30");
    Tour tour = circle.optimalTour;
    std::rotate(tour.begin() + 3, tour.begin() + 4, tour.begin() + 20);
    LocalSearch(*circle.instance).improve(tour, {.moves = SearchMoves::OrOpt});
    EXPECT_EQ(circle.instance->tourCost(tour), circle.optimum);
}

TEST(LocalSearch, LeavesAloneAChildThatIsItsParents) {
    const Tour parent = identityTour(50);
    Tour child = parent;
    LocalSearch(*bundled("uniform50").instance)
        .improveChild(child, parent, parent, {.moves = SearchMoves::All});
    EXPECT_EQ(child, parent);
}

TEST(NeighbourLists, TheTreeFindsWhatAFullComparisonFinds) {
    Random random(1);
    const Instance instance = randomPoints(1500, random);
    for (City city = 0; city < 1500; city += 97) {
        std::vector<Cost> costs(1500);
        std::ranges::transform(identityTour(1500), costs.begin(),
                               [&](City other) { return instance.cost(city, other); });
        std::ranges::sort(costs);
        for (std::size_t rank = 1; const Neighbour& neighbour : instance.neighbours().of(city)) {
            EXPECT_EQ(neighbour.cost, costs[rank++]);
            EXPECT_NE(neighbour.city, city);
        }
    }
}

TEST(NearestNeighbour, AlwaysTakesTheCheapestEdgeLeft) {
    const Instance& instance = *bundled("clusters80").instance;
    Tour tour(80);
    NearestNeighbour(instance).build(17, tour);
    ASSERT_EQ(tourFault(tour, 80), std::nullopt);
    std::ranges::rotate(tour, std::ranges::find(tour, 17U));
    for (std::size_t place = 1; place < tour.size(); ++place) {
        for (const City later : std::span(tour).subspan(place)) {
            EXPECT_LE(instance.cost(tour[place - 1], tour[place]),
                      instance.cost(tour[place - 1], later));
        }
    }
}

} // namespace
} // namespace tourlab::test
