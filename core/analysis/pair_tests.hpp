#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace tourlab {

/// One configuration's results by seed, with nothing for a run that has not been made.
using SeedResults = std::vector<std::optional<double>>;

/// Configurations that were run on the same seeds, each of which is compared with each other.
using Contest = std::vector<SeedResults>;

/// With fewer seeds than this, winning on every one has a chance above 5 %.
inline constexpr std::size_t fewestSeedsForVerdict = 6;

/// Two configurations on the seeds that both have.
struct PairedGap {
    std::size_t seeds = 0;
    std::size_t differing = 0;
    double mean = 0;     ///< of the second's results less the first's
    double meanSize = 0; ///< of those differences without their signs
    /// The roots of two sums of squares: of the differences, and of all the results about their
    /// mean. Swapping a seed's two results changes neither.
    std::array<double, 2> spreads{};
};

PairedGap gapBetween(const SeedResults& first, const SeedResults& second);

/// Tests every pair of every contest at once, so that a pair may be picked after the results have
/// been seen: among configurations that are equal, the chance that any pair gets a p below some
/// level is at most that level, as near as simulation can tell.
///
/// This is Westfall and Young's step-down test on the greatest statistic. If two configurations are
/// equal, each seed's difference is as likely to have either sign. So the signs of whole seeds are
/// flipped in every way, or in 2,048 ways above 12 seeds, and a pair's score is set against the
/// greatest that any pair then gets, leaving out those whose own score is higher.
///
/// A score is the paired t or the two-sample t, whichever is rarer. The first is the stronger where
/// a seed gives two configurations much the same run, and the second where it does not.
class PairTests {
public:
    PairTests() = default;
    /// All results must have the same number of seeds.
    explicit PairTests(std::span<const Contest> contests);

    /// For one of the contests' pairs; two-sided.
    [[nodiscard]] double p(const PairedGap& gap) const;

private:
    /// For each of the two spreads, and each flip: the greatest sum of differences over the spread.
    using Greatest = std::array<std::vector<double>, 2>;

    struct Step {
        double score;
        double p;
    };

    [[nodiscard]] double scoreOf(const PairedGap& gap) const;
    [[nodiscard]] double shareReaching(const Greatest& greatest, double score) const;

    double seeds_ = 2;        ///< the most that a configuration has results for
    std::vector<Step> steps_; ///< from the highest score down
    Greatest rest_;           ///< of the pairs that are too far down to have a step
};

} // namespace tourlab
