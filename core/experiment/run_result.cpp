#include "core/experiment/run_result.hpp"

#include "core/crossover/registry.hpp"
#include "core/formats/csv_rows.hpp"
#include "core/formats/escape.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "core/support/thread_clock.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace tourlab {
namespace {

/// The end of the curve's interval in which `generation` lies. There are four intervals from each
/// power of two to the next, so they end at 16, 20, 24, 28, 32, 40 and so on.
Generation endOfInterval(Generation generation) {
    const Generation length = std::max<Generation>(std::bit_floor(generation) / 4, 1);
    return (generation + length - 1) / length * length;
}

std::optional<Improvement> parseImprovement(std::string_view text) {
    const auto generation = parseWhole(takeWord(text, ":"));
    const auto cost = parseReal(takeWord(text, ":"));
    const auto seconds = parseReal(takeWord(text, ":"));
    if (!generation || !cost || !seconds || !text.empty()) {
        return std::nullopt;
    }
    return Improvement{.generation = *generation, .cost = *cost, .seconds = *seconds};
}

std::optional<Milestone> parseMilestone(std::string_view text) {
    const auto generation = parseWhole(takeWord(text, ":"));
    const auto cost = parseReal(takeWord(text, ":"));
    const auto evaluations = parseWhole(takeWord(text, ":"));
    if (!generation || !cost || !evaluations || !text.empty()) {
        return std::nullopt;
    }
    return Milestone{.generation = *generation, .cost = *cost, .evaluations = *evaluations};
}

/// Appends `point`, in place of the last point if both lie in the same interval of generations.
template <class Point>
void keepLast(std::vector<Point>& points, const Point& point, Generation (*endOf)(Generation)) {
    if (!points.empty() && endOf(points.back().generation) >= point.generation) {
        points.pop_back();
    }
    points.push_back(point);
}

/// The best cost by `generation`. Nothing if keepLast may have replaced the improvement that gave
/// it with a later one in the same interval.
template <class Point>
std::optional<Cost> keptCostAt(const std::vector<Point>& points, Generation generation,
                               Generation (*endOf)(Generation)) {
    const auto next = std::ranges::upper_bound(points, generation, {}, &Point::generation);
    if (next == points.begin() || (next != points.end() && next->generation <= endOf(generation))) {
        return std::nullopt;
    }
    return (next - 1)->cost;
}

constexpr std::string_view formatOneColumns =
    "instance,crossover,preset,configuration,seed,cost,excess_percent,best_generation,best_seconds,"
    "seconds,generations,run,curve";

/// The run's number and result. It reads only the cells from which the others can be computed.
std::optional<std::pair<std::size_t, RunResult>> parseRunRow(std::string_view row) {
    enum Column : std::uint8_t {
        Seconds = 9,
        Generations,
        Run,
        Curve,
        Evaluations,
        Milestones,
        Count
    };
    const CsvRow cells = takeCsvRow(row);
    // A row of format 1 ends before the evaluations.
    if (cells.size() != Count && cells.size() != Evaluations) {
        return std::nullopt;
    }
    RunResult result;
    for (const std::string_view word : splitWords(cells[Curve])) {
        const auto improvement = parseImprovement(word);
        if (!improvement) {
            return std::nullopt;
        }
        result.curve.push_back(*improvement);
    }
    if (cells.size() == Count) {
        result.evaluations = parseWhole(cells[Evaluations]);
        for (const std::string_view word : splitWords(cells[Milestones])) {
            result.milestones.push_back(parseMilestone(word).value_or(Milestone{}));
        }
        if (result.milestones.empty() ||
            !std::ranges::is_sorted(result.milestones, {}, &Milestone::generation)) {
            return std::nullopt;
        }
    }
    const auto run = parseWhole(cells[Run]);
    const auto generations = parseWhole(cells[Generations]);
    const auto seconds = parseReal(cells[Seconds]);
    if (result.curve.empty() || !run || *run == 0 || !generations || !seconds) {
        return std::nullopt;
    }
    result.generations = *generations;
    result.seconds = *seconds;
    return std::pair(*run - 1, std::move(result));
}

} // namespace

Generation roundGenerationFrom(Generation generation) {
    Generation unit = 1;
    while (generation / unit >= 100) {
        unit *= 10;
    }
    return (generation + unit - 1) / unit * unit;
}

std::optional<Cost> RunResult::costAt(Generation generation) const {
    const auto cost = keptCostAt(milestones, generation, roundGenerationFrom);
    return cost ? cost : keptCostAt(curve, generation, endOfInterval);
}

bool RunResult::sameCourseAs(const RunResult& other) const {
    const auto course = [](const Improvement& one) { return std::pair(one.generation, one.cost); };
    return generations == other.generations &&
           std::ranges::equal(curve, other.curve, {}, course, course);
}

Scheduler::Run scheduledRun(const Experiment& experiment, std::size_t run,
                            const std::stop_token& stop,
                            const std::function<void(const RunResult&)>& onResult) {
    const Plan& plan = experiment.plan;
    const RunKey key = plan.keyOf(run);
    const Problem& problem = experiment.problems.at(key.instance);
    const double start = threadSeconds();
    const auto result = std::make_shared<RunResult>();
    const auto onStep = [=](const Solver& solver, double /*wallSeconds*/) {
        if (const BestTour& best = solver.best();
            result->curve.empty() || best.cost < result->best().cost) {
            keepLast(result->curve, {best.generation, best.cost, threadSeconds() - start},
                     endOfInterval);
            keepLast(result->milestones, {best.generation, best.cost, solver.evaluations()},
                     roundGenerationFrom);
        }
        return true;
    };
    const auto onEnd = [=, &plan](const Solution& solution) {
        result->generations = solution.generations;
        if (plan.keepsMilestones) {
            result->evaluations = solution.evaluations;
        } else {
            result->milestones.clear();
        }
        result->seconds = threadSeconds() - start;
        if (!stop.stop_requested()) {
            onResult(*result);
        }
    };
    return {.instance = problem.instance,
            .settings = plan.settingsOf(key),
            .options = {.timeLimit = plan.timeLimit,
                        .target = costToStopAt(plan.target, problem.optimum),
                        .stop = stop,
                        .evaluations = plan.evaluations,
                        .onStep = onStep,
                        .limitsComputeTime = true},
            .onEnd = onEnd};
}

std::optional<RunResult> performRun(const Experiment& experiment, std::size_t run,
                                    const std::stop_token& stop,
                                    const std::function<void()>& carryOn) {
    std::optional<RunResult> result;
    Scheduler::Run one =
        scheduledRun(experiment, run, stop, [&](const RunResult& made) { result = made; });
    one.options.checkpoint = carryOn;
    one.onEnd(solve(*one.instance, one.settings, one.options));
    return result;
}

std::string runsHeader() {
    return std::string(formatOneColumns) + ",evaluations,milestones\n";
}

std::string runsHeader(const Plan& plan) {
    return plan.keepsMilestones ? runsHeader() : std::string(formatOneColumns) + '\n';
}

std::string runRow(const Plan& plan, std::size_t run, const RunResult& result) {
    const RunKey key = plan.keyOf(run);
    const PlannedInstance& instance = plan.instances[key.instance];
    const Configuration& configuration = plan.configurations[key.configuration];
    const auto excess = instance.penalty.excess(result.best().cost, instance.optimum);
    const SolverInfo* rival = rivalIn(configuration.settings);
    std::string row = fmt::format(
        "{},{},{},{},{},{},{},{},{:.6f},{:.6f},{},{},", csvCell(instance.name),
        csvCell(rival != nullptr ? rival->label
                                 : crossoverNamed(configuration.settings.crossover).spelling()),
        csvCell(configuration.preset), csvCell(configuration.label), plan.firstSeed + key.repeat,
        result.best().cost, excess ? fmt::format("{:.6f}", *excess) : "", result.best().generation,
        result.best().seconds, result.seconds, result.generations, run + 1);
    for (const Improvement& step : result.curve) {
        row += fmt::format("{}:{}:{:.6f} ", step.generation, step.cost, step.seconds);
    }
    if (result.evaluations) {
        row.back() = ',';
        row += fmt::format("{},", *result.evaluations);
        for (const Milestone& step : result.milestones) {
            row += fmt::format("{}:{}:{} ", step.generation, step.cost, step.evaluations);
        }
    }
    row.back() = '\n';
    return row;
}

RunResults readRuns(const Plan& plan, std::string_view text, const std::string& file) {
    RunResults results;
    for (std::size_t line = 1, end = text.find('\n'); end != std::string_view::npos;
         ++line, end = text.find('\n')) {
        const std::string_view content = text.substr(0, end);
        const std::string row =
            std::string(content.substr(0, content.find_last_not_of(blanks) + 1)) + '\n';
        text.remove_prefix(end + 1);
        if (row.starts_with(formatOneColumns) || row == "\n") {
            continue;
        }
        // Every cell can be computed from the parsed ones, so writing the row again shows whether
        // any was altered.
        const auto parsed = parseRunRow(row);
        if (!parsed || parsed->first >= plan.size() ||
            runRow(plan, parsed->first, parsed->second) != row) {
            throw InputError(file, line,
                             "this is not a row as TourLab wrote it; delete the line, and its run "
                             "will be made again");
        }
        if (const auto [entry, added] = results.insert(*parsed);
            !added && !entry->second.sameCourseAs(parsed->second)) {
            throw InputError(file, line,
                             "an earlier row gives another result for " +
                                 plan.describe(parsed->first));
        }
    }
    return results;
}

} // namespace tourlab
