#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/edge_entropy.hpp"
#include "core/stepping/subtours.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/literal_scx.hpp"
#include "tests/support/property.hpp"

#include <set>

namespace tourlab::test {
namespace {

Trace traceOnExample(std::string_view key, const Tour& first, const Tour& second,
                     const ChoiceList& script, std::uint64_t seed = 1) {
    return crossoverNamed(key)
        .create(*bundled("ahmed7").instance)
        ->trace({.first = first, .second = second}, Random(seed), script);
}

Trace workedExample(std::string_view key, std::uint64_t seed = 1) {
    return traceOnExample(key, tourOf({1, 5, 7, 3, 6, 4, 2}), tourOf({1, 6, 2, 4, 3, 5, 7}),
                          crossoverNamed(key).exampleChoices, seed);
}

/// Parents on a random matrix. They are often close kin, as in a converging population.
struct RandomMating {
    explicit RandomMating(std::uint64_t seed) : random(seed) {}

    Random random;
    std::size_t cities = 1 + random.below(59);
    Instance instance = randomInstance(cities, random);
    Tour first = randomTour(cities, random);
    Tour second = random.chance(0.5) ? randomTour(cities, random) : kinOf(first);
    Mating mating{.first = first,
                  .second = second,
                  .options = {.cuts = static_cast<std::uint32_t>(1 + random.below(cities + 2)),
                              .eSets = static_cast<ESets>(random.below(3))}};

    Tour kinOf(Tour tour) {
        if (random.chance(0.3)) {
            std::ranges::reverse(std::span(tour).subspan(1));
            return tour;
        }
        const std::size_t from = 1 + random.below(cities);
        const auto part = std::span(tour).subspan(from, random.below(cities - from + 1));
        std::ranges::reverse(part);
        return tour;
    }

    /// Gives each of an operator's settings a random variant.
    void vary(const CrossoverInfo& info) {
        for (const OperatorSetting& setting : info.settings) {
            if (!setting.variants.empty()) {
                setting.set(mating.options,
                            static_cast<std::uint32_t>(random.below(setting.variants.size())));
            }
        }
    }

    [[nodiscard]] Tour childBy(Crossover& crossover) const {
        Tour child(cities);
        crossover.cross(mating, random, child);
        return child;
    }

    [[nodiscard]] Trace traceBy(std::string_view key) const {
        return crossoverNamed(key).create(instance)->trace(mating, random, {});
    }
};

TEST(Scx, GivesThePapersChild) {
    const Trace trace = workedExample("scx");
    EXPECT_THAT(trace.parentCosts, ElementsAre(312, 331));
    EXPECT_EQ(trace.child, tourOf({1, 5, 7, 2, 4, 3, 6}));
    EXPECT_EQ(trace.cost, 266);
}

TEST(Erx, GivesThePapersChildWhateverTheSeed) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        EXPECT_EQ(workedExample("erx", seed).child, tourOf({1, 5, 7, 3, 4, 6, 2}));
    }
    EXPECT_EQ(workedExample("erx").cost, 323);
}

TEST(Gnx, GivesThePapersChildWhateverTheSeed) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        EXPECT_EQ(workedExample("gnx", seed).child, tourOf({1, 4, 2, 3, 6, 5, 7}));
    }
    EXPECT_EQ(workedExample("gnx").cost, 326);
}

TEST(Scx, WrappingRoundIsADifferentOperator) {
    CrossoverCase setup = paperExample();
    setup.options.scxWraps = true;
    EXPECT_EQ(Walkthrough(setup).trace().child, setup.parents[0]);
}

TEST(Bcscx, GivesTheWorkedChild) {
    EXPECT_EQ(workedExample("bcscx").child, tourOf({1, 7, 3, 4, 2, 6, 5}));
    EXPECT_EQ(workedExample("bcscx").cost, 248);
}

// The next three cross 1 5 7 | 3 6 | 4 2 with 1 6 2 | 4 3 | 5 7.

TEST(Pmx, MapsARepeatedCityUntilItIsFree) {
    // Parent 2's 6 maps to 3, which is taken too, and on to 4.
    EXPECT_EQ(workedExample("pmx").child, tourOf({1, 4, 2, 3, 6, 5, 7}));
    EXPECT_THAT(workedExample("pmx").steps.at(4).offers, testing::SizeIs(3));
}

TEST(Ox, FillsFromTheSecondCutInParentTwosOrder) {
    // 5, 7, 1, 2, 4 make 1 2 4 | 3 6 | 5 7.
    EXPECT_EQ(workedExample("ox").child, tourOf({1, 2, 4, 3, 6, 5, 7}));
}

TEST(Cx, TakesItsCyclesFromEachParentInTurn) {
    // Positions 2, 5, 4 and 6 come from parent 1, and 3 and 7 from parent 2.
    EXPECT_EQ(workedExample("cx").child, tourOf({1, 5, 2, 3, 6, 4, 7}));
}

TEST(Eax, JoinsTheSubtoursThatAnAbCycleLeaves) {
    const Walkthrough walk(paperExample("eax"));
    EXPECT_THAT(walk.step(0).swap.removed, ElementsAre(Edge{0, 4}, Edge{2, 5}));
    EXPECT_THAT(subtoursAfter(walk, 2), ElementsAre(testing::SizeIs(4), testing::SizeIs(3)));
    EXPECT_EQ(walk.trace().child, tourOf({1, 7, 3, 5, 6, 4, 2}));
    EXPECT_EQ(walk.trace().cost, 312 + 21 - 51);
}

PROPERTY(Eax, ItsCyclesHoldEveryUnsharedEdgeAndItsSwapsMakeTheChild) {
    const RandomMating pair(seed);
    const Walkthrough walk({.instance = std::make_shared<const Instance>(pair.instance),
                            .crossover = "eax",
                            .parents = {pair.first, pair.second},
                            .options = pair.mating.options,
                            .stream = pair.random});
    std::size_t inCycles = 0;
    Cost cost = walk.trace().parentCosts[0];
    for (const TraceStep& step : walk.trace().steps) {
        cost += step.swap.applied ? step.swap.cost : 0;
        for (std::size_t index = 0; step.segment && index < step.swap.removed.size();
             ++index, ++inCycles) {
            ASSERT_TRUE(walk.parentEdges().origin(step.swap.removed[index].from,
                                                  step.swap.removed[index].to) == Origin::First);
            ASSERT_TRUE(walk.parentEdges().origin(step.swap.added[index].from,
                                                  step.swap.added[index].to) == Origin::Second);
        }
    }
    ASSERT_TRUE(inCycles ==
                TourComparer(pair.instance).compare(pair.first, pair.second).removed.size());
    ASSERT_TRUE(cost == walk.trace().cost);
    ASSERT_TRUE(subtoursAfter(walk, walk.lastStep()).size() == 1U);
}

PROPERTY(Crossover, TheBestOfABroodIsItsCheapestSibling) {
    RandomMating pair(seed);
    for (const CrossoverInfo& info : crossovers()) {
        const auto crossover = info.create(pair.instance);
        Tour best(pair.cities);
        pair.mating.sibling = 0;
        pair.mating.sibling =
            held(crossover->bestOfBrood(pair.mating, pair.random, 4, CostJudge(), best));
        ASSERT_TRUE(pair.childBy(*crossover) == best);
        for (pair.mating.sibling = 0; pair.mating.sibling < 4; ++pair.mating.sibling) {
            ASSERT_TRUE(pair.instance.tourCost(pair.childBy(*crossover)) >=
                        pair.instance.tourCost(best));
        }
    }
}

TEST(Scx, FallsBackToLowestUnvisitedCity) {
    const TraceStep fromSeven = workedExample("scx").steps.at(3);
    EXPECT_FALSE(fromSeven.offers.at(0).fallback);
    EXPECT_TRUE(fromSeven.offers.at(1).fallback);
    EXPECT_EQ(fromSeven.sentence,
              "Parent 1 offers 3 (cost 43). Parent 2 has no unvisited city after 7, so it falls "
              "back on the lowest-numbered one, 2 (cost 31). 31 is less than 43, so the child goes "
              "to 2.");
}

TEST(Erx, BreaksTiesEvenly) {
    std::map<City, int> secondCities;
    for (std::uint64_t seed = 0; seed < 900; ++seed) {
        ++secondCities[cityNumber(traceOnExample("erx", tourOf({1, 5, 7, 3, 6, 4, 2}),
                                                 tourOf({1, 6, 2, 4, 3, 5, 7}), {}, seed)
                                      .child[1])];
    }
    ASSERT_EQ(secondCities.size(), 3U);
    for (const City tied : {2U, 5U, 7U}) {
        EXPECT_NEAR(secondCities[tied], 300, 60);
    }
}

TEST(Crossover, AnUnknownKeyListsTheKnownOnes) {
    EXPECT_EQ(crossoverNamed("SCX").key, "scx");
    EXPECT_THAT(errorOf([] { crossoverNamed("abc"); }), HasSubstr("scx, erx"));
}

PROPERTY(Scx, EqualsTheLiteralTranscription) {
    const RandomMating pair(seed);
    ASSERT_TRUE(pair.childBy(*crossoverNamed("scx").create(pair.instance)) ==
                literalScx(pair.instance, pair.first, pair.second));
}

PROPERTY(Erx, AlwaysTakesANeighbourWithTheFewestNeighbours) {
    const RandomMating pair(seed);
    std::vector<std::set<City>> table(pair.cities);
    for (const Tour& parent : {pair.first, pair.second}) {
        for (City before = parent.back(); const City city : parent) {
            table[city].insert(before);
            table[std::exchange(before, city)].insert(city);
        }
    }
    const Tour child = pair.traceBy("erx").child;
    for (std::size_t place = 1; place < pair.cities; ++place) {
        const City current = child[place - 1];
        for (std::set<City>& row : table) {
            row.erase(current);
        }
        for (const City rival : table[current]) {
            ASSERT_TRUE(table[current].contains(child[place]));
            ASSERT_TRUE(table[child[place]].size() <= table[rival].size());
        }
    }
}

PROPERTY(Gnx, MakesItsCutsAndPrefersEachSegmentsOwnParent) {
    const RandomMating pair(seed);
    const Trace trace = pair.traceBy("gnx");
    ASSERT_TRUE(trace.segments.size() ==
                std::min<std::size_t>(pair.mating.options.cuts + 1, pair.cities));
    std::multiset<City> dealt;
    Tour plain;
    for (std::size_t index = 0; const Segment& segment : trace.segments) {
        ASSERT_TRUE(segment.begin == plain.size() && segment.end > segment.begin);
        const Tour& parent = index++ % 2 == 0 ? pair.second : pair.first;
        for (std::size_t at = segment.begin; at < segment.end; ++at) {
            dealt.insert(plain.emplace_back(parent[at]));
        }
    }
    // Every city that plain N-point crossover deals keeps one of the positions it was dealt.
    const std::vector<std::uint32_t> positions = positionsIn(trace.child);
    for (const City city : dealt) {
        ASSERT_TRUE(plain[positions[city]] == city);
    }
}

PROPERTY(Crossover, EveryChildIsATourFromCityOne) {
    RandomMating pair(seed);
    for (const CrossoverInfo& info : crossovers()) {
        pair.vary(info);
        const Tour child = pair.childBy(*info.create(pair.instance));
        ASSERT_TRUE(!tourFault(child, pair.cities));
        ASSERT_TRUE(child.front() == 0U);
    }
}

PROPERTY(Crossover, TracingAndEarlierCallsLeaveTheChildTheSame) {
    RandomMating pair(seed);
    for (const CrossoverInfo& info : crossovers()) {
        pair.vary(info);
        const auto used = info.create(pair.instance);
        used->trace({.first = pair.second, .second = pair.first}, Random(0), {});
        const Trace trace = pair.traceBy(info.key);
        ASSERT_TRUE(pair.childBy(*used) == trace.child);
        ASSERT_TRUE(used->trace(pair.mating, Random(0), trace.choices).child == trace.child);
    }
}

PROPERTY(Crossover, TheStepsAloneBuildTheChild) {
    RandomMating pair(seed);
    for (const CrossoverInfo& info : crossovers()) {
        pair.vary(info);
        const Trace trace = pair.traceBy(info.key);
        if (info.method(pair.mating.options).focus == TraceFocus::Cycles) {
            continue;
        }
        Tour built(pair.cities, City{999});
        for (const TraceStep& step : trace.steps) {
            ASSERT_TRUE(!step.sentence.empty() && step.ruleLines.back() < trace.rule.size());
            if (step.placed && step.position) {
                built[*step.position] = *step.placed;
            }
        }
        ASSERT_TRUE(built == trace.built);
        rotateToFirstCity(built);
        ASSERT_TRUE(built == trace.child);
    }
}

PROPERTY(Crossover, ThoseThatClaimToCopyIdenticalParentsDo) {
    RandomMating pair(seed);
    pair.mating.second = pair.first;
    for (const CrossoverInfo& info : crossovers()) {
        pair.vary(info);
        if (info.copiesIdenticalParents != nullptr &&
            info.copiesIdenticalParents(pair.mating.options)) {
            ASSERT_TRUE(pair.childBy(*info.create(pair.instance)) == pair.first);
        }
    }
}

} // namespace
} // namespace tourlab::test
