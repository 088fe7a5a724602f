#include "core/experiment/summary.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tourlab {
namespace {

Cell cellOf(const Findings& findings, std::size_t instance, std::size_t configuration) {
    Cell cell{.runs = std::vector<const RunResult*>(findings.plan.runs)};
    double evaluations = 0;
    bool allHaveEvaluations = true;
    const std::size_t first =
        findings.plan.runOf({.instance = instance, .configuration = configuration});
    for (auto entry = findings.results.lower_bound(first);
         entry != findings.results.end() && entry->first < first + cell.runs.size(); ++entry) {
        cell.runs[entry->first - first] = &entry->second;
        cell.costs.push_back(entry->second.best().cost);
        cell.convergenceSeconds += entry->second.best().seconds;
        evaluations += static_cast<double>(entry->second.evaluations.value_or(0));
        allHaveEvaluations = allHaveEvaluations && entry->second.evaluations.has_value();
    }
    if (!cell.costs.empty()) {
        std::ranges::sort(cell.costs);
        cell.cost = estimateMean(cell.costs);
        cell.convergenceSeconds /= static_cast<double>(cell.costs.size());
        if (allHaveEvaluations) {
            cell.evaluations = evaluations / static_cast<double>(cell.costs.size());
        }
    }
    return cell;
}

Verdict verdictOn(const PairedGap& gap, double p) {
    if (gap.seeds < fewestSeedsForVerdict) {
        return Verdict::TooFewRuns;
    }
    if (p < Summary::significance) {
        return gap.mean > 0 ? Verdict::FirstIsBetter : Verdict::SecondIsBetter;
    }
    return gap.differing == 0 ? Verdict::Identical : Verdict::NoClearDifference;
}

} // namespace

Summary::Summary(const Findings& findings) : findings_(findings) {
    std::vector<std::vector<double>> blocks;
    for (std::size_t instance = 0; instance < plan().instances.size(); ++instance) {
        Cost cheapest = std::numeric_limits<Cost>::infinity();
        std::vector<double> means;
        for (std::size_t configuration = 0; configuration < plan().configurations.size();
             ++configuration) {
            if (const Cell& added = cells_.emplace_back(cellOf(findings, instance, configuration));
                !added.costs.empty()) {
                cheapest = std::min(cheapest, added.costs.front());
                means.push_back(added.cost.mean);
            }
        }
        references_.push_back(plan().instances[instance].knownOptimum().value_or(cheapest));
        if (means.size() == plan().configurations.size()) {
            covered_.push_back(instance);
            blocks.push_back(std::move(means));
        }
        groups_.push_back(groupOn(instance));
    }
    if (groups_.size() > 1) {
        groups_.push_back(groupOnAll());
    }
    tests_ = PairTests(groups_);
    for (std::size_t instance = 0; instance < plan().instances.size(); ++instance) {
        compareOn(instance);
    }
    if (blocks.size() > 1 && plan().configurations.size() > 1) {
        friedman_ = friedmanTest(blocks);
    }
}

double Summary::excess(std::size_t instance, Cost cost) const {
    // Over a reference of 0 there is no percentage, so each unit of cost counts as 100 %.
    return excessPercent(cost, references_.at(instance)).value_or(100 * cost);
}

std::optional<double> Summary::meanExcess(std::size_t configuration,
                                          std::optional<std::size_t> instance) const {
    const std::vector<std::size_t> instances = instance ? std::vector{*instance} : covered_;
    if (instances.empty() || cell(instances.front(), configuration).costs.empty()) {
        return std::nullopt;
    }
    double total = 0;
    for (const std::size_t one : instances) {
        total += excess(one, cell(one, configuration).cost.mean);
    }
    return total / static_cast<double>(instances.size());
}

std::vector<std::size_t> Summary::ranking(std::optional<std::size_t> instance) const {
    std::vector<std::pair<double, std::size_t>> scored;
    for (std::size_t configuration = 0; configuration < plan().configurations.size();
         ++configuration) {
        if (const auto mean = meanExcess(configuration, instance)) {
            scored.emplace_back(*mean, configuration);
        }
    }
    std::ranges::sort(scored);
    std::vector<std::size_t> order(scored.size());
    std::ranges::transform(scored, order.begin(), &std::pair<double, std::size_t>::second);
    return order;
}

ComparisonGroup Summary::groupOn(std::size_t instance) const {
    ComparisonGroup group(plan().configurations.size(), SeedResults(plan().runs));
    std::vector<std::pair<Cost, std::size_t>> costs;
    for (std::size_t repeat = 0; repeat < plan().runs; ++repeat) {
        costs.clear();
        for (std::size_t configuration = 0; configuration < group.size(); ++configuration) {
            if (const RunResult* run = cell(instance, configuration).runs[repeat]) {
                costs.emplace_back(run->best().cost, configuration);
            }
        }
        std::ranges::sort(costs);
        // Costs that differ only by rounding count as equal: one tour, added up from another city,
        // can differ in its last digits.
        for (Cost level = costs.empty() ? 0 : costs.front().first;
             const auto& [cost, configuration] : costs) {
            level = reaches(cost, level) ? level : cost;
            group[configuration][repeat] = excess(instance, level);
        }
    }
    return group;
}

ComparisonGroup Summary::groupOnAll() const {
    ComparisonGroup group(plan().configurations.size(), SeedResults(plan().runs));
    for (std::size_t configuration = 0; configuration < group.size(); ++configuration) {
        for (std::size_t repeat = 0; repeat < plan().runs && !covered_.empty(); ++repeat) {
            double total = 0;
            bool ranOnAll = true;
            for (const std::size_t instance : covered_) {
                const std::optional<double>& one = groups_[instance][configuration][repeat];
                ranOnAll = ranOnAll && one.has_value();
                total += one.value_or(0);
            }
            if (ranOnAll) {
                group[configuration][repeat] = total / static_cast<double>(covered_.size());
            }
        }
    }
    return group;
}

Comparison Summary::between(std::size_t first, std::size_t second,
                            std::optional<std::size_t> instance) const {
    const ComparisonGroup& group = instance ? groups_.at(*instance) : groups_.back();
    const PairedGap gap = gapBetween(group.at(first), group.at(second));
    const double p = tests_.p(gap);
    return {.instance = instance.value_or(0),
            .first = first,
            .second = second,
            .seeds = gap.seeds,
            .verdict = verdictOn(gap, p),
            .familyP = p,
            .gap = gap.mean};
}

SignedRankTest Summary::signedRanks(const Comparison& comparison) const {
    std::vector<double> gaps;
    for (std::size_t repeat = 0; repeat < plan().runs; ++repeat) {
        const RunResult* one = cell(comparison.instance, comparison.first).runs[repeat];
        const RunResult* other = cell(comparison.instance, comparison.second).runs[repeat];
        if (one != nullptr && other != nullptr) {
            const auto [low, high] = std::minmax(one->best().cost, other->best().cost);
            gaps.push_back(reaches(high, low) ? 0 : other->best().cost - one->best().cost);
        }
    }
    return signedRankTest(gaps);
}

void Summary::compareOn(std::size_t instance) {
    const std::vector<std::size_t> order = ranking(instance);
    const std::size_t leaders =
        plan().configurations.size() <= mostComparedInPairs ? order.size() : 1;
    const std::size_t begin = comparisons_.size();
    std::vector<double> pValues;
    for (std::size_t first = 0; first < leaders; ++first) {
        for (std::size_t second = first + 1; second < order.size(); ++second) {
            Comparison& one =
                comparisons_.emplace_back(between(order[first], order[second], instance));
            one.test = signedRanks(one);
            pValues.push_back(one.test.p);
        }
    }
    for (std::size_t index = begin; const double adjusted : holmAdjusted(pValues)) {
        comparisons_[index++].adjustedP = adjusted;
    }
}

} // namespace tourlab
