#include "core/evolution/setting_table.hpp"
#include "core/evolution/solve.hpp"
#include "core/formats/files.hpp"
#include "tests/app/program.hpp"

#include <fmt/format.h>

namespace tourlab::test {
namespace {

TEST(CommandLine, HelpAndVersionSucceed) {
    EXPECT_THAT(runProgram({"--version"}).out, hasPattern("^tourlab [0-9.]+\n$"));
    EXPECT_THAT(runProgram({"--help"}).out, AllOf(HasSubstr("solve"), HasSubstr("ahmed7")));
    const Outcome help = runProgram({"solve", "--help"});
    EXPECT_EQ(help.status, 0);
    for (const Setting& setting : settingTable()) {
        EXPECT_THAT(help.out, HasSubstr(setting.flag()));
    }
}

TEST(CommandLine, BadUsageExitsWithTwoAndNamesTheCause) {
    for (const auto& [arguments, cause] : std::map<std::vector<std::string>, std::string>{
             {{"solve"}, "INSTANCE"},
             {{"slove", "ahmed7"}, "\"slove\" is not a command"},
             {{"info", "ahmed7", "--colour"}, "--colour"},
             {{"info", "ahmed7", "grid64"}, "grid64"},
             {{"solve", "ahmed7", "--population", "1"}, "--population must be"},
             {{"solve", "ahmed7", "--mutation-rate", "nan"}, "--mutation-rate must be"},
             {{"solve", "ahmed7", "--crossover", "abc"}, "scx, erx"},
             {{"solve", "ahmed7", "--preset", "abc"}, "paper"},
             {{"solve", "ahmed7", "--seed", "-1"}, "--seed must be"},
             {{"solve", "ahmed7", "--time-limit", "-1"}, "--time-limit must be"}}) {
        const Outcome outcome = runProgram(arguments);
        EXPECT_EQ(outcome.status, 2) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_THAT(outcome.out, IsEmpty());
    }
}

TEST(CommandLine, BadInputExitsWithOne) {
    Scratch scratch;
    const Outcome outcome =
        runProgram({"info", scratch.write("bad.tsp", "DIMENSION: 2\nTYPE: SOP\n")});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("bad.tsp: line 2: TYPE \"SOP\""));
    EXPECT_EQ(runProgram({"info", "no-such-instance"}).status, 1);
}

TEST(CommandLine, WithoutQtItNeedsACommandAndSaysWhereTheWindowIs) {
    const Outcome outcome = runProgram({});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("the window is in"), HasSubstr("tourlab-cli --help")));
    EXPECT_THAT(runProgram({"europe38"}).err, HasSubstr("\"europe38\" is not a command"));
    EXPECT_THAT(runProgram({"--help"}).out, Not(HasSubstr("FILE")));
}

TEST(CommandLine, TheReferencePageListsEverySetting) {
    const std::string page = readFile(sourceFolder() / "docs/command-line.md");
    for (const Setting& setting : settingTable()) {
        const std::string row =
            fmt::format("| `{}` | {} | {} | {} |", setting.flag(), setting.domainInWords(),
                        formatSetting(setting.get({})), setting.help);
        EXPECT_NE(page.find(row), std::string::npos) << "docs/command-line.md needs the row\n"
                                                     << row;
    }
}

TEST(Info, PrintsTheFixedFields) {
    const auto json = runProgram({"info", "ahmed7", "--json"}).json();
    EXPECT_EQ(json["name"], "ahmed7");
    EXPECT_EQ(json["dimension"], 7);
    EXPECT_EQ(json["symmetric"], false);
    EXPECT_EQ(json["optimum"].dump(), "158");
    EXPECT_EQ(json["file_order_cost"], 75 + 86 + 16 + 59 + 76 + 52 + 58);
    EXPECT_TRUE(runProgram({"info", "uniform1000", "--json"}).json().at("optimum").is_null());
}

TEST(Info, KeepsAnyNameAsText) {
    Scratch scratch;
    const std::string name = R"(a"\<b>&ü)";
    EXPECT_EQ(
        runProgram({"info", scratch.write("a.tsp", squareFile(name)), "--json"}).json()["name"],
        name);
}

TEST(SolveCommand, PassesItsFlagsOnAndWritesTheTour) {
    const Scratch scratch;
    const auto json = runProgram({"solve", "oneway40", "--crossover", "gnx", "--population", "20",
                                  "--generations", "50", "--gnx-cuts", "5", "--seed", "3",
                                  "--threads", "2", "--output", scratch.path("a.tour"), "--json"})
                          .json();
    const Solution expected = solve(*bundled("oneway40").instance, {.crossover = "gnx",
                                                                    .population = 20,
                                                                    .crossoverOptions = {.cuts = 5},
                                                                    .generations = 50,
                                                                    .seed = 3});
    EXPECT_EQ(json["tour"], cityNumbers(expected.best.tour));
    EXPECT_EQ(json["best_generation"], expected.best.generation);
    EXPECT_EQ(json["excess_percent"], held(excessPercent(expected.best.cost, 10'400)));
    EXPECT_EQ(json["generations"], 50);
    EXPECT_EQ(json["settings"]["gnx_cuts"], 5);
    EXPECT_EQ(runProgram({"info", "oneway40", "--tour", scratch.path("a.tour"), "--json"})
                  .json()["tour_cost"],
              json["cost"]);
}

TEST(SolveCommand, StopsAtTheOptimumUnlessTheTargetIsZero) {
    const auto stop = [](const char* target) {
        return runProgram({"solve", "ahmed7", "--generations", "99", "--target", target, "--json"})
            .json()["stopped_by"];
    };
    EXPECT_EQ(stop("100"), "optimum");
    EXPECT_EQ(stop("0"), "generations");
    EXPECT_EQ(
        runProgram({"solve", "uniform50", "--target", "20000", "--json"}).json()["stopped_by"],
        "target");
}

TEST(SolveCommand, WillNotOverwriteItsInstance) {
    Scratch scratch;
    const std::string path = scratch.write("a.tsp", squareFile());
    EXPECT_EQ(runProgram({"solve", path, "--output", path}).status, 1);
    EXPECT_EQ(readFile(pathFromText(path)), squareFile());
}

} // namespace
} // namespace tourlab::test
