#pragma once

#include "ui/document/drawing.hpp"
#include "ui/views/tour_painter.hpp"

namespace tourlab::ui {

/// Where a drawing's cities are in pixels, and what the user is pointing at.
struct DrawingScene {
    std::vector<QPointF> spots{}; ///< for each city
    std::optional<City> selected{};
    std::optional<City> pointedAt{};
    std::optional<QPointF> nextEdgeEnd{}; ///< where the route's next edge would end
    std::optional<QPointF> crosshair{};   ///< the keyboard's pointer
};

void paintDrawing(QPainter& painter, const QRectF& area, const Drawing& drawing,
                  const DrawingScene& scene, const Theme& theme);

} // namespace tourlab::ui
