#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "core/stepping/child_search.hpp"
#include "core/stepping/marking.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_crossing.hpp"

#include <set>

namespace tourlab::test {
namespace {

/// So long that no result depends on the machine.
constexpr std::chrono::minutes ampleTime{10};

ChildMark markOf(const CrossoverCase& setup, const Tour& child, const GivenChoices& given = {}) {
    return markChild(setup, given, setup.labels.list(child), ampleTime);
}

ChildSearch searchOf(const CrossoverCase& setup, const Tour& child) {
    return searchForChild(setup, {}, child, {workIn(ampleTime)}, false);
}

PROPERTY(Marking, AcceptsEveryChildThatAnOperatorMakes) {
    RandomCrossing dealer(seed, 20);
    for (const CrossoverInfo& info : crossovers()) {
        CrossoverCase setup = dealer.underAnyVariant(info);
        if (info.delegate != nullptr) {
            continue;
        }
        if (dealer.cities > 8) {
            setup.options.eSets = ESets::Single; // larger E-sets can only be sampled
        }
        const Walkthrough walk(setup);
        for (const Walkthrough* made : {&walk, walk.twin()}) {
            if (made != nullptr) {
                const ChildMark mark = markOf(setup, made->built());
                ASSERT_TRUE(mark.headline.substr(0, 5) == "Right");
                ASSERT_TRUE(info.makesCycles() || mark.walk->built() == made->built());
            }
        }
    }
}

PROPERTY(Marking, AcceptsEveryChildOfARun) {
    RandomCrossing dealer(seed, 12);
    std::ranges::for_each(dealer.parents, rotateToFirstCity);
    for (const CrossoverInfo& info : crossovers()) {
        CrossoverCase setup = dealer.underAnyVariant(info);
        setup.options.eSets = ESets::Single;
        setup.sibling = static_cast<std::uint32_t>(dealer.random.below(3));
        Tour child(dealer.cities);
        info.create(*dealer.instance)->cross(setup.mating(), setup.stream, child);
        ASSERT_TRUE(info.delegate != nullptr || markOf(setup, child).grade == Grade::Right);
    }
}

PROPERTY(Marking, AcceptsCutsAtTheEndsAndHoldsToThoseGiven) {
    RandomCrossing dealer(seed, 20);
    assume(dealer.cities > 2U);
    const GivenChoices given{.cuts = dealer.cuts(2), .positions = dealer.positions()};
    for (const char* key : {"pmx", "ox", "gnx", "ox2", "pos"}) {
        const Walkthrough walk(withGiven(dealer.under(key), given));
        ASSERT_TRUE(markOf(dealer.under(key), walk.built()).grade == Grade::Right);
        const ChildMark mark = markOf(dealer.under(key), walk.built(), given);
        ASSERT_TRUE(mark.grade == Grade::Right);
        ASSERT_TRUE(mark.walk->drawnAt(0) == walk.drawnAt(0));
    }
}

/// What chance makes of a case in many tries, with cuts anywhere.
std::set<Tour> childrenByChance(CrossoverCase setup, RandomCrossing& dealer) {
    const auto crossover = crossoverNamed(setup.crossover).create(*setup.instance);
    const bool pair = Walkthrough(setup).twin() != nullptr;
    std::set<Tour> children;
    for (int tries = 0; tries < 1500; ++tries) {
        const Random stream(dealer.random.next());
        children.insert(
            crossover->trace(setup.mating(), stream, {{ChoiceKind::Cut, dealer.cuts(2)}}).built);
        setup = pair ? setup.twin() : setup;
    }
    return children;
}

TEST(Marking, OfEveryPermutationAcceptsOnlyThoseThatChanceMakes) {
    RandomCrossing dealer(Random(1), 5);
    dealer.parents = {tourOf({2, 4, 1, 5, 3}), tourOf({3, 2, 5, 4, 1})};
    for (const char* key :
         {"scx", "bcscx", "erx", "gnx", "pmx", "ox", "cx", "ox2", "pos", "aex", "greedy", "none"}) {
        std::set<Tour> accepted;
        Tour child = identityTour(5);
        do {
            const ChildSearch search = searchOf(dealer.under(key), child);
            EXPECT_TRUE(search.complete);
            if (search.found) {
                accepted.insert(child);
            }
        } while (std::ranges::next_permutation(child).found);
        EXPECT_EQ(accepted, childrenByChance(dealer.under(key), dealer)) << key;
    }
}

PROPERTY(Marking, AWrongChildHasAStepAtWhichTheRuleForbidsItsCity) {
    RandomCrossing dealer(seed, 12);
    const CrossoverInfo& info = crossovers()[dealer.random.below(crossovers().size() - 1)];
    const CrossoverCase setup = dealer.under(info.key);
    Tour child = Walkthrough(setup).built();
    std::swap(child[dealer.random.below(child.size())], child[dealer.random.below(child.size())]);
    const ChildMark mark = markChild(setup, {}, formatTour(child), std::chrono::milliseconds(200));
    assume(mark.grade == Grade::Wrong);
    const TraceStep& step = mark.walk->step(held(mark.wrongStep));
    ASSERT_TRUE(mark.reason.find("step " + std::to_string(held(mark.wrongStep) + 1)) !=
                std::string::npos);
    ASSERT_TRUE(mark.child[step.position.value_or(0)] != step.placed);
    for (const OtherReading& other : mark.others) {
        ASSERT_TRUE(searchOf(other.crossing, child).found.has_value());
    }
}

TEST(Marking, AcceptsEaxsChildrenOfUnrelatedParentsHoweverItsWalkTurns) {
    const Problem problem = madeUpProblem(13);
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        CrossoverCase setup = randomCase(problem, "eax", seed);
        for (std::uint64_t stream = 0; stream < 20; ++stream) {
            setup.stream = Random(stream);
            EXPECT_TRUE(searchOf(setup, Walkthrough(setup).built()).found) << seed << ' ' << stream;
        }
    }
}

TEST(Marking, AcceptsAChildOfEdge3ThatGrewToTheLeftOrWasReversed) {
    int spelled = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const CrossoverCase setup = randomCase(bundled("circle30"), "edge3", seed);
        const Walkthrough walk(setup);
        for (const Tour& spelling : walk.trace().spellings) {
            EXPECT_EQ(markOf(setup, spelling).grade, Grade::Right);
            ++spelled;
        }
    }
    EXPECT_GT(spelled, 0);
}

TEST(Marking, IsNeverSureThatARandomTourCouldNotHaveHelped) {
    const ChildMark mark = markChild(paperExample("random"), {}, "1 2 3 4 5 6 7");
    EXPECT_EQ(mark.grade, Grade::NotSure);
}

TEST(Marking, AStoppedSearchIsNotSure) {
    std::stop_source source; // NOLINT(misc-const-correctness): only libstdc++ takes a const one
    source.request_stop();
    EXPECT_EQ(
        markChild(paperExample("pmx"), {}, "7 6 5 4 3 2 1", ampleTime, source.get_token()).grade,
        Grade::NotSure);
}

TEST(TypedParents, AreReadInEveryUsualWriting) {
    const std::array expected{tourOf({2, 1, 3}), tourOf({3, 1, 2})};
    for (const auto& [first, second, shown] : std::vector<std::array<std::string, 3>>{
             {"2,1,3", "(3 1 2)", "2 1 3"},
             {"[1, 0, 2]", "[2, 0, 1]", "1 0 2"},
             {"213", "3-1-2", "2 1 3"},
             {"BAC", "c → a → b", "B A C"},
             {"['c9', 'c2', 'c10']", "c10->c2->c9", "c9 c2 c10"}}) {
        const TypedParents typed = readParents(first, second);
        EXPECT_EQ(typed.tours, expected) << first;
        EXPECT_EQ(typed.labels.list(typed.tours[0], " "), shown);
    }
    EXPECT_THAT(readParents("1 2 | 3 4 | 5", "5 4 3 2 1").cuts, ElementsAre(2, 4));
    EXPECT_THAT(readParents("|AB|C", "|CA|B").cuts, ElementsAre(0, 2));
}

TEST(TypedParents, AFaultNamesItsParentAndItsCities) {
    const auto faultOf = [](std::string_view first, std::string_view second) {
        return errorOf([&] { readParents(first, second); });
    };
    EXPECT_EQ(faultOf("1 2 3 5", "1 2 3 4 5"), "parent 1: city 4 is missing");
    EXPECT_EQ(faultOf("0 1 2", "0 1 2 2"), "parent 2: city 2 is repeated");
    EXPECT_EQ(faultOf("ABBD", "DCBA"), "parent 1: city B is repeated and city C is missing");
    EXPECT_EQ(faultOf("1 2 3 4", "1 x 3 -4"),
              "parent 2: \"x\" is not a city: the cities are 1 to 4; cities 2 and 4 are missing");
    EXPECT_EQ(faultOf("1 | 2 3", "1 2 | 3"), "parent 2: its bars are not where parent 1 has them");
    EXPECT_EQ(faultOf("", "1"), "parent 1: it has no cities");
}

PROPERTY(TypedParents, NoStepCallsACityByAnyOtherName) {
    RandomCrossing dealer(seed, 9);
    std::vector<std::string> letters;
    for (const char letter : std::string_view("QRSUVWXYZ").substr(0, dealer.cities)) {
        letters.emplace_back(1, letter);
    }
    for (const CrossoverInfo& info : crossovers()) {
        CrossoverCase setup = dealer.underAnyVariant(info);
        setup.labels = CityLabels::fromLetters(letters);
        const Walkthrough walk(setup);
        std::string text = testing::PrintToString(walk.rule()) + walk.trace().note;
        for (std::size_t index = 0; index <= walk.lastStep(); ++index) {
            text +=
                walk.step(index).title + ' ' + walk.step(index).sentence + walk.step(index).task;
        }
        ASSERT_TRUE(
            !testing::Value(text, hasPattern("([Cc]ity|[Cc]ities|offers|goes to|\\() ?[0-9]")));
    }
}

} // namespace
} // namespace tourlab::test
