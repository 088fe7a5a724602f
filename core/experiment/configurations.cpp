#include "core/crossover/registry.hpp"
#include "core/evolution/equivalence.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/ablation.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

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

std::string labelOf(const Configuration& one, const Recipe& recipe,
                    std::span<const Configuration> all) {
    std::string label = nameAmong(one.settings.crossover, all);
    if (recipe.presets.size() > 1) {
        label += ", " + one.preset;
    }
    for (const Sweep& sweep : recipe.sweeps) {
        if (const Setting& setting = settingNamed(sweep.key);
            sweep.values.size() > 1 && sweep.key != "crossover" && matters(setting, one.settings)) {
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
    std::vector<Configuration> all = everyCombination(recipe);
    for (Configuration& one : all) {
        checkBudget(recipe.evaluations, one.settings);
        one.label = labelOf(one, recipe, all);
    }
    if (recipe.ablation && !all.empty()) {
        return {.kept = ablationBetween(all.front(), all.back())};
    }
    ConfigurationSet set{.kept = withoutDuplicates(all)};
    set.dropped = all.size() - set.kept.size();
    return set;
}

} // namespace tourlab
