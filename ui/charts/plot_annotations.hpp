#pragma once

#include "ui/charts/plot.hpp"

#include <QPen>

namespace tourlab::ui {

/// Text inside a plot, and the place that was found for it.
struct PlotLabel {
    enum class Kind : std::uint8_t { Name, FadedName, Level, Goal, Note };

    Kind kind = Kind::Name;
    QRectF box;
    QString text;
    LaneLook look{};   ///< of the curve that it names
    double indent = 0; ///< of the text, to leave room for the curve's mark
};

/// How the part of a plot that is in view maps to pixels.
struct PlotFrame : AxisFrame {
    QSizeF size; ///< of the whole chart
    std::vector<PlotLabel> labels;

    // Where parts of `plot` are in pixels; nothing for those out of view.
    [[nodiscard]] std::optional<double> columnOf(const Plot& plot, double x) const;
    [[nodiscard]] std::optional<double> heightOf(const Plot& plot,
                                                 const std::optional<Mark>& level) const;
    /// Where a curve that has a label ends, or leaves the plot.
    [[nodiscard]] std::optional<QPointF> headOf(const Plot& plot, const Curve& curve) const;
};

/// `line` is the height of a line of text, with which strokes grow.
QPen strokePen(Stroke stroke, const QColor& colour, const Theme& theme, double line);

/// What lies under the curves: the grid and the bands.
void paintPlotBackground(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                         const Theme& theme);

/// Draws all of a plot's text: ticks, axis titles, key, marks and the curves' names. Qt Charts
/// would read it as HTML, and does not always move its axes when a fixed plot area moves.
void paintAnnotations(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                      const Theme& theme);

} // namespace tourlab::ui
