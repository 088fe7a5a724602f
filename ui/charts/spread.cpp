#include "ui/charts/spread.hpp"

#include "core/analysis/statistics.hpp"

#include <algorithm>

namespace tourlab::ui {

Curve spreadOf(std::span<const std::vector<QPointF>> runs, std::span<const double> moments,
               Centre centre) {
    Curve curve;
    std::vector<double> values;
    for (const double moment : moments) {
        values.clear();
        for (const std::vector<QPointF>& run : runs) {
            if (const auto after = std::ranges::upper_bound(run, moment, {}, &QPointF::x);
                after != run.begin()) {
                values.push_back((after - 1)->y());
            }
        }
        if (values.empty() || values.size() < runs.size()) {
            continue;
        }
        std::ranges::sort(values);
        if (centre == Centre::Median) {
            curve.points.emplace_back(moment, quantileOf(values, 0.5));
            curve.band.emplace_back(quantileOf(values, 0.25), quantileOf(values, 0.75));
        } else {
            const MeanEstimate estimate = estimateMean(values);
            const double margin = estimate.margin.value_or(0);
            curve.points.emplace_back(moment, estimate.mean);
            curve.band.emplace_back(std::max(estimate.mean - margin, 0.0), estimate.mean + margin);
        }
    }
    return curve;
}

} // namespace tourlab::ui
