#include "ui/views/city_labels.hpp"

#include "ui/views/label_space.hpp"

#include <QFontMetricsF>

namespace tourlab::ui {

std::vector<CityLabel> placeCityLabels(const MapInk& ink, const QFont& font,
                                       const std::function<QString(City)>& labelOf) {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    LabelSpace space(ink.area, line);
    for (const QLineF& edge : ink.edges) {
        space.take(edge);
    }
    const QPointF reach(ink.radius * 0.8, ink.radius * 0.8);
    for (const City city : ink.visible) {
        space.take(QRectF(ink.spots[city] - reach, ink.spots[city] + reach));
    }
    std::vector<CityLabel> labels;
    for (const City city : ink.visible) {
        const QString text = metrics.elidedText(labelOf(city), Qt::ElideRight, 10 * line);
        const QSizeF size(metrics.horizontalAdvance(text) + (0.15 * line), 0.8 * line);
        if (const auto box = space.takeBeside(ink.spots[city], size, ink.radius)) {
            labels.push_back({.box = *box, .text = text});
        }
    }
    return labels;
}

} // namespace tourlab::ui
