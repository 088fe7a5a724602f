#include "core/compat/formats/table.hpp"
#include "core/formats/files.hpp"
#include "core/support/diagnostic.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

using DiagnosticKind = Diagnostic::Kind;

std::string unitSquareWith(const std::string& metric) {
    return "EDGE_WEIGHT_TYPE : " + metric + "\nNODE_COORD_SECTION\n1 0 0\n2 .5 0\n3 .5 .5\n";
}

TEST(Diagnostic, AnErrorKeepsItsPlaceKindAndArguments) {
    const auto read = [] { readProblem("name,x,y\na,1,2\nb,3,5\nTotal,4,7\n", "t.csv"); };
    EXPECT_EQ(diagnosticThrownBy(read), (Diagnostic{.place = {.file = "t.csv", .line = 4},
                                                    .kind = DiagnosticKind::RowOfTotals,
                                                    .arguments = {"\"Total\"", "3", "4"}}));
    EXPECT_EQ(errorOf(read), "t.csv: line 4: \"Total\" looks like a row of totals and not a city; "
                             "leave it out with --lines :3, or keep it with --lines :4");
    EXPECT_EQ(TableDoubt(diagnosticThrownBy(read)).withoutRemedy(),
              "t.csv: line 4: \"Total\" looks like a row of totals and not a city");
}

TEST(Diagnostic, TheCauseComesWithoutTheAdvice) {
    EXPECT_EQ(causeText({.place = {.file = "m"}, .kind = DiagnosticKind::ReadAsMatrix}),
              "m: this was read as a cost matrix");
    EXPECT_EQ(TableDoubt("m", 1, "cause", "remedy").withoutRemedy(), "m: line 1: cause");
}

TEST(Diagnostic, AProblemHasItsWarningsAsDataAndAsText) {
    const Problem problem = readProblem(unitSquareWith("EUC_2D"), "u");
    ASSERT_THAT(problem.diagnostics,
                ElementsAre(Diagnostic{.place = {.file = "u"},
                                       .kind = DiagnosticKind::CostsRoundedAway,
                                       .arguments = {"EUC_2D"}}));
    EXPECT_THAT(problem.warnings, ElementsAre(terminalText(problem.diagnostics[0])));
}

TEST(Diagnostic, ExactLengthsAreAdvisedOnlyWhereThereAreAny) {
    EXPECT_THAT(readProblem(unitSquareWith("MAN_2D"), "u").warnings,
                ElementsAre(AllOf(HasSubstr("MAN_2D rounds"), Not(HasSubstr("--exact")))));
}

TEST(Diagnostic, ExactLengthsRemoveNoWarningThatOnlyQuotesTheFlag) {
    EXPECT_THAT(readProblem("--exact,b\n1,7\n2,9\n3,4\n", "t", {.exact = true}).warnings,
                ElementsAre(HasSubstr("were read as x and y")));
}

TEST(Diagnostic, TellsAMissingTsplibInstanceFromAnUnknownName) {
    const Scratch empty;
    const auto kindFor = [&](const std::string& name) {
        return diagnosticThrownBy([&] { openProblem(name, empty.file()); }).kind;
    };
    EXPECT_EQ(kindFor("berlin52"), DiagnosticKind::TsplibMissing);
    EXPECT_EQ(kindFor("berlin53"), DiagnosticKind::NoSuchInstance);
}

TEST(Diagnostic, AFaultInAPartOfAFileKeepsItsLine) {
    const Diagnostic inner = InputError("instance", 7, "bad").diagnostic().within("l");
    EXPECT_EQ(inner.place, (Diagnostic::Place{.file = "l", .line = 7, .part = "instance"}));
    EXPECT_EQ(terminalText(inner.within("z")), "z: l: instance: line 7: bad");
    EXPECT_EQ(diagnosticThrownBy([] { readProblem("{\n\"a\": 1,\n?\n}", "j"); }).place.line, 3U);
}

TEST(Diagnostic, AnyExceptionHasOne) {
    EXPECT_EQ(diagnosticOf(std::bad_alloc()).kind, DiagnosticKind::OutOfMemory);
    EXPECT_EQ(terminalText(diagnosticOf(std::runtime_error("100%1"))), "100%1");
    EXPECT_EQ(diagnosticOf(InputError("f", "cause")).place.file, "f");
}

TEST(Diagnostic, ReleasedReadersStillGiveWarningsAsText) {
    std::vector<std::string> warnings;
    readTable("0,1\n1,0\n", "m", {}, warnings);
    EXPECT_THAT(warnings, ElementsAre(testing::StartsWith("this was read as a cost matrix; ")));
}

/// A plain cause reaches the window as it is, so a flag in one would be shown there.
TEST(Diagnostic, OnlyTheTerminalWordingInCoreNamesAFlagOrACommand) {
    const auto namesOne = hasPattern("\"([^\"]*[ (])?(--[a-z]{3}|'tourlab )");
    ASSERT_THAT("fail(\"give --exact\");", namesOne);
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(sourceFolder() / "core")) {
        if (file.path().extension() == ".cpp" && file.path().stem() != "diagnostic") {
            const std::string text = readFile(file.path());
            for (const std::string_view line : splitWords(text, "\n")) {
                EXPECT_THAT(std::string(line), Not(namesOne)) << file.path();
            }
        }
    }
}

} // namespace
} // namespace tourlab::test
