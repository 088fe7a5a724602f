#include "core/evolution/equivalence.hpp"

#include "core/crossover/registry.hpp"

#include <algorithm>

namespace tourlab {

bool matters(const Setting& setting, const Settings& settings) {
    return hasEffect(setting, settings) && (!setting.isReached || setting.isReached(settings));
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
