#pragma once

#include "ui/charts/plot.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// Something about a population that can be charted.
struct Measure {
    const char* key;
    QString name;
    QString axisTitle;
    QString help;
    bool share; ///< from 0 to 1, shown in per cent
    std::optional<double> (*of)(const Insight&);
};

std::vector<Measure> populationMeasures();

/// Each lane's `measure`, along the x axis and with the marks of `convergence`.
Plot insightPlot(const RaceView& view, const Measure& measure, const Plot& convergence);

} // namespace tourlab::ui
