#include "core/formats/files.hpp"
#include "tests/app/program.hpp"

namespace tourlab::test {
namespace {

TEST(ExperimentCommand, RunsThePapersThreeAndReportsInEveryFormat) {
    const Scratch scratch;
    const Outcome run = runProgram({"experiment", "circle30", "--output", scratch.path(), "--runs",
                                    "2", "--generations", "5", "--seed", "7"});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.out, runProgram({"report", scratch.path()}).out);
    EXPECT_THAT(readFile(scratch.file("runs.csv")), HasSubstr("\ncircle30,gnx,paper,GNX,8,"));

    const auto report = [&](const char* format) {
        return runProgram({"report", scratch.path(), "--format", format});
    };
    EXPECT_EQ(report("json").json()["summary"][2]["runs"], 2);
    EXPECT_EQ(std::ranges::count(report("csv").out, '\n'), 4);
    EXPECT_THAT(report("markdown").out, HasSubstr("| circle30 | SCX | 2 |"));
    EXPECT_THAT(report("latex").out, HasSubstr("\\toprule"));
    EXPECT_THAT(report("html").out, AllOf(HasSubstr("<table"), Not(HasSubstr("<img"))));
    EXPECT_THAT(report("html").err, HasSubstr("no figures"));
    EXPECT_EQ(report("pdf").status, 2);
}

TEST(ExperimentCommand, ListsMultiplyIntoConfigurations) {
    const Scratch scratch;
    runProgram({"experiment", "ahmed7", "--output", scratch.path(), "--runs", "1", "--preset",
                "paper,eax", "--population", "4:8:4", "--generations", "2"});
    const auto rows = runProgram({"report", scratch.path(), "--format", "json"}).json()["summary"];
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_EQ(rows[3]["configuration"], "EAX, eax, population 8");
}

TEST(ExperimentCommand, SaysBeforeItRunsWhatIsDroppedAndThatSeedsAreTooFew) {
    const Scratch scratch;
    const Outcome run =
        runProgram({"experiment", "ahmed7", "--output", scratch.path(), "--runs", "5",
                    "--crossover", "scx,pmx", "--gnx-cuts", "1,2,3", "--generations", "1"});
    EXPECT_THAT(run.err, AllOf(HasSubstr("4 of the 6 configurations"), HasSubstr("too few seeds")));
    EXPECT_THAT(run.out, testing::StartsWith("10 of 10 runs"));
}

TEST(ExperimentCommand, ABudgetOutlastsThePresetsGenerationsAndReachesEveryExport) {
    const Scratch scratch;
    runProgram({"experiment", "uniform50", "--output", scratch.path(), "--runs", "1", "--crossover",
                "scx", "--population", "2,100", "--mutation-rate", "0", "--evaluations", "30000"});
    const auto report =
        runProgram({"report", scratch.path(), "--format", "json", "--at", "5,12000"}).json();
    EXPECT_EQ(report["summary"][0]["mean_evaluations"], 30'000);
    EXPECT_EQ(report["summary"][1]["mean_evaluations"], 30'000);
    const auto solved = [](const char* flag, const char* limit) {
        return runProgram({"solve", "uniform50", "--population", "100", "--mutation-rate", "0",
                           flag, limit, "--json"})
            .json();
    };
    EXPECT_EQ(report["generations"][2]["mean_cost"], solved("--generations", "5")["cost"]);
    EXPECT_TRUE(report["generations"][3]["mean_cost"].is_null());
    EXPECT_EQ(solved("--evaluations", "650")["evaluations"], 600);
    EXPECT_THAT(
        runProgram({"report", scratch.path(), "--format", "iohanalyzer"}).out,
        AllOf(testing::StartsWith("evaluations,value,instance,configuration,dimension,run\n2,"),
              testing::EndsWith("\n30000," + report["summary"][1]["best_cost"].dump() +
                                ",uniform50,\"SCX, population 100\",50,1\n")));
    EXPECT_EQ(runProgram({"report", scratch.path(), "--at", "125"}).status, 2);
}

TEST(ExperimentCommand, ConfirmsLeadersAndAblates) {
    const Scratch scratch;
    runProgram({"experiment", "circle30", "--output", scratch.path("a"), "--runs", "2", "--ablate",
                "--population", "4,30", "--survival", "plus,distinct", "--generations", "3"});
    EXPECT_EQ(runProgram({"report", scratch.path("a"), "--format", "json"})
                  .json()["ablation"][0]["change"],
              "population 30");
    EXPECT_THAT(runProgram({"experiment", "--confirm", scratch.path("a"), "--output",
                            scratch.path("b"), "--runs", "7"})
                    .out,
                AllOf(HasSubstr("7 seeds from 3"), HasSubstr("helps either way")));
    EXPECT_EQ(runProgram({"experiment", "--confirm", scratch.path("a"), "--output",
                          scratch.path("c"), "--seed", "1"})
                  .status,
              2);
}

TEST(ExperimentCommand, RefusesBadRequestsBeforeMakingAFolder) {
    const Scratch scratch;
    const std::string folder = scratch.path("out");
    EXPECT_EQ(runProgram({"experiment", "--output", folder}).status, 2);
    EXPECT_EQ(runProgram({"experiment", "ahmed7", "--output", folder, "--shard", "0/2"}).status, 2);
    EXPECT_EQ(runProgram({"experiment", "ahmed7", "no-such", "--output", folder}).status, 1);
    EXPECT_THAT(runProgram({"experiment", "ahmed7", "ahmed7", "--output", folder}).err,
                HasSubstr("twice"));
    EXPECT_FALSE(std::filesystem::exists(pathFromText(folder)));
    EXPECT_THAT(runProgram({"report", scratch.path()}).err, HasSubstr("no plan.json"));
}

} // namespace
} // namespace tourlab::test
