#include "core/crossover/registry.hpp"
#include "core/evolution/equivalence.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/evolution/solver.hpp"
#include "core/experiment/ablation.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace tourlab {
namespace {

/// The operator's name for a label. Scripts that share a name, as students' submissions often do,
/// get their folder's name in front.
std::string nameAmong(const std::string& key, std::span<const Configuration> configurations) {
    const Script* script = Script::withKey(key);
    std::string name(crossoverNamed(key).name);
    const auto hasSameName = [&](const Configuration& other) {
        return other.settings.crossover != key &&
               crossoverNamed(other.settings.crossover).name == name;
    };
    if (script == nullptr || std::ranges::none_of(configurations, hasSameName)) {
        return name;
    }
    const std::filesystem::path folder = script->path().lexically_normal().parent_path().filename();
    // The label is stored, so it has the same separator on every platform.
    return folder.empty() ? key : printable(pathText(folder) + '/' + name);
}

std::vector<Configuration> everyCombination(const Recipe& recipe) {
    std::vector<Configuration> configurations;
    for (const std::string& key : recipe.presets) {
        const Preset& preset = presetNamed(key);
        Configuration& one = configurations.emplace_back(Configuration{
            .label = {}, .preset = std::string(preset.key), .settings = preset.settings});
        one.settings.generations = recipe.evaluations.value_or(one.settings.generations);
    }
    for (const Sweep& sweep : recipe.sweeps) {
        const Setting& setting = settingNamed(sweep.key);
        if (std::ranges::count(recipe.sweeps, sweep.key, &Sweep::key) > 1) {
            throw InputError(
                Diagnostic{.kind = Diagnostic::Kind::SettingGivenTwice, .arguments = {sweep.key}});
        }
        if (configurations.size() * sweep.values.size() > maxConfigurations) {
            throw InputError(
                fmt::format("an experiment can have at most {} configurations", maxConfigurations));
        }
        std::vector<Configuration> multiplied;
        for (const Configuration& base : configurations) {
            for (const SettingValue& value : sweep.values) {
                setting.set(multiplied.emplace_back(base).settings, value);
            }
        }
        configurations = std::move(multiplied);
    }
    return configurations;
}

const Sweep* sweepOf(const Recipe& recipe, std::string_view key) {
    const auto found = std::ranges::find(recipe.sweeps, key, &Sweep::key);
    return found == recipe.sweeps.end() ? nullptr : &*found;
}

/// The recipe with a budget in place of its generations, if ConfigurationSet::evaluations says so.
Recipe withBudgetForRivals(Recipe recipe) {
    const Sweep* generations = sweepOf(recipe, "generations");
    if (recipe.evaluations || recipe.timeLimit || sweepOf(recipe, "method") == nullptr ||
        (generations != nullptr && generations->values.size() > 1)) {
        return recipe;
    }
    if (const std::vector<Configuration> all = everyCombination(recipe);
        std::ranges::any_of(all, rivalIn, &Configuration::settings)) {
        std::uint64_t largest = 0;
        for (const Configuration& one : all) {
            largest = std::max(largest, one.settings.population *
                                            std::max<Generation>(one.settings.generations, 1));
        }
        recipe.evaluations = std::min(largest, mostEvaluations);
        std::erase_if(recipe.sweeps, [](const Sweep& one) { return one.key == "generations"; });
    }
    return recipe;
}

/// Frees a rival from the genetic algorithm's settings, so that it is not run once for each.
void adaptForRival(Settings& settings, const Recipe& recipe) {
    settings.crossover = Settings{}.crossover;
    if (recipe.evaluations && sweepOf(recipe, "generations") == nullptr) {
        settings.population = Settings{}.population; // it only divides the budget into generations
    }
    if (sweepOf(recipe, "mutation") == nullptr) {
        settings.mutation = recipe.rivalMutation.value_or(settings.mutation);
    }
}

/// "Annealing (inversion)"
std::string labelOfRival(const SolverInfo& rival, const Settings& settings, const Recipe& recipe) {
    std::vector<std::string> parts;
    if (rival.mutates) {
        parts.emplace_back(infoOf(settings.mutation).key);
    }
    // Without a budget, or with generations too, these decide how many evaluations it makes.
    const bool ownLength = !recipe.evaluations || sweepOf(recipe, "generations") != nullptr;
    for (const std::string_view key : {"neighbours", "population", "generations"}) {
        const Setting& setting = settingNamed(key);
        const Sweep* sweep = sweepOf(recipe, key);
        const bool varies = sweep != nullptr ? sweep->values.size() > 1 : recipe.presets.size() > 1;
        if (varies && (key == "neighbours" ? hasEffect(setting, settings) : ownLength)) {
            parts.push_back(settingInWords(setting, settings));
        }
    }
    return parts.empty() ? std::string(rival.label)
                         : fmt::format("{} ({})", rival.label, fmt::join(parts, ", "));
}

std::string labelOf(const Configuration& one, const Recipe& recipe,
                    std::span<const Configuration> all) {
    if (const SolverInfo* rival = rivalIn(one.settings)) {
        return labelOfRival(*rival, one.settings, recipe);
    }
    std::string label = nameAmong(one.settings.crossover, all);
    if (recipe.presets.size() > 1) {
        label += ", " + one.preset;
    }
    for (const Sweep& sweep : recipe.sweeps) {
        if (const Setting& setting = settingNamed(sweep.key);
            sweep.values.size() > 1 && sweep.key != "crossover" && sweep.key != "method" &&
            matters(setting, one.settings)) {
            label += ", " + settingInWords(setting, one.settings);
        }
    }
    return label;
}

} // namespace

std::vector<Configuration> withoutDuplicates(std::span<const Configuration> configurations) {
    std::vector<Configuration> kept;
    std::vector<Settings> seen;
    for (const Configuration& one : configurations) {
        if (Settings effective = reduced(one.settings); std::ranges::count(seen, effective) == 0) {
            seen.push_back(std::move(effective));
            kept.push_back(one);
        }
    }
    return kept;
}

ConfigurationSet configurationsOf(const Recipe& recipe) {
    const Recipe fair = withBudgetForRivals(recipe);
    const auto isGenetic = [](const Configuration& one) {
        return rivalIn(one.settings) == nullptr;
    };
    std::vector<Configuration> all = everyCombination(fair);
    for (Configuration& one : all) {
        if (!isGenetic(one)) {
            adaptForRival(one.settings, fair);
        }
        checkBudget(fair.evaluations, one.settings);
        one.label = labelOf(one, fair, all);
    }
    if (recipe.ablation && !all.empty()) {
        if (all.front().settings.method != all.back().settings.method) {
            throw InputError(
                "an ablation cannot compare two methods, which have different settings");
        }
        return {.kept = ablationBetween(all.front(), all.back()), .evaluations = fair.evaluations};
    }
    std::ranges::stable_partition(all, isGenetic);
    ConfigurationSet set{.kept = withoutDuplicates(all), .evaluations = fair.evaluations};
    set.dropped = static_cast<std::size_t>(std::ranges::count_if(all, isGenetic) -
                                           std::ranges::count_if(set.kept, isGenetic));
    return set;
}

} // namespace tourlab
