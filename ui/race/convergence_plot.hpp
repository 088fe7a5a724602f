#pragma once

#include "ui/charts/plot.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

struct ConvergenceOptions {
    bool excess = true; ///< holds only where there is an optimum above 0; otherwise cost
    bool againstTime = false;
    bool logX = true;
    bool logY = true;
    bool means = true;
};

/// From generation 0 to the limit; or, if linear, to a round number past the latest generation.
Axis generationAxis(const RaceView& view, bool logarithmic);

/// Each lane's best and mean, with the optimum, the pinned runs and the changes made on the way.
Plot convergencePlot(const RaceView& view, const ConvergenceOptions& options);

} // namespace tourlab::ui
