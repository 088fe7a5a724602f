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

TEST(ProfileCommand, RefusesWhatIsNoCrossover) {
    for (const char* names : {"swap", "erx,nope", ","}) {
        const Outcome outcome = runProgram({"profile", "--crossover", names});
        EXPECT_EQ(outcome.status, 2) << names;
        EXPECT_THAT(outcome.err, HasSubstr("crossover must"));
    }
}

} // namespace
} // namespace tourlab::test
