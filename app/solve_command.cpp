#include "app/command.hpp"
#include "app/json.hpp"
#include "app/reading_flags.hpp"
#include "app/script_flags.hpp"
#include "app/setting_flags.hpp"
#include "app/terminal.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/settings_json.hpp"
#include "core/evolution/solve.hpp"
#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/formats/tour_file.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <thread>

namespace tourlab::app {
namespace {

struct SolveRequest {
    std::string instance;
    ReadOptions reading;
    SettingFlags flags;
    std::optional<double> timeLimit;
    std::optional<Cost> target;
    std::size_t threads = 1;
    std::size_t evaluations = 0;
    std::optional<std::string> output;
    bool json = false;

    /// --evaluations lifts the preset's limit on generations, unless --generations is also given.
    [[nodiscard]] Settings settings() const {
        Settings all = flags.settings();
        if (evaluations > 0 && !flags.given("generations")) {
            all.generations = evaluations;
        }
        return withinBudget(all, evaluations);
    }
};

std::string costWithExcess(Cost cost, const Problem& problem) {
    const RoadPenalty& penalty = problem.instance->penalty();
    if (penalty.missingIn(cost) > 0) {
        return fmt::format("{}, and its other roads cost {}", penalty.result(cost),
                           formatNumber(penalty.lengthIn(cost)));
    }
    const auto excess = excessPercent(cost, problem.optimum);
    return formatNumber(cost) + (excess ? fmt::format(" (+{:.2f} %)", *excess) : "");
}

std::string_view stopReasonKey(const Solution& solution, const Problem& problem) {
    switch (solution.reason) {
    case StopReason::Generations:
        return "generations";
    case StopReason::TimeLimit:
        return "time_limit";
    case StopReason::Target:
        return problem.optimum && reaches(solution.best.cost, *problem.optimum) ? "optimum"
                                                                                : "target";
    case StopReason::Evaluations:
        return "evaluations";
    case StopReason::Converged:
        return "convergence";
    case StopReason::Interrupted:
        break;
    }
    return "interrupt";
}

Solution solveWithProgress(const SolveRequest& request, const Problem& problem,
                           const Console& console) {
    ProgressLine progress(console.err);
    const InterruptGuard guard;
    const auto onStep = [&](const Solver& run, double seconds) {
        if (progress.due()) {
            progress.show(fmt::format("generation {} of {}, best {}, {:.1f} s", run.generation(),
                                      run.settings().generations,
                                      costWithExcess(run.best().cost, problem), seconds));
        }
        return true;
    };
    std::stop_source stop;
    const auto stopIfInterrupted = [&stop] {
        if (InterruptGuard::interrupted()) {
            stop.request_stop();
        }
    };
    return solve(
        *problem.instance, request.settings(),
        {.timeLimit = request.timeLimit,
         .target = costToStopAt(request.target, problem.optimum),
         .threads = request.threads > 0 ? request.threads : std::thread::hardware_concurrency(),
         .stop = stop.get_token(),
         .checkpoint = stopIfInterrupted,
         .evaluations = request.evaluations > 0 ? std::optional<std::uint64_t>(request.evaluations)
                                                : std::nullopt,
         .onStep = onStep});
}

void printSolution(const SolveRequest& request, const Problem& problem, const Solution& solution,
                   const Console& console) {
    Settings settings = request.settings();
    settings.crossover = crossoverNamed(settings.crossover).spelling();
    const BestTour& best = solution.best;
    const RoadPenalty& penalty = problem.instance->penalty();
    if (request.json) {
        Json allSettings = jsonOf(settings);
        allSettings["method"] = settings.method;
        printJson(console.out,
                  {{"instance", problem.instance->name()},
                   {"cost", jsonNumber(penalty.lengthIn(best.cost))},
                   {"missing_edges", penalty.missingIn(best.cost)},
                   {"optimum", jsonNumber(feasibleOptimum(problem))},
                   {"excess_percent", jsonNumber(penalty.excess(best.cost, problem.optimum))},
                   {"generations", solution.generations},
                   {"evaluations", solution.evaluations},
                   {"best_generation", best.generation},
                   {"stopped_by", stopReasonKey(solution, problem)},
                   {"seconds", solution.seconds},
                   {"seed", settings.seed},
                   {"preset", request.flags.preset()},
                   {"method", settings.method},
                   {"settings", allSettings},
                   {"tour", cityNumbers(best.tour)}});
        return;
    }
    const SolverInfo* rival = rivalIn(settings);
    std::string run =
        fmt::format("{}, preset {}, seed {}", rival != nullptr ? rival->label : settings.crossover,
                    request.flags.preset(), settings.seed);
    const Settings& preset = presetNamed(request.flags.preset()).settings;
    for (const Setting& setting : settingTable()) {
        const bool changed = setting.get(settings) != setting.get(preset);
        // A rival names its mutation, and no setting that it does not read.
        const bool named = rival == nullptr ? changed
                                            : hasEffect(setting, settings) &&
                                                  (changed || setting.key == "mutation");
        if (named && setting.key != "crossover" && setting.key != "method" &&
            setting.key != "seed") {
            run += ", " + settingInWords(setting, settings);
        }
    }
    printField(console, "instance", problem.instance->name());
    printField(console, "run", run);
    printField(console, "cost", costWithExcess(best.cost, problem));
    printField(console, "optimum", optimumInWords(problem));
    printField(console, "found in",
               fmt::format("generation {} of {}", best.generation, solution.generations));
    printField(console, "evaluated", fmt::format("{} tours", solution.evaluations));
    printField(console, "stopped by", stopReasonKey(solution, problem));
    printField(console, "seconds", fmt::format("{:.3f}", solution.seconds));
    printField(console, "tour", formatTour(best.tour, " "));
}

void runSolve(const SolveRequest& request, const Console& console) {
    const Problem problem = openInstanceArgument(request.instance, console, request.reading);
    if (request.output) {
        checkOutputPath(pathFromText(*request.output), problem);
    }
    warnOfUnreadSettings(
        std::array{request.settings()},
        [&request](std::string_view key) { return request.flags.given(key); }, console);
    const Solution solution = solveWithProgress(request, problem, console);
    printSolution(request, problem, solution, console);
    if (request.output) {
        const auto write = upperCase(*request.output).ends_with(".CSV") ? writeRouteCsv : writeTour;
        writeFile(pathFromText(*request.output), write(*problem.instance, solution.best.tour));
    }
    if (solution.reason == StopReason::Interrupted) {
        throw std::runtime_error("interrupted; the result is the best tour so far");
    }
}

} // namespace

void addSolveCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<SolveRequest>();
    CLI::App& command =
        *program.add_subcommand("solve", "Run the genetic algorithm, or a rival, once");
    addInstanceArgument(command, request->instance)->required();
    addRealFlag(command, "--time-limit", "SECONDS", "Stop after this long", request->timeLimit);
    addRealFlag(command, "--target", "COST",
                "Stop at a tour that costs no more; 0 runs past the optimum", request->target);
    addWholeFlag(command, "--evaluations",
                 "Stop within this many evaluations, in place of the preset's generations",
                 {1, mostEvaluations}, request->evaluations);
    addWholeFlag(command, "--threads",
                 "Threads to use, which never changes the result; 0 is one a core [1]", {0, 256},
                 request->threads);
    command
        .add_option("--output", request->output,
                    "Write the best tour: as a route if it ends in .csv, else as a TSPLIB tour")
        ->type_name("FILE");
    command.add_flag("--json", request->json, "Print JSON");
    request->flags.addAll(command);
    command.footer(
        "A run stops at the first of the generation limit, the budget, the time limit,\nthe target "
        "and the known optimum.");
    addPythonFlags(command);
    addReadingFlags(command, request->reading);
    command.callback([request, console] { runSolve(*request, console); });
}

} // namespace tourlab::app
