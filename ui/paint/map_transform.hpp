#pragma once

#include "core/problem/layout.hpp"
#include "core/problem/tour.hpp"

#include <QRectF>

namespace tourlab::ui {

/// The part of a map that is in view.
struct Viewport {
    double zoom = 1;
    QPointF shift{}; ///< of the map's centre from the view's, in unzoomed pixels

    /// At another zoom, with the pixel that is `fromCentre` of the view showing the same place.
    [[nodiscard]] Viewport zoomedAbout(QPointF fromCentre, double wanted) const {
        return {.zoom = wanted, .shift = shift + fromCentre / wanted - fromCentre / zoom};
    }
    bool operator==(const Viewport&) const = default;
};

/// From a layout's coordinates to pixels, keeping shapes.
class MapTransform {
public:
    MapTransform(const Layout& layout, const QRectF& area, const Viewport& viewport = {});

    QPointF operator()(const Point& point) const {
        return origin_ + QPointF(point.x, -point.y) * scale_;
    }
    [[nodiscard]] std::vector<QPointF> operator()(std::span<const Point> points) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const {
        return {.x = (pixel.x() - origin_.x()) / scale_, .y = (origin_.y() - pixel.y()) / scale_};
    }
    /// Pixels in one unit of the layout.
    [[nodiscard]] double scale() const { return scale_; }

private:
    QPointF origin_;
    double scale_;
};

/// The width over the height of the box around a layout's points, within reason.
double aspectOf(const Layout& layout);

/// The city nearest to `spot`, if it is within `reach`. `spots` has a place for each city.
std::optional<City> cityNear(std::span<const QPointF> spots, QPointF spot, double reach);

} // namespace tourlab::ui
