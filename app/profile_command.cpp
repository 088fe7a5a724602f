#include "app/command.hpp"
#include "app/json.hpp"
#include "app/reading_flags.hpp"
#include "app/script_flags.hpp"
#include "app/setting_flags.hpp"
#include "core/analysis/hidden_permutation.hpp"
#include "core/analysis/profile.hpp"
#include "core/crossover/fault.hpp"
#include "core/crossover/registry.hpp"
#include "core/support/text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <memory>
#include <ostream>

namespace tourlab::app {
namespace {

struct ProfileRequest {
    std::string instance = "uniform50";
    ReadOptions reading;
    std::vector<std::string> crossovers{"scx", "erx", "gnx"};
    SettingFlags settings;
    std::size_t generation = 0;
    bool json = false;
};

struct ProfiledOperator {
    const CrossoverInfo* info;
    Profile profile;
    std::optional<ByFeature> left; ///< nothing if it sat the search out
    std::string absence = "it needs costs, and this search has none"; ///< why, if so
};

Json jsonByFeature(const ByFeature& numbers) {
    Json json;
    for (const Feature feature : features) {
        json[std::string(featureName(feature))] = numbers[feature];
    }
    return json;
}

Json jsonProfile(const ProfiledOperator& one) {
    Json json{{"crossover", one.info->spelling()}};
    json.update(jsonByFeature(one.profile.inherited));
    json["chance"] = jsonByFeature(one.profile.chance);
    json["heritability"] = one.profile.heritability ? Json(*one.profile.heritability) : Json();
    json["parents_cost"] = one.profile.mean.parents;
    json["children_cost"] = one.profile.mean.child;
    json["children"] = one.profile.families.size();
    json["distance_left"] = one.left ? jsonByFeature(*one.left) : Json();
    json["sits_out"] = one.left ? Json() : Json(one.absence);
    return json;
}

void printProfiles(std::span<const ProfiledOperator> all, std::string_view parents,
                   std::ostream& out) {
    std::size_t width = 0;
    for (const ProfiledOperator& one : all) {
        width = std::max(width, one.info->name.size());
    }
    out << fmt::format("What a child inherits from {}, and what chance would give\n", parents)
        << fmt::format("{:{}}{:>14}{:>14}{:>14}{:>14}{:>17}\n", "", width, "edges", "order",
                       "positions", "heritability", "cost / parents'");
    for (const auto& [info, profile, left, absence] : all) {
        out << fmt::format("{:{}}", info->name, width);
        for (const Feature feature : features) {
            out << fmt::format("{:>14}",
                               fmt::format("{:.0f} % ({:2.0f} %)", 100 * profile.inherited[feature],
                                           100 * profile.chance[feature]));
        }
        out << fmt::format(
            "{:>14}{:>17.2f}\n",
            profile.heritability ? fmt::format("{:.2f}", *profile.heritability) : "none",
            profile.mean.parents > 0 ? profile.mean.child / profile.mean.parents : 1);
    }
    out << fmt::format("\nThe distance left to a hidden permutation of {}, after a search that "
                       "rewards\n{:{}}{:>14}{:>14}{:>14}\n",
                       hiddenCities, "", width, "edges", "order", "positions");
    for (const auto& [info, profile, left, absence] : all) {
        out << fmt::format("{:{}}", info->name, width);
        for (const Feature feature : features) {
            out << (left ? fmt::format("{:>14.1f}", (*left)[feature]) : "");
        }
        out << (left ? "" : "     sits out: " + absence) << '\n';
    }
}

std::vector<ParentPair> parentsIn(Generation generation, const Instance& instance,
                                  const Settings& settings, const Console& console) {
    if (generation == 0) {
        return randomPairs(instance.size(), settings.seed);
    }
    const std::unique_ptr<Solver> run = makeSolver(instance, settings);
    while (run->generation() < generation && !run->converged()) {
        run->advance();
    }
    if (run->generation() < generation) {
        printWarnings(std::array{fmt::format("the run of {} converges in generation {}, so its "
                                             "parents are taken from there",
                                             nameOfRun(settings), run->generation())},
                      console);
    }
    return pairsIn(*run);
}

void runProfile(const ProfileRequest& request, const Console& console) {
    const Problem problem = openInstanceArgument(request.instance, console, request.reading);
    const Instance& instance = *problem.instance;
    Settings settings = request.settings.settings();
    std::vector<ProfiledOperator> all;
    for (const std::string& crossover : request.crossovers) {
        settings.crossover = crossover;
        all.push_back(
            {.info = &crossoverNamed(crossover),
             .profile = profileOf(instance, settings,
                                  parentsIn(request.generation, instance, settings, console)),
             .left = {}});
        try {
            all.back().left = distancesLeft(settings);
        } catch (const CrossoverError& error) { // it may be written for one size of instance
            all.back().absence = printable(error.what());
        }
    }
    if (!request.json) {
        printProfiles(all,
                      request.generation == 0
                          ? "random parents on " + printable(instance.name())
                          : fmt::format("its run's parents in generation {} on {}",
                                        request.generation, printable(instance.name())),
                      console.out);
        return;
    }
    Json operators = Json::array();
    std::ranges::transform(all, std::back_inserter(operators), jsonProfile);
    printJson(console.out, {{"instance", instance.name()},
                            {"seed", settings.seed},
                            {"generation", request.generation},
                            {"operators", operators}});
}

} // namespace

void addProfileCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<ProfileRequest>();
    CLI::App& command = *program.add_subcommand(
        "profile", "Measure what operators pass on, and on what kind of problem that pays");
    addInstanceArgument(command, request->instance);
    addParsedFlag(
        command, "--crossover", "NAMES",
        "The operators, with commas between; a script is FILE.py[:FUNCTION] [scx,erx,gnx]",
        [&keys = request->crossovers](const std::string& text) {
            keys.clear();
            for (const std::string_view name : splitWords(text, ",")) {
                keys.push_back(std::get<std::string>(
                    settingFromFlag(settingNamed("crossover"), trimmed(name))));
            }
            if (keys.empty()) {
                throw InputError("crossover must name an operator");
            }
        });
    addWholeFlag(
        command, "--generation",
        "Take the parents from this generation of each operator's run; 0 is random parents",
        {0, 1'000'000'000}, request->generation);
    command.add_flag("--json", request->json, "Print JSON");
    for (const Setting& setting : settingTable()) {
        if (setting.key != "crossover" && setting.key != "generations" && setting.key != "method") {
            request->settings.add(command, setting);
        }
    }
    addReadingFlags(command, request->reading);
    addPythonFlags(command);
    command.footer(
        "With no INSTANCE it uses uniform50. The settings of the algorithm apply only to "
        "the run\nthat --generation takes its parents from.");
    command.callback([request, console] { runProfile(*request, console); });
}

} // namespace tourlab::app
