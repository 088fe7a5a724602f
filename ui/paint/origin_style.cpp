#include "ui/paint/origin_style.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

QColor originColour(Origin origin, const Theme& theme) {
    switch (origin) {
    case Origin::First:
        return theme.parents[0];
    case Origin::Second:
        return theme.parents[1];
    case Origin::Both:
        return theme.text;
    case Origin::Neither:
        break;
    }
    return theme.novel;
}

QColor partColour(std::size_t part, const Theme& theme) {
    // The operators' colours that differ most from the two parents' colours.
    constexpr std::array<std::size_t, 6> distinct{0, 2, 3, 5, 9, 10};
    return theme.operators.at(distinct.at(part % distinct.size()));
}

QPen originPen(Origin origin, const Theme& theme, double width) {
    QPen pen(originColour(origin, theme), width, Qt::SolidLine, Qt::FlatCap);
    if (origin == Origin::First) {
        pen.setDashPattern({5, 1.4});
    } else if (origin == Origin::Second) {
        pen.setDashPattern({3, 1.1, 1, 1.1});
    } else if (origin == Origin::Neither) {
        pen.setCapStyle(Qt::RoundCap);
        pen.setDashPattern({0.1, 1.9});
    }
    return pen;
}

QPen missingRoadPen(const Theme& theme, double width) {
    return {theme.wash(theme.bad, 0.25F), 3.5 * width, Qt::SolidLine, Qt::FlatCap};
}

OriginKey parentsKey() {
    return {{Origin::First, QCoreApplication::translate("OriginKey", "parent 1")},
            {Origin::Second, QCoreApplication::translate("OriginKey", "parent 2")},
            {Origin::Both, QCoreApplication::translate("OriginKey", "both")},
            {Origin::Neither, QCoreApplication::translate("OriginKey", "neither")}};
}

void paintOriginKey(QPainter& painter, const QRectF& area, const Theme& theme, bool missingRoads,
                    const OriginKey& key) {
    std::vector<std::pair<std::optional<Origin>, QString>> entries(key.begin(), key.end());
    if (missingRoads) {
        entries.emplace_back(std::nullopt, QCoreApplication::translate("OriginKey", "no road"));
    }
    const auto count = static_cast<double>(entries.size());
    const auto widthOfWords = [&] {
        double width = 0;
        for (const auto& [origin, name] : entries) {
            width += QFontMetricsF(painter.font()).horizontalAdvance(name);
        }
        return width;
    };
    painter.setFont(
        scaledFont(painter.font(), std::clamp(area.width() / (1.55 * widthOfWords()), 0.7, 1.0)));
    const QFontMetricsF metrics(painter.font());
    const double words = widthOfWords();
    const double share = std::min((area.width() - words) / count, 3.4 * metrics.height());
    double x = area.center().x() - ((words + ((count - 0.2) * share)) / 2);
    for (const auto& [origin, name] : entries) {
        painter.setPen(origin ? originPen(*origin, theme, metrics.height() / 7)
                              : missingRoadPen(theme, metrics.height() / 7));
        painter.drawLine(QLineF(x, area.center().y(), x + (0.66 * share), area.center().y()));
        painter.setPen(theme.muted);
        painter.drawText(QRectF(x + (0.76 * share), area.top(), area.width(), area.height()),
                         Qt::AlignVCenter, name);
        x += share + metrics.horizontalAdvance(name);
    }
}

QRectF pillAround(QPointF centre, const QString& text, const QFont& font) {
    const QFontMetricsF metrics(font);
    QRectF box(0, 0, metrics.horizontalAdvance(text) + (0.7 * metrics.height()),
               metrics.height() + 1);
    box.moveCenter(centre);
    return box;
}

void paintPill(QPainter& painter, QPointF centre, const QString& text, const QColor& colour,
               bool solid, const Theme& theme) {
    const QRectF box = pillAround(centre, text, painter.font());
    painter.setPen(QPen(colour, box.height() / 14));
    painter.setBrush(solid ? colour : theme.surface);
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    painter.setPen(solid ? theme.surface : colour);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace tourlab::ui
