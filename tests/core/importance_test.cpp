#include "core/experiment/importance.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

/// Two populations by two mutation rates, the rate changing fastest. `excessOf` is in per cent.
Findings twoByTwo(std::uint32_t seeds, const auto& excessOf) {
    Findings findings =
        madeUpFindings(1, 4, seeds, [&](const RunKey& key) { return 1000 + (10 * excessOf(key)); });
    for (std::uint32_t index = 0; Configuration & one : findings.plan.configurations) {
        one.settings.population = index < 2 ? 10 : 20;
        one.settings.mutationRate = index++ % 2 == 0 ? 0.1 : 0.2;
    }
    return findings;
}

/// 20, ± 4 for the population, ± 2 for the rate, ± 1 for their combination and ± 2 for the seed.
/// The squares are 16, 4, 1 and 4, of 25 in all.
double workedByHand(const RunKey& key) {
    return std::array{27.0, 21.0, 17.0, 15.0}.at(key.configuration) +
           (key.repeat % 2 == 0 ? 2 : -2);
}

TEST(Importance, SharesOutTheVariationAsWorkedByHand) {
    const Findings findings = twoByTwo(6, workedByHand);
    const Importance found = held(importanceOf(Summary(findings)));
    EXPECT_NEAR(found.settings.at(0).share, 0.64, 1e-9);
    EXPECT_NEAR(found.settings.at(1).share, 0.16, 1e-9);
    EXPECT_NEAR(found.together, 0.04, 1e-9);
    EXPECT_NEAR(found.luck, 0.16, 1e-9);
    EXPECT_THAT(found.verdict(), AllOf(testing::StartsWith("Population clearly matters most"),
                                       HasSubstr("16 % for mutation rate")));
}

TEST(Importance, NeedsEnoughSeedsAFullGridAndResultsThatDiffer) {
    const auto hasShares = [](const Findings& findings) {
        return importanceOf(Summary(findings)).has_value();
    };
    EXPECT_FALSE(hasShares(twoByTwo(5, workedByHand)));
    EXPECT_FALSE(hasShares(twoByTwo(6, [](const RunKey&) { return 3.3; })));
    Findings ragged = twoByTwo(6, workedByHand);
    ragged.plan.configurations.back().settings.population = 30;
    EXPECT_FALSE(hasShares(ragged));
}

TEST(Importance, SeldomNamesALeaderAmongEqualSettings) {
    constexpr int reports = 1000;
    Random random(1);
    for (const double effect : {0.0, 0.5}) { // pure noise, and two effects of one size
        int sure = 0;
        for (int report = 0; report < reports; ++report) {
            const Findings findings = twoByTwo(10, [&](const RunKey& key) {
                return random.unit() + (effect * std::array{0, 1, 1, 2}.at(key.configuration));
            });
            sure += held(importanceOf(Summary(findings))).clearLeader ? 1 : 0;
        }
        EXPECT_LE(sure, 64) << effect; // 5 %, plus two standard errors of the simulation
    }
}

} // namespace
} // namespace tourlab::test
