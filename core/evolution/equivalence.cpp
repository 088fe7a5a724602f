#include "core/evolution/equivalence.hpp"

#include "core/crossover/registry.hpp"

#include <algorithm>

namespace tourlab {
namespace {

/// A staged operator ends its run when it stalls, even if it never crosses a pair.
bool neverCrosses(const Settings& settings) {
    return settings.crossoverRate == 0 && crossoverNamed(settings.crossover).stages == nullptr;
}

} // namespace

bool matters(const Setting& setting, const Settings& settings) {
    if (!hasEffect(setting, settings)) {
        return false;
    }
    const std::string_view key = setting.key;
    if (key == "mutation" || key == "mutation_scope" || key == "mutation_target" ||
        (key == "neighbours" && settings.search.moves == SearchMoves::None)) {
        return settings.mutationRate > 0;
    }
    if (key == "crossover" || ownerOf(setting) != nullptr) {
        return !neverCrosses(settings);
    }
    return true;
}

Settings reduced(Settings settings) {
    const Settings given = settings;
    const Settings usual;
    for (const Setting& setting : settingTable()) {
        if (setting.get(given) != setting.get(usual) && !matters(setting, given)) {
            setting.assign(settings, setting.get(usual));
        }
    }
    if (settings.survival == Survival::Generational) {
        settings.elites = std::min(settings.elites, settings.population - 1);
    }
    if (settings.restartAfter >= settings.generations &&
        crossoverNamed(settings.crossover).stages == nullptr) {
        settings.restartAfter = 0;
    }
    return settings;
}

} // namespace tourlab
