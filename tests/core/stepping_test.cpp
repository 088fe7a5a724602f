#include "core/crossover/registry.hpp"
#include "core/stepping/child_sample.hpp"
#include "core/stepping/practice.hpp"
#include "tests/support/fixtures.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

TEST(Walkthrough, SummarisesThePapersExample) {
    const Walkthrough walk(paperExample());
    EXPECT_EQ(walk.step(walk.lastStep()).sentence,
              "The child costs 266, against 312 and 331 for its parents. 5 of its 7 edges are "
              "inherited; the new edges are (7,2) and (6,1). The optimum is 158.");
    EXPECT_EQ(Walkthrough(paperExample("erx")).newEdges().size(), 2U);
    EXPECT_EQ(Walkthrough(paperExample("gnx")).newEdges().size(), 3U);
}

TEST(Walkthrough, CostsHaveAsManyDecimalsAsTheDecisionNeeds) {
    // From city 1, parent 1 offers city 2 at `offer`, and parent 2 offers city 3 at 5.4321.
    const auto walkWith = [](Cost offer) {
        std::vector<Cost> costs(16, 5.4321);
        costs[1] = offer;
        return Walkthrough(
            {.instance = std::make_shared<const Instance>(Instance::fromMatrix(4, costs)),
             .parents = {tourOf({1, 2, 3, 4}), tourOf({1, 3, 2, 4})}});
    };
    EXPECT_EQ(Walkthrough(paperExample()).decimals(), std::nullopt);
    EXPECT_EQ(walkWith(5.4321).decimals(), 2); // no digits can break a tie
    EXPECT_THAT(walkWith(1.23456).step(1).sentence, HasSubstr("1.23 is less than 5.43,"));
    EXPECT_THAT(walkWith(5.4324).step(1).sentence, HasSubstr("5.4321 is less than 5.4324,"));
}

TEST(ParentEdges, AReversedEdgeIsInheritedOnlyIfCostsAreSymmetric) {
    const Tour first = tourOf({1, 2, 3, 4});
    const Tour second = tourOf({1, 2, 4, 3});
    EXPECT_EQ(ParentEdges(first, second, false).origin(0, 1), Origin::Both);
    EXPECT_EQ(ParentEdges(first, second, false).origin(2, 1), Origin::Neither);
    EXPECT_EQ(ParentEdges(first, second, true).origin(2, 1), Origin::First);
}

TEST(Walkthrough, ATieCanBeGivenToAnotherOfTheTied) {
    const Walkthrough walk(paperExample("erx"));
    const Walkthrough other(walk.choosing(4, {6}));
    EXPECT_THAT(std::span(other.trace().child).first(5),
                testing::ElementsAreArray(tourOf({1, 5, 7, 3, 6})));
    EXPECT_EQ(errorOf([&] { (void)walk.choosing(1, {6}); }), "city 6 is not one of those that tie");
    EXPECT_EQ(errorOf([&] { (void)walk.choosing(4, {5}); }), "city 5 is in the child already");
}

TEST(Walkthrough, CutsAndTheirOrderCanBeChosen) {
    const Walkthrough walk(paperExample("gnx"));
    EXPECT_THAT(walk.drawnAt(0), ElementsAre(3, 5));
    EXPECT_THAT(walk.drawnAt(1), ElementsAre(2, 3, 1));
    EXPECT_THAT(Walkthrough(walk.choosing(0, {6, 1, 2})).drawnAt(0), ElementsAre(1, 2, 6));
    EXPECT_THAT(Walkthrough(walk.choosing(1, {1, 3, 2})).drawnAt(1), ElementsAre(1, 3, 2));
    EXPECT_EQ(errorOf([&] { (void)walk.choosing(0, {8}); }),
              "each cut must be a number from 0 to 7");
    EXPECT_EQ(errorOf([&] { (void)walk.choosing(1, {1, 1, 2}); }), "segment 1 is repeated");
    EXPECT_EQ(errorOf([&] { (void)walk.choosing(1, {1}); }), "list all 3 segments");
}

TEST(Practice, ExplainsEachKindOfMistake) {
    const Walkthrough walk(paperExample());
    EXPECT_EQ(mistakeIn(walk, 3, 1), std::nullopt);
    EXPECT_EQ(mistakeIn(walk, 3, 4),
              "City 5 is in the child already. " + std::string(walk.method().hint));
    EXPECT_THAT(held(mistakeIn(walk, 3, 2)), HasSubstr("cheaper"));
    EXPECT_THAT(held(mistakeIn(walk, 3, 5)), HasSubstr("City 6 is not on offer"));
}

/// Every answer that is accepted must be one that the operator can be made to give.
void expectRightAnswersArePossible(const Walkthrough& walk, std::size_t index) {
    const TraceStep& step = walk.step(index);
    EXPECT_EQ(mistakeIn(walk, index, step.placed), std::nullopt);
    int others = 0;
    for (City city = 0; city < walk.instance().size(); ++city) {
        if (city != step.placed && !mistakeIn(walk, index, city)) {
            ++others;
            EXPECT_EQ(Walkthrough(walk.choosing(index, {cityNumber(city)})).step(index).placed,
                      city);
        }
    }
    EXPECT_EQ(others > 0, step.draws.has_value());
}

TEST(Practice, AcceptsExactlyWhatChanceCouldPick) {
    for (const CrossoverInfo& info : crossovers()) {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            const Walkthrough walk(randomCase(bundled("circle30"), info.key, seed));
            for (std::size_t index = 0; index < walk.lastStep(); ++index) {
                if (isQuestion(walk.step(index))) {
                    expectRightAnswersArePossible(walk, index);
                }
            }
        }
    }
}

TEST(ChildSample, ScxHasOneChildAndErxHasMany) {
    const ChildSample scx = sampleChildren(paperExample("scx"), 100);
    EXPECT_THAT(scx.costs, AllOf(testing::SizeIs(100), testing::Each(266)));
    EXPECT_EQ(scx.shareBeatingBoth, 1);
    const ChildSample erx = sampleChildren(paperExample("erx"), 100);
    EXPECT_LT(erx.costs.front(), erx.costs.back());
    EXPECT_EQ(erx.shareBeatingBoth, static_cast<double>(std::ranges::count_if(
                                        erx.costs, [](Cost cost) { return cost < 312; })) /
                                        100);
}

TEST(ChildSample, AgreesWithTheTraceOnParentsThatStartAnywhere) {
    for (const char* key : {"scx", "bcscx"}) {
        const CrossoverCase setup =
            paperExample(key).withParents(readParents("4 2 3 1 5 6 7 8 9", "9 3 7 8 2 6 5 1 4"));
        EXPECT_THAT(sampleChildren(setup, 3).costs, testing::Each(Walkthrough(setup).trace().cost));
    }
}

} // namespace
} // namespace tourlab::test
