#include "ui/paint/tour_scene.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/map_painter.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

/// Without loading the font. A new thread would do that under a lock that the window's thread
/// needs for any text, and a race can hold it up there for many frames.
double nominalLineHeight(const QPainter& painter) {
    const QFont& font = painter.font();
    return 1.2 * (font.pixelSize() > 0 ? font.pixelSize()
                                       : font.pointSizeF() * painter.device()->logicalDpiY() / 72);
}

/// Rare edges are faint hairlines, and an edge that every tour has is as bold as a tour's. Returns
/// the edges that are not faint.
std::vector<QLineF> paintCloud(QPainter& painter, const MapPainter& map, const EdgeCloud& cloud,
                               const QColor& colour, const Theme& theme) {
    std::vector<QLineF> bold;
    for (const WeightedEdge& weighted : cloud) {
        const double width =
            weighted.share < 0.3 ? 0 : std::max(1.0, (0.3 + weighted.share) * map.stroke());
        painter.setPen(QPen(
            theme.wash(colour, std::clamp(1.3F * std::sqrt(weighted.share), 0.1F, 1.0F)), width));
        painter.drawLine(map.lineOf(weighted.edge));
        if (width > 0) {
            bold.push_back(map.lineOf(weighted.edge));
        }
    }
    return bold;
}

} // namespace

void paintScene(QPainter& painter, const QRectF& area, const TourScene& scene,
                const Viewport& viewport, const Theme& theme, const std::stop_token& stop) {
    const OpenInstance& opened = *scene.opened;
    const MapPainter map(MapTransform(opened.layout, area, viewport)(opened.layout.points),
                         &opened.instance(), area, nominalLineHeight(painter));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    std::vector<QLineF> drawn;
    if (scene.overlay && !opened.overlay.empty()) {
        drawn = map.linesOf(opened.overlay);
        map.paintLines(painter, drawn, theme.wash(theme.text, 0.2F), 1.5 + (3 * map.stroke()),
                       stop);
    }
    if (scene.current) {
        map.paintLines(painter, map.linesOf(*scene.current), theme.wash(theme.text, 0.6F),
                       0.7 * map.stroke(), stop);
    }
    if (scene.cloud) {
        std::ranges::copy(paintCloud(painter, map, *scene.cloud, scene.look.colour(theme), theme),
                          std::back_inserter(drawn));
    } else if (scene.tour) {
        map.paintTour(painter, *scene.tour, scene.look.colour(theme), theme, stop);
        std::ranges::copy(scene.labels ? map.linesOf(*scene.tour) : std::vector<QLineF>(),
                          std::back_inserter(drawn));
    }
    if (!scene.tour || map.stroke() > 0.5 ||
        opened.instance().size() <= 3'000) { // more would hide the tour
        map.paintCities(painter, theme);
    }
    painter.setPen(QPen(theme.text, std::max(1.5, 0.6 * map.stroke())));
    painter.setBrush(theme.surface);
    painter.drawEllipse(map.spots().front(), map.radiusOf(0) + 1.8, map.radiusOf(0) + 1.8);
    if (scene.labels) {
        map.paintLabels(
            painter, theme, [&opened](City city) { return cityLabel(opened.instance(), city); },
            drawn);
    }
    if (opened.layout.kind == LayoutKind::Schematic) {
        painter.setFont(scaledFont(painter.font(), 0.85));
        painter.setPen(theme.muted);
        painter.drawText(area, Qt::AlignBottom | Qt::AlignRight,
                         QCoreApplication::translate("TourMap", "schematic"));
    }
    painter.restore();
}

} // namespace tourlab::ui
