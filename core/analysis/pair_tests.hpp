#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace tourlab {

/// One configuration's results by seed, with nothing for a run that has not been made.
using SeedResults = std::vector<std::optional<double>>;

/// The results of configurations that were run on the same seeds. Every pair of them is compared.
using ComparisonGroup = std::vector<SeedResults>;

/// With fewer seeds than this, the chance that one of two equal configurations wins on every seed
/// is above 5 %.
inline constexpr std::size_t fewestSeedsForVerdict = 6;

/// The difference between two configurations, on the seeds that both have.
struct PairedGap {
    std::size_t seeds = 0;
    std::size_t differing = 0;
    double mean = 0;     ///< of the second's results less the first's
    double meanSize = 0; ///< the mean absolute difference
    /// The square roots of two sums of squares: of the differences, for the paired t; and of all
    /// the results about their mean, for the two-sample t. Swapping a seed's two results changes
    /// neither.
    std::array<double, 2> spreads{};
};

PairedGap gapBetween(const SeedResults& first, const SeedResults& second);

/// Tests every pair of every group while controlling the family-wise error rate, so that a pair may
/// be picked after the results have been seen. Among equal configurations, the chance that any pair
/// gets a p below some level is at most that level, as near as simulation can tell.
///
/// This is Westfall and Young's step-down max-T test. If two configurations are equal, each seed's
/// difference is as likely to have either sign. So the signs of whole seeds are flipped in every
/// way, or in 2,048 ways above 12 seeds. A pair's p is the share of those flips in which the
/// maximum score reaches the pair's own. That maximum leaves out the pairs whose observed score is
/// higher.
///
/// A score comes from the paired t or the two-sample t, whichever has the smaller p. The first has
/// more power where a seed gives two configurations much the same run, and the second where it does
/// not.
class PairTests {
public:
    PairTests() = default;
    /// All results must have the same number of seeds.
    explicit PairTests(std::span<const ComparisonGroup> groups);

    /// The adjusted, two-sided p-value of a pair from one of the groups.
    [[nodiscard]] double p(const PairedGap& gap) const;

private:
    /// For each of the two spreads and each flip, the maximum over pairs of the absolute sum of
    /// differences divided by the spread.
    using Greatest = std::array<std::vector<double>, 2>;

    struct Step {
        double score;
        double p;
    };

    [[nodiscard]] double scoreOf(const PairedGap& gap) const;
    [[nodiscard]] double shareReaching(const Greatest& greatest, double score) const;

    double seeds_ = 2;        ///< the most seeds that any configuration has results for
    std::vector<Step> steps_; ///< from the highest score down
    Greatest rest_;           ///< of the low-scoring pairs that are not in `steps_`
};

} // namespace tourlab
