#pragma once

#include "core/problem/tour.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/document/open_instance.hpp"

namespace tourlab::ui {

/// Who won, how far each lane is above the optimum or the lower bound, and how the user's own tour
/// compares, if it is complete. `names` has one for each lane. With a rival in the race, lanes are
/// judged at that rival's evaluations. `changes` are those that were made during the race.
QString resultText(const RaceSnapshot& race, std::span<const LaneName> names,
                   const OpenInstance& opened, std::optional<Cost> optimum,
                   std::optional<Cost> lowerBound = {},
                   std::span<const SettingChange> changes = {});

} // namespace tourlab::ui
