#include "ui/paint/coastline.hpp"

#include <QFile>
#include <QIODevice>
#include <QPainter>
#include <QPainterPath>
#include <QPolygonF>
#include <QTransform>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// The shore of an island, a continent or a lake, as longitudes and latitudes.
struct Shore {
    QPolygonF points;
    QRectF bounds;
};

/// See resources/setup/coastline.py.
Shore decodeShore(const QByteArray& line) {
    constexpr double unitsInDegree = 50;
    QPolygonF points;
    std::array<int, 2> at{};
    std::size_t numbers = 0;
    unsigned bits = 0;
    unsigned shift = 0;
    for (const char character : line) {
        const auto chunk = static_cast<unsigned>(character - 63);
        bits |= (chunk & 31U) << shift;
        shift += 5;
        if (chunk < 32) {
            at.at(numbers % 2) += static_cast<int>((bits & 1U) != 0 ? ~(bits >> 1U) : bits >> 1U);
            bits = shift = 0;
            if (++numbers % 2 == 0) {
                points << QPointF(at[0], at[1]) / unitsInDegree;
            }
        }
    }
    return {.points = points, .bounds = points.boundingRect()};
}

const std::vector<Shore>& shores() {
    static const std::vector<Shore> all = [] {
        std::vector<Shore> read;
        QFile file(":/coastline.txt");
        for (const QByteArray& line :
             (file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).split('\n')) {
            if (!line.startsWith('#')) {
                read.push_back(decodeShore(line.trimmed()));
            }
        }
        return read;
    }();
    return all;
}

/// By Sutherland and Hodgman's method, since Qt's SVG export ignores a clip and its own
/// intersection of polygons is too slow.
QPolygonF cutTo(QPolygonF polygon, const QRectF& box) {
    for (const auto& [inwards, limit] : {std::pair(QPointF(1, 0), box.left()),
                                         {QPointF(-1, 0), -box.right()},
                                         {QPointF(0, 1), box.top()},
                                         {QPointF(0, -1), -box.bottom()}}) {
        QPolygonF kept;
        for (qsizetype index = 0; index < polygon.size(); ++index) {
            const QPointF from = polygon.at((index + polygon.size() - 1) % polygon.size());
            const QPointF to = polygon.at(index);
            const double before = QPointF::dotProduct(from, inwards) - limit;
            const double after = QPointF::dotProduct(to, inwards) - limit;
            if ((before < 0) != (after < 0)) {
                kept << from + (to - from) * before / (before - after);
            }
            if (after >= 0) {
                kept << to;
            }
        }
        polygon = std::move(kept);
    }
    return polygon;
}

} // namespace

void paintLand(QPainter& painter, const QRectF& area, const MapTransform& transform,
               const Projection& projection, const Theme& theme) {
    // Only a geographic projection puts a longitude, which is y, along the map's x.
    const double shrink = projection.onMap({.x = 0, .y = 1}).x;
    const double degreesAcross = std::max(area.width(), area.height()) / transform.scale();
    if (shrink <= 0 || degreesAcross < 1.5) {
        return;
    }
    QPainterPath land;
    for (const double turn : {-360, 0, 360}) {
        const QPointF origin = transform({.x = turn * shrink, .y = 0});
        const QTransform toPixels(shrink * transform.scale(), 0, 0, -transform.scale(), origin.x(),
                                  origin.y());
        for (const Shore& shore : shores()) {
            if (toPixels.mapRect(shore.bounds).intersects(area)) {
                land.addPolygon(cutTo(toPixels.map(shore.points), area));
            }
        }
    }
    const auto strength = static_cast<float>(std::min((degreesAcross - 1.5) / 1.5, 1.0));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(land, theme.wash(theme.muted, 0.13F * strength));
    painter.restore();
}

void paintLand(QPainter& painter, const QRectF& area, const OpenInstance& opened,
               const Viewport& viewport, const Theme& theme) {
    if (opened.layout.kind == LayoutKind::Geographic) {
        paintLand(painter, area, MapTransform(opened.layout, area, viewport),
                  Projection(opened.instance().metric(), opened.instance().points()), theme);
    }
}

} // namespace tourlab::ui
