#include "ui/charts/plot.hpp"

#include "ui/document/step_state.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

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

QString Plot::summary() const {
    QStringList sentences{QCoreApplication::translate("Plot", "%1, by %2.").arg(y.title, x.title)};
    for (const Curve& curve : curves) {
        if (!curve.points.empty() && (!curve.label.isEmpty() || curves.size() == 1)) {
            sentences << QCoreApplication::translate("Plot", "%1 goes from %2 to %3 at %4.")
                             .arg(curve.label, meanText(curve.points.front().y()) + y.unit,
                                  meanText(curve.points.back().y()) + y.unit,
                                  costText(curve.points.back().x()))
                             .trimmed();
        }
    }
    return sentences.join(' ');
}

} // namespace tourlab::ui
