#include "ui/experiment/figures.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>

#include <algorithm>
#include <ranges>

namespace tourlab::ui {
namespace {

/// Painted here, since the box plots of Qt Charts cannot show the runs as points.
class BoxPlotPainter {
    Q_DECLARE_TR_FUNCTIONS(BoxPlot)

public:
    BoxPlotPainter(const Summary& summary, std::optional<std::size_t> instance)
        : title_(excessTitle(summary)), configurations_(summary.ranking(instance).size()) {
        constexpr std::size_t mostBoxes = 24;
        constexpr std::size_t mostPoints = 400;
        for (const ChartedSeries& series : chartedSeries(summary, instance, mostBoxes)) {
            Box box{.label = series.label,
                    .look = series.look,
                    .rank = series.rank,
                    .excesses = {},
                    .points = {}};
            for (std::size_t index = 0; const ChartedRun& run : series.runs) {
                box.excesses.push_back(run.excess);
                if (index++ % (series.runs.size() / mostPoints + 1) == 0) {
                    box.points.push_back(
                        {run.excess, run.key,
                         fromUtf8(summary.plan().describe(summary.plan().runOf(run.key))) + ": " +
                             excessText(run.excess)});
                }
            }
            std::ranges::sort(box.excesses);
            highest_ = std::max(highest_, box.excesses.back());
            boxes_.push_back(std::move(box));
        }
        scale_.logarithmic = highest_ > 40;
    }

    std::vector<Hotspot> operator()(QPainter& painter, const QRectF& whole,
                                    const Theme& theme) const {
        const QFontMetricsF metrics(painter.font());
        const double line = metrics.height();
        const auto rows =
            std::min(boxes_.size(), static_cast<std::size_t>(std::max(
                                        (whole.height() - (2.8 * line)) / (1.1 * line), 1.0)));
        auto shown = std::views::filter(boxes_, [rows](const Box& box) { return box.rank < rows; });
        double labelWidth = 0;
        for (const Box& box : shown) {
            labelWidth = std::clamp(metrics.horizontalAdvance(box.label) + 2, labelWidth,
                                    whole.width() * 0.4);
        }
        const QRectF area = whole.adjusted(labelWidth + (2.2 * line), 4, -2 * line, -2.5 * line);
        for (const double tick :
             scale_.ticks(0, scale_.position(highest_),
                          std::clamp(static_cast<int>(area.width() / (4 * line)), 2, 8))) {
            painter.setPen(theme.grid);
            painter.drawLine(QLineF(xOf(tick, area), area.top(), xOf(tick, area), area.bottom()));
            painter.setPen(theme.muted);
            painter.drawText(QRectF(xOf(tick, area), area.bottom() + 3, 0, line),
                             Qt::AlignCenter | Qt::TextDontClip, costText(tick) + tr("\u00A0%"));
        }
        const QString note = omissionNote(rows, configurations_);
        const QRectF foot(whole.left(), whole.bottom() - line, whole.width(), line);
        const double titleLeft =
            std::max(area.left(), foot.left() + metrics.horizontalAdvance(note) + line);
        painter.drawText(
            QRectF(QPointF(titleLeft, foot.top()), QPointF(area.right(), foot.bottom())),
            Qt::AlignCenter, title_);
        painter.setPen(theme.text);
        painter.drawText(foot, Qt::AlignVCenter, note);

        std::vector<Hotspot> hotspots;
        QRectF row(area.topLeft(),
                   QSizeF(area.width(),
                          area.height() / static_cast<double>(std::max<std::size_t>(rows, 1))));
        for (const Box& box : shown) {
            box.look.paintMark(painter, {whole.left() + (line * 0.5), row.center().y()}, line * 0.3,
                               theme);
            painter.setPen(theme.text);
            painter.drawText(
                QRectF(whole.left() + (1.2 * line), row.top(), labelWidth, row.height()),
                Qt::AlignVCenter | Qt::TextDontClip,
                metrics.elidedText(box.label, Qt::ElideMiddle, labelWidth));
            const double half = std::min(row.height() * 0.36, 1.4 * line);
            paintBox(painter, box, {row.left(), row.center().y() - half, row.width(), 2 * half},
                     box.look.colour(theme), theme, hotspots);
            row.translate(0, row.height());
        }
        return hotspots;
    }

private:
    struct Point {
        double excess;
        RunKey run;
        QString words;
    };

    struct Box {
        QString label;
        LaneLook look;
        std::size_t rank;
        std::vector<double> excesses;
        std::vector<Point> points;
    };

    [[nodiscard]] double xOf(double excess, const QRectF& area) const {
        return area.left() + (area.width() * scale_.position(excess) / scale_.position(highest_));
    }

    /// Whiskers reach the furthest runs within 1.5 interquartile ranges of the box.
    void paintBox(QPainter& painter, const Box& box, const QRectF& band, const QColor& colour,
                  const Theme& theme, std::vector<Hotspot>& hotspots) const {
        const double low = quantileOf(box.excesses, 0.25);
        const double high = quantileOf(box.excesses, 0.75);
        const double from = *std::ranges::lower_bound(box.excesses, low - (1.5 * (high - low)));
        const double to =
            *(std::ranges::upper_bound(box.excesses, high + (1.5 * (high - low))) - 1);
        const double unit = painter.fontMetrics().height() / 16.0;
        const double radius =
            (box.points.size() > 80 || band.height() < 16 * unit ? 2.2 : 3.2) * unit;
        painter.setPen(QPen(colour, 1.5 * unit));
        painter.drawLine(
            QLineF(xOf(from, band), band.center().y(), xOf(to, band), band.center().y()));
        painter.setBrush(theme.wash(colour, 0.16F));
        painter.drawRect(
            QRectF(QPointF(xOf(low, band), band.top()), QPointF(xOf(high, band), band.bottom())));

        painter.setPen(QPen(theme.surface, 0.6));
        painter.setBrush(colour);
        Random jitter(0);
        for (const Point& point : box.points) {
            const QPointF spot(xOf(point.excess, band),
                               band.center().y() + ((jitter.unit() - 0.5) * band.height() * 0.8));
            painter.drawEllipse(spot, radius, radius);
            hotspots.push_back({.area = {spot - QPointF(5, 5) * unit, QSizeF(10, 10) * unit},
                                .run = point.run,
                                .words = point.words});
        }
        const double median = xOf(quantileOf(box.excesses, 0.5), band);
        painter.setPen(QPen(theme.text, 2.5 * unit, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(median, band.top(), median, band.bottom()));
    }

    QString title_;
    std::size_t configurations_; ///< how many have results, whether drawn or not
    std::vector<Box> boxes_;
    double highest_ = 0.1;
    Scale scale_;
};

} // namespace

Picture boxPlot(const Summary& summary, std::optional<std::size_t> instance) {
    return BoxPlotPainter(summary, instance);
}

} // namespace tourlab::ui
