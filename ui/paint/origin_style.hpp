#pragma once

#include "core/crossover/trace.hpp"
#include "ui/paint/theme.hpp"

#include <QPainter>
#include <QPen>
#include <QString>

namespace tourlab::ui {

// What comes from parent 1, parent 2, both or neither has one colour and one line style everywhere.

constexpr Origin originOfParent(std::size_t parent) {
    return parent == 0 ? Origin::First : Origin::Second;
}

QColor originColour(Origin origin, const Theme& theme);
QPen originPen(Origin origin, const Theme& theme, double width);

/// The colour of one part of a partition.
QColor partColour(std::size_t part, const Theme& theme);

/// Some of those styles, each with its meaning.
using OriginKey = std::vector<std::pair<Origin, QString>>;

/// Parent 1, parent 2, both and neither.
OriginKey parentsKey();

/// A legend in one line across `area`. Shrinks the painter's font to fit.
void paintOriginKey(QPainter& painter, const QRectF& area, const Theme& theme,
                    bool missingRoads = false, const OriginKey& key = parentsKey());

/// The wide, pale line under an edge for which the instance has no road.
QPen missingRoadPen(const Theme& theme, double width);

/// The box that paintPill draws with this font.
QRectF pillAround(QPointF centre, const QString& text, const QFont& font);

/// Text in a rounded box, centred on `centre`; filled if `solid`.
void paintPill(QPainter& painter, QPointF centre, const QString& text, const QColor& colour,
               bool solid, const Theme& theme);

} // namespace tourlab::ui
