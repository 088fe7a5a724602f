#include "ui/paint/map_transform.hpp"

namespace tourlab::ui {

MapTransform::MapTransform(const Layout& layout, const QRectF& area, const Viewport& viewport) {
    const auto [left, right] = std::ranges::minmax(layout.points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(layout.points, {}, &Point::y);
    const double margin = std::min(area.width(), area.height()) * 0.05;
    const double unitsInPixel = std::max((right.x - left.x) / (area.width() - (2 * margin)),
                                         (top.y - bottom.y) / (area.height() - (2 * margin)));
    scale_ = viewport.zoom / (std::isnormal(unitsInPixel) ? unitsInPixel : 1);
    origin_ = area.center() + viewport.shift * viewport.zoom -
              QPointF(left.x + right.x, -(bottom.y + top.y)) / 2 * scale_;
}

std::vector<QPointF> MapTransform::operator()(std::span<const Point> points) const {
    std::vector<QPointF> spots;
    spots.reserve(points.size());
    for (const Point& point : points) {
        spots.push_back((*this)(point));
    }
    return spots;
}

double aspectOf(const Layout& layout) {
    const auto [left, right] = std::ranges::minmax(layout.points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(layout.points, {}, &Point::y);
    const double aspect = (right.x - left.x) / (top.y - bottom.y);
    return std::isnan(aspect) ? 1 : std::clamp(aspect, 0.25, 4.0);
}

std::optional<City> cityNear(std::span<const QPointF> spots, QPointF spot, double reach) {
    const auto gap = [spot](QPointF other) {
        return QPointF::dotProduct(other - spot, other - spot);
    };
    const auto nearest = std::ranges::min_element(spots, {}, gap);
    return nearest != spots.end() && gap(*nearest) <= reach * reach
               ? std::optional(static_cast<City>(nearest - spots.begin()))
               : std::nullopt;
}

} // namespace tourlab::ui
