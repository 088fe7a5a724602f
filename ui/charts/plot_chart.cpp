#include "ui/charts/plot_chart.hpp"

#include "ui/charts/plot_labels.hpp"
#include "ui/document/wording.hpp"

#include <QFontMetricsF>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QPolygonF>
#include <QValueAxis>

#include <algorithm>

namespace tourlab::ui {

PlotChart::PlotChart() : xAxis_(new QValueAxis), yAxis_(new QValueAxis) {
    legend()->hide();
    setBackgroundVisible(false);
    setMargins({});
    layout()->setContentsMargins(0, 0, 0, 0);
    xAxis_->hide();
    yAxis_->hide();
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
    const double margin = height * 0.04;
    return {left, bottom - margin, width, height + (2 * margin)};
}

void PlotChart::display(const Plot& plot, const std::optional<QRectF>& window, const QSizeF& size,
                        const Theme& theme, const QFont& font) {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    const QRectF view = frame_.window = window.value_or(wholeWindow(plot));
    const double height = std::max(size.height() - (4 * line), line);
    frame_.yTicks =
        ticksOf(plot.y, view.top(), view.bottom(), static_cast<int>(height / line / 1.5));

    double left = 2 * line;
    for (const Tick& tick : frame_.yTicks) {
        left = std::max(left, metrics.horizontalAdvance(tick.label) + line);
    }
    const double right = marginForNames(plot, font, size.width());
    frame_.size = size;
    frame_.area =
        QRectF(std::round(left), std::round(1.6 * line),
               std::round(std::max(size.width() - left - right, line)), std::round(height));
    const double labelWidth = metrics.horizontalAdvance(costText(plot.x.high)) + (2.5 * line);
    frame_.xTicks = ticksOf(plot.x, view.left(), view.right(),
                            std::min(10, static_cast<int>(frame_.area.width() / labelWidth)));

    xAxis_->setRange(view.left(), view.right());
    yAxis_->setRange(view.top(), view.bottom());
    resize(size);
    setPlotArea(frame_.area);
    updateSeries(plot, theme, line);
    frame_.labels = placeLabels(plot, frame_, drawnLines(), font);
}

std::vector<QPolygonF> PlotChart::drawnLines() const {
    std::vector<QPolygonF> lines;
    for (const QLineSeries* series : lines_) {
        for (QPointF& point : lines.emplace_back(series->points())) {
            point = frame_.pixel(point);
        }
    }
    return lines;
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
        const QPen pen = strokePen(curve.stroke, curve.look.colour(theme), theme, line);
        series.setPen(curve.stroke == Stroke::Strong ? curve.look.dashed(pen) : pen);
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
    paintPlotBackground(painter, plot, chart->frame(), theme);
    scene.render(&painter, whole, whole);
    // Qt's SVG has no clipping, so cover the strips where thinLine leaves what is out of view.
    const double strip = (inner.height() * 0.03) + 3;
    for (const double top : {inner.top() - strip, inner.bottom() + 0.5}) {
        painter.fillRect(QRectF(inner.left() - 2, top, inner.width() + 4, strip), theme.surface);
    }
    paintAnnotations(painter, plot, chart->frame(), theme);
    painter.restore();
}

} // namespace tourlab::ui
