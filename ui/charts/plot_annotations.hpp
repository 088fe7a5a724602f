#pragma once

#include "ui/charts/plot.hpp"

#include <QPen>

namespace tourlab::ui {

/// How the part of a plot that is in view maps to pixels.
struct PlotFrame {
    QRectF area;   ///< in pixels
    QRectF window; ///< in positions along the axes

    [[nodiscard]] QPointF pixel(QPointF position) const;
    [[nodiscard]] QPointF position(QPointF pixel) const;
};

/// `line` is the height of a line of text, with which strokes grow.
QPen strokePen(Stroke stroke, const QColor& colour, const Theme& theme, double line);

/// Draws all of a plot's text but the tick labels: axis titles, key, marks and the curves' names.
/// Qt Charts would read that text as HTML.
void paintAnnotations(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                      const Theme& theme);

} // namespace tourlab::ui
