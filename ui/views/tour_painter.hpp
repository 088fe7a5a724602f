#pragma once

#include "core/analysis/insight.hpp"
#include "ui/views/look.hpp"
#include "ui/views/workspace.hpp"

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

struct TourScene {
    SharedInstance opened{};
    std::shared_ptr<const Tour> tour{};       ///< null draws the cities alone
    std::shared_ptr<const EdgeCloud> cloud{}; ///< if set, drawn in place of the tour
    LaneLook look{};
    bool labels = false;
    bool overlay = false;

    bool operator==(const TourScene&) const = default;
};

/// The city's name if it has one, and otherwise its number.
QString cityLabel(const Instance& instance, City city);

/// Draws with the painter's font. Safe on any thread; if stopped, the picture is unfinished.
void paintTour(QPainter& painter, const QRectF& area, const TourScene& scene,
               const Viewport& viewport, const Theme& theme, const std::stop_token& stop = {});

/// The width over the height of the box around a layout's points, within reason.
double aspectOf(const Layout& layout);

/// The city nearest to `spot`, if it is within `reach`. `spots` has a place for each city.
std::optional<City> cityNear(std::span<const QPointF> spots, QPointF spot, double reach);

/// An image filled with `ground`, with as many pixels as `widget`'s screen gives that size.
QImage blankPicture(const QWidget& widget, QSize size, const QColor& ground);

/// A filled triangle whose point is at `tip`.
void paintArrowHead(QPainter& painter, QPointF tip, QPointF direction, double size,
                    const QColor& colour);

} // namespace tourlab::ui
