#include "core/race/race_setup.hpp"

namespace tourlab {

Settings withOverrides(Settings settings, const Overrides& overrides) {
    for (const auto& [key, value] : overrides) {
        settingNamed(key).set(settings, value);
    }
    return settings;
}

std::vector<Settings> RaceSetup::laneSettings() const {
    std::vector<Settings> settings;
    settings.reserve(lanes.size());
    for (const Overrides& overrides : lanes) {
        settings.push_back(withOverrides(common, overrides));
    }
    return settings;
}

Overrides RaceSetup::overridesFor(const Settings& lane) const {
    Overrides overrides{{"crossover", lane.crossover}};
    for (const Setting* setting : differences(common, lane)) {
        overrides[std::string(setting->key)] = setting->get(lane);
    }
    return overrides;
}

} // namespace tourlab
