#include "core/experiment/summary.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tourlab {
namespace {

Cell cellOf(const Findings& findings, std::size_t instance, std::size_t configuration) {
    Cell cell{.runs = std::vector<const RunResult*>(findings.plan.runs)};
    const std::size_t first =
        findings.plan.runOf({.instance = instance, .configuration = configuration});
    for (auto entry = findings.results.lower_bound(first);
         entry != findings.results.end() && entry->first < first + cell.runs.size(); ++entry) {
        cell.runs[entry->first - first] = &entry->second;
        cell.costs.push_back(entry->second.best().cost);
        cell.convergenceSeconds += entry->second.best().seconds;
    }
    if (!cell.costs.empty()) {
        std::ranges::sort(cell.costs);
        cell.cost = estimateMean(cell.costs);
        cell.convergenceSeconds /= static_cast<double>(cell.costs.size());
    }
    return cell;
}

Verdict verdictOn(const Comparison& comparison, std::size_t comparisons) {
    if (comparison.adjustedP < Summary::significance) {
        return comparison.test.effect > 0 ? Verdict::FirstIsBetter : Verdict::SecondIsBetter;
    }
    // Even if one won on every seed, the test could not get below this.
    const double leastP =
        std::exp2(1 - static_cast<double>(comparison.seeds)) * static_cast<double>(comparisons);
    if (leastP >= Summary::significance) {
        return Verdict::TooFewRuns;
    }
    return comparison.test.pairs == 0 ? Verdict::Identical : Verdict::NoClearDifference;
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
        references_.push_back(plan().instances[instance].optimum.value_or(cheapest));
        if (means.size() == plan().configurations.size()) {
            covered_.push_back(instance);
            blocks.push_back(std::move(means));
        }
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

Comparison Summary::compare(std::size_t instance, std::size_t first, std::size_t second) const {
    std::vector<double> gaps;
    for (std::size_t repeat = 0; repeat < plan().runs; ++repeat) {
        const RunResult* one = cell(instance, first).runs[repeat];
        const RunResult* other = cell(instance, second).runs[repeat];
        if (one != nullptr && other != nullptr) {
            const auto [low, high] = std::minmax(one->best().cost, other->best().cost);
            gaps.push_back(reaches(high, low) ? 0 : other->best().cost - one->best().cost);
        }
    }
    return {.instance = instance,
            .first = first,
            .second = second,
            .seeds = gaps.size(),
            .test = signedRankTest(gaps)};
}

void Summary::compareOn(std::size_t instance) {
    const std::vector<std::size_t> order = ranking(instance);
    const std::size_t leaders =
        plan().configurations.size() <= mostComparedInPairs ? order.size() : 1;
    std::vector<Comparison> family;
    std::vector<double> pValues;
    for (std::size_t first = 0; first < leaders; ++first) {
        for (std::size_t second = first + 1; second < order.size(); ++second) {
            pValues.push_back(
                family.emplace_back(compare(instance, order[first], order[second])).test.p);
        }
    }
    for (std::size_t index = 0; const double adjusted : holmAdjusted(pValues)) {
        Comparison& comparison = comparisons_.emplace_back(family[index++]);
        comparison.adjustedP = adjusted;
        comparison.verdict = verdictOn(comparison, family.size());
    }
}

} // namespace tourlab
