#pragma once

#include "core/search/lower_bound.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// The lane whose tour is cheapest; of several, the first to get there.
std::size_t winningLane(const RaceSnapshot& race);

/// Who won and by how much, and how a complete tour by hand compares. There is a name for each
/// lane.
QString resultText(const RaceSnapshot& race, std::span<const LaneName> names,
                   const OpenInstance& place, const LowerBound* bound = nullptr);

} // namespace tourlab::ui
