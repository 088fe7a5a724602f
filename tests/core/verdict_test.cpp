// Seeded simulations of whole reports. A bound on a share of false verdicts is 5 % plus two
// standard errors of the simulation.

#include "core/experiment/report.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"

#include <cmath>

namespace tourlab::test {
namespace {

double bellShaped(Random& random) {
    double sum = -6;
    for (int draw = 0; draw < 12; ++draw) {
        sum += random.unit();
    }
    return sum;
}

/// Bell-shaped; with a long tail; or on a few levels, as local optima are.
Cost noise(Random& random, std::size_t shape) {
    const double bell = bellShaped(random);
    const std::array<double, 3> shapes{10 * (bell + 6), 10 * std::exp(bell),
                                       20 * std::floor(std::exp(bell))};
    return shapes.at(shape % shapes.size());
}

bool namesAWinner(const Comparison& one) {
    return one.verdict == Verdict::FirstIsBetter || one.verdict == Verdict::SecondIsBetter;
}

double mostFalse(int reports) {
    return reports * (0.05 + (2 * std::sqrt(0.05 * 0.95 / reports)));
}

struct Simulation {
    std::size_t instances;
    std::size_t configurations;
    std::uint32_t seeds;
    int reports;
};

class SlowEqualConfigurations : public testing::TestWithParam<Simulation> {};

TEST_P(SlowEqualConfigurations, GetAWinnerInAtMostOneReportOfTwenty) {
    const auto [instances, configurations, seeds, reports] = GetParam();
    Random random(configurations);
    int withWinner = 0;
    for (int report = 0; report < reports; ++report) {
        const Findings findings =
            madeUpFindings(instances, configurations, seeds, [&](const RunKey&) {
                return 1000 + noise(random, static_cast<std::size_t>(report));
            });
        const Summary summary(findings);
        const std::vector<std::size_t> ranking = summary.ranking();
        const bool leads = std::ranges::any_of(ranking, [&](std::size_t other) {
            return namesAWinner(summary.between(ranking.front(), other));
        });
        withWinner += leads || std::ranges::any_of(summary.comparisons(), namesAWinner) ? 1 : 0;
    }
    RecordProperty("percent", std::to_string(100.0 * withWinner / reports));
    EXPECT_LE(withWinner, mostFalse(reports));
    EXPECT_GT(withWinner, 0); // or the test would pass by never giving a verdict
}

INSTANTIATE_TEST_SUITE_P(Slow, SlowEqualConfigurations,
                         testing::Values(Simulation{1, 2, 10, 3000}, Simulation{1, 8, 10, 1500},
                                         Simulation{1, 24, 10, 900}, Simulation{1, 100, 10, 300},
                                         Simulation{1, 5, 30, 600}, Simulation{6, 3, 10, 900}),
                         [](const auto& test) {
                             return std::to_string(test.param.instances) + 'x' +
                                    std::to_string(test.param.configurations) + 'x' +
                                    std::to_string(test.param.seeds);
                         });

TEST(SlowVerdicts, EqualLeadersStayEqualBesideFarWorseAndWilderOnes) {
    constexpr int reports = 600;
    Random random(1);
    int withWinner = 0;
    for (int report = 0; report < reports; ++report) {
        const Findings findings = madeUpFindings(1, 12, 10, [&](const RunKey& key) {
            const Cost spread = noise(random, static_cast<std::size_t>(report));
            return key.configuration < 9 ? 1000 + spread : 5000 + (20 * spread);
        });
        const Summary summary(findings);
        withWinner += std::ranges::any_of(
                          summary.comparisons(),
                          [](const Comparison& one) { return one.second < 9 && namesAWinner(one); })
                          ? 1
                          : 0;
    }
    EXPECT_LE(withWinner, mostFalse(reports));
}

TEST(SlowVerdicts, PlainlyDifferentConfigurationsGetVerdictsAtTenRuns) {
    Random random(2);
    for (const std::size_t configurations : {2U, 8U, 24U, 100U, 1000U}) {
        for (int report = 0; report < (configurations < 1000 ? 20 : 2); ++report) {
            // One is five standard deviations ahead of all the others.
            const Findings findings = madeUpFindings(1, configurations, 10, [&](const RunKey& key) {
                return (key.configuration == 1 ? 1000 : 1050) + noise(random, 0);
            });
            const Summary summary(findings);
            const auto wins =
                std::ranges::count_if(summary.comparisons(), [](const Comparison& one) {
                    return one.first == 1 && one.verdict == Verdict::FirstIsBetter;
                });
            EXPECT_GE(static_cast<double>(wins), 0.9 * static_cast<double>(configurations - 1))
                << configurations;
        }
    }
}

TEST(SlowVerdicts, EightRealOperatorsGetVerdictsAtTenRuns) {
    const Findings findings = findingsOf(
        prepareExperiment({.instances = {"uniform50"},
                           .sweeps = {sweepOf("crossover", "eax,pmx,scx,erx,gnx,ox,cx,bcscx"),
                                      sweepOf("population", "30"), sweepOf("generations", "40")}},
                          {}));
    const Summary summary(findings);
    EXPECT_EQ(summary.between(0, 1).verdict, Verdict::FirstIsBetter);
    EXPECT_EQ(summary.between(1, 2).verdict, Verdict::SecondIsBetter);
    EXPECT_EQ(std::ranges::count(summary.comparisons(), Verdict::TooFewRuns, &Comparison::verdict),
              0);
}

TEST(Verdicts, ASmallGainOnEverySeedCountsThoughSeedsDifferFarMore) {
    Random random(3);
    const Findings findings = madeUpFindings(1, 8, 10, [&](const RunKey& key) {
        return 2000 + (300.0 * static_cast<double>(key.repeat)) + random.unit() -
               (key.configuration == 0 ? 5 : 0);
    });
    EXPECT_EQ(Summary(findings).between(0, 7).verdict, Verdict::FirstIsBetter);
}

TEST(Report, NamesTheWinnerInFullForProgramsAndBrieflyForReaders) {
    const Findings findings = madeUpFindings(1, 2, 10, [](const RunKey& key) {
        return static_cast<Cost>(1000 + (100 * key.configuration) + key.repeat);
    });
    const Report report = reportOn(Summary(findings));
    const auto verdictIn = [](const std::vector<ReportTable>& tables) {
        const auto table = std::ranges::find(tables, "comparisons", &ReportTable::key);
        return *std::ranges::find(table->rows.at(0).cells, std::optional(Verdict::FirstIsBetter),
                                  &ReportCell::verdict);
    };
    EXPECT_EQ(verdictIn(report.tables).text, "c0 is better");
    EXPECT_EQ(verdictIn(tablesToRead(report)).text, "first is better");
}

TEST(PairTests, OnePairIsTheExactSignFlipTestOnTheSeedsThatBothHave) {
    // Of the 64 ways to sign 1, 2, 3, 4, 5, 6, the sum is 19 or more in size in 4.
    const std::array<ComparisonGroup, 1> group{
        {{{9, 1e9, 10, 20, 30, 40, 50, std::nullopt}, {8, std::nullopt, 12, 23, 34, 45, 56, 7}}}};
    const PairedGap gap = gapBetween(group[0][0], group[0][1]);
    EXPECT_EQ(gap.seeds, 6U);
    EXPECT_DOUBLE_EQ(PairTests(group).p(gap), 4.0 / 64);
    EXPECT_DOUBLE_EQ(PairTests(group).p(gapBetween(group[0][1], group[0][0])), 4.0 / 64);
}

TEST(Statistics, TheCriticalDifferenceIsDemsars) {
    // His Table 5 gives q as 1.960, 2.569 and 3.164 for 2, 4 and 10 treatments.
    EXPECT_NEAR(criticalDifference(2, 1), 1.960, 1e-3);
    EXPECT_NEAR(criticalDifference(4, 14), 2.569 * std::sqrt(20.0 / 84), 1e-3);
    EXPECT_NEAR(criticalDifference(10, 5), 3.164 * std::sqrt(110.0 / 30), 2e-3);
}

} // namespace
} // namespace tourlab::test
