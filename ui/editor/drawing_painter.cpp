#include "ui/editor/drawing_painter.hpp"

#include "ui/views/city_labels.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostDotsDrawn = 3'000;
constexpr std::size_t mostCitiesNamed = 120;

/// Returns the edges that it drew.
std::vector<QLineF> paintHandRoute(QPainter& painter, const Drawing& drawing,
                                   const DrawingScene& scene, const Theme& theme) {
    const Tour& route = drawing.route;
    const bool closed = route.size() == drawing.size();
    const bool directed = drawing.sketch ? !drawing.sketch->detourKeys.empty()
                                         : !drawing.original->instance().symmetric();
    const double unit = uiScale();
    std::vector<QLineF> edges;
    for (std::size_t stop = closed ? 0 : 1; stop < route.size(); ++stop) {
        const City from = route[(stop + route.size() - 1) % route.size()];
        const City to = route[stop];
        const QLineF& edge = edges.emplace_back(scene.spots[from], scene.spots[to]);
        const bool missing = !drawing.sketch && drawing.original->instance().isMissing(from, to);
        painter.setPen(QPen(missing ? theme.bad : theme.accent, 2.5 * unit,
                            missing ? Qt::DotLine : Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(edge);
        if (directed && edge.length() > 24 * unit) {
            paintArrowHead(painter, edge.pointAt(0.5 + (6 * unit / edge.length())),
                           edge.p2() - edge.p1(), 12 * unit, theme.accent);
        }
    }
    if (!closed && !route.empty() && scene.nextEdgeEnd) {
        painter.setPen(QPen(theme.accent, 1.5 * unit, Qt::DashLine));
        painter.drawLine(scene.spots[route.back()], *scene.nextEdgeEnd);
    }
    return edges;
}

void paintDots(QPainter& painter, const QRectF& area, const Drawing& drawing,
               const DrawingScene& scene, std::span<const QLineF> edges, const Theme& theme) {
    std::vector<City> visible;
    for (City city = 0; city < scene.spots.size(); ++city) {
        if (area.contains(scene.spots[city])) {
            visible.push_back(city);
        }
    }
    if (visible.size() > mostDotsDrawn) {
        painter.setPen(QPen(theme.text, 0));
        painter.drawPoints(scene.spots.data(), static_cast<int>(scene.spots.size()));
        return;
    }
    std::vector<bool> visited(drawing.size());
    for (const City city : drawing.route) {
        visited[city] = true;
    }
    const double radius = std::clamp(
        std::sqrt(area.width() * area.height() / static_cast<double>(visible.size() + 1)) / 14, 1.5,
        5 * uiScale());
    for (const City city : visible) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(visited[city] ? theme.accent : theme.text);
        painter.drawEllipse(scene.spots[city], radius, radius);
    }
    painter.setPen(theme.muted);
    if (visible.size() > mostCitiesNamed) {
        return;
    }
    const MapInk ink{.area = area,
                     .spots = scene.spots,
                     .visible = visible,
                     .radius = radius + scaled(2),
                     .edges = edges};
    for (const CityLabel& label : placeCityLabels(
             ink, painter.font(), [&drawing](City city) { return drawing.labelOf(city); })) {
        painter.drawText(label.box, Qt::AlignCenter | Qt::TextDontClip, label.text);
    }
}

} // namespace

void paintDrawing(QPainter& painter, const QRectF& area, const Drawing& drawing,
                  const DrawingScene& scene, const Theme& theme) {
    painter.setRenderHint(QPainter::Antialiasing);
    if (drawing.size() == 0) {
        painter.setPen(theme.muted);
        painter.setFont(scaledFont(painter.font(), 1.3));
        painter.drawText(
            area.adjusted(0, 0, 0, -area.height() / 4), Qt::AlignCenter,
            QCoreApplication::translate("Drawing", "Click anywhere to add the first city"));
    }
    painter.setFont(scaledFont(painter.font(), 0.9));
    const std::vector<QLineF> edges = paintHandRoute(painter, drawing, scene, theme);
    paintDots(painter, area, drawing, scene, edges, theme);
    const double unit = uiScale();
    painter.setBrush(Qt::NoBrush);
    for (const auto& [city, pen] : {std::pair(scene.pointedAt, QPen(theme.muted, 1.5 * unit)),
                                    {scene.selected, QPen(theme.accent, 2.5 * unit)}}) {
        if (city && *city < scene.spots.size()) {
            painter.setPen(pen);
            painter.drawEllipse(scene.spots[*city], 10 * unit, 10 * unit);
        }
    }
    if (scene.crosshair) {
        painter.setPen(QPen(theme.text, 1.5 * unit));
        for (const QPointF direction :
             {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(*scene.crosshair + direction * 6 * unit,
                             *scene.crosshair + direction * 16 * unit);
        }
    }
}

} // namespace tourlab::ui
