#include "app/command.hpp"
#include "app/json.hpp"
#include "app/script_flags.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/solver.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/lab/lab.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::app {
namespace {

struct ReplayRequest {
    std::string file;
    bool json = false;
    bool runScripts = false;
};

/// Allows the lab's scripts if --run-scripts was given. Otherwise prints their code and throws.
void allowScripts(const Lab& lab, const ReplayRequest& request, const Console& console) {
    const std::vector<Script*> scripts = scriptsIn({.setup = lab.setup});
    for (Script* script : scripts) {
        const ScriptSource& source = script->source();
        if (request.runScripts) {
            script->allow();
        } else {
            console.err << "--- " << source.spelling() << '\n'
                        << (source.file.empty() ? "(imported from your own Python)"
                                                : printableLines(source.text))
                        << '\n';
        }
    }
    if (!scripts.empty() && !request.runScripts) {
        throw InputError(request.file +
                         ": this lab holds the Python code above, and none of it has been "
                         "run. There is no sandbox: it could do whatever you can. If you trust it, "
                         "give --run-scripts");
    }
}

void runReplay(const ReplayRequest& request, const Console& console) {
    const Lab lab =
        readLab(decodeText(readFile(pathFromText(request.file)), request.file), request.file);
    allowScripts(lab, request, console);
    const Race race(lab.race, lab.problem.instance, lab.problem.optimalTour);
    race.wait();
    if (const auto failure = race.failure()) {
        throw std::runtime_error(*failure);
    }
    const auto snapshot = race.snapshot();
    const RoadPenalty& penalty = lab.problem.instance->penalty();
    Json lanes = Json::array();
    if (!request.json) {
        printField(console, "instance", lab.problem.instance->name());
        printField(console, "generation", std::to_string(snapshot->generation));
    }
    for (const auto& lane : snapshot->lanes) {
        const BestTour& best = *lane->history.bestTours().back();
        const SolverInfo* rival = rivalIn(lane->settings);
        const std::string_view crossover =
            rival != nullptr ? rival->label : crossoverNamed(lane->settings.crossover).spelling();
        lanes.push_back({{"crossover", crossover},
                         {"method", lane->settings.method},
                         {"cost", jsonNumber(penalty.lengthIn(best.cost))},
                         {"missing_edges", penalty.missingIn(best.cost)},
                         {"best_generation", best.generation},
                         {"tour", cityNumbers(best.tour)}});
        if (lane->fault) {
            lanes.back()["error"] = lane->fault->cause;
            printFault(*lane->fault, console.err);
        }
        if (!request.json) {
            printField(console, fmt::format("lane {}, {}", lanes.size(), crossover),
                       fmt::format("{}, found in generation {}", penalty.result(best.cost),
                                   best.generation));
        }
    }
    if (request.json) {
        printJson(console.out, {{"instance", lab.problem.instance->name()},
                                {"generation", snapshot->generation},
                                {"lanes", lanes}});
    }
    if (std::ranges::any_of(snapshot->lanes,
                            [](const auto& lane) { return lane->fault != nullptr; })) {
        throw CLI::RuntimeError(1);
    }
}

} // namespace

void addReplayCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<ReplayRequest>();
    CLI::App& command =
        *program.add_subcommand("replay", "Run a saved lab's race up to where it was saved");
    command.add_option("LAB", request->file, "A .tourlab file")->type_name("")->required();
    command.add_flag("--json", request->json, "Print JSON");
    command.add_flag("--run-scripts", request->runScripts,
                     "Run the Python code in the lab, with no sandbox");
    addPythonFlags(command);
    command.callback([request, console] { runReplay(*request, console); });
}

} // namespace tourlab::app
