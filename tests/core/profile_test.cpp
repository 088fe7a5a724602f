#include "core/analysis/hidden_permutation.hpp"
#include "core/analysis/profile.hpp"
#include "core/crossover/registry.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_crossing.hpp"
#include "tests/support/random_settings.hpp"
#include "tests/support/scripts.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace tourlab::test {
namespace {

/// Straight from the definitions, in O(n²).
ByFeature plainShares(const Tour& first, const Tour& second, const Tour& child, bool symmetric) {
    const auto precedes = [](const Tour& tour, City one, City other) {
        return std::ranges::find(tour, one) < std::ranges::find(tour, other);
    };
    EdgeSet edges = edgeSetOf(first, symmetric);
    edges.merge(edgeSetOf(second, symmetric));
    ByFeature counts;
    double agreed = 0;
    for (City one = 0; one < child.size(); ++one) {
        counts[Feature::Edges] += static_cast<double>(edges.count(edgeKey(child, one, symmetric)));
        counts[Feature::Positions] += child[one] == first[one] || child[one] == second[one] ? 1 : 0;
        for (City other = 0; other < child.size(); ++other) {
            if (precedes(first, one, other) && precedes(second, one, other)) {
                ++agreed;
                counts[Feature::Order] += precedes(child, one, other) ? 1 : 0;
            }
        }
    }
    const auto cities = static_cast<double>(child.size());
    return {{counts[Feature::Edges] / cities, agreed > 0 ? counts[Feature::Order] / agreed : 1,
             counts[Feature::Positions] / cities}};
}

/// All that start at city 1.
std::vector<Tour> everyTour(std::size_t cities) {
    std::vector<Tour> tours;
    Tour tour = identityTour(cities);
    do {
        tours.push_back(tour);
    } while (std::next_permutation(tour.begin() + 1, tour.end()));
    return tours;
}

void addShare(ByFeature& mean, const ByFeature& shares, std::size_t count) {
    for (const Feature feature : features) {
        mean[feature] += shares[feature] / static_cast<double>(count);
    }
}

auto isNear(const ByFeature& expected, double margin) {
    return testing::Pointwise(testing::DoubleNear(margin), expected.values);
}

PROPERTY(Inheritance, SharesFollowTheirDefinitions) {
    RandomCrossing dealer(seed, 25);
    Tour child = identityTour(dealer.cities);
    dealer.random.shuffle(TourSpan(child));
    const auto& [first, second] = dealer.parents;
    for (const bool symmetric : {true, false}) {
        EXPECT_THAT(inheritedShares(first, second, child, symmetric).values,
                    isNear(plainShares(first, second, child, symmetric), 1e-12));
    }
}

PROPERTY(Inheritance, ChanceIsTheMeanOverEveryTour) {
    RandomCrossing dealer(seed, 6);
    std::ranges::for_each(dealer.parents, rotateToFirstCity);
    const auto& [first, second] = dealer.parents;
    const std::vector<Tour> tours = everyTour(dealer.cities);
    for (const bool symmetric : {true, false}) {
        ByFeature mean;
        for (const Tour& tour : tours) {
            addShare(mean, plainShares(first, second, tour, symmetric), tours.size());
        }
        EXPECT_THAT(sharesByChance(first, second, symmetric).values, isNear(mean, 1e-12));
    }
}

TEST(Inheritance, DistancesCountWhatTheOtherListLacks) {
    const Tour one = tourOf({1, 2, 3, 4, 5, 6});
    const Tour other = tourOf({1, 4, 3, 2, 5, 6});
    EXPECT_EQ(distanceBetween(one, other, Feature::Edges, true), 2U);
    EXPECT_EQ(distanceBetween(one, other, Feature::Edges, false), 4U);
    EXPECT_EQ(distanceBetween(one, other, Feature::Order, true), 3U);
    EXPECT_EQ(distanceBetween(one, other, Feature::Positions, true), 2U);
}

/// The exact profile over every pair of parents and, for an operator that cuts, every pair of cuts.
TEST(Profile, AgreesWithTheExactValuesOnSmallTours) {
    const Problem problem = madeUpProblem(5);
    const std::vector<Tour> tours = everyTour(5);
    for (const std::string key : {"scx", "cx", "pmx", "ox"}) {
        const bool cuts = key == "pmx" || key == "ox";
        const std::vector<GivenChoices> choices =
            cuts ? std::vector<GivenChoices>{{{1, 2}}, {{1, 3}}, {{1, 4}},
                                             {{2, 3}}, {{2, 4}}, {{3, 4}}}
                 : std::vector<GivenChoices>{{}};
        ByFeature exact;
        for (std::size_t pair = 0; pair < tours.size() * tours.size(); ++pair) {
            const Parents parents{tours[pair / tours.size()], tours[pair % tours.size()]};
            for (const GivenChoices& given : choices) {
                const Walkthrough walk(withGiven(
                    {.instance = problem.instance, .crossover = key, .parents = parents}, given));
                addShare(exact, plainShares(parents[0], parents[1], walk.built(), true),
                         tours.size() * tours.size() * choices.size());
            }
        }
        const Profile sampled = profileOf(*problem.instance, {.crossover = key}, randomPairs(5, 1));
        EXPECT_THAT(sampled.inherited.values, isNear(exact, 0.02)) << key;
    }
}

/// A child that copies one of two independent parents correlates with their mean by √½.
TEST(Profile, ACopyOfOneParentHasTheHeritabilityThatTheoryGives) {
    const Instance& instance = *bundled("ahmed7").instance;
    const std::vector<Tour> tours = everyTour(7);
    std::vector<ParentPair> pairs;
    for (const Tour& first : std::span(tours).first(40)) {
        for (const Tour& second : std::span(tours).first(40)) {
            pairs.push_back({first, second});
        }
    }
    const Profile copies = profileOf(instance, {.crossover = "none"}, pairs);
    EXPECT_NEAR(held(copies.heritability), std::sqrt(0.5), 1e-9);
    EXPECT_THAT(copies.inherited.values, testing::Each(1));

    const std::vector<ParentPair> alike(9, {tours[5], tours[5]});
    EXPECT_EQ(profileOf(instance, {.crossover = "none"}, alike).heritability, std::nullopt);
}

TEST(Profile, ARunsParentsAreThoseThatItSelected) {
    const auto run = makeSolver(*bundled("uniform50").instance, {.population = 30});
    EXPECT_THAT(errorOf([&run] { pairsIn(*run); }), HasSubstr("no generation"));
    run->advance();
    run->advance();
    // SCX leaves nothing to chance, so crossing the same pairs again gives the run's own children.
    const Profile profile = profileOf(run->instance(), run->settings(), pairsIn(*run));
    const GenerationReport report = held(run->report());
    ASSERT_EQ(profile.families.size(), 30U);
    for (std::size_t child = 0; child < 30; ++child) {
        EXPECT_EQ(profile.families[child].child, report.children[child].cost);
    }
}

/// Each group ends nearer than every later one, as in Cicirello's tables. Operators that share a
/// group tie there, or in this shorter search.
TEST(SlowHiddenSearch, RanksTheOperatorsAsPublished) {
    using Ranking = std::vector<std::vector<std::string>>;
    const std::map<Feature, Ranking> published{
        {Feature::Edges, {{"erx"}, {"ox"}, {"ox2", "pmx", "cx", "none"}}},
        {Feature::Order, {{"ox2"}, {"pmx", "cx"}, {"none"}, {"erx", "ox"}}},
        {Feature::Positions, {{"pmx", "cx"}, {"none", "ox2"}, {"erx", "ox"}}}};
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        std::map<std::string, ByFeature> left;
        for (const std::string key : {"erx", "ox", "ox2", "pmx", "cx", "none"}) {
            left[key] = held(distancesLeft({.crossover = key, .seed = seed}));
        }
        for (const auto& [feature, ranking] : published) {
            double worstSoFar = -1;
            for (const std::vector<std::string>& group : ranking) {
                const double bar = worstSoFar;
                for (const std::string& key : group) {
                    EXPECT_GT(left[key][feature], bar)
                        << key << " on " << featureName(feature) << ", seed " << seed;
                    worstSoFar = std::max(worstSoFar, left[key][feature]);
                }
            }
        }
    }
}

TEST(HiddenSearch, AnOperatorThatNeedsCostsSitsOut) {
    for (const std::string key : {"scx", "eax", "random"}) {
        EXPECT_FALSE(distancesLeft({.crossover = key})) << key;
    }
    EXPECT_FALSE(
        distancesLeft({.crossover = scriptOf("def crossover(a, b, cost):\n    return a\n").key()}));
}

TEST(SlowHiddenSearch, AScriptIsMeasuredAsABuiltInOperatorIs) {
    const Settings script{.crossover = scriptOf("def crossover(a, b):\n    return a\n").key()};
    EXPECT_EQ(held(distancesLeft(script)).values,
              held(distancesLeft({.crossover = "none"})).values);

    const Settings anchored{.crossover =
                                scriptOf("def crossover(a, b):\n    return [0] + a[1:]\n").key()};
    EXPECT_LT(held(distancesLeft(anchored))[Feature::Positions], 15);

    const Settings turning{.crossover =
                               scriptOf("def crossover(a, b):\n    return a[1:] + a[:1]\n").key()};
    const Profile profile = profileOf(*bundled("uniform50").instance, turning, randomPairs(50, 1));
    EXPECT_EQ(profile.inherited[Feature::Edges], 1);
    EXPECT_LT(profile.inherited[Feature::Positions], 0.05);
}

} // namespace
} // namespace tourlab::test
