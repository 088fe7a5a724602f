#include "core/evolution/mutation.hpp"
#include "core/stepping/marking.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/practice.hpp"
#include "core/support/named.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_crossing.hpp"
#include "tests/support/random_settings.hpp"

#include <algorithm>
#include <set>

namespace tourlab::test {
namespace {

/// The book's rule, with positions from 1. Scramble's result is the sorted stretch.
Tour plainMutant(std::string_view key, Tour tour, std::uint32_t one, std::uint32_t other) {
    const auto at = [&tour](std::uint32_t position) { return tour.begin() + position - 1; };
    const auto [low, high] = std::minmax(one, other);
    if (key == "swap") {
        std::iter_swap(at(one), at(other));
    } else if (key == "insertion") {
        const City city = *at(one);
        tour.erase(at(one));
        tour.insert(at(other), city);
    } else if (key == "inversion") {
        std::reverse(at(low), at(high) + 1);
    } else {
        std::sort(at(low), at(high) + 1);
    }
    return tour;
}

bool isPlainMutant(std::string_view key, const Tour& parent, const Tour& child, std::uint32_t one,
                   std::uint32_t other) {
    return plainMutant(key, parent, one, other) ==
           (key == "scramble" ? plainMutant(key, child, one, other) : child);
}

bool isAnyPlainMutant(std::string_view key, const Tour& parent, const Tour& child) {
    const std::vector<std::uint32_t> positions = cityNumbers(identityTour(parent.size()));
    return std::ranges::any_of(positions, [&](std::uint32_t one) {
        return std::ranges::any_of(positions, [&](std::uint32_t other) {
            return one != other && isPlainMutant(key, parent, child, one, other);
        });
    });
}

/// Two different positions, in either order.
GivenChoices twoPositions(RandomCrossing& dealer) {
    Tour positions = cityNumbers(identityTour(dealer.cities));
    dealer.random.shuffle(TourSpan(positions));
    positions.resize(2);
    return {.positions = positions};
}

PROPERTY(MutationSteps, FollowThePlainRuleAtAnyPositions) {
    RandomCrossing dealer(seed, 30);
    assume(dealer.cities >= 2);
    for (const CrossoverInfo& info : steppedMutations()) {
        const GivenChoices given = twoPositions(dealer);
        const std::vector<std::uint32_t> picked = held(given.positions);
        const Walkthrough walk(withGiven(dealer.under(info.key), given));
        EXPECT_EQ(walk.drawnAt(0), picked);
        EXPECT_TRUE(isPlainMutant(info.key, dealer.parents[0], walk.built(), picked[0], picked[1]))
            << info.key;
    }
}

PROPERTY(MutationSteps, MakeTheVeryMutantThatARunMakes) {
    RandomCrossing dealer(seed, 30);
    assume(dealer.cities >= 3);
    rotateToFirstCity(dealer.parents[0]);
    for (const CrossoverInfo& info : steppedMutations()) {
        Tour mutant = dealer.parents[0];
        Random stream = dealer.random;
        mutateOnce(mutant, {.mutation = held(namedIn(mutations(), "mutation", info.key).value)},
                   *dealer.instance, stream);
        const Walkthrough walk(dealer.under(info.key));
        EXPECT_EQ(walk.built(), mutant) << info.key;
        EXPECT_TRUE(isPlainMutant(info.key, dealer.parents[0], mutant, walk.drawnAt(0).at(0),
                                  walk.drawnAt(0).at(1)));
    }
}

PROPERTY(MutationSteps, ListTheEdgesBrokenAndMade) {
    RandomCrossing dealer(seed, 30);
    assume(dealer.cities >= 3);
    const bool symmetric = dealer.instance->symmetric();
    for (const CrossoverInfo& info : steppedMutations()) {
        const Walkthrough walk(withGiven(dealer.under(info.key), twoPositions(dealer)));
        const EdgeSwap& swap = walk.step(walk.lastStep()).swap;
        EdgeSet edges = edgeSetOf(dealer.parents[0], symmetric);
        Cost cost = walk.trace().parentCosts[0];
        for (const auto& [from, to] : swap.added) {
            EXPECT_TRUE(edges.insert(edgeKey(Tour{from, to}, 0, symmetric)).second);
            cost += dealer.instance->cost(from, to);
        }
        for (const auto& [from, to] : swap.removed) {
            EXPECT_EQ(edges.erase(edgeKey(Tour{from, to}, 0, symmetric)), 1U);
            cost -= dealer.instance->cost(from, to);
        }
        EXPECT_EQ(edges, edgeSetOf(walk.built(), symmetric));
        EXPECT_NEAR(cost, walk.trace().cost, 1e-6);
    }
}

TEST(MutationSteps, AnInversionBreaksMoreEdgesOnOneWayCosts) {
    const auto broken = [](const CrossoverCase& setup) {
        const Walkthrough walk(withGiven(setup, {.positions = {{3, 6}}}));
        return walk.step(walk.lastStep()).swap.removed.size();
    };
    EXPECT_EQ(broken(paperExample("inversion")), 5U);
    EXPECT_EQ(broken(randomCase(madeUpProblem(7), "inversion", 1)), 2U);
}

PROPERTY(MutationSteps, AreMarkedAsThePlainRuleWouldMarkThem) {
    RandomCrossing dealer(seed, 9);
    assume(dealer.cities >= 2);
    const Tour& parent = dealer.parents[0];
    for (const CrossoverInfo& maker : steppedMutations()) {
        const GivenChoices given = twoPositions(dealer);
        const Tour child = Walkthrough(withGiven(dealer.under(maker.key), given)).built();
        for (const CrossoverInfo& asked : steppedMutations()) {
            const auto gradeWith = [&](const GivenChoices& fixed) {
                return markChild(dealer.under(asked.key), fixed, formatTour(child),
                                 std::chrono::minutes(10))
                    .grade;
            };
            const auto gradeIf = [](bool right) { return right ? Grade::Right : Grade::Wrong; };
            SCOPED_TRACE(formatTour(parent) + " to " + formatTour(child) + " as " +
                         std::string(asked.key));
            EXPECT_EQ(gradeWith({}), gradeIf(isAnyPlainMutant(asked.key, parent, child)));
            EXPECT_EQ(gradeWith(given),
                      gradeIf(isPlainMutant(asked.key, parent, child, held(given.positions)[0],
                                            held(given.positions)[1])));
        }
    }
}

TEST(MutationSteps, AWrongChildIsToldItsFirstFaultAndWhatWouldMakeIt) {
    const ChildMark mark =
        markChild(paperExample("swap"), {.positions = {{3, 6}}}, "1 5 4 6 3 7 2");
    EXPECT_EQ(mark.headline, "Wrong: Swap cannot make this child with I = 3 and J = 6.");
    EXPECT_THAT(mark.reason, HasSubstr("position 4 has 6 where the rule gives 3"));
    EXPECT_EQ(mark.othersInWords(), "It is a right child of Inversion with I = 3 and J = 6.");
}

TEST(MutationSteps, PracticeTakesAnyCityOfAShuffleButOnlyTheRightOneOtherwise) {
    const Walkthrough scramble(paperExample("scramble"));
    for (const City city : tourOf({7, 3, 6, 4})) {
        EXPECT_EQ(mistakeIn(scramble, 1, city), std::nullopt);
        EXPECT_EQ(Walkthrough(scramble.choosing(1, {cityNumber(city)})).built()[2], city);
    }
    EXPECT_THAT(held(mistakeIn(scramble, 1, 4)), HasSubstr("in the child already"));

    const Walkthrough inversion(paperExample("inversion"));
    EXPECT_EQ(questionAt(inversion, 1), "Which city goes to position 3, with I = 3 and J = 6?");
    EXPECT_EQ(mistakeIn(inversion, 1, 3), std::nullopt);
    EXPECT_THAT(held(mistakeIn(inversion, 1, 2)), HasSubstr("City 3 does not go there"));
}

TEST(MutationSteps, RefusePositionsThatAreNotTwoOfTheTours) {
    const auto refusal = [](std::vector<std::uint32_t> positions) {
        return errorOf([&] { withGiven(paperExample("swap"), {.positions = positions}); });
    };
    EXPECT_EQ(refusal({2, 8}), "each position must be a number from 1 to 7");
    EXPECT_EQ(refusal({2, 2}), "position 2 is repeated");
    EXPECT_EQ(refusal({2}), "Swap takes 2 positions");
    EXPECT_EQ(refusal({2, 3, 4}), "Swap takes 2 positions");
}

TEST(MutationSteps, LeaveATourOfOneCityAsItIs) {
    for (const CrossoverInfo& info : steppedMutations()) {
        EXPECT_EQ(Walkthrough(randomCase(madeUpProblem(1), info.key, 1)).built(), Tour{0});
    }
}

} // namespace
} // namespace tourlab::test
