#include "core/formats/files.hpp"
#include "tests/app/program.hpp"

namespace tourlab::test {
namespace {

TEST(FileCommands, AnAmbiguousTableNamesAFlagThatEveryCommandTakes) {
    Scratch scratch;
    const std::string file = scratch.write("stops.txt", "a 5 0 0\nb 6.5 3 4\nc 7 3 0\nd 8 0 4\n");
    const Outcome refusal = runProgram({"info", file});
    EXPECT_EQ(refusal.status, 1);
    EXPECT_THAT(refusal.err,
                AllOf(HasSubstr("do not show which are the coordinates"), HasSubstr("--columns")));
    const std::string columns = "--columns=name,skip,x,y";
    EXPECT_EQ(runProgram({"info", file, columns, "--json"}).json()["file_order_cost"], 18);
    EXPECT_EQ(runProgram({"solve", file, columns, "--json"}).json()["cost"], 14);
    EXPECT_EQ(runProgram({"trace", file, columns, "--json"}).json()["optimum"], 14);
    EXPECT_EQ(
        runProgram({"experiment", file, columns, "--runs=1", "--output", scratch.path("e")}).status,
        0);
    for (const char* flag :
         {"--columns=x,,y", "--lines=0:", "--separator=colon", "--decimal=dot"}) {
        EXPECT_EQ(runProgram({"info", file, flag}).status, 2) << flag;
    }
}

TEST(FileCommands, EachReadingIsNamedWithFlagsThatGiveIt) {
    Scratch scratch;
    const std::string file =
        scratch.write("map.txt", "100 80\n12.5 40.25\n55.75 71.5\n90.25 33.5\n");
    EXPECT_THAT(runProgram({"info", file}).err,
                HasSubstr("3 points, with x and y in columns 1 and 2, from lines 2 to 4, give\n    "
                          "  --lines 2:\n"));
    const nlohmann::json info = runProgram({"info", file, "--lines", "2:", "--json"}).json();
    EXPECT_EQ(info["dimension"], 3);
    EXPECT_THAT(info["read_as"].get<std::string>(), HasSubstr("skipped line 1"));
}

TEST(FileCommands, AResultCountsItsMissingRoadsAndShowsNoPenalty) {
    Scratch scratch;
    const std::string file = scratch.write("star.csv", "from,to,km\na,b,1\na,c,1\na,d,1\n");
    const nlohmann::json solved = runProgram({"solve", file, "--json"}).json();
    EXPECT_EQ(solved["missing_edges"], 2);
    EXPECT_EQ(solved["cost"], 2);
    EXPECT_TRUE(solved["optimum"].is_null());
    EXPECT_THAT(runProgram({"solve", file}).out, HasSubstr("uses 2 missing roads"));
    EXPECT_THAT(runProgram({"experiment", file, "--runs=2", "--output", scratch.path("e")}).out,
                HasSubstr("uses 2 missing roads"));
    EXPECT_THAT(runProgram({"report", scratch.path("e")}).out,
                HasSubstr("2 runs with missing roads"));
}

TEST(FileCommands, ConvertScalesAndRoundsOnRequest) {
    Scratch scratch;
    const std::string file = scratch.write("unit.csv", "x,y\n0,0\n0.25,0.5\n1,1\n");
    EXPECT_THAT(runProgram({"convert", file, "--scale", "1000", "--first", "2"}).out,
                AllOf(HasSubstr("EUC_2D"), HasSubstr("\n2 250 500\nEOF")));
    EXPECT_EQ(runProgram({"convert", file, "--scale", "0"}).status, 2);
}

TEST(FileCommands, GeneratedAndConvertedFilesKeepTheirCosts) {
    Scratch scratch;
    const std::string made = scratch.write(
        "a.tsp", runProgram({"generate", "clustered", "--cities=30", "--seed=4"}).out);
    ASSERT_EQ(runProgram({"convert", made, "--output", scratch.path("a.csv")}).status, 0);
    EXPECT_THAT(readFile(scratch.file("a.csv")), testing::StartsWith("# metric: EUC_2D\nx,y\n"));
    EXPECT_EQ(runProgram({"info", scratch.path("a.csv"), "--json"}).json()["fingerprint"],
              runProgram({"info", made, "--json"}).json()["fingerprint"]);
    EXPECT_THAT(runProgram({"convert", made, "--output", made}).err,
                HasSubstr("would overwrite the instance"));
    EXPECT_THAT(runProgram({"convert", made, "--output", scratch.path("a.xlsx")}).err,
                HasSubstr("is written as .csv"));
    EXPECT_EQ(runProgram({"generate", "spiral"}).status, 2);
}

TEST(FileCommands, SolveWritesARouteThatInfoCosts) {
    const Scratch scratch;
    const std::string route = scratch.path("route.csv");
    const auto cost =
        runProgram({"solve", "europe38", "--generations=5", "--json", "--output", route})
            .json()["cost"];
    EXPECT_THAT(readFile(pathFromText(route)), HasSubstr("Lisbon"));
    EXPECT_EQ(runProgram({"info", "europe38", "--tour", route, "--json"}).json()["tour_cost"],
              cost);
}

TEST(FileCommands, ALabIsReplayedOrUsedAsAnInstance) {
    const std::string lab = pathText(sourceFolder() / "tests/samples/lab-format-1.tourlab");
    const nlohmann::json replay = runProgram({"replay", lab, "--json"}).json();
    EXPECT_EQ(replay["generation"], 60);
    EXPECT_EQ(replay["lanes"][2]["crossover"], "gnx");
    EXPECT_EQ(runProgram({"info", lab, "--json"}).json()["optimum"], 18203);
}

TEST(InfoCommand, GivesABoundOnlyWhenAskedAndSaysWhetherItIsTheOptimum) {
    const Scratch scratch;
    runProgram({"generate", "asymmetric", "--cities", "25", "--output", scratch.path("a.atsp")});
    EXPECT_FALSE(
        runProgram({"info", scratch.path("a.atsp"), "--json"}).json().contains("lower_bound"));
    const auto info = runProgram({"info", scratch.path("a.atsp"), "--bound", "--json"}).json();
    EXPECT_EQ(info["bound_proved"], true);
    EXPECT_EQ(info["lower_bound"], info["optimum"]);
    EXPECT_EQ(info["lower_bound"], runProgram({"solve", scratch.path("a.atsp"), "--preset",
                                               "strongest", "--largest-population", "32", "--json"})
                                       .json()["cost"]);
}

} // namespace
} // namespace tourlab::test
