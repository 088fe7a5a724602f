#include "core/race/race.hpp"
#include "core/script/python_setup.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/scripts.hpp"

namespace tourlab::test {
namespace {

using FailureKind = CrossoverFault::Kind;

struct Misdeed {
    const char* name;
    const char* code; ///< one statement
    FailureKind kind;
    const char* words;
    std::size_t line;
};

class ScriptFailure : public testing::TestWithParam<Misdeed> {
protected:
    void SetUp() override {
        const bool slow = GetParam().kind == FailureKind::Time;
        setPythonSetup({.timeForChild = std::chrono::milliseconds(slow ? 700 : 60'000),
                        .memoryBytes = 100U << 20U});
    }
    void TearDown() override { setPythonSetup({}); }
};

TEST_P(ScriptFailure, StopsItsLaneAloneWithTheCauseAndTheParents) {
    const Script& script = scriptOf(std::string("import os, random, signal, sys\n"
                                                "def crossover(a, b):\n"
                                                "    if random.random() > 0.01: return b\n    ") +
                                    GetParam().code);
    const auto instance = bundled("circle30").instance;
    const Race race({.lanes = {{.population = 10}, {.crossover = script.key(), .population = 10}},
                     .generation = 200},
                    instance);
    race.wait();
    EXPECT_FALSE(race.failure());
    EXPECT_EQ(race.snapshot()->lanes[0]->history.samples().back().generation, 200U);
    EXPECT_FALSE(race.report(1));
    const SharedFault fault = race.snapshot()->lanes[1]->fault;
    ASSERT_NE(fault, nullptr);
    EXPECT_EQ(fault->kind, GetParam().kind);
    EXPECT_THAT(fault->cause, AllOf(testing::StartsWith("my.py"), HasSubstr(GetParam().words)));
    EXPECT_EQ(fault->line, GetParam().line);
    EXPECT_LT(script.output().size(), 40'000U);

    // Only one stream in a hundred fails, so these are the very parents.
    const CrossoverFault::Crossing failed = held(fault->crossing);
    const Walkthrough walk({.instance = instance,
                            .crossover = script.key(),
                            .parents = failed.parents,
                            .stream = failed.stream});
    ASSERT_NE(walk.trace().fault, nullptr);
    EXPECT_EQ(walk.step(0).sentence, fault->cause + '.');
}

INSTANTIATE_TEST_SUITE_P(
    Each, ScriptFailure,
    testing::Values(
        Misdeed{"Exception", "return a[99]", FailureKind::Exception,
                "raised IndexError: list index", 4},
        Misdeed{"Recursion", "f = lambda: f(); f()", FailureKind::Exception, "RecursionError", 4},
        Misdeed{"Input", "input()", FailureKind::Exception, "EOFError", 4},
        Misdeed{"Exit", "sys.exit(3)", FailureKind::Exception, "SystemExit: 3", 4},
        Misdeed{"Nothing", "pass", FailureKind::NoTour, "returned None", 0},
        Misdeed{"Short", "return a[1:]", FailureKind::NoTour, "29 cities, not 30", 0},
        Misdeed{"Repeat", "return [1] + a[1:]", FailureKind::NoTour, "repeats 1 and lacks 0", 0},
        Misdeed{"FromOne", "return [c + 1 for c in a]", FailureKind::NoTour,
                "has 30, though the cities are 0 to 29", 0},
        Misdeed{"Hole", "return [None] + a[1:]", FailureKind::NoTour, "None at index 0", 0},
        Misdeed{"Loop", "while True: pass", FailureKind::Time, "more than 0.7 s over one child", 4},
        Misdeed{"DeafLoop", "signal.signal(2, signal.SIG_IGN); sum(range(10**15))",
                FailureKind::Time, "endless loop", 0},
        Misdeed{"Memory", "while True: a.append([0] * 999)", FailureKind::Memory, "100 MB", 4},
        Misdeed{"Output", "while True: print('x' * 99)", FailureKind::Output,
                "printed more than 1 MB", 4},
        Misdeed{"Death", "os._exit(7)", FailureKind::Died, "exited with status 7", 0},
        Misdeed{"Crash",
                "import ctypes, threading; ctypes.pythonapi.PyThread_start_new_thread(8, 0); "
                "threading.Event().wait()",
                FailureKind::Died, "segmentation fault", 0}),
    [](const auto& each) { return each.param.name; });

#ifndef _WIN32
INSTANTIATE_TEST_SUITE_P(Posix, ScriptFailure,
                         testing::Values(Misdeed{"GuardKilled",
                                                 "os.kill(os.getppid(), 9); signal.pause()",
                                                 FailureKind::Died, "signal 9", 0}),
                         [](const auto& each) { return each.param.name; });
#endif

TEST(ScriptLoading, SaysWhatIsWrongBeforeAnyChild) {
    const auto faultOf = [](const std::string& text) {
        return *Walkthrough(paperExample(scriptOf(text).key())).trace().fault;
    };
    const CrossoverFault syntax = faultOf("x = 1\ndef crossover(a, b)\n");
    EXPECT_THAT(syntax.cause, HasSubstr("my.py, line 2, raised SyntaxError"));
    EXPECT_THAT(syntax.traceback, HasSubstr("def crossover(a, b)"));
    EXPECT_FALSE(syntax.crossing);
    EXPECT_THAT(faultOf("def pmx(a, b): 0\ndef ox(a, b): 0").cause,
                HasSubstr("pmx, ox. Name one after a colon, as in :pmx"));
    EXPECT_THAT(faultOf("def crossover(a, b, mood): mood").cause, HasSubstr("'mood'"));
    EXPECT_THAT(faultOf("from no_such_module import crossover").cause,
                HasSubstr("'no_such_module'; install it for"));

    setPythonSetup({.interpreter = "/no/such/python"});
    EXPECT_THAT(faultOf("").cause, HasSubstr("/no/such/python cannot be started"));
    setPythonSetup({});
}

TEST(ScriptLane, PausesAndEndsInTheMiddleOfAChildAndLeavesNoProcess) {
    setPythonSetup({.timeForChild = std::chrono::hours(1)});
    const Script& script =
        scriptOf("import os\ndef crossover(a, b):\n    print(os.getpid())\n    while True: pass");
    {
        Race race(bundled("circle30").instance, {{.crossover = script.key()}});
        race.runTo(5);
        while (!script.output().ends_with('\n') && race.busy()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        }
        race.pause();
        race.wait();
        EXPECT_EQ(race.snapshot()->lanes[0]->fault, nullptr);
        EXPECT_TRUE(processRuns(std::stoi(script.output())));
    }
    EXPECT_FALSE(processRuns(std::stoi(script.output())));
    setPythonSetup({});
}

} // namespace
} // namespace tourlab::test
