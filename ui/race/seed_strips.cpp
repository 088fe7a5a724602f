#include "ui/race/seed_strips.hpp"

#include "core/analysis/statistics.hpp"
#include "ui/race/seed_words.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <iterator>

namespace tourlab::ui {
namespace {

class StripPainter {
    Q_DECLARE_TR_FUNCTIONS(SeedStrips)

public:
    explicit StripPainter(const RaceView& view)
        : lanes_(view.seeds), names_(view.names), optimumKnown_(view.optimum().has_value()) {
        std::vector<Cost> costs;
        for (const LaneSeeds& lane : lanes_) {
            std::ranges::copy(finalCosts(*lane.now), std::back_inserter(costs));
            if (lane.before) {
                std::ranges::copy(finalCosts(*lane.before), std::back_inserter(costs));
            }
        }
        if (!costs.empty()) {
            reference_ = view.optimum().value_or(std::ranges::min(costs));
            highest_ = roundUp125(std::max(excessOf(std::ranges::max(costs)), 1.0));
        }
        scale_ = {.logarithmic = highest_ > 20, .offset = 2};
    }

    std::vector<Hotspot> operator()(QPainter& painter, const QRectF& whole,
                                    const Theme& theme) const {
        const QFontMetricsF metrics(painter.font());
        const double line = metrics.height();
        double names = 0;
        for (const LaneName& name : names_) {
            names = std::clamp(metrics.horizontalAdvance(name.brief) + 4, names, whole.width() / 4);
        }
        const bool titled = whole.height() > (static_cast<double>(lanes_.size()) + 4) * line;
        const QRectF area =
            whole.adjusted(names + line, 2, -1.6 * line, (titled ? -2.4 : -1.2) * line);
        paintAxis(painter, area, theme);
        const bool ghosts = std::ranges::any_of(
            lanes_, [](const LaneSeeds& lane) { return lane.before != nullptr; });
        if (titled) {
            QString title = optimumKnown_ ? tr("Final excess") : tr("Over the best tour found");
            title = ghosts ? tr("%1; hollow: before the change").arg(title) : title;
            painter.drawText(QRectF(whole.left(), whole.bottom() - line, whole.width(), line),
                             Qt::AlignCenter,
                             metrics.elidedText(title, Qt::ElideRight, whole.width()));
        }
        std::vector<Hotspot> hotspots;
        QRectF row(area.topLeft(),
                   QSizeF(area.width(), area.height() / static_cast<double>(std::max<std::size_t>(
                                                            lanes_.size(), 1))));
        for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
            const QColor colour = names_[lane].look.colour(theme);
            painter.setPen(colour);
            painter.drawText(QRectF(whole.left(), row.top(), names, row.height()),
                             Qt::AlignVCenter | Qt::TextDontClip,
                             metrics.elidedText(names_[lane].brief, Qt::ElideMiddle, names));
            const double height = std::min(row.height() * 0.38, 1.6 * line);
            QRectF strip(row.left(), row.center().y() - (height / 2), row.width(), height);
            if (lanes_[lane].before) {
                paintStrip(painter, *lanes_[lane].before, strip.translated(0, -0.55 * height),
                           QPen(theme.muted, 1), Qt::NoBrush, theme.muted);
                strip.translate(0, 0.55 * height);
            }
            for (Hotspot spot : paintStrip(painter, *lanes_[lane].now, strip,
                                           QPen(theme.surface, 0.6), colour, theme.text)) {
                spot.words = tr("%1, %2").arg(names_[lane].brief, spot.words);
                hotspots.push_back(std::move(spot));
            }
            row.translate(0, row.height());
        }
        return hotspots;
    }

private:
    [[nodiscard]] double excessOf(Cost cost) const {
        return excessPercent(cost, reference_).value_or(100 * cost);
    }

    [[nodiscard]] double xOf(double excess, const QRectF& area) const {
        const double from = scale_.position(0);
        return area.left() + (area.width() * (scale_.position(excess) - from) /
                              (scale_.position(highest_) - from));
    }

    void paintAxis(QPainter& painter, const QRectF& area, const Theme& theme) const {
        const QFontMetricsF metrics(painter.font());
        double freeFrom = -1e9;
        for (const double tick : scale_.ticks(
                 scale_.position(0), scale_.position(highest_),
                 std::clamp(static_cast<int>(area.width() / (3 * metrics.height())), 2, 8))) {
            const double x = xOf(tick, area);
            const QString label = costText(tick) + tr("\u00A0%");
            const double half = metrics.horizontalAdvance(label) / 2;
            painter.setPen(theme.grid);
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
            painter.setPen(theme.muted);
            if (x - half > freeFrom) {
                painter.drawText(QRectF(x, area.bottom() + 2, 0, metrics.height()),
                                 Qt::AlignCenter | Qt::TextDontClip, label);
                freeFrom = x + half + 4;
            }
        }
    }

    /// A dot for each run, and a bar at their median.
    std::vector<Hotspot> paintStrip(QPainter& painter, const SurveyedRuns& runs,
                                    const QRectF& strip, const QPen& edge, const QBrush& fill,
                                    const QColor& bar) const {
        const double unit = painter.fontMetrics().height() / 16.0;
        const double radius = std::clamp(strip.height() / 4, 2 * unit, 3.2 * unit);
        std::vector<Hotspot> hotspots;
        painter.setPen(edge);
        painter.setBrush(fill);
        for (std::size_t seed = 0; seed < surveySeeds; ++seed) {
            if (const auto& run = runs.runs.at(seed); run && run->whole) {
                const double excess = excessOf(run->samples.back().best);
                const double depth = (static_cast<double>(seed % 5) + 1) / 6;
                const QPointF spot(xOf(excess, strip), strip.top() + (depth * strip.height()));
                painter.drawEllipse(spot, radius, radius);
                hotspots.push_back(
                    {.area = {spot - QPointF(4, 4) * unit, QSizeF(8, 8) * unit},
                     .run = {.repeat = seed},
                     .words = tr("seed %1: %2").arg(seed + 1).arg(excessText(excess))});
            }
        }
        if (const std::vector<Cost> costs = finalCosts(runs); !costs.empty()) {
            const double median = xOf(excessOf(quantileOf(costs, 0.5)), strip);
            painter.setPen(QPen(bar, 2 * unit, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(QLineF(median, strip.top(), median, strip.bottom()));
        }
        return hotspots;
    }

    std::vector<LaneSeeds> lanes_;
    std::vector<LaneName> names_;
    bool optimumKnown_; ///< the reference is the optimum
    Cost reference_ = 1;
    double highest_ = 10;
    Scale scale_;
};

} // namespace

Picture seedStrips(const RaceView& view) {
    return StripPainter(view);
}

} // namespace tourlab::ui
