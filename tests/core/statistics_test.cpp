// The expected values are from SciPy 1.10: wilcoxon, permutation_test on signed mid-ranks where
// there are ties, t.interval and friedmanchisquare; and from numpy.quantile.

#include "core/analysis/statistics.hpp"
#include "tests/support/fixtures.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

std::vector<double> untiedSample() {
    return {1.5, -0.3, 2.2, 0.9, 3.1, -1.1, 2.8, 0.4, 1.9, 2.5};
}

TEST(Statistics, QuantilesAndTheMeansInterval) {
    std::vector<double> values = untiedSample();
    EXPECT_NEAR(estimateMean(values).mean + held(estimateMean(values).margin), 2.383204647129049,
                1e-9);
    std::ranges::sort(values);
    EXPECT_NEAR(quantileOf(values, 0.25), 0.525, 1e-12);
    EXPECT_NEAR(quantileOf(values, 0.75), 2.425, 1e-12);
    EXPECT_EQ(estimateMean(std::vector{4.0}).margin, std::nullopt);
    EXPECT_EQ(estimateMean(std::vector{4.0, 4.0, 4.0}).margin, 0);
}

TEST(Statistics, SignedRankIsExactWithAndWithoutTies) {
    EXPECT_NEAR(signedRankTest(untiedSample()).p, 0.01953125, 1e-12);
    EXPECT_NEAR(signedRankTest(untiedSample()).effect, (50.0 - 5) / 55, 1e-12);
    const SignedRankTest tied =
        signedRankTest(std::vector<double>{2, 2, -2, 0, 5, 5, 1, 0, 3, -1, 4, 4});
    EXPECT_EQ(tied.pairs, 10U);
    EXPECT_NEAR(tied.p, 0.025390625, 1e-12);
}

TEST(Statistics, SignedRankTurnsNormalForManyPairs) {
    std::vector<double> gaps(80);
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        gaps[index] = static_cast<double>(index * 7 % 11) - 4;
    }
    EXPECT_NEAR(signedRankTest(gaps).p, 0.012287040177054957, 1e-12);
}

TEST(Statistics, AllEqualSamplesShowNothing) {
    EXPECT_EQ(signedRankTest(std::vector<double>(10)).p, 1);
    EXPECT_EQ(signedRankTest(std::vector<double>(10)).effect, 0);
    EXPECT_EQ(friedmanTest(std::vector<std::vector<double>>(4, {7, 7, 7})).p, 1);
}

TEST(Statistics, HolmStepsDownAndNeverFalls) {
    EXPECT_THAT(holmAdjusted(std::vector{0.04, 0.01, 0.03, 0.6, 0.7}),
                testing::Pointwise(testing::DoubleNear(1e-12), {0.12, 0.05, 0.12, 1.0, 1.0}));
}

TEST(Statistics, FriedmanAllowsForTies) {
    const FriedmanTest test = friedmanTest(std::vector<std::vector<double>>{
        {1, 2, 3}, {2, 2, 5}, {1, 4, 3}, {3, 5, 9}, {7, 7, 7}, {2, 1, 6}});
    EXPECT_NEAR(test.p, 0.04978706836786395, 1e-12);
    EXPECT_THAT(test.meanRanks, testing::Pointwise(testing::DoubleNear(1e-8),
                                                   {1.41666667, 1.91666667, 2.66666667}));
}

} // namespace
} // namespace tourlab::test
