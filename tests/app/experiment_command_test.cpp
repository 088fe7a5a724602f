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
    EXPECT_THAT(readFile(scratch.path("runs.csv")), HasSubstr("\ncircle30,gnx,paper,GNX,8,"));

    const auto report = [&](const char* format) {
        return runProgram({"report", scratch.path(), "--format", format});
    };
    EXPECT_EQ(report("json").json()["summary"][2]["runs"], 2);
    EXPECT_EQ(std::ranges::count(report("csv").out, '\n'), 4);
    EXPECT_THAT(report("markdown").out, HasSubstr("| circle30 | SCX | 2 |"));
    EXPECT_THAT(report("latex").out, HasSubstr("\\toprule"));
    EXPECT_THAT(report("html").out, HasSubstr("src=\"data:image/svg+xml"));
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

TEST(ExperimentCommand, RefusesBadRequestsBeforeMakingAFolder) {
    const Scratch scratch;
    const std::string folder = scratch.path("out");
    EXPECT_EQ(runProgram({"experiment", "--output", folder}).status, 2);
    EXPECT_EQ(runProgram({"experiment", "ahmed7", "--output", folder, "--shard", "0/2"}).status, 2);
    EXPECT_EQ(runProgram({"experiment", "ahmed7", "no-such", "--output", folder}).status, 1);
    EXPECT_THAT(runProgram({"experiment", "ahmed7", "ahmed7", "--output", folder}).err,
                HasSubstr("twice"));
    EXPECT_FALSE(std::filesystem::exists(folder));
    EXPECT_THAT(runProgram({"report", scratch.path()}).err, HasSubstr("no plan.json"));
}

} // namespace
} // namespace tourlab::test
