#pragma once

#include "core/problem/instance.hpp"

#include <QFont>
#include <QLineF>
#include <QRectF>

#include <functional>
#include <span>
#include <vector>

namespace tourlab::ui {

/// What is drawn on a map, in pixels.
struct MapInk {
    QRectF area;
    std::span<const QPointF> spots; ///< for each city
    TourView visible;
    double radius; ///< of a city's dot
    std::span<const QLineF> edges;
};

struct CityLabel {
    QRectF box;
    QString text;
};

/// A label beside each visible city that has room for one which covers no city, edge or other
/// label.
std::vector<CityLabel> placeCityLabels(const MapInk& ink, const QFont& font,
                                       const std::function<QString(City)>& labelOf);

} // namespace tourlab::ui
