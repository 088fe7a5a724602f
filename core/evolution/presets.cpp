#include "core/evolution/presets.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {

namespace {

Settings diverseSettings() {
    Settings settings;
    settings.crossoverOptions.scxWraps = true;
    settings.crossoverOptions.scxStartsAnywhere = true;
    settings.survival = Survival::Distinct;
    return settings;
}

Settings tunedSettings() {
    Settings settings = diverseSettings();
    settings.mutation = Mutation::Mixed;
    settings.mutationTarget = MutationTarget::Mate;
    settings.mutationRate = 1;
    return settings;
}

Settings memeticSettings() {
    Settings settings = tunedSettings();
    settings.mutation = Mutation::Segment;
    settings.population = 60;
    settings.restartAfter = 60;
    settings.search.moves = SearchMoves::All;
    return settings;
}

Settings eaxSettings() {
    Settings settings{.crossover = "eax", .population = 300, .mutationRate = 0};
    settings.crossoverOptions.eSets = ESets::Staged;
    settings.selection = Selection::Everyone;
    settings.survival = Survival::Entropy;
    settings.brood = 30;
    settings.start = Start::Improved;
    return settings;
}

} // namespace

std::span<const Preset> presets() {
    static const std::vector<Preset> all{
        {"paper", "The algorithm of Ahmed (2010), as written", {}},
        {"diverse", "SCX wraps round and starts anywhere, and duplicates give way",
         diverseSettings()},
        {"tuned", "The best found without local search, in the paper's number of children",
         tunedSettings()},
        {"memetic", "Local search improves every child", memeticSettings()},
        {"eax", "The genetic algorithm of Nagata and Kobayashi (2013)", eaxSettings()},
    };
    return all;
}

const Preset& presetNamed(std::string_view key) {
    std::vector<std::string> keys;
    for (const Preset& preset : presets()) {
        if (upperCase(preset.key) == upperCase(key)) {
            return preset;
        }
        keys.emplace_back(preset.key);
    }
    throw InputError(fmt::format("preset must be {}, not {}", listInWords(keys, "or"), quote(key)));
}

} // namespace tourlab
