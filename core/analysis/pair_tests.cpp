#include "core/analysis/pair_tests.hpp"

#include "core/support/random.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>

namespace tourlab {
namespace {

/// Sums made in another order differ by rounding, and must still tie.
constexpr double scoreTolerance = 1e-7;
constexpr std::size_t mostExactSeeds = 12;
/// Only this many of the highest-scoring pairs get a step of their own. That bounds the memory, and
/// can only raise the other pairs' p.
constexpr std::size_t mostSteps = 20'000;

/// Ways to flip the seeds' signs. The first flips none.
class Flips {
public:
    explicit Flips(std::size_t seeds)
        : count_(std::size_t{1} << (std::clamp<std::size_t>(seeds, 1, mostExactSeeds) - 1)),
          exact_(seeds <= mostExactSeeds) {}

    [[nodiscard]] std::size_t count() const { return count_; }

    /// Adds `value` to each flip's sum, with the sign that the seed has in it.
    void add(std::size_t seed, double value, std::span<double> sums) const {
        Random random(seed);
        std::uint64_t bits = 0;
        for (std::size_t flip = 0; flip < count_; ++flip, bits >>= 1U) {
            if (exact_) {
                bits = flip >> seed;
            } else if (flip % 64 == 0) {
                bits = random.next() << (flip == 0 ? 1U : 0U);
            }
            sums[flip] += value * (1 - (2 * static_cast<double>(bits & 1U)));
        }
    }

private:
    std::size_t count_;
    bool exact_;
};

struct Pair {
    double score;
    PairedGap gap;
    std::size_t group;
    std::size_t first;
    std::size_t second;
};

/// Keeps PairTests::Greatest up to date as pairs are added.
class Maxima {
public:
    Maxima(std::span<const ComparisonGroup> groups, std::size_t seeds)
        : groups_(groups), flips_(seeds), work_(flips_.count()), greatest_{work_, work_} {
        for (const ComparisonGroup& group : groups) {
            sums_.emplace_back(group.size());
            // Each result is measured from the last one on its seed, or rounding in large costs
            // would hide small differences.
            std::vector<double>& origins = origins_.emplace_back(seeds);
            for (const SeedResults& results : group) {
                std::ranges::transform(
                    results, origins, origins.begin(),
                    [](std::optional<double> one, double other) { return one.value_or(other); });
            }
        }
    }

    void add(const Pair& pair) {
        const double largestSum = pair.gap.meanSize * static_cast<double>(pair.gap.seeds);
        if (largestSum <= floors_[0] * pair.gap.spreads[0] &&
            largestSum <= floors_[1] * pair.gap.spreads[1]) {
            return;
        }
        const std::vector<double>& first = sumsOf(pair.group, pair.first);
        std::span<const double> second = sumsOf(pair.group, pair.second);
        const ComparisonGroup& group = groups_[pair.group];
        for (std::size_t seed = 0; seed < origins_[pair.group].size(); ++seed) {
            const std::optional<double>& one = group[pair.first][seed];
            const std::optional<double>& other = group[pair.second][seed];
            if (one.has_value() != other.has_value()) { // only one has this seed, so remove it
                if (second.data() != work_.data()) {
                    std::ranges::copy(second, work_.begin());
                    second = work_;
                }
                const double origin = origins_[pair.group][seed];
                flips_.add(seed, one.value_or(origin) - other.value_or(origin), work_);
            }
        }
        const bool raiseFloors = ++added_ % 64 == 0 && flips_.count() > 1;
        for (std::size_t kind = 0; std::vector<double> & greatest : greatest_) {
            const double scale = 1 / pair.gap.spreads.at(kind);
            for (std::size_t flip = 0; flip < greatest.size(); ++flip) {
                greatest[flip] =
                    std::max(greatest[flip], std::abs(second[flip] - first[flip]) * scale);
            }
            if (raiseFloors) { // the first flip is never read
                floors_.at(kind) = *std::min_element(greatest.begin() + 1, greatest.end());
            }
            ++kind;
        }
    }

    [[nodiscard]] const std::array<std::vector<double>, 2>& greatest() const { return greatest_; }

private:
    const std::vector<double>& sumsOf(std::size_t group, std::size_t configuration) {
        std::vector<double>& sums = sums_[group][configuration];
        if (sums.empty()) {
            sums.resize(flips_.count());
            for (std::size_t seed = 0; const auto& result : groups_[group][configuration]) {
                if (result) {
                    flips_.add(seed, *result - origins_[group][seed], sums);
                }
                ++seed;
            }
        }
        return sums;
    }

    std::span<const ComparisonGroup> groups_;
    Flips flips_;
    std::vector<std::vector<double>> origins_;
    std::vector<std::vector<std::vector<double>>> sums_; ///< by group, configuration and flip
    std::vector<double> work_;
    std::array<std::vector<double>, 2> greatest_;
    std::array<double, 2> floors_{}; ///< the least of `greatest_`; a pair below these is skipped
    std::size_t added_ = 0;
};

/// Converts between a score and a ratio: the sum of differences divided by a spread of `values`
/// numbers. The squared ratio divided by `values` is the share of the variance that the gap
/// explains. The score is about z², for the normal deviate z with the same p-value.
struct ScoreScale {
    double values;
    double degreesOfFreedom;

    [[nodiscard]] double scoreAt(double ratio) const {
        return -(degreesOfFreedom - 0.5) * std::log(std::max(1 - (ratio * ratio / values), 1e-12));
    }
    [[nodiscard]] double ratioAt(double score) const {
        return std::sqrt(-values * std::expm1(-score / (degreesOfFreedom - 0.5)));
    }
};

std::array<ScoreScale, 2> scoreScales(double seeds) {
    return {{{.values = seeds, .degreesOfFreedom = seeds - 1},
             {.values = 2 * seeds, .degreesOfFreedom = (2 * seeds) - 2}}};
}

} // namespace

PairedGap gapBetween(const SeedResults& first, const SeedResults& second) {
    PairedGap gap;
    double origin = 0;
    double total = 0;
    double squares = 0;
    for (std::size_t seed = 0; seed < first.size(); ++seed) {
        if (!first[seed] || !second[seed]) {
            continue;
        }
        origin = gap.seeds++ == 0 ? first[seed].value_or(0) : origin;
        const double one = first[seed].value_or(0) - origin;
        const double other = second[seed].value_or(0) - origin;
        gap.differing += one != other ? 1U : 0U;
        gap.mean += other - one;
        gap.meanSize += std::abs(other - one);
        gap.spreads[0] += (other - one) * (other - one);
        total += one + other;
        squares += (one * one) + (other * other);
    }
    const auto seeds = static_cast<double>(std::max<std::size_t>(gap.seeds, 1));
    gap.mean /= seeds;
    gap.meanSize /= seeds;
    gap.spreads = {std::sqrt(gap.spreads[0]),
                   std::sqrt(std::max(squares - (total * total / 2 / seeds), gap.spreads[0] / 2))};
    return gap;
}

double PairTests::scoreOf(const PairedGap& gap) const {
    if (gap.differing == 0) {
        return 0;
    }
    const double sum = gap.mean * static_cast<double>(gap.seeds);
    const auto [paired, twoSample] = scoreScales(seeds_);
    return std::max(paired.scoreAt(sum / gap.spreads[0]), twoSample.scoreAt(sum / gap.spreads[1]));
}

double PairTests::shareReaching(const Greatest& greatest, double score) const {
    const auto [paired, twoSample] = scoreScales(seeds_);
    const double leastPaired = paired.ratioAt(score) - scoreTolerance;
    const double leastTwoSample = twoSample.ratioAt(score) - scoreTolerance;
    std::size_t reaching = 1; // the first flip gives the pair its own score
    for (std::size_t flip = 1; flip < greatest[0].size(); ++flip) {
        reaching +=
            greatest[0][flip] >= leastPaired || greatest[1][flip] >= leastTwoSample ? 1U : 0U;
    }
    return static_cast<double>(reaching) / static_cast<double>(greatest[0].size());
}

PairTests::PairTests(std::span<const ComparisonGroup> groups) {
    const auto some =
        std::ranges::find_if(groups, [](const ComparisonGroup& one) { return !one.empty(); });
    if (some == groups.end()) {
        return;
    }
    for (const ComparisonGroup& group : groups) {
        for (const SeedResults& results : group) {
            const auto made =
                std::ssize(results) - std::ranges::count(results, std::optional<double>());
            seeds_ = std::max(seeds_, static_cast<double>(made));
        }
    }
    Maxima maxima(groups, some->front().size());
    std::vector<Pair> pairs;
    double lowestStep = 0;
    const auto keepHighest = [&] {
        std::ranges::sort(pairs, std::greater(), &Pair::score);
        for (; pairs.size() > mostSteps; pairs.pop_back()) {
            lowestStep = pairs.back().score;
            maxima.add(pairs.back());
        }
    };
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (std::size_t second = 1; second < groups[group].size(); ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                const PairedGap gap = gapBetween(groups[group][first], groups[group][second]);
                const Pair pair{scoreOf(gap), gap, group, first, second};
                if (pair.score < lowestStep) {
                    maxima.add(pair);
                } else {
                    pairs.push_back(pair);
                }
            }
            if (pairs.size() > 2 * mostSteps) {
                keepHighest();
            }
        }
    }
    keepHighest();
    rest_ = maxima.greatest();
    steps_.resize(pairs.size());
    for (std::size_t index = pairs.size(); index-- > 0;) {
        maxima.add(pairs[index]);
        steps_[index] = {.score = pairs[index].score,
                         .p = shareReaching(maxima.greatest(), pairs[index].score)};
    }
    for (std::size_t index = 1; index < steps_.size(); ++index) {
        steps_[index].p = std::max(steps_[index].p, steps_[index - 1].p);
    }
}

double PairTests::p(const PairedGap& gap) const {
    const double score = scoreOf(gap);
    if (steps_.empty() || score == 0) {
        return 1;
    }
    // A pair's score depends, in its last digits, on which of the two is given first.
    constexpr double slack = 1e-3;
    const auto below = std::ranges::upper_bound(steps_.begin() + 1, steps_.end(), score - slack,
                                                std::greater(), &Step::score);
    return std::max((below - 1)->p, shareReaching(rest_, score));
}

} // namespace tourlab
