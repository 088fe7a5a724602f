#include "core/stepping/script_check.hpp"
#include "tests/support/scripts.hpp"

namespace tourlab::test {
namespace {

ScriptCheck checkSample(const std::string& function, const std::string& as) {
    return checkScript(loadScript(sampleOperator(function)), OperatorVariant{.crossover = as});
}

/// Checks, as PMX, a script that has PMX as `child(a, b, i, j)` and then this code.
ScriptCheck checkAsPmx(const std::string& code) {
    return checkScript(scriptOf("import random\n"
                                "def cuts(n): return sorted(random.sample(range(n + 1), 2))\n"
                                "def child(a, b, i, j):\n"
                                "    b = list(b)\n"
                                "    for k in range(i, j):\n"
                                "        m = b.index(a[k])\n"
                                "        b[k], b[m] = b[m], b[k]\n"
                                "    return b\n" +
                                code),
                       OperatorVariant{.crossover = "pmx"});
}

TEST(ScriptCheck, TakesRightCodeInEachDocumentedConvention) {
    const std::vector<std::pair<std::string, std::string>> scripts{
        {"def mate(a, b, crossover_rate):\n"
         "    return child(a, b, *cuts(len(a))) if random.random() < crossover_rate else 0",
         "a rate of 1"},
        {"N = 29\ndef crossover(a, b): return child(a, b, *cuts(N))", "the size as N"},
        {"def crossover(a, b): return [c for c in child(a, b, *cuts(len(a))) if c]",
         "numbered from 1"},
        {"def crossover(a, b):\n    c = child(a[:-1], b[:-1], *cuts(len(a) - 1))\n    return c + "
         "c[:1]",
         "end with their first city"},
        {"def crossover(a, b): return a[:1] + child(a[1:], [c for c in b if c != a[0]], "
         "*cuts(len(a) - 1))",
         "depot"},
        {"class Tour:\n    def cross(self, other):\n"
         "        return child(self.genes, other.genes, *cuts(len(self.genes)))",
         "Tour.cross with parents as objects"},
        {"def crossover(a, b): a.way = child(a.way, b.way, *cuts(len(a.way)))",
         "left in the parents"},
        {"def solve(n):\n    def breed(a, b): return child(a, b, *cuts(n))",
         "breed with the size as n"},
        {"from time import sleep\ndef crossover(a, b):\n    sleep(9)\n    return child(a, b, "
         "*cuts(len(a))), 12.5",
         "crossover"},
        {"def order_crossover(a, b): return a\ndef pmx(a, b): return child(a, b, *cuts(len(a)))",
         "pmx"},
        {"from typing import TYPE_CHECKING\nif TYPE_CHECKING: from tours import Tour\n"
         "def crossover(a: Tour, b: Tour) -> Tour: return child(a, b, *cuts(len(a)))",
         "crossover"},
        {"import no_such_module as art\nstops = [3, 4]\nhues = art.palette(len(stops))\n"
         "def crossover(a, b): return child(a, b, *cuts(len(a))) if stops else a",
         "crossover"},
        {"class Solver:\n    def __init__(self):\n        print 'ready'\n"
         "    def cross(self, a, b): return child(a, b, *cuts(len(a)))\n"
         "    @staticmethod\n    def report(best):\n        print 'best', best\n",
         "Solver.cross"},
        {"def cross_all(pool): print 'crossing'\n"
         "def crossover(a, b): return child(a, b, *cuts(len(a)))",
         "crossover"},
        {"def cross_all(pool): pass\n"
         "def join(mother, father): return child(mother, father, *cuts(len(mother)))",
         "join"},
        {"def breed(a, b, mood): return child(a, b, *cuts(len(a)))", "None as mood"},
        {"def mutate(t): random.shuffle(t)\ndef crossover(a, b, mutation_rate):\n"
         "    c = child(a, b, *cuts(len(a)))\n"
         "    if random.random() < mutation_rate: mutate(c)\n    return c",
         "a mutation rate of 0"},
        {"class Trip:\n    def __init__(self, route): self.route = route\n"
         "def crossover(a, b): return Trip(child(a, b, *cuts(len(a))))",
         "crossover"},
        {"def crossover(a, b):\n    c = child(a, b, *cuts(len(a)))\n"
         "    print(c[0].x - c[1].y)\n    return c",
         "cities as objects"}};
    for (const auto& [code, convention] : scripts) {
        const ScriptCheck check = checkAsPmx(code);
        EXPECT_EQ(check.grade, Grade::Right) << code << check.text();
        EXPECT_THAT(check.convention, HasSubstr(convention));
    }
}

TEST(ScriptCheck, WhatCannotBeCalledAsItsAuthorMeantIsNotChecked) {
    for (const std::string code :
         {"def crossover(population): return population",
          "def crossover(a, b, mood): return a[mood:]", "def crossover(a, b): return a.towns()",
          "def crossover(a, b): return child(a, b, *cuts(len(a))), None",
          "def crossover(a, b): return child(a, b, *cuts(20))",
          "span = 20\ndef crossover(a, b): return child(a, b, *cuts(span))",
          "def crossover(a, b): return child(a, b, *cuts(len(a)))[:12]",
          "import no_such_module\ndef crossover(a, b): return no_such_module.cross(a, b)",
          "def crossover(a, b): return child(a, b, int(input()), 3)",
          "class Map: spots = [0] * (4 * 5)\n"
          "def crossover(a, b): return [c + Map.spots[c] for c in child(a, b, *cuts(len(a)))]",
          "class Map: span = 20\ndef crossover(a, b): return child(a, b, *cuts(len(a)))[:Map.span]",
          "class Trip:\n    def __init__(self, way): self.cities, self.way = sorted(way), way\n"
          "def crossover(a, b): return Trip(child(a, b, *cuts(len(a))))",
          "def spot(c): return 'abcdefghijklmno'[c]\n"
          "def crossover(a, b): return [c for c in child(a, b, *cuts(len(a))) if spot(c)]",
          "def join(mother, father): return mother[:2] + father[2:]\n"
          "def cross_all(pool): return repaired(join(*pool))",
          "def mutate(t): random.shuffle(t)\ndef crossover(a, b, mutation_rate=0.01):\n"
          "    c = child(a, b, *cuts(len(a)))\n"
          "    if random.random() < mutation_rate * 9: mutate(c)\n    return c",
          "def mutate(t): random.shuffle(t)\ndef crossover(a, b, mutation_rate):\n"
          "    c = child(a, b, *cuts(len(a)))\n"
          "    if random.random() > mutation_rate: mutate(c)\n    return c",
          "import os\ndef crossover(a, b): os._exit(0)",
          "def mutate(t): return random.sample(t, len(t))\n"
          "def crossover(a, b): return mutate(child(a, b, *cuts(len(a))))"}) {
        const ScriptCheck check = checkAsPmx(code);
        EXPECT_EQ(check.grade, Grade::NotChecked) << code << check.text();
        EXPECT_THAT(check.headline, testing::StartsWith("Not checked: my.py"));
        EXPECT_FALSE(check.failure);
        EXPECT_THAT(check.text(),
                    testing::AnyOf(HasSubstr("crossover(a, b, cost)"), HasSubstr("install it"),
                                   HasSubstr("lost its interpreter")));
    }
}

TEST(ScriptCheck, SaysWhenPython2IsTheCause) {
    for (const std::string code : {"def crossover(a, b): print 'hello'",
                                   "def crossover(a, b): return [a[i] for i in xrange(len(a))]",
                                   "class Solver:\n    def log(self): print 'hello'\n"
                                   "    def cross(self, a, b): return self.log() or a"}) {
        const ScriptCheck check = checkAsPmx(code);
        EXPECT_EQ(check.grade, Grade::NotChecked) << code << check.text();
        EXPECT_THAT(check.headline, HasSubstr("Python 2"));
        EXPECT_THAT(check.advice, HasSubstr("Python 3"));
    }
}

TEST(ScriptCheck, TheAdapterCallsTheStudentsFunctionAndNeverItself) {
    EXPECT_THAT(checkAsPmx("def crossover(k, parents): return parents[k]").text(),
                AllOf(HasSubstr("parameter 'k'"), HasSubstr("def adapted_crossover(a, b, cost)"),
                      HasSubstr("child = crossover(k, parents)")));
    EXPECT_THAT(
        checkAsPmx("class Solver:\n    def breed(self, mother, father, k): return k").advice,
        AllOf(HasSubstr("def crossover(a, b, cost)"),
              HasSubstr("child = Solver(...).breed(mother, father, k)")));
}

TEST(ScriptCheck, CodeForCitiesFromOneIsNotJudgedOnCitiesFromZero) {
    Script& zeroForEmpty = scriptOf("import random\ndef crossover(a, b):\n"
                                    "    i, j = sorted(random.sample(range(len(a)), 2))\n"
                                    "    child = [0] * i + a[i:j] + [0] * (len(a) - j)\n"
                                    "    for city in b:\n"
                                    "        if city not in child: child[child.index(0)] = city\n"
                                    "    return child");
    const OperatorVariant left = checkSample("ox_from_the_left", "ox").fitting.at(0);
    EXPECT_EQ(checkScript(zeroForEmpty, left).grade, Grade::Right);

    Script& scx = scriptOf(
        "def crossover(a, b, dist):\n"
        "    child = a[:1]\n"
        "    while len(child) < len(a):\n"
        "        here, free = child[-1], sorted(set(a) - set(child))\n"
        "        offers = [[c for c in p[p.index(here):] + free if c in free][0] for p in (b, a)]\n"
        "        child.append(min(offers, key=lambda c: dist[here - 1][c - 1]))\n"
        "    return child");
    EXPECT_EQ(checkScript(scx, OperatorVariant{.crossover = "scx"}).grade, Grade::Right);
}

TEST(ScriptCheck, FixedCutsAreRightWithARemarkEvenIfSmallToursHaveNoRoomForThem) {
    for (const std::string cuts : {"1, 2", "2, 5"}) {
        const ScriptCheck check =
            checkAsPmx("def crossover(a, b): return child(a, b, " + cuts + ")");
        EXPECT_EQ(check.grade, Grade::Right) << check.text();
        EXPECT_THAT(check.text(), HasSubstr("too few choices"));
    }
}

TEST(ScriptCheck, ANarrowerOperatorIsWrongButAnEqualOneIsNot) {
    const ScriptCheck slices = checkSample("ox_from_the_left", "pos");
    EXPECT_EQ(slices.grade, Grade::Wrong);
    EXPECT_THAT(held(slices.failure).reason, HasSubstr("POS can also make ["));
    EXPECT_EQ(checkSample("pos", "ox2").grade, Grade::Right);
}

TEST(ScriptCheck, RightCodeIsRightAndIsNamed) {
    for (const std::string key : {"pmx", "scx", "erx", "pos"}) {
        const ScriptCheck check = checkSample(key, key);
        EXPECT_EQ(check.grade, Grade::Right) << check.text();
        EXPECT_EQ(check.fitting.at(0), OperatorVariant{.crossover = key}) << check.text();
        EXPECT_THAT(check.notes, IsEmpty());
        EXPECT_EQ(check.convention, key);
    }
}

TEST(ScriptCheck, AnotherVariantOrOperatorIsWrongAndIsNamed) {
    const ScriptCheck left = checkSample("ox_from_the_left", "ox");
    EXPECT_EQ(left.grade, Grade::Wrong);
    EXPECT_THAT(left.identityInWords(), HasSubstr("OX (order: from the left)"));
    EXPECT_EQ(checkScript(loadScript(sampleOperator("ox_from_the_left")), left.fitting.at(0)).grade,
              Grade::Right);
    EXPECT_THAT(
        checkSample("cx_one_cycle", "cx").text(),
        AllOf(HasSubstr("closely is CX (cycles: only position 1's"), HasSubstr("as in a run")));

    const ScriptCheck other = checkSample("scx", "greedy");
    EXPECT_EQ(other.grade, Grade::Wrong);
    EXPECT_THAT(other.text(), AllOf(HasSubstr("closely is SCX."), HasSubstr("cost = [[0, ")));
}

TEST(ScriptCheck, NamesBothOfTwoOperatorsThatMakeTheSameChildren) {
    EXPECT_THAT(checkSample("pos", "pmx").identityInWords(), HasSubstr("OX2 or POS"));
}

TEST(ScriptCheck, AllowsForCodeThatKeepsCityZeroInFront) {
    EXPECT_EQ(checkSample("pmx_turned", "pmx").grade, Grade::Right);
    const ScriptCheck depot = checkScript(loadScript(sampleOperator("pmx_behind_a_depot")), {});
    EXPECT_EQ(depot.grade, Grade::Right);
    EXPECT_THAT(depot.notes, ElementsAre(HasSubstr("unless both parents start with 0")));
    const ScriptCheck behind = checkSample("pmx_behind_a_depot", "pmx");
    EXPECT_EQ(behind.grade, Grade::Right);
    EXPECT_THAT(behind.convention, HasSubstr("a depot that stays in front"));
}

TEST(ScriptCheck, GivesTheSmallestCaseThatIsNoTour) {
    const ScriptCheck check = checkSample("pmx_without_chains", "pmx");
    EXPECT_THAT(check.headline, HasSubstr("returned a child that repeats"));
    const CrossoverCase crossing = held(check.failure).crossing;
    EXPECT_EQ(crossing.instance->size(), 4U);
    EXPECT_NE(Walkthrough(crossing).trace().fault, nullptr);
    EXPECT_THAT(checkSample("pmx_with_a_bad_twin", "pmx").text(),
                HasSubstr("second child of the pair"));
    EXPECT_EQ(held(checkScript(scriptOf("def crossover(a, b): return a[:3 * 4]"), {}).failure)
                  .crossing.instance->size(),
              20U);
}

TEST(ScriptCheck, CodeThatNearlyAlwaysRepeatsACityIsWrong) {
    const ScriptCheck check =
        checkScript(scriptOf("def crossover(a, b):\n    return a[:2] + b[2:]\n"),
                    OperatorVariant{.crossover = "pmx"});
    EXPECT_EQ(check.grade, Grade::Wrong);
    EXPECT_THAT(check.text(), AllOf(HasSubstr("repeats"), HasSubstr("a = [")));
}

TEST(ScriptCheck, CopyingOrShufflingIsNoOperator) {
    EXPECT_THAT(checkSample("copy", "pmx").headline, HasSubstr("only ever returns a parent"));
    const ScriptCheck shuffled = checkScript(loadScript(sampleOperator("shuffle")), {});
    EXPECT_EQ(shuffled.grade, Grade::Right);
    EXPECT_EQ(shuffled.identityInWords(), "It is none of the operators that TourLab knows.");
}

TEST(ScriptCheck, WarnsOfChanceThatNoSeedGoverns) {
    Script& script = scriptOf("import secrets\ndef crossover(a, b): return secrets.choice([a, b])");
    EXPECT_THAT(checkScript(script, {}).notes, ElementsAre(HasSubstr("cannot be repeated")));
}

// DEAP's PMX swaps within both parents at once, so its later swaps read cities that have moved.
TEST(ScriptCheck, DeapsOrderedIsOxButItsPartiallyMatchedIsOnlyNearPmx) {
    EXPECT_EQ(checkScript(loadScript("deap.tools:cxOrdered"), {}).fitting.at(0),
              OperatorVariant{.crossover = "ox"});

    const ScriptCheck check = checkScript(loadScript("deap.tools:cxPartialyMatched"),
                                          OperatorVariant{.crossover = "pmx"});
    EXPECT_EQ(check.grade, Grade::Wrong);
    EXPECT_THAT(check.fitting, IsEmpty());
    EXPECT_EQ(held(check.nearest).crossover, "pmx");
    // By brute force: no cuts make the child that it prints.
    const ScriptCheck::Failure failure = held(check.failure);
    const auto cities = static_cast<std::uint32_t>(failure.child.size());
    for (std::uint32_t end = 1; end <= cities; ++end) {
        for (std::uint32_t begin = 0; begin < end; ++begin) {
            const Walkthrough walk(
                withGiven(failure.crossing.under("pmx"), {.cuts = {begin, end}}));
            EXPECT_THAT(failure.child, AllOf(Not(walk.built()), Not(walk.twin()->built())));
        }
    }
}

} // namespace
} // namespace tourlab::test
