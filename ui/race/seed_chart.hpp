#pragma once

#include "ui/charts/picture.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// Where each seed's run ended, in a row for each lane, under where they ended before the last
/// change. A hotspot's `run.repeat` is its seed minus one.
Picture seedChart(const RaceView& view);

} // namespace tourlab::ui
