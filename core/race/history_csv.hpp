#pragma once

#include "core/race/race.hpp"

#include <string>

namespace tourlab {

/// A row for each sampled generation of each lane, with the settings that produced it.
std::string writeHistoryCsv(const RaceSnapshot& race, std::span<const SettingChange> changes,
                            std::optional<Cost> optimum);

} // namespace tourlab
