#include "core/evolution/solve.hpp"
#include "core/experiment/report_parts.hpp"
#include "core/formats/escape.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

Generation longestRun(const Summary& summary) {
    Generation longest = 0;
    for (const auto& [run, result] : summary.findings().results) {
        longest = std::max(longest, result.generations);
    }
    return longest;
}

Generation longestIn(const Cell& cell) {
    Generation longest = 0;
    for (const RunResult* run : cell.runs) {
        longest = std::max(longest, run != nullptr ? run->generations : 0);
    }
    return longest;
}

std::vector<Generation> ascendingAndDistinct(std::vector<Generation> generations) {
    std::ranges::sort(generations);
    generations.erase(std::ranges::unique(generations).begin(), generations.end());
    return generations;
}

/// The runs' best costs by `generation`, ascending. Empty unless that is known for every run.
std::vector<double> costsAt(const Cell& cell, Generation generation) {
    std::vector<double> costs;
    for (const RunResult* run : cell.runs) {
        if (const auto cost = run != nullptr ? run->costAt(generation) : std::nullopt) {
            costs.push_back(*cost);
        }
    }
    std::ranges::sort(costs);
    return costs.size() == cell.costs.size() ? costs : std::vector<double>();
}

std::vector<ReportCell> statisticsOf(const PlannedInstance& instance,
                                     std::span<const double> costs) {
    if (costs.empty()) {
        return std::vector<ReportCell>(6);
    }
    const MeanEstimate cost = estimateMean(costs);
    const auto unlessRoadsMissing = [&](const ReportCell& cell) {
        return instance.penalty.missingIn(costs.back()) == 0 ? cell : ReportCell{};
    };
    return {costCell(instance, costs.front()),
            unlessRoadsMissing(costLikeCell(cost.mean, cost.mean)),
            unlessRoadsMissing(costLikeCell(cost.deviation, cost.mean)),
            unlessRoadsMissing(costLikeCell(quantileOf(costs, 0.5), cost.mean)),
            costCell(instance, costs.back()),
            unlessRoadsMissing(fixedCell(excessPercent(cost.mean, instance.knownOptimum())))};
}

} // namespace

std::vector<Generation> usualGenerations(const Summary& summary) {
    const Generation end = roundGenerationFrom(longestRun(summary));
    return ascendingAndDistinct({roundGenerationFrom(end / 10), roundGenerationFrom(end / 4),
                                 roundGenerationFrom(end / 2), end});
}

std::vector<Generation> allRoundGenerations(const Summary& summary) {
    std::vector<Generation> generations{0};
    for (const Generation end = longestRun(summary); generations.back() < end;) {
        generations.push_back(roundGenerationFrom(generations.back() + 1));
    }
    return generations;
}

std::vector<Generation> parseGenerations(std::string_view text) {
    std::vector<Generation> generations;
    for (const std::string_view word : splitWords(text, ", ")) {
        const auto generation = parseWhole(word);
        if (!generation || *generation > mostEvaluations) {
            throw InputError(fmt::format("{} is not a generation", quote(word)));
        }
        if (const Generation round = roundGenerationFrom(*generation); round != *generation) {
            throw InputError(fmt::format("results are kept at generations with up to two "
                                         "significant digits, such as {}, and not at {}",
                                         round, *generation));
        }
        generations.push_back(*generation);
    }
    if (generations.empty()) {
        throw InputError("give one or more generations, such as 100,1000");
    }
    return ascendingAndDistinct(generations);
}

ReportTable generationTable(const Summary& summary, std::span<const Generation> generations) {
    const Plan& plan = summary.plan();
    ReportTable table{
        "generations",
        "By generation",
        plan.keepsMilestones
            ? "The mean of the runs' best costs by each generation, ± their standard deviation. A "
              "run that ended sooner counts with its last tour, and a blank is past the limit."
            : "The mean of the runs' best costs by each generation, ± their standard deviation. "
              "This folder is of format 1, and a blank is a generation that it did not keep.",
        {{"instance", "Instance"},
         {"configuration", "Configuration"},
         {"generation", "Generation"},
         {"runs", "Runs"},
         {"best_cost", "Best cost"},
         {"mean_cost", "Mean cost"},
         {"sd_cost", "Deviation"},
         {"median_cost", "Median cost"},
         {"worst_cost", "Worst cost"},
         {"mean_excess", "Mean excess"}}};
    for (std::size_t run = 0; run < plan.size(); run += plan.runs) {
        const RunKey key = plan.keyOf(run);
        const Cell& cell = summary.cell(key.instance, key.configuration);
        const Configuration& configuration = plan.configurations[key.configuration];
        const Generation limit = plan.evaluations || plan.timeLimit
                                     ? longestIn(cell)
                                     : configuration.settings.generations;
        for (const Generation generation : generations) {
            if (cell.costs.empty()) {
                break;
            }
            const bool reached = generation <= roundGenerationFrom(limit);
            std::vector<ReportCell> cells =
                statisticsOf(plan.instances[key.instance],
                             reached ? costsAt(cell, generation) : std::vector<double>());
            cells.insert(cells.begin(), {{.text = plan.instances[key.instance].name},
                                         {.text = configuration.label},
                                         countCell(generation),
                                         countCell(cell.costs.size())});
            table.rows.push_back({.cells = std::move(cells), .subject = key});
        }
    }
    return table;
}

std::string runsForIohAnalyzer(const Findings& findings) {
    const Plan& plan = findings.plan;
    std::string csv = "evaluations,value,instance,configuration,dimension,run\n";
    for (const auto& [run, result] : findings.results) {
        if (!result.evaluations || result.milestones.empty()) {
            throw InputError("a folder of format 1 has no counts of evaluations; run its "
                             "experiment again in a new folder");
        }
        const RunKey key = plan.keyOf(run);
        const std::string rest =
            fmt::format("{},{},{},{}\n", csvCell(plan.instances[key.instance].name),
                        csvCell(plan.configurations[key.configuration].label),
                        plan.instances[key.instance].cities, key.repeat + 1);
        for (const Milestone& step : result.milestones) {
            csv += fmt::format("{},{},{}", step.evaluations, formatNumber(step.cost), rest);
        }
        if (*result.evaluations > result.milestones.back().evaluations) {
            csv += fmt::format("{},{},{}", *result.evaluations, formatNumber(result.best().cost),
                               rest);
        }
    }
    return csv;
}

} // namespace tourlab
