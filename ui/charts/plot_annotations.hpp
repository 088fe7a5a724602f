#pragma once

#include "ui/charts/plot.hpp"

#include <QPen>

namespace tourlab::ui {

struct Tick {
    double position = 0;
    QString label;
};

/// How the part of a plot that is in view maps to pixels.
struct PlotFrame {
    QRectF area;   ///< in pixels
    QRectF window; ///< in positions along the axes

    std::vector<Tick> xTicks;
    std::vector<Tick> yTicks;

    [[nodiscard]] QPointF pixel(QPointF position) const;
    [[nodiscard]] QPointF position(QPointF pixel) const;
};

/// `line` is the height of a line of text, with which strokes grow.
QPen strokePen(Stroke stroke, const QColor& colour, const Theme& theme, double line);

/// What lies under the curves: the grid and the bands.
void paintGround(QPainter& painter, const Plot& plot, const PlotFrame& frame, const Theme& theme);

/// Draws all of a plot's text: ticks, axis titles, key, marks and the curves' names. Qt Charts
/// would read it as HTML, and does not always move its axes when a fixed plot area moves.
void paintAnnotations(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                      const Theme& theme);

} // namespace tourlab::ui
