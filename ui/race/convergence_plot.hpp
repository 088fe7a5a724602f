#pragma once

#include "ui/charts/plot.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// From generation 0 to the limit; or, if linear, to a round number past the latest generation.
Axis generationAxis(const RaceView& view);

/// Each lane's best and mean, with the optimum, the pinned runs and the changes made on the way.
/// Bands of many seeds take the place of the means.
Plot convergencePlot(const RaceView& view);

} // namespace tourlab::ui
