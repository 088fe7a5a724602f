#pragma once

#include "core/evolution/setting_table.hpp"

#include <map>

namespace tourlab {

/// Values by the keys of the settings table.
using Overrides = std::map<std::string, SettingValue, std::less<>>;

/// Throws InputError for an unknown key or a value outside its domain.
Settings withOverrides(Settings settings, const Overrides& overrides);

/// Common settings, and what each lane does differently. The default is the paper's race.
struct RaceSetup {
    static constexpr std::size_t mostLanes = 6;

    Settings common{};
    std::vector<Overrides> lanes{
        {{"crossover", "scx"}}, {{"crossover", "erx"}}, {{"crossover", "gnx"}}};

    /// What the user calls each lane. A lane with no entry, or an empty one, is named after its
    /// operator.
    std::map<std::size_t, std::string> names{};

    /// Each lane's settings in full.
    [[nodiscard]] std::vector<Settings> laneSettings() const;

    /// What a lane must override to have these settings. The operator is always among them.
    [[nodiscard]] Overrides overridesFor(const Settings& lane) const;

    bool operator==(const RaceSetup&) const = default;
};

} // namespace tourlab
