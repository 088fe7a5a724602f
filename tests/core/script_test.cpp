#include "core/ancestry/ancestry.hpp"
#include "core/crossover/crossover.hpp"
#include "core/evolution/evolution.hpp"
#include "core/lab/lab.hpp"
#include "core/stepping/walkthrough.hpp"
#include "core/support/text.hpp"
#include "core/support/thread_clock.hpp"
#include "tests/support/scripts.hpp"

namespace tourlab::test {
namespace {

std::vector<Cost> costsAfterRun(const Instance& instance, const Settings& settings,
                                std::size_t threads = 1) {
    Evolution run(instance, settings, threads);
    while (run.generation() < settings.generations) {
        run.advance();
    }
    std::vector<Cost> costs;
    std::ranges::transform(run.population(), std::back_inserter(costs), &Member::cost);
    return costs;
}

Trace traceOfScript(const std::string& text) {
    return Walkthrough(paperExample(scriptOf(text).key())).trace();
}

TEST(Script, IsNamedByAFileOrAModule) {
    for (const char* name :
         {"my.py", "a b/MY.PY", "my.py:pmx", "C:\\my.py", "deap.tools:cxOrdered"}) {
        EXPECT_TRUE(namesScript(name)) << name;
    }
    for (const char* name : {"scx", "", "0:10:2", "deap.tools", "deap..tools:f", ":f", "a/b:f"}) {
        EXPECT_FALSE(namesScript(name)) << name;
    }
    EXPECT_THAT(errorOf([] { loadScript("nowhere.py"); }), HasSubstr("nowhere.py"));
    EXPECT_THAT(errorOf([] { loadScript(sampleOperator("a-b")); }),
                HasSubstr("name of a function"));
    EXPECT_NE(scriptOf("a").key(), scriptOf("b").key());
    EXPECT_THAT(functionsIn("def a(x):\n  def b(): 0\ndefault = 1\ndef\tc (x): 0"),
                ElementsAre("a", "c"));
}

TEST(Script, ScxInPythonRunsExactlyAsTheProgramsOwnUnderAnySettings) {
    const Instance& instance = *bundled("oneway40").instance;
    const std::string key = loadScript(sampleOperator("scx")).key();
    const std::vector<Settings> variants{
        {},
        {.crossoverRate = 0.6, .mutationRate = 0.5, .mutationTarget = MutationTarget::Mate},
        {.mutationRate = 0.5,
         .mutationTarget = MutationTarget::Children,
         .search = {.moves = SearchMoves::OrOpt}},
        {.selection = Selection::Everyone, .survival = Survival::Entropy, .brood = 3}};
    for (Settings settings : variants) {
        settings.population = 12;
        settings.generations = 4;
        const std::vector<Cost> own = costsAfterRun(instance, settings);
        settings.crossover = key;
        EXPECT_EQ(costsAfterRun(instance, settings), own);
    }
}

TEST(Script, OneSeedGivesOneResultAtAnyThreadCountWhateverItDrawsFrom) {
    const Instance& instance = *bundled("uniform50").instance;
    for (const std::string draw :
         {"random.random()", "rng.random()", "own.random()", "np.random.rand()",
          "np.random.default_rng().random()", "held.random()", "random.Random().random()",
          "default.random()", "Box.own.random()", "Box.held.random()",
          "random.seed() or random.random()"}) {
        const Settings settings{
            .crossover =
                scriptOf("import random, numpy as np\n"
                         "own, held = random.Random(), np.random.default_rng()\n"
                         "class Box: own, held = random.Random(), np.random.default_rng()\n"
                         "def crossover(a, b, rng, default=random.Random()):\n"
                         "    return sorted(a, key=lambda city: " +
                         draw + ")")
                    .key(),
            .population = 10,
            .generations = 3,
            .brood = 2};
        const std::vector<Cost> alone = costsAfterRun(instance, settings);
        EXPECT_EQ(costsAfterRun(instance, settings, 3), alone) << draw;
        EXPECT_NE(alone.front(), alone.back()) << draw;
    }
}

TEST(Script, NumpyIsSeededEvenIfTheFunctionImportsIt) {
    const std::string text =
        "from importlib.util import find_spec\nif not find_spec('numpy'): import numpy\n"
        "def crossover(a, b):\n    import numpy\n    return numpy.random.permutation(a)";
    const Trace first = traceOfScript(text);
    ASSERT_EQ(first.fault, nullptr) << first.fault->cause;
    EXPECT_EQ(traceOfScript(text).built, first.built);
}

TEST(Script, MayReturnAnyKindOfListOrAPair) {
    for (const std::string result : {"b", "tuple(b)", "b, a", "[b, a]", "(b,)", "np.array(b)",
                                     "np.array([b, a])", "np.array(b, float)", "b, None"}) {
        const Trace trace =
            traceOfScript("import numpy as np\ndef crossover(a, b): return " + result);
        EXPECT_EQ(trace.fault, nullptr) << result;
        EXPECT_EQ(trace.built, exampleParents()[1]) << result;
    }
}

TEST(Script, ExplainAddsStepsAndEachEdgeHasItsOrigin) {
    const Walkthrough walk(paperExample(scriptOf("def crossover(a, b, explain):\n"
                                                 "    explain('Cut at', 2)\n"
                                                 "    explain('From b', cities=[b[2], 99])\n"
                                                 "    return b")
                                            .key()));
    ASSERT_EQ(walk.lastStep(), 8U);
    EXPECT_EQ(walk.step(0).sentence, "Cut at 2");
    EXPECT_EQ(walk.step(1).sentence, "From b. City 2 goes here.");
    EXPECT_EQ(walk.step(1).position, 2U);
    EXPECT_EQ(walk.step(3).sentence, "City 6 goes here. The edge (1,6) is in parent 2.");
    EXPECT_EQ(walk.geneOrigin(2), Origin::Second);
    EXPECT_EQ(walk.geneOrigin(6), Origin::Both);
}

TEST(Script, ATraceMakesTheChildThatTheRunMade) {
    const Problem& problem = bundled("uniform50");
    const Settings settings{
        .crossover = loadScript(sampleOperator("pmx")).key(), .population = 20, .brood = 3};
    const Ancestry ancestry =
        held(traceAncestry(problem.instance, {.settings = settings}, {.generation = 6}));
    const Ancestor& best = *ancestry.find(ancestry.subject.id);
    ASSERT_EQ(best.creation.cause, Cause::Crossover);
    const Walkthrough walk({.instance = problem.instance,
                            .crossover = settings.crossover,
                            .parents = held(ancestry.crossedParents(best)),
                            .stream = best.stream,
                            .sibling = best.sibling});
    EXPECT_EQ(walk.trace().child, best.tour);
}

TEST(Script, ReadsTheCostsOfAnInstanceOfAnySize) {
    Script& script =
        scriptOf("def crossover(a, b, cost):\n    print(len(cost), cost[1][-1])\n    return a");
    for (const std::size_t cities : {5U, 1'001U, 3'000U}) {
        Random random(cities);
        const Instance instance = randomPoints(cities, random);
        script.clearOutput();
        Tour child(cities);
        const Tour parent = identityTour(cities);
        script.info().make(instance)->cross({.first = parent, .second = parent}, random, child);
        EXPECT_EQ(script.output(),
                  std::to_string(cities) + ' ' +
                      formatNumber(instance.cost(1, static_cast<City>(cities - 1))) + '\n');
    }
}

TEST(Script, ItsProcessorTimeCountsAsTheRuns) {
    const Settings settings{.crossover = scriptOf("import time\ndef crossover(a, b):\n"
                                                  "    end = time.process_time() + 0.05\n"
                                                  "    while time.process_time() < end: pass\n"
                                                  "    return a")
                                             .key(),
                            .population = 2,
                            .generations = 1};
    const double before = threadSeconds();
    costsAfterRun(*bundled("circle30").instance, settings);
    EXPECT_GE(threadSeconds() - before, 0.1);
}

TEST(Script, ImportsFromItsFolderAndLeavesItsMainAlone) {
    Scratch scratch;
    scratch.write("helper.py", "def pick(a, b): return b");
    scratch.write("json.py", "raise RuntimeError");
    const Script& script =
        loadScript(scratch.write("my.py", "\xEF\xBB\xBF"
                                          "from helper import pick as crossover\r\n"
                                          "if __name__ == '__main__': input()\r\n"));
    EXPECT_EQ(Walkthrough(paperExample(script.key())).built(), exampleParents()[1]);
    EXPECT_FALSE(std::filesystem::exists(scratch.file("__pycache__")));
}

TEST(Script, RunsWhatItsFunctionNeedsOfTheTopLevelAndNothingElse) {
    const Script& script = scriptOf("import random, no_such_module\n"
                                    "random.seed(5)\n"
                                    "unused = random.random()\n"
                                    "table = []\n"
                                    "def fill(rows): rows.append(random.random())\n"
                                    "for _ in range(2): fill(table)\n"
                                    "def crossover(a, b):\n"
                                    "    own = random.Random(5)\n"
                                    "    print(table == [own.random() for _ in range(3)][1:])\n"
                                    "    return b\n"
                                    "print('experiment', crossover(table, table))\n"
                                    "input()\n");
    EXPECT_EQ(Walkthrough(paperExample(script.key())).trace().fault, nullptr);
    EXPECT_EQ(script.output(), "True\n");
}

TEST(Script, StudentsConventionsRaceWithOneResultAtAnyThreadCount) {
    const Instance& instance = *bundled("circle30").instance;
    for (const char* file : {"method_a.py", "closed_tour_a.py", "global_size_a.py",
                             "matrix_comma_a.py", "notebook_a.ipynb"}) {
        const Settings settings{
            .crossover =
                loadScript(sourceFolder() / "tests/samples/students" / file, "crossover").key(),
            .population = 10,
            .generations = 3};
        EXPECT_EQ(costsAfterRun(instance, settings, 2), costsAfterRun(instance, settings)) << file;
    }
}

TEST(Script, ARunSaysSoIfNoSeedGovernsIt) {
    const Script& script =
        scriptOf("import secrets\ndef crossover(a, b): return secrets.choice([a, b])");
    costsAfterRun(*bundled("circle30").instance,
                  {.crossover = script.key(), .population = 2, .generations = 1});
    EXPECT_THAT(script.output(), HasSubstr("cannot be repeated"));
}

TEST(Script, ALabKeepsItsTextAndRunsNothingUntilItIsAllowed) {
    const std::string text = readFile(sourceFolder() / "tests/samples/lab-scripts.tourlab");
    const Lab lab = readLab(text, "l");
    const std::vector<Script*> scripts = scriptsIn(lab);
    ASSERT_EQ(scripts.size(), 1U);
    EXPECT_THAT(scripts[0]->source().text, HasSubstr("def crossover("));
    EXPECT_EQ(readLab(writeLab(lab), "l").race, lab.race);
    const auto lastLane = [&lab] {
        const Race race(lab.race, lab.problem.instance);
        race.wait();
        return race.snapshot()->lanes.back();
    };
    EXPECT_EQ(lastLane()->fault->kind, CrossoverFault::Kind::NotAllowed);
    scripts[0]->allow();
    EXPECT_EQ(lastLane()->history.samples().back().best, 13049);

    std::string altered = text;
    altered.replace(altered.find("def crossover("), 0, "evil()\\n");
    EXPECT_THAT(errorOf([&] { readLab(altered, "l"); }),
                HasSubstr("has been changed since it was saved"));
}

TEST(Script, AKeyInAFileNeverReadsAScriptFromTheDisk) {
    EXPECT_THAT(
        errorOf([] { std::ignore = settingNamed("crossover").parse(sampleOperator("copy")); }),
        HasSubstr("crossover must be"));
}

} // namespace
} // namespace tourlab::test
