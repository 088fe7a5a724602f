#include "tests/app/program.hpp"

namespace tourlab::test {
namespace {

TEST(ProfileCommand, MeasuresEachOperatorInTheOrderGiven) {
    const auto json = runProgram({"profile", "--crossover", "CX, scx,erx", "--json"}).json();
    EXPECT_EQ(json["instance"], "uniform50");
    const auto& cx = json["operators"][0];
    const auto& scx = json["operators"][1];
    const auto& erx = json["operators"][2];
    EXPECT_EQ(cx["crossover"], "cx");
    EXPECT_EQ(cx["positions"], 1);
    EXPECT_GT(erx["edges"], cx["edges"]);
    EXPECT_GT(erx["heritability"], cx["heritability"]);
    EXPECT_NEAR(erx["order"].get<double>(), erx["chance"]["order"].get<double>(), 0.02);
    EXPECT_LT(erx["distance_left"]["edges"], cx["distance_left"]["edges"]);
    EXPECT_GT(erx["distance_left"]["positions"], cx["distance_left"]["positions"]);
    EXPECT_TRUE(scx["distance_left"].is_null());
    EXPECT_THAT(runProgram({"profile", "ahmed7", "--crossover", "scx"}).out,
                HasSubstr("sits out: it needs costs"));
}

TEST(ProfileCommand, TakesARunsOwnParents) {
    const auto parentsCost = [](const char* generation) {
        return runProgram({"profile", "--crossover", "scx", "--generation", generation, "--json"})
            .json()["operators"][0]["parents_cost"]
            .get<double>();
    };
    EXPECT_LT(parentsCost("10"), parentsCost("0") / 2);
}

TEST(ProfileCommand, KeepsTheProfileOfAScriptThatSuitsOnlyOneSize) {
    Scratch scratch;
    const std::string script =
        scratch.write("fifty.py", "def crossover(a, b):\n    return [a[i] for i in range(50)]\n");
    const auto json =
        runProgram({"profile", "--crossover", script, "--json"}).json()["operators"][0];
    EXPECT_EQ(json["edges"], 1);
    EXPECT_THAT(json["sits_out"].get<std::string>(), HasSubstr("IndexError"));
}

TEST(SolveCommand, WarnsOfFlagsThatARivalDoesNotRead) {
    const Outcome outcome = runProgram({"solve", "uniform50", "--method", "climb", "--start",
                                        "nearest", "--mutation", "swap", "--evaluations", "9"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("only the genetic algorithm uses --start\n"));
}

TEST(ProfileCommand, RefusesWhatIsNoCrossover) {
    for (const char* names : {"swap", "erx,nope", ","}) {
        const Outcome outcome = runProgram({"profile", "--crossover", names});
        EXPECT_EQ(outcome.status, 2) << names;
        EXPECT_THAT(outcome.err, HasSubstr("crossover must"));
    }
}

} // namespace
} // namespace tourlab::test
