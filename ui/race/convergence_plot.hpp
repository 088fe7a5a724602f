#pragma once

#include "ui/charts/plot.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

struct ConvergenceOptions {
    bool excess = true; ///< needs an optimum or a lower bound above 0; otherwise cost is charted
    Along along = Along::Generations;
    bool logX = true;
    bool logY = true;
    bool means = true;
};

/// From generation 0 to the limit; or, if linear, to a round number past the latest generation.
Axis generationAxis(const RaceView& view, bool logarithmic);

/// Each lane's best and mean, with the optimum, the pinned runs and the changes made on the way.
/// Bands of many seeds take the place of the means.
Plot convergencePlot(const RaceView& view, const ConvergenceOptions& options);

} // namespace tourlab::ui
