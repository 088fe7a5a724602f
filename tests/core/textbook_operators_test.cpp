#include "core/crossover/registry.hpp"
#include "core/stepping/examples.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_crossing.hpp"

#include <set>

// Each oracle here is its book's rule, written as plainly as possible.
namespace tourlab::test {
namespace {

bool has(TourView cities, City city) {
    return std::ranges::count(cities, city) > 0;
}

std::size_t placeOf(TourView tour, City city) {
    return static_cast<std::size_t>(std::ranges::find(tour, city) - tour.begin());
}

/// By swaps, as Goldberg does it, and not by following the mapping.
Tour plainPmx(const Tour& first, Tour second, std::size_t begin, std::size_t end) {
    for (std::size_t position = begin; position < end; ++position) {
        std::swap(second[position], second[placeOf(second, first[position])]);
    }
    return second;
}

Tour plainOx(Tour child, const Tour& second, std::size_t begin, std::size_t end,
             std::string_view order) {
    const std::size_t cities = child.size();
    const Tour middle(child.begin() + static_cast<std::ptrdiff_t>(begin),
                      child.begin() + static_cast<std::ptrdiff_t>(end));
    std::size_t write = order == "left" ? 0 : end;
    for (std::size_t read = 0; read < cities; ++read) {
        if (const City city = second[(read + (order == "cut" ? end : 0)) % cities];
            !has(middle, city)) {
            write = write % cities == begin ? end : write;
            child[write++ % cities] = city;
        }
    }
    return child;
}

Tour plainCx(const Tour& first, const Tour& second, std::string_view cycles) {
    Tour child = second;
    std::set<std::size_t> done;
    for (std::size_t start = 0, turn = 0; start < child.size(); ++start) {
        if (done.contains(start) ||
            (first[start] == second[start] && cycles != "every" && cycles != "first")) {
            continue;
        }
        for (std::size_t at = start; done.insert(at).second; at = placeOf(first, second[at])) {
            const bool firsts = cycles == "one" || cycles == "first" ? turn == 0 : turn % 2 == 0;
            child[at] = firsts ? first[at] : second[at];
        }
        ++turn;
    }
    return child;
}

Tour citiesAt(const Tour& tour, const std::vector<std::uint32_t>& positions) {
    Tour cities;
    for (const std::uint32_t position : positions) {
        cities.push_back(tour[position - 1]);
    }
    return cities;
}

Tour plainOx2(Tour child, const Tour& second, const std::vector<std::uint32_t>& positions) {
    const Tour noted = citiesAt(second, positions);
    for (std::size_t next = 0; City & city : child) {
        city = has(noted, city) ? noted[next++] : city;
    }
    return child;
}

Tour plainPos(Tour rest, Tour child, const std::vector<std::uint32_t>& positions) {
    const Tour kept = citiesAt(child, positions);
    std::erase_if(rest, [&](City city) { return has(kept, city); });
    for (std::size_t next = 0; City & city : child) {
        city = has(kept, city) ? city : rest[next++];
    }
    return child;
}

/// Holds both children of a case to `oracle(first, second)`.
void expectChildren(const CrossoverCase& setup, const auto& oracle) {
    const Walkthrough walk(setup);
    ASSERT_TRUE(walk.trace().parents == setup.parents);
    ASSERT_TRUE(walk.built() == oracle(setup.parents[0], setup.parents[1]));
    ASSERT_TRUE(walk.twin()->built() == oracle(setup.parents[1], setup.parents[0]));
}

PROPERTY(Positional, PmxAndOxEqualTheirOraclesWhereverTheCutsLie) {
    RandomCrossing dealer(seed, 20);
    const GivenChoices given{.cuts = dealer.cuts(2)};
    const std::size_t begin = std::ranges::min(given.cuts);
    const std::size_t end = std::ranges::max(given.cuts);
    expectChildren(withGiven(dealer.under("pmx"), given), [&](const Tour& one, const Tour& other) {
        return plainPmx(one, other, begin, end);
    });
    for (const char* order : {"cut", "left", "mixed"}) {
        expectChildren(withGiven(dealer.under("ox", "ox_order", order), given),
                       [&](const Tour& one, const Tour& other) {
                           return plainOx(one, other, begin, end, order);
                       });
    }
}

PROPERTY(Positional, CxEqualsItsOracleInEveryVariant) {
    const RandomCrossing dealer(seed, 20);
    for (const char* cycles : {"alternate", "every", "one", "first"}) {
        expectChildren(
            dealer.under("cx", "cx_cycles", cycles),
            [&](const Tour& one, const Tour& other) { return plainCx(one, other, cycles); });
    }
    const Walkthrough free(dealer.under("cx", "cx_cycles", "random"));
    for (std::size_t position = 0; const City city : free.built()) {
        ASSERT_TRUE(isEither(city, dealer.parents[0][position], dealer.parents[1][position]));
        ++position;
    }
}

PROPERTY(Positional, Ox2AndPosEqualTheirOracles) {
    RandomCrossing dealer(seed, 20);
    const std::vector<std::uint32_t> positions = dealer.positions();
    expectChildren(
        withGiven(dealer.under("ox2"), {.positions = positions}),
        [&](const Tour& one, const Tour& other) { return plainOx2(one, other, positions); });
    expectChildren(
        withGiven(dealer.under("pos"), {.positions = positions}),
        [&](const Tour& one, const Tour& other) { return plainPos(one, other, positions); });
}

PROPERTY(Positional, GnxDealsFromParentTwoEvenIfItsFirstSegmentIsEmpty) {
    RandomCrossing dealer(seed, 20);
    assume(dealer.cities > 1U);
    const std::vector<std::uint32_t> cuts = dealer.cuts(1 + dealer.random.below(dealer.cities - 1));
    const Walkthrough walk(withGiven(dealer.under("gnx"), {.cuts = cuts}));
    Tour dealt;
    for (std::size_t position = 0; position < dealer.cities; ++position) {
        const auto before = std::ranges::count_if(cuts, [&](auto cut) { return cut <= position; });
        dealt.push_back(dealer.parents.at(before % 2 == 0 ? 1 : 0)[position]);
    }
    for (const City city : dealt) {
        ASSERT_TRUE(dealt[placeOf(walk.built(), city)] == city);
    }
}

PROPERTY(Successors, AexAndGreedyJumpOnlyWhereTheirEdgeLeadsBack) {
    const RandomCrossing dealer(seed, 30);
    const std::array next{successorsIn(dealer.parents[0]), successorsIn(dealer.parents[1])};
    const Tour aex = Walkthrough(dealer.under("aex", "aex_start", "random")).built();
    const Tour greedy = Walkthrough(dealer.under("greedy")).built();
    const Tour jog = Walkthrough(dealer.under("greedy", "greedy_fallback", "other")).built();
    for (std::size_t place = 1; place < dealer.cities; ++place) {
        const City turn = next.at((place + 1) % 2)[aex[place - 1]];
        ASSERT_TRUE(placeOf(aex, turn) <= place);
        for (const Tour* child : {&greedy, &jog}) {
            const City from = (*child)[place - 1];
            const auto cost = [&](City to) { return dealer.instance->cost(from, to); };
            Tour offers{next[0][from], next[1][from]};
            const Cost least = std::min(cost(offers[0]), cost(offers[1]));
            std::erase_if(offers, [&](City to) {
                return placeOf(*child, to) < place || (child == &greedy && cost(to) > least);
            });
            ASSERT_TRUE(offers.empty() || (has(offers, (*child)[place]) &&
                                           cost((*child)[place]) == std::min(cost(offers.front()),
                                                                             cost(offers.back()))));
        }
    }
}

PROPERTY(Edge3, TakesASharedEdgeThenTheShortestListThenTheOtherEnd) {
    const RandomCrossing dealer(seed, 40);
    std::vector<std::map<City, int>> table(dealer.cities); // how many parents have each edge
    for (const Tour& parent : dealer.parents) {
        forEachStop(parent, [&](City before, City city, City after) {
            for (const City other : std::set{before, after}) {
                ++table[city][other];
            }
        });
    }
    const Walkthrough walk(dealer.under("edge3", "edge3_start", "random"));
    City end = walk.built().front();
    City otherEnd = end;
    for (const TraceStep& step : std::span(walk.trace().steps).subspan(1)) {
        for (auto& row : table) {
            row.erase(end);
        }
        if (table[end].empty() && !table[otherEnd].empty()) {
            std::swap(end, otherEnd);
        }
        const City next = held(step.placed);
        ASSERT_TRUE(held(step.current) == end);
        ASSERT_TRUE(walk.built()[held(step.position)] == next);
        for (const auto& [rival, parents] : table[end]) {
            ASSERT_TRUE(table[end].contains(next));
            ASSERT_TRUE(table[end].at(next) == 2 ||
                        (parents == 1 && table[next].size() <= table[rival].size()));
        }
        end = next;
    }
}

PROPERTY(Gpx, ItsChildIsTheCheapestMixtureOfItsParts) {
    const RandomCrossing dealer(seed, 40);
    const Walkthrough walk(dealer.under("gpx"));
    const Trace& trace = walk.trace();
    Cost best = trace.parentCosts[0];
    Cost allFromSecond = best;
    for (const Portion& part : trace.portions) {
        best += std::min(part.costs[1] - part.costs[0], 0.0);
        allFromSecond += part.costs[1] - part.costs[0];
    }
    ASSERT_TRUE(allFromSecond == trace.parentCosts[1]);
    ASSERT_TRUE(trace.cost == best);
    ASSERT_TRUE(walk.newEdges().empty());
}

TEST(Gpx, PoolsComponentsThatAreEnteredTwiceAndKeepsTheOthersApart) {
    // The parents differ by a swap at 2 and 3, and by two reversals that interleave.
    const Walkthrough walk(CrossoverCase{.crossover = "gpx"}.withParents(
        readParents("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20",
                    "1 3 2 4 5 6 15 16 17 18 11 12 13 14 7 8 9 10 19 20")));
    const std::vector<Portion>& parts = walk.trace().portions;
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_EQ(parts[0].cities, tourOf({1, 2, 3, 4}));
    EXPECT_FALSE(parts[0].pooled);
    EXPECT_EQ(parts[1].cities, tourOf({6, 7, 10, 11, 14, 15, 18, 19}));
    EXPECT_TRUE(parts[1].pooled);
}

TEST(Gpx, BeatsBothOfTwoLocalOptimaThatFallIntoParts) {
    int better = 0;
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        const Trace trace = Walkthrough(randomCase(bundled("uniform200"), "gpx", seed)).trace();
        EXPECT_LE(trace.cost, std::ranges::min(trace.parentCosts));
        better += trace.cost < std::ranges::min(trace.parentCosts) ? 1 : 0;
    }
    EXPECT_GT(better, 0);
}

PROPERTY(Controls, NeitherReadsParentTwo) {
    const RandomCrossing dealer(seed, 20);
    ASSERT_TRUE(Walkthrough(dealer.under("none")).built() == dealer.parents[0]);
    CrossoverCase setup = dealer.under("random", "random_with", "pmx");
    const Walkthrough walk(setup);
    setup.parents[1] = setup.parents[0];
    ASSERT_TRUE(Walkthrough(setup).built() == walk.built());
    setup.crossover = "pmx";
    setup.parents = walk.trace().parents;
    ASSERT_TRUE(Walkthrough(setup).built() == walk.built());
}

TEST(Erx, StartsWhereItsSettingSays) {
    std::map<std::string, std::set<City>> starts;
    CrossoverCase setup =
        CrossoverCase{.crossover = "erx"}.withParents(readParents("3 1 2 4 5", "5 4 1 3 2"));
    for (const char* start : {"first", "parent", "random"}) {
        setup.options = optionsWith("erx_start", start);
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            setup.stream = Random(seed);
            starts[start].insert(cityNumber(Walkthrough(setup).built().front()));
        }
    }
    EXPECT_THAT(starts["first"], ElementsAre(1));
    EXPECT_THAT(starts["parent"], ElementsAre(3, 5));
    EXPECT_THAT(starts["random"], ElementsAre(1, 2, 3, 4, 5));
}

TEST(BookExamples, ThoseWithTiesGiveTheBooksChildWhateverTheSeed) {
    std::set<std::string> children;
    for (const BookExample& example : bookExamples()) {
        CrossoverCase setup = example.crossing();
        for (std::uint64_t seed = 0; seed < 8 && !example.ties.empty(); ++seed) {
            setup.stream = Random(seed);
            children.insert(formatTour(Walkthrough(setup).built(), " "));
        }
    }
    EXPECT_THAT(children, ElementsAre("1 2 6 4 7 5 3 8", "1 5 6 2 8 7 3 9 4"));
}

TEST(Registry, GroupsEveryOperatorByWhatItPassesOn) {
    std::vector<std::string> groups;
    for (const CrossoverGroup& group : crossoverGroups()) {
        std::string& keys = groups.emplace_back(group.title);
        for (const CrossoverInfo* info : group.operators) {
            keys += ' ' + std::string(info->key);
        }
    }
    EXPECT_THAT(groups,
                ElementsAre("Position gnx pmx cx pos", "Order ox ox2", "Edges erx edge3 aex",
                            "Edges by cost scx bcscx eax greedy gpx", "Controls none random"));
}

} // namespace
} // namespace tourlab::test
