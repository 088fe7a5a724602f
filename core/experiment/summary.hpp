#pragma once

#include "core/analysis/pair_tests.hpp"
#include "core/analysis/statistics.hpp"
#include "core/experiment/folder.hpp"

namespace tourlab {

/// The runs of one configuration on one instance.
struct Cell {
    std::vector<const RunResult*> runs{}; ///< by repeat; null where one has not been made
    std::vector<double> costs{};          ///< of the runs made, ascending
    MeanEstimate cost{};
    double convergenceSeconds = 0;       ///< the mean time of the last improvement
    std::optional<double> evaluations{}; ///< the mean, if every run has a count
};

enum class Verdict : std::uint8_t {
    FirstIsBetter,
    SecondIsBetter,
    NoClearDifference,
    Identical,
    TooFewRuns
};

/// Two configurations on one instance, paired by seed.
struct Comparison {
    std::size_t instance = 0;
    std::size_t first = 0;
    std::size_t second = 0;
    std::size_t seeds = 0;
    SignedRankTest test{}; ///< on the second's costs less the first's
    double adjustedP = 1;  ///< `test`'s p, Holm-adjusted for this instance's comparisons
    Verdict verdict = Verdict::TooFewRuns; ///< from `familyP`
    double familyP = 1; ///< adjusted by PairTests for all pairs, per instance and overall
    double gap = 0;     ///< the second's mean excess less the first's, on the seeds that both have
};

/// The statistics of an experiment, finished or not. It refers to the findings, which must outlive
/// it.
class Summary {
public:
    static constexpr double significance = 0.05;
    /// With more configurations than this, only the best is listed against each of the others.
    static constexpr std::size_t mostComparedInPairs = 8;

    explicit Summary(const Findings& findings);

    [[nodiscard]] const Findings& findings() const { return findings_; }
    [[nodiscard]] const Plan& plan() const { return findings_.plan; }
    [[nodiscard]] const Cell& cell(std::size_t instance, std::size_t configuration) const {
        return cells_.at((instance * plan().configurations.size()) + configuration);
    }
    [[nodiscard]] const std::vector<Comparison>& comparisons() const { return comparisons_; }

    /// Compares any two configurations, on one instance or on all the covered() ones together. It
    /// does not set `test` or `adjustedP`.
    [[nodiscard]] Comparison between(std::size_t first, std::size_t second,
                                     std::optional<std::size_t> instance = {}) const;

    /// For each seed that has run on all the covered instances, its mean excess on them.
    [[nodiscard]] const SeedResults& excessBySeed(std::size_t configuration) const {
        return groups_.back().at(configuration);
    }

    /// In per cent over the instance's optimum or, where that is unknown, over the best tour that
    /// any run found.
    [[nodiscard]] double excess(std::size_t instance, Cost cost) const;

    /// A configuration's mean excess on one instance, or over all the covered() ones.
    [[nodiscard]] std::optional<double> meanExcess(std::size_t configuration,
                                                   std::optional<std::size_t> instance = {}) const;

    /// The configurations that have such a mean, best first.
    [[nodiscard]] std::vector<std::size_t> ranking(std::optional<std::size_t> instance = {}) const;

    /// The instances on which every configuration has a run.
    [[nodiscard]] const std::vector<std::size_t>& covered() const { return covered_; }

    /// Friedman's test of the mean costs on the covered() instances. Nothing unless there are at
    /// least two such instances and two configurations.
    [[nodiscard]] const std::optional<FriedmanTest>& friedman() const { return friedman_; }

private:
    [[nodiscard]] ComparisonGroup groupOn(std::size_t instance) const;
    [[nodiscard]] ComparisonGroup groupOnAll() const;
    void compareOn(std::size_t instance);
    [[nodiscard]] SignedRankTest signedRanks(const Comparison& comparison) const;

    const Findings& findings_;
    std::vector<Cell> cells_;
    std::vector<Cost> references_; ///< for each instance, the cost from which excess is measured
    std::vector<std::size_t> covered_;
    std::vector<Comparison> comparisons_;
    std::optional<FriedmanTest> friedman_;
    /// The excess of every run: a group for each instance and then, if there are several instances,
    /// a group of the means over them.
    std::vector<ComparisonGroup> groups_;
    PairTests tests_;
};

} // namespace tourlab
