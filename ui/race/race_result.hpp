#pragma once

#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// The lane whose tour is cheapest; of several, the first to get there.
std::size_t winningLane(const RaceSnapshot& race);

/// Who won and by how much, and how the user's own tour compares, if it is complete. `names` has
/// one for each lane.
QString resultText(const RaceSnapshot& race, std::span<const LaneName> names,
                   const OpenInstance& opened);
/// The same for a view that has a race, using its proved optimum or lower bound.
QString resultText(const RaceView& view);

} // namespace tourlab::ui
