#include "ui/charts/plot.hpp"

#include <algorithm>

namespace tourlab::ui {

std::optional<Callout> readCurves(std::span<const Curve> curves, double at, const QString& title,
                                  const std::function<QString(double)>& words) {
    Callout callout{.title = title};
    for (const Curve& curve : curves) {
        const auto after = std::ranges::upper_bound(curve.points, at, {}, &QPointF::x);
        if (after != curve.points.begin() && at <= curve.points.back().x()) {
            callout.rows.push_back({{curve.label, words((after - 1)->y())}, curve.look});
        }
    }
    std::ranges::sort(callout.rows, {}, &Callout::Row::look);
    return callout.rows.empty() ? std::nullopt : std::optional(callout);
}

} // namespace tourlab::ui
