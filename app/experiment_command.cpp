#include "app/command.hpp"
#include "app/reading_flags.hpp"
#include "app/script_flags.hpp"
#include "app/setting_flags.hpp"
#include "app/terminal.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/follow_up.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/experiment/report_formats.hpp"
#include "core/experiment/runner.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace tourlab::app {
namespace {

struct ExperimentRequest {
    std::vector<std::string> instances;
    const ReadyMadePlan* plan = nullptr;
    std::string output;
    std::vector<std::string> presets;
    std::map<std::string_view, Sweep> sweeps;
    std::size_t runs = 0;
    std::optional<std::uint64_t> seed;
    std::optional<double> timeLimit;
    std::optional<Cost> target;
    std::size_t jobs = 0;
    Shard shard;
    ReadOptions reading;
    std::size_t evaluations = 0;
    bool ablate = false;
    std::vector<std::string> confirm;
};

Shard parseShard(std::string_view text) {
    const std::size_t slash = text.find('/');
    const auto index = parseWhole(text.substr(0, slash));
    const auto count =
        slash == std::string_view::npos ? std::nullopt : parseWhole(text.substr(slash + 1));
    if (!index || !count || *index < 1 || *index > *count || *count > maxExperimentRuns) {
        throw InputError(fmt::format("shard must be I/N with I from 1 to N, not {}", quote(text)));
    }
    return {.index = *index, .count = *count};
}

/// A script's name may contain spaces and colons, so a list with a script is split only at commas.
Sweep sweepFromFlag(const Setting& setting, std::string_view text) {
    const std::vector<std::string_view> items = splitWords(text, ",");
    if (setting.key != "crossover" || std::ranges::none_of(items, [](std::string_view item) {
            return namesScript(trimmed(item));
        })) {
        return parseSweep(setting, text);
    }
    Sweep sweep{.key = std::string(setting.key), .values = {}};
    for (const std::string_view item : items) {
        sweep.values.push_back(settingFromFlag(setting, item));
        if (std::ranges::count(sweep.values, sweep.values.back()) > 1) {
            throw InputError(
                fmt::format("crossover: {} is the same as an earlier one", quote(item)));
        }
    }
    return sweep;
}

/// The ready-made plan, if one was named, with the flags overriding it.
Recipe recipeOf(const ExperimentRequest& request) {
    Recipe recipe = request.plan != nullptr ? request.plan->recipe : Recipe{};
    recipe.instances = request.instances.empty() ? recipe.instances : request.instances;
    recipe.presets = request.presets.empty() ? recipe.presets : request.presets;
    recipe.runs = request.runs > 0 ? static_cast<std::uint32_t>(request.runs) : recipe.runs;
    recipe.firstSeed = request.seed.value_or(recipe.firstSeed);
    recipe.timeLimit = request.timeLimit;
    recipe.target = request.target;
    recipe.reading = request.reading;
    recipe.bounds = true;
    recipe.ablation = recipe.ablation || request.ablate;
    if (request.evaluations > 0) {
        recipe.evaluations = request.evaluations;
        std::erase_if(recipe.sweeps, [](const Sweep& one) { return one.key == "generations"; });
    }
    if (request.plan == nullptr && request.presets.size() <= 1 && !request.ablate &&
        presetNamed(recipe.presets.front()).settings.crossover == Settings{}.crossover) {
        recipe.sweeps.push_back(parseSweep(settingNamed("crossover"), "scx,erx,gnx"));
    }
    for (const auto& entry : request.sweeps) {
        const Sweep& sweep = entry.second;
        std::erase_if(recipe.sweeps,
                      [&sweep](const Sweep& earlier) { return earlier.key == sweep.key; });
        recipe.sweeps.push_back(sweep);
    }
    return recipe;
}

ExperimentProgress waitWithProgress(const ExperimentRunner& runner, const Console& console) {
    ProgressLine line(console.err);
    const InterruptGuard guard;
    ExperimentProgress progress = runner.progress();
    while (!progress.over && !InterruptGuard::interrupted()) {
        runner.wait(std::chrono::milliseconds(100));
        progress = runner.progress();
        if (line.due()) {
            line.show(fmt::format("{} of {} runs{}", progress.done, progress.total,
                                  progress.secondsLeft
                                      ? fmt::format(", about {:.0f} s left", *progress.secondsLeft)
                                      : ""));
        }
    }
    return progress;
}

Experiment requestedConfirmation(const ExperimentRequest& request) {
    std::vector<std::filesystem::path> folders(request.confirm.size());
    std::ranges::transform(request.confirm, folders.begin(), pathFromText);
    const Findings findings = readFindings(folders);
    Plan plan = confirmationOf(Summary(findings));
    plan.runs = request.runs > 0 ? static_cast<std::uint32_t>(request.runs) : plan.runs;
    checkRunCount(plan.size());
    for (const Script* script : plan.scripts()) {
        if (!script->allowed()) {
            throw InputError("a script that comes in a folder is not run unasked: name it with "
                             "--crossover in a new experiment, from --seed " +
                             std::to_string(plan.firstSeed));
        }
    }
    return reopenExperiment(plan, userTsplibFolder());
}

Experiment requestedExperiment(const ExperimentRequest& request) {
    if (!request.confirm.empty()) {
        return requestedConfirmation(request);
    }
    const Recipe recipe = recipeOf(request);
    if (recipe.instances.empty()) {
        throw CLI::RequiredError("INSTANCE or --plan");
    }
    if (const auto missing = missingInstances(recipe, userTsplibFolder());
        request.instances.empty() && !missing.empty()) {
        throw InputError(fmt::format(
            "this plan needs TSPLIB, but {} has no {}; get it with 'tourlab fetch'",
            pathText(userTsplibFolder()),
            missing.size() == 1
                ? missing[0]
                : fmt::format("{} nor {} more of its instances", missing[0], missing.size() - 1)));
    }
    return prepareExperiment(recipe, userTsplibFolder());
}

void warnBeforeRunning(const ExperimentRequest& request, const Experiment& experiment,
                       const Console& console) {
    for (const Problem& problem : experiment.problems) {
        printWarnings(problem.warnings, console);
    }
    const Plan& plan = experiment.plan;
    std::vector<Settings> runs(plan.configurations.size());
    std::ranges::transform(plan.configurations, runs.begin(), &Configuration::settings);
    warnOfUnreadSettings(
        runs, [&request](std::string_view key) { return request.sweeps.contains(key); }, console);
    std::vector<std::string> warnings;
    if (experiment.dropped > 0) {
        warnings.push_back(fmt::format(
            "{} of the {} configurations cannot differ from another, and will not be run",
            experiment.dropped, experiment.dropped + plan.configurations.size()));
    }
    if (plan.configurations.size() > 1 && plan.runs < fewestSeedsForVerdict) {
        warnings.push_back(fmt::format("--runs {} is too few seeds for any verdict, which needs {}",
                                       plan.runs, fewestSeedsForVerdict));
    }
    printWarnings(warnings, console);
}

void runExperiment(const ExperimentRequest& request, const Console& console) {
    Experiment experiment = requestedExperiment(request);
    warnBeforeRunning(request, experiment, console);
    const std::array folder{pathFromText(request.output)};
    const ExperimentProgress progress = waitWithProgress(
        ExperimentRunner(std::move(experiment), folder[0], request.shard, request.jobs), console);
    for (const SharedFault& fault : progress.faults) {
        printFault(*fault, console.err);
    }
    if (!progress.faults.empty()) {
        throw InputError(fmt::format("{} of {} runs are kept, and 'tourlab report' shows them; a "
                                     "mended script needs a new --output",
                                     progress.done, progress.total));
    }
    if (progress.failure || progress.done < progress.total) {
        throw InputError(fmt::format("{}; {} of {} runs are kept, and the same command resumes",
                                     progress.failure.value_or("interrupted"), progress.done,
                                     progress.total));
    }
    if (request.shard.count > 1) {
        console.out << fmt::format("shard {} of {}: {} runs in {}\n", request.shard.index,
                                   request.shard.count, progress.total, printable(request.output));
        return;
    }
    const Findings findings = readFindings(folder);
    console.out << reportAsText(reportOn(Summary(findings)));
}

void addSweepFlags(CLI::App& command, const std::shared_ptr<ExperimentRequest>& request) {
    const char* group = "Settings, each a value, a list a,b,c or a range FROM:TO:STEP";
    addParsedFlag(command, "--preset", "NAMES", "The settings to start from [paper]",
                  [request](const std::string& text) {
                      request->presets.clear();
                      for (const std::string_view key :
                           text.find_first_not_of(',') == std::string::npos
                               ? std::vector<std::string_view>{text}
                               : splitWords(text, ",")) {
                          request->presets.emplace_back(presetNamed(key).key);
                      }
                  })
        ->group(group);
    for (const Setting& setting : settingTable()) {
        if (setting.key != "seed") {
            addParsedFlag(command, setting.flag(), "VALUES", std::string(setting.help),
                          [request, &setting](const std::string& text) {
                              request->sweeps[setting.key] = sweepFromFlag(setting, text);
                          })
                ->group(group);
        }
    }
}

/// --confirm refuses any flag that would change the plan. It sees only the flags added before it.
void addConfirmFlag(CLI::App& command, std::vector<std::string>& folders) {
    const std::set<std::string> allowed{"--help", "--output", "--runs", "--jobs", "--shard"};
    const std::vector<CLI::Option*> others = command.get_options();
    command
        .add_option("--confirm", folders, "Run the leaders of these results again, on fresh seeds")
        ->type_name("DIR")
        ->each([allowed, others](const std::string& /*folder*/) {
            for (const CLI::Option* other : others) {
                if (other->count() > 0 && !allowed.contains(other->get_name())) {
                    throw CLI::ValidationError(
                        "it takes the plan from its folder, and so takes no " + other->get_name());
                }
            }
        });
}

} // namespace

void addExperimentCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<ExperimentRequest>();
    CLI::App& command =
        *program.add_subcommand("experiment", "Run instances × configurations × seeds");
    command
        .add_option("INSTANCE", request->instances,
                    "Files, bundled names, or names in your TSPLIB folder")
        ->type_name("");
    command
        .add_option("--output", request->output,
                    "The folder for the results; the same command resumes it")
        ->type_name("DIR")
        ->required();
    std::string plans = "A ready-made plan, which other arguments override:";
    for (const ReadyMadePlan& plan : readyMadePlans()) {
        plans += fmt::format("\n  {:<11}{}", plan.key, plan.title);
    }
    addParsedFlag(command, "--plan", "NAME", plans, [request](const std::string& text) {
        request->plan = &readyMadePlanNamed(text);
    });
    addWholeFlag(command, "--runs", "Seeds for each configuration on each instance [10]",
                 {1, maxExperimentRuns}, request->runs);
    addParsedFlag(command, "--seed", "N", "The first seed [1]", [request](const std::string& text) {
        request->seed = std::get<std::uint64_t>(settingNamed("seed").parse(text));
    });
    addWholeFlag(command, "--jobs", "Runs at a time, which never changes the results [one a core]",
                 {0, 1024}, request->jobs);
    addParsedFlag(command, "--shard", "I/N", "Make only part I of N",
                  [request](const std::string& text) { request->shard = parseShard(text); });
    addRealFlag(command, "--time-limit", "SECONDS", "End each run after this much compute time",
                request->timeLimit);
    addRealFlag(command, "--target", "COST", "End each run at this cost; 0 runs past the optimum",
                request->target);
    addWholeFlag(command, "--evaluations",
                 "End each run within this many evaluations, in place of the preset's generations",
                 {1, mostEvaluations}, request->evaluations);
    command.add_flag("--ablate", request->ablate,
                     "Go from the first preset and values to the last, one change at a time");
    addSweepFlags(command, request);
    addConfirmFlag(command, request->confirm);
    addPythonFlags(command);
    addReadingFlags(command, request->reading);
    command.footer(
        "Without --crossover it compares scx, erx and gnx, unless there are several "
        "presets or\nthe preset has an operator of its own.\nWith a rival in --method, all get the "
        "same evaluations: --evaluations, or else\npopulation × generations.");
    command.callback([request, console] { runExperiment(*request, console); });
}

} // namespace tourlab::app
