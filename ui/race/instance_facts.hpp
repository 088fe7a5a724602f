#pragma once

#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// "50 cities, optimum 6,935"
QString instanceInBrief(const RaceView& view);

/// All that is known of the instance and how it was read, a fact on each line.
QString instanceInFull(const RaceView& view);

/// Empty unless the cities came from a table.
QString howItWasRead(const RaceView& view);

} // namespace tourlab::ui
