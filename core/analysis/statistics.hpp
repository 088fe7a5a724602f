#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace tourlab {

/// Interpolates linearly between order statistics, as R and NumPy do by default. `sorted` must not
/// be empty.
double quantileOf(std::span<const double> sorted, double share);

struct MeanEstimate {
    double mean = 0;
    std::optional<double> margin{};    ///< half of Student's 95 % interval; needs two values
    std::optional<double> deviation{}; ///< the sample's, with n − 1; needs two values
};

/// `values` must not be empty.
MeanEstimate estimateMean(std::span<const double> values);

struct SignedRankTest {
    std::size_t pairs = 0; ///< those that differ
    double p = 1;          ///< two-sided
    /// The rank-biserial correlation: 1 if all differences are positive, -1 if all are negative.
    double effect = 0;
};

/// Wilcoxon's test on paired differences. Zeros are dropped, and ties share their ranks. Exact,
/// ties included, for up to 50 pairs; above that normal, with the corrections for ties and
/// continuity.
SignedRankTest signedRankTest(std::span<const double> differences);

/// Holm's step-down adjustment, in the order given.
std::vector<double> holmAdjusted(std::span<const double> pValues);

struct FriedmanTest {
    std::vector<double> meanRanks; ///< 1 is the lowest value
    double p = 1;                  ///< from the chi-squared approximation, corrected for ties
};

/// Each block has one value for each treatment. There must be a block, and two treatments.
FriedmanTest friedmanTest(std::span<const std::vector<double>> blocks);

/// Nemenyi's critical difference: mean ranks that are further apart than this differ at the 5 %
/// level, adjusted for all pairs. There must be a block, and two treatments.
double criticalDifference(std::size_t treatments, std::size_t blocks);

} // namespace tourlab
