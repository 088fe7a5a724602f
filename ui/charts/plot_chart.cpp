#include "ui/charts/plot_chart.hpp"

#include "ui/views/wording.hpp"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

PlotChart::PlotChart() : xAxis_(new QCategoryAxis), yAxis_(new QCategoryAxis) {
    legend()->hide();
    setBackgroundVisible(false);
    setMargins({});
    layout()->setContentsMargins(0, 0, 0, 0);
    for (QCategoryAxis* axis : {xAxis_, yAxis_}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setTruncateLabels(false);
        axis->setLineVisible(axis == xAxis_);
    }
    addAxis(xAxis_, Qt::AlignBottom);
    addAxis(yAxis_, Qt::AlignLeft);
}

QRectF PlotChart::wholeWindow(const Plot& plot) {
    const auto span = [](const Axis& axis) {
        const double from = axis.scale.position(axis.low);
        const double to = axis.scale.position(axis.high);
        return std::pair(from, to > from ? to - from : 1.0);
    };
    const auto [left, width] = span(plot.x);
    const auto [bottom, height] = span(plot.y);
    const double air = height * 0.04;
    return {left, bottom - air, width, height + (2 * air)};
}

PlotChart::Ticks PlotChart::ticksOf(const Axis& axis, double from, double to, int most) {
    Ticks ticks;
    for (const double value : axis.scale.ticks(from, to, std::max(most, 2), axis.finest)) {
        const QString label = costText(value) + axis.unit;
        if (value >= 0 && (ticks.empty() || ticks.back().first != label)) {
            ticks.emplace_back(label, std::clamp(axis.scale.position(value), from, to));
        }
    }
    return ticks;
}

void PlotChart::updateAxis(QCategoryAxis& axis, Ticks& shown, Ticks ticks, double from, double to) {
    // Labels are slow to lay out, and mostly stay the same from frame to frame.
    if (ticks != shown || from != axis.min()) {
        for (const QString& label : axis.categoriesLabels()) {
            axis.remove(label);
        }
        axis.setStartValue(from - (to - from));
        for (const auto& [label, position] : ticks) {
            axis.append(label, position);
        }
        shown = std::move(ticks);
    }
    axis.setRange(from, to);
}

void PlotChart::display(const Plot& plot, const std::optional<QRectF>& window, const QSizeF& size,
                        const Theme& theme, const QFont& font) {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    const QRectF view = frame_.window = window.value_or(wholeWindow(plot));
    const double height = std::max(size.height() - (4 * line), line);
    updateAxis(*yAxis_, yTicks_,
               ticksOf(plot.y, view.top(), view.bottom(), static_cast<int>(height / line / 1.5)),
               view.top(), view.bottom());

    double left = 2 * line;
    for (const auto& [label, position] : yTicks_) {
        left = std::max(left, metrics.horizontalAdvance(label) + line);
    }
    double right = 2 * line;
    for (const Curve& curve : plot.curves) {
        right = std::max(right, (metrics.horizontalAdvance(curve.label) * 1.08) + line);
    }
    frame_.area =
        QRectF(std::round(left), std::round(1.6 * line),
               std::round(std::max(size.width() - left - right, line)), std::round(height));
    const double labelWidth = metrics.horizontalAdvance(costText(plot.x.high)) + (2.5 * line);
    updateAxis(*xAxis_, xTicks_,
               ticksOf(plot.x, view.left(), view.right(),
                       std::min(10, static_cast<int>(frame_.area.width() / labelWidth))),
               view.left(), view.right());

    for (QCategoryAxis* axis : {xAxis_, yAxis_}) {
        axis->setLabelsFont(font);
        axis->setLabelsBrush(theme.muted);
        axis->setLinePen(QPen(theme.border, 1));
        axis->setGridLinePen(QPen(theme.grid, 1));
    }
    resize(size);
    setPlotArea(frame_.area);
    updateSeries(plot, theme, line);
}

void PlotChart::updateSeries(const Plot& plot, const Theme& theme, double line) {
    while (lines_.size() < plot.curves.size()) {
        QLineSeries* series = lines_.emplace_back(new QLineSeries);
        addSeries(series);
        series->attachAxis(xAxis_);
        series->attachAxis(yAxis_);
    }
    while (lines_.size() > plot.curves.size()) {
        removeSeries(lines_.back());
        delete lines_.back();
        lines_.pop_back();
    }
    std::vector<QPointF> positions;
    for (std::size_t index = 0; const Curve& curve : plot.curves) {
        positions.clear();
        for (const QPointF& point : curve.points) {
            positions.emplace_back(plot.x.scale.position(point.x()),
                                   plot.y.scale.position(point.y()));
        }
        QLineSeries& series = *lines_[index++];
        series.setPen(strokePen(curve.stroke, theme.lane(curve.lane), theme, line));
        series.replace(thinLine(positions, frame_.window, static_cast<int>(frame_.area.width())));
    }
}

void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot,
               const std::optional<QRectF>& window, const Theme& theme) {
    QGraphicsScene scene;
    auto* chart = new PlotChart;
    scene.addItem(chart);
    chart->display(plot, window, area.size(), theme, painter.font());
    chart->layout()->activate();
    const QRectF whole({}, area.size());
    const QRectF inner = chart->frame().area;

    painter.save();
    painter.translate(area.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, whole, whole);
    // Qt's SVG has no clipping, so cover the strips where thinLine leaves what is out of view.
    const double strip = (inner.height() * 0.03) + 3;
    for (const double top : {inner.top() - strip, inner.bottom() + 0.5}) {
        painter.fillRect(QRectF(inner.left() - 2, top, inner.width() + 4, strip), theme.surface);
    }
    // The lower strip reaches into the tick labels, so draw that much again without the series.
    for (QAbstractSeries* series : chart->series()) {
        series->hide();
    }
    painter.fillRect(
        QRectF(0, inner.bottom() + 0.5, whole.width(), whole.height() - inner.bottom()),
        theme.surface);
    for (QAbstractAxis* axis : chart->axes()) {
        axis->setGridLineVisible(false);
        axis->setLabelsVisible(axis->orientation() == Qt::Horizontal);
    }
    scene.render(&painter, whole, whole);
    paintAnnotations(painter, plot, chart->frame(), theme);
    painter.restore();
}

} // namespace tourlab::ui
