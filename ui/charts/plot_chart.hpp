#pragma once

#include "ui/charts/plot_annotations.hpp"

#include <QChart>

class QLineSeries;
class QValueAxis;

namespace tourlab::ui {

/// The Qt Charts side of a Plot: its curves as thinned series, and the frame that they are drawn
/// in.
class PlotChart : public QChart {
public:
    PlotChart();

    /// Shows the part of `plot` within `window`, or all of it.
    void display(const Plot& plot, const std::optional<QRectF>& window, const QSizeF& size,
                 const Theme& theme, const QFont& font);

    [[nodiscard]] const PlotFrame& frame() const { return frame_; }

    /// Each curve as it is drawn, in pixels.
    [[nodiscard]] std::vector<QPolygonF> drawnLines() const;

    /// The whole of a plot, in positions along its axes.
    static QRectF wholeWindow(const Plot& plot);

private:
    void updateSeries(const Plot& plot, const Theme& theme, double line);

    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    std::vector<QLineSeries*> lines_;
    PlotFrame frame_;
};

/// Draws a plot for export, with the painter's font.
void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot,
               const std::optional<QRectF>& window, const Theme& theme);

} // namespace tourlab::ui
