// Selection, survival and mutation, each kind on its own.

#include "core/evolution/edge_entropy.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/selection.hpp"
#include "core/evolution/survival.hpp"
#include "tests/support/fixtures.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tourlab::test {
namespace {

std::vector<Member> membersCosting(const std::vector<Cost>& costs) {
    std::vector<Member> members;
    members.reserve(costs.size());
    for (const Cost cost : costs) {
        members.push_back({.slot = 0, .cost = cost});
    }
    return members;
}

/// Checks the expected copies, and that pools hold as many on average. Returns the most by which
/// any one pool departed from them.
double checkSelection(const Settings& settings, const std::vector<Cost>& costs,
                      const std::vector<double>& expected) {
    Selector selector;
    selector.resize(costs.size());
    std::vector<double> mean(costs.size());
    double furthest = 0;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        selector.select(membersCosting(costs), settings, Random(seed));
        for (std::uint32_t index = 0; index < costs.size(); ++index) {
            const auto copies = static_cast<double>(std::ranges::count(selector.pool(), index));
            furthest = std::max(furthest, std::abs(copies - expected[index]));
            mean[index] += copies / 4000;
        }
    }
    EXPECT_THAT(selector.expectedCopies(), testing::Pointwise(testing::DoubleNear(1e-9), expected));
    EXPECT_THAT(mean, testing::Pointwise(testing::DoubleNear(0.06), expected));
    return furthest;
}

TEST(Selection, RemainderGivesWholePartsForCertainAndRouletteDoesNot) {
    const std::vector<double> expected{1.92, 0.96, 0.64, 0.48};
    EXPECT_LT(checkSelection({}, {10, 20, 30, 40}, expected), 1);
    EXPECT_GT(checkSelection({.selection = Selection::Roulette}, {10, 20, 30, 40}, expected), 1);
}

TEST(Selection, FreeToursShareThePool) {
    EXPECT_EQ(checkSelection({}, {0, 5, 0, 1}, {2, 0, 2, 0}), 0);
}

TEST(Selection, RankAndTournamentGoByOrderAlone) {
    EXPECT_LT(
        checkSelection({.selection = Selection::Rank}, {900, 1, 2, 3}, {0.25, 1.75, 1.25, 0.75}),
        1);
    // Of the 64 contests of three among four, the best wins 37, and the worst 1.
    checkSelection({.selection = Selection::Tournament}, {1, 5, 5, 9},
                   {37.0 / 16, 13.0 / 16, 13.0 / 16, 1.0 / 16});
    EXPECT_EQ(checkSelection({.selection = Selection::Everyone}, {1, 50, 900}, {1, 1, 1}), 0);
}

/// The parents count from 0 and the children from 3, and every child's first parent is 0 or 1.
std::vector<std::uint32_t> survivorsOf(Survival survival, const std::vector<Cost>& parents,
                                       const std::vector<Cost>& children) {
    std::vector<Contender> ranking(6);
    chooseSurvivors(membersCosting(parents), membersCosting(children),
                    std::vector<std::uint32_t>{0, 0, 1}, {.survival = survival, .elites = 1},
                    ranking);
    return {ranking[0].index, ranking[1].index, ranking[2].index};
}

TEST(Survival, EachKindKeepsWhomItShould) {
    EXPECT_THAT(survivorsOf(Survival::Plus, {9, 5, 7}, {7, 5, 8}), ElementsAre(1, 4, 2));
    EXPECT_THAT(survivorsOf(Survival::Distinct, {9, 5, 7}, {7, 5, 8}), ElementsAre(1, 2, 5));
    EXPECT_THAT(survivorsOf(Survival::Distinct, {7, 5, 7}, {7, 5, 7}), ElementsAre(1, 0, 4));
    EXPECT_THAT(survivorsOf(Survival::Generational, {2, 1, 3}, {9, 7, 8}), ElementsAre(1, 4, 5));
    EXPECT_THAT(survivorsOf(Survival::Parent, {9, 5, 7}, {7, 8, 5}), ElementsAre(3, 1, 2));
}

/// The means, over many mutants of the tour 1 to 50, of the cities moved and the edges changed.
std::pair<double, double> damageBy(const Settings& settings) {
    const Instance& instance = *bundled("uniform50").instance;
    const Tour original = identityTour(50);
    TourComparer comparer(instance);
    double moved = 0;
    double changed = 0;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        Tour tour = original;
        Mutator(settings, instance, Random(seed)).apply(tour);
        EXPECT_TRUE(tour.front() == 0 && !tourFault(tour, 50));
        moved += static_cast<double>(
            std::ranges::count_if(original, [&](City city) { return tour[city] != city; }));
        changed += static_cast<double>(comparer.compare(original, tour).added.size());
    }
    return {moved / 4000, changed / 4000};
}

TEST(Mutation, TheRateAppliesToATourOrToEachGene) {
    EXPECT_EQ(damageBy({.mutationRate = 0}).first, 0);
    EXPECT_EQ(damageBy({.mutationRate = 1}).first, 2);
    EXPECT_NEAR(damageBy({.mutationRate = 0.25}).first, 0.5, 0.06);
    EXPECT_NEAR(damageBy({.mutationRate = 0.01, .mutationScope = MutationScope::PerGene}).first,
                2 * 0.49, 0.1);
}

TEST(Mutation, EachKindChangesItsOwnNumberOfEdges) {
    const auto edges = [](Mutation kind) {
        return damageBy({.mutationRate = 1, .mutation = kind}).second;
    };
    EXPECT_NEAR(edges(Mutation::Inversion), 2, 0.01);
    EXPECT_NEAR(edges(Mutation::Insertion), 3, 0.1);
    EXPECT_NEAR(edges(Mutation::Segment), 3, 0.1);
    EXPECT_NEAR(edges(Mutation::Mixed), 2.5, 0.1);
    EXPECT_NEAR(edges(Mutation::Swap), 4, 0.25);
    EXPECT_GT(edges(Mutation::Scramble), 10);
}

TEST(EdgeCensus, KnowsWhatAReplacementDoesToTheEntropy) {
    const Instance& instance = *bundled("ahmed7").instance;
    const Tour common = identityTour(7);
    const Tour rare = tourOf({1, 3, 2, 4, 5, 6, 7}); // three other edges
    EdgeCensus census(instance);
    census.reset(2);
    census.add(common);
    census.add(common);
    TourComparer comparer(instance);
    EXPECT_NEAR(census.entropyChange(comparer.compare(common, rare)), 3 * std::numbers::ln2, 1e-12);
    census.replace(common, rare);
    EXPECT_NEAR(census.entropyChange(comparer.compare(rare, common)), -3 * std::numbers::ln2,
                1e-12);
}

} // namespace
} // namespace tourlab::test
