#include "core/evolution/setting_table.hpp"
#include "tests/support/fixtures.hpp"
#include "ui/document/diagnostic_wording.hpp"

#include <limits>

namespace tourlab::test {
namespace {

/// One of each kind, found by its having a wording, so that a new kind cannot be left out.
std::vector<Diagnostic> diagnosticsOfEveryKind() {
    std::vector<Diagnostic> all;
    for (unsigned kind = 0; kind <= std::numeric_limits<std::uint8_t>::max(); ++kind) {
        const Diagnostic one{.kind = static_cast<Diagnostic::Kind>(kind),
                             .arguments = {"mutation_rate", "2", "3"}};
        if (!terminalText(one).empty()) {
            all.push_back(one);
        }
    }
    return all;
}

TEST(DiagnosticWording, EveryKindIsASentenceThatNamesNoFlagOrCommand) {
    const std::vector<Diagnostic> all = diagnosticsOfEveryKind();
    ASSERT_GT(all.size(), static_cast<std::size_t>(Diagnostic::Kind::WorksheetTooLong));
    for (const Diagnostic& diagnostic : all) {
        EXPECT_THAT(ui::windowText(diagnostic).toStdString(),
                    AllOf(testing::MatchesRegex(".{10,}[.?]"),
                          Not(testing::ContainsRegex("--|tourlab|mutation-rate|%"))));
    }
}

TEST(DiagnosticWording, OffersARemedyWhereTheTerminalAdvisesAFlag) {
    for (const Diagnostic& diagnostic : diagnosticsOfEveryKind()) {
        if (terminalAdvice(diagnostic).find("--") != std::string::npos) {
            EXPECT_NE(ui::remedyFor(diagnostic), ui::Remedy::None) << terminalText(diagnostic);
        }
    }
    EXPECT_EQ(ui::remedyFor({.kind = Diagnostic::Kind::CostsRoundedAway}),
              ui::Remedy::ExactLengths);
    EXPECT_EQ(ui::remedyFor({.kind = Diagnostic::Kind::TsplibMissing}), ui::Remedy::GetTsplib);
    EXPECT_EQ(ui::remedyFor({}), ui::Remedy::None);
}

TEST(DiagnosticWording, GivesThePlaceWithOrWithoutTheFile) {
    const Diagnostic fault = InputError("a.csv", 3, "column 2 is empty").diagnostic();
    EXPECT_EQ(ui::windowText(fault).toStdString(), "a.csv, line 3: Column 2 is empty.");
    EXPECT_EQ(ui::windowCause(fault).toStdString(), "Line 3: Column 2 is empty.");
    EXPECT_EQ(ui::windowText(diagnosticOf(std::bad_alloc())).toStdString(),
              "There is not enough memory.");
}

TEST(DiagnosticWording, FollowsTheTerminalsCauseWithItsOwnAdvice) {
    using enum Diagnostic::Kind;
    EXPECT_EQ(
        ui::windowText({.kind = CountDisagrees, .arguments = {"5", "4", "2"}}).toStdString(),
        "This line counts 5 cities, but 4 rows follow. If it is only a title, start at line 2.");
    EXPECT_THAT(ui::windowText({.kind = IdsReadAsX, .arguments = {"1"}}).toStdString(),
                testing::EndsWith("is a coordinate missing?"));
}

TEST(DiagnosticWording, CallsASettingByItsLabel) {
    const Diagnostic refusal =
        diagnosticThrownBy([] { std::ignore = settingNamed("mutation_rate").parse("2"); });
    EXPECT_EQ(ui::windowText(refusal).toStdString(),
              "Mutation rate must be a number from 0 to 1, not \"2\".");
}

} // namespace
} // namespace tourlab::test
