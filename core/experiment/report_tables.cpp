#include "core/experiment/ablation.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/experiment/report_parts.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

/// An upper bound on the excess, so its text is rounded up.
ReportCell atMostCell(std::optional<double> excess) {
    return excess ? ReportCell{.text = fixedCell(std::ceil(100 * *excess) / 100).text,
                               .number = excess}
                  : ReportCell{};
}

ReportCell pCell(double p) {
    return {.text = fmt::format("{:.2g}", p), .number = p};
}

/// The repeat of the cell's first run that has been made.
std::size_t firstRepeatIn(const Cell& cell) {
    return static_cast<std::size_t>(std::ranges::find_if(cell.runs, std::identity{}) -
                                    cell.runs.begin());
}

/// Adds `makeRow(instance, configuration, cell)` for each cell that has a run, unless the row is
/// empty.
void addCellRows(ReportTable& table, const Summary& summary, const auto& makeRow) {
    const Plan& plan = summary.plan();
    for (std::size_t run = 0; run < plan.size(); run += plan.runs) {
        RunKey key = plan.keyOf(run);
        const Cell& cell = summary.cell(key.instance, key.configuration);
        if (cell.costs.empty()) {
            continue;
        }
        const PlannedInstance& instance = plan.instances[key.instance];
        const Configuration& configuration = plan.configurations[key.configuration];
        std::vector<ReportCell> cells = makeRow(instance, configuration, cell);
        key.repeat = firstRepeatIn(cell);
        if (!cells.empty()) {
            cells.insert(cells.begin(), {{.text = instance.name}, {.text = configuration.label}});
            table.rows.push_back({.cells = std::move(cells), .subject = key});
        }
    }
}

std::string verdictInWords(const Plan& plan, const Comparison& comparison) {
    switch (comparison.verdict) {
    case Verdict::FirstIsBetter:
        return plan.configurations[comparison.first].label + " is better";
    case Verdict::SecondIsBetter:
        return plan.configurations[comparison.second].label + " is better";
    case Verdict::NoClearDifference:
        return "no clear difference";
    case Verdict::Identical:
        return "the same cost on every seed";
    case Verdict::TooFewRuns:
        break;
    }
    return "too few runs to tell";
}

std::string againstLeader(Verdict verdict) {
    switch (verdict) {
    case Verdict::FirstIsBetter:
        return "clearly worse";
    case Verdict::SecondIsBetter:
        return "better so far";
    case Verdict::NoClearDifference:
        return "could be as good";
    case Verdict::Identical:
        return "the same";
    case Verdict::TooFewRuns:
        break;
    }
    return "too few runs";
}

std::string effectInWords(const ChangeEffect& effect) {
    const auto isClear = [](Verdict verdict) {
        return verdict == Verdict::FirstIsBetter || verdict == Verdict::SecondIsBetter;
    };
    const auto verb = [](Verdict verdict) -> std::string {
        return verdict == Verdict::FirstIsBetter ? "helps" : "harms";
    };
    const Verdict alone = effect.alone.verdict;
    const Verdict last = effect.last.verdict;
    if (isClear(alone) && isClear(last)) {
        return alone == last
                   ? verb(alone) + " either way"
                   : fmt::format("{} alone, but {} with the others", verb(alone), verb(last));
    }
    if (isClear(alone) || isClear(last)) {
        return isClear(alone) ? verb(alone) + " alone" : verb(last) + " with the others";
    }
    return alone == Verdict::TooFewRuns ? "too few runs to tell" : "no clear effect";
}

} // namespace

std::optional<double> meanEvaluations(const Summary& summary, std::size_t configuration) {
    double total = 0;
    for (const std::size_t instance : summary.covered()) {
        const std::optional<double> mean = summary.cell(instance, configuration).evaluations;
        if (!mean) {
            return std::nullopt;
        }
        total += *mean;
    }
    return total / static_cast<double>(summary.covered().size());
}

ReportCell fixedCell(std::optional<double> number, int decimals) {
    return number ? ReportCell{.text = fmt::format("{:.{}f}", *number, decimals), .number = number}
                  : ReportCell{};
}

ReportCell costCell(const PlannedInstance& instance, Cost number) {
    if (instance.penalty.missingIn(number) > 0) {
        return {.text = instance.penalty.result(number)};
    }
    return {.text = formatNumber(number), .number = number};
}

ReportCell countCell(std::uint64_t count) {
    return {.text = std::to_string(count), .number = static_cast<double>(count)};
}

ReportCell costLikeCell(std::optional<double> number, double mean) {
    return fixedCell(number, mean < 100 ? 3 : 1);
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

ReportTable summaryTable(const Summary& summary) {
    ReportTable table{"summary",
                      "Summary",
                      "Excess is over the optimum, in per cent, and is blank where that is "
                      "unknown; \"at most\" is then over a lower bound. The margin is half of the "
                      "mean's 95 % confidence interval. Time to convergence is the mean compute "
                      "time of the last improvement.",
                      {{"instance", "Instance"},
                       {"configuration", "Configuration"},
                       {"runs", "Runs"},
                       {"best_cost", "Best cost"},
                       {"mean_cost", "Mean cost"},
                       {"best_excess", "Best excess"},
                       {"mean_excess", "Mean excess"},
                       {"excess_margin", "Margin"},
                       {"optimal_runs", "Optimal"},
                       {"convergence_seconds", "Converged (s)"},
                       {"sd_cost", "Deviation"},
                       {"median_cost", "Median cost"},
                       {"worst_cost", "Worst cost"},
                       {"mean_evaluations", "Evaluations"},
                       {"mean_excess_at_most", "Mean excess at most"}}};
    addCellRows(
        table, summary,
        [](const PlannedInstance& instance, const Configuration&, const Cell& cell) {
            const auto optimum = instance.knownOptimum();
            const auto optimal = std::ranges::count_if(
                cell.costs, [&](Cost cost) { return excessPercent(cost, optimum) == 0; });
            // A run is invalid here if its best tour uses a missing road.
            const auto invalidRuns = static_cast<std::size_t>(std::ranges::count_if(
                cell.costs, [&](Cost cost) { return instance.penalty.missingIn(cost) > 0; }));
            const bool allValid = invalidRuns == 0;
            const auto margin = optimum > 0 && cell.cost.margin
                                    ? std::optional(100 * *cell.cost.margin / optimum.value_or(1))
                                    : std::nullopt;
            return std::vector{
                countCell(cell.costs.size()),
                costCell(instance, cell.costs.front()),
                allValid ? costLikeCell(cell.cost.mean, cell.cost.mean)
                         : ReportCell{.text = counted(invalidRuns, "run") + " with missing roads"},
                fixedCell(instance.penalty.excess(cell.costs.front(), optimum)),
                allValid ? fixedCell(excessPercent(cell.cost.mean, optimum)) : ReportCell{},
                allValid ? fixedCell(margin) : ReportCell{},
                optimum ? countCell(static_cast<std::size_t>(optimal)) : ReportCell{},
                fixedCell(cell.convergenceSeconds, 3),
                allValid ? costLikeCell(cell.cost.deviation, cell.cost.mean) : ReportCell{},
                2 * invalidRuns < cell.costs.size()
                    ? costLikeCell(quantileOf(cell.costs, 0.5), cell.costs.front())
                    : ReportCell{},
                costCell(instance, cell.costs.back()),
                fixedCell(cell.evaluations, 0),
                allValid && !optimum
                    ? atMostCell(excessPercent(cell.cost.mean, instance.lowerBound))
                    : ReportCell{}};
        });
    return table;
}

ReportTable publishedTable(const Summary& summary) {
    ReportTable table{
        "published",
        "Beside the paper",
        "Published figures are from Tables 3 and 4 of Ahmed (2010). Excess is in per cent, and the "
        "difference is our mean less the published one. Times are to convergence; the paper's are "
        "from a 3 GHz Pentium 4.",
        {{"instance", "Instance"},
         {"configuration", "Operator"},
         {"best_excess", "Our best"},
         {"published_best_excess", "Published best"},
         {"mean_excess", "Our mean"},
         {"published_mean_excess", "Published mean"},
         {"difference", "Difference"},
         {"convergence_seconds", "Our time (s)"},
         {"published_seconds", "Published time (s)"}}};
    addCellRows(
        table, summary,
        [](const PlannedInstance& instance, const Configuration& configuration, const Cell& cell) {
            const PublishedResult* paper = publishedResultFor(instance, configuration.settings);
            if (paper == nullptr) {
                return std::vector<ReportCell>();
            }
            const double mean = excessPercent(cell.cost.mean, paper->optimum).value_or(0);
            const double difference = mean - paper->meanExcess;
            return std::vector{
                fixedCell(excessPercent(cell.costs.front(), paper->optimum)),
                fixedCell(paper->bestExcess),
                fixedCell(mean),
                fixedCell(paper->meanExcess),
                ReportCell{.text = fmt::format("{:+.2f}", difference), .number = difference},
                fixedCell(cell.convergenceSeconds, 3),
                fixedCell(paper->seconds)};
        });
    return table;
}

ReportTable comparisonTable(const Summary& summary) {
    ReportTable table{
        "comparisons",
        "Comparisons",
        "Runs are paired by seed. The gap is the second's mean excess less the "
        "first's. The verdict is at the 5 % level, from a permutation test that allows "
        "for every pair on every instance. The effect is the rank-biserial "
        "correlation: 1 if the first wins on every seed, and -1 if it loses on all.",
        {{"instance", "Instance"},
         {"first", "First"},
         {"second", "Second"},
         {"seeds", "Seeds"},
         {"p", "Wilcoxon p"},
         {"holm_p", "Holm p"},
         {"effect", "Effect"},
         {"verdict", "Verdict"},
         {"gap", "Gap"},
         {"family_p", "p"}}};
    const Plan& plan = summary.plan();
    for (const Comparison& one : summary.comparisons()) {
        table.rows.push_back(
            {.cells = {{.text = plan.instances[one.instance].name},
                       {.text = plan.configurations[one.first].label},
                       {.text = plan.configurations[one.second].label},
                       countCell(one.seeds),
                       pCell(one.test.p),
                       pCell(one.adjustedP),
                       fixedCell(one.test.effect),
                       {.text = verdictInWords(plan, one), .verdict = one.verdict},
                       fixedCell(one.gap),
                       pCell(one.familyP)},
             .subject = RunKey{.instance = one.instance, .configuration = one.first}});
    }
    return table;
}

ReportTable rankTable(const Summary& summary) {
    ReportTable table{"ranks",
                      "Across instances",
                      "Friedman's mean rank of each configuration's mean cost: 1 is best. Where an "
                      "optimum is unknown, excess is over the best tour that any run found.",
                      {{"configuration", "Configuration"},
                       {"mean_rank", "Mean rank"},
                       {"mean_excess", "Mean excess"}}};
    if (const auto& friedman = summary.friedman()) {
        for (const std::size_t configuration : summary.ranking()) {
            table.rows.push_back(
                {.cells = {{.text = summary.plan().configurations[configuration].label},
                           fixedCell(friedman->meanRanks[configuration]),
                           fixedCell(summary.meanExcess(configuration))},
                 .subject = RunKey{.instance = summary.covered().front(),
                                   .configuration = configuration}});
        }
    }
    return table;
}

ReportTable rankingTable(const Summary& summary) {
    const Plan& plan = summary.plan();
    ReportTable table{
        "ranking",
        "Ranking",
        "Excess is in per cent, and its margin is half of the 95 % confidence "
        "interval. Among configurations that are really equal, at most 1 experiment "
        "in 20 would call any clearly worse (p, the chance of such a gap by luck, below 0.05). "
        "“Too uneven” is a wide gap that differs too much from seed to seed. A run ends early at "
        "the optimum.",
        {{"place", "Place"},
         {"configuration", "Configuration"},
         {"mean_excess", "Mean excess (%)"},
         {"excess_margin", "Margin (±)"},
         {"mean_rank", "Mean rank"},
         {"mean_evaluations", "Evaluations"},
         {"family_p", "p"},
         {"verdict", "Against the leader"}}};
    const std::vector<std::size_t> ranking = summary.ranking();
    const auto& friedman = summary.friedman();
    for (bool belowClearlyWorse = false; const std::size_t one : ranking) {
        std::vector<double> excesses;
        for (const std::optional<double>& excess : summary.excessBySeed(one)) {
            if (excess) {
                excesses.push_back(*excess);
            }
        }
        const Comparison lead = summary.between(ranking.front(), one);
        const bool leads = one == ranking.front();
        // Below a row that is clearly worse, "could be as good" would read as a contradiction.
        const bool uneven = belowClearlyWorse && lead.verdict == Verdict::NoClearDifference;
        belowClearlyWorse = belowClearlyWorse || lead.verdict == Verdict::FirstIsBetter;
        const Cell& cell = summary.cell(summary.covered().front(), one);
        table.rows.push_back(
            {.cells = {countCell(table.rows.size() + 1),
                       {.text = plan.configurations[one].label},
                       fixedCell(summary.meanExcess(one)),
                       excesses.empty() ? ReportCell{} : fixedCell(estimateMean(excesses).margin),
                       friedman ? fixedCell(friedman->meanRanks[one]) : ReportCell{},
                       fixedCell(meanEvaluations(summary, one), 0),
                       leads ? ReportCell{} : pCell(lead.familyP),
                       leads ? ReportCell{.text = "leads"}
                             : ReportCell{.text = uneven ? "too uneven to tell"
                                                         : againstLeader(lead.verdict),
                                          .verdict = lead.verdict}},
             .subject = RunKey{.instance = summary.covered().front(),
                               .configuration = one,
                               .repeat = firstRepeatIn(cell)}});
    }
    return table;
}

ReportTable ablationTable(const Summary& summary) {
    ReportTable table{"ablation",
                      "Changes",
                      "A gain is the fall in mean excess, in percentage points: when the change is "
                      "the only one made, and when it is made after all the others. Each p allows "
                      "for all the comparisons.",
                      {{"change", "Change"},
                       {"gain_alone", "Gain alone"},
                       {"p_alone", "p alone"},
                       {"gain_last", "Gain with the others"},
                       {"p_last", "p with the others"},
                       {"verdict", "Verdict"}}};
    for (const ChangeEffect& effect : changeEffects(summary)) {
        table.rows.push_back({.cells = {{.text = effect.change},
                                        fixedCell(effect.alone.gap),
                                        pCell(effect.alone.familyP),
                                        fixedCell(effect.last.gap),
                                        pCell(effect.last.familyP),
                                        {.text = effectInWords(effect)}},
                              .subject = RunKey{.instance = summary.covered().front(),
                                                .configuration = effect.alone.first}});
    }
    return table;
}

ReportTable runTable(const Summary& summary) {
    ReportTable table{"runs",
                      "Runs",
                      "Any run can be replayed exactly from its settings and its seed.",
                      {{"instance", "Instance"},
                       {"configuration", "Configuration"},
                       {"seed", "Seed"},
                       {"cost", "Cost"},
                       {"excess_percent", "Excess"},
                       {"best_generation", "Found in generation"},
                       {"seconds", "Seconds"},
                       {"evaluations", "Evaluations"}}};
    const Plan& plan = summary.plan();
    for (const auto& [run, result] : summary.findings().results) {
        const RunKey key = plan.keyOf(run);
        const PlannedInstance& instance = plan.instances[key.instance];
        table.rows.push_back(
            {.cells = {{.text = instance.name},
                       {.text = plan.configurations[key.configuration].label},
                       countCell(plan.firstSeed + key.repeat),
                       costCell(instance, result.best().cost),
                       fixedCell(
                           instance.penalty.excess(result.best().cost, instance.knownOptimum())),
                       countCell(result.best().generation),
                       fixedCell(result.seconds, 3),
                       result.evaluations ? countCell(*result.evaluations) : ReportCell{}},
             .subject = key});
    }
    return table;
}

} // namespace tourlab
