#include "ui/views/tour_painter.hpp"

#include "ui/views/city_labels.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace tourlab::ui {
namespace {

/// If the edges add up to more pixels than this, wide pens take longer than a frame and merge into
/// a blot.
constexpr double mostLengthForWidePens = 40'000;
/// If the edges would cover each pixel more often than this, only a sample of them is drawn.
constexpr double deepestCoverage = 5;
/// Up to this many edges get wide pens, however long they are.
constexpr std::size_t edgesAlwaysWide = 60;
constexpr std::size_t mostCitiesLabelled = 600;

/// Draws one map. Strokes and dots grow with the room that each visible city has.
class MapPainter {
public:
    MapPainter(QPainter& painter, const QRectF& area, const TourScene& scene,
               const Viewport& viewport, const Theme& theme)
        : painter_(painter), area_(area), instance_(scene.opened->instance()), theme_(theme) {
        const MapTransform transform(scene.opened->layout, area, viewport);
        for (const Point& point : scene.opened->layout.points) {
            if (area.contains(spots_.emplace_back(transform(point)))) {
                visible_.push_back(static_cast<City>(spots_.size() - 1));
            }
        }
        room_ = std::sqrt(area.width() * area.height() / static_cast<double>(visible_.size() + 1));
        line_ = QFontMetricsF(painter.font()).height();
        weight_ = std::clamp(room_ / 20, 0.5, std::max(0.15 * line_, area.height() / 170));
        labelled_ = scene.labels && visible_.size() <= mostCitiesLabelled;
    }

    void paintOverlay(TourView tour, const std::stop_token& stop) {
        std::vector<QLineF> edges = edgesOf(tour);
        std::ranges::copy(edgesOf(tour, true), std::back_inserter(edges));
        paintEdges(edges, theme_.wash(theme_.text, 0.2F), 1.5 + (3 * weight_), stop);
    }

    void paintRoute(TourView tour, const QColor& colour, const std::stop_token& stop) {
        const std::vector<QLineF> edges = edgesOf(tour);
        paintEdges(edges, colour, std::max(1.0, weight_), stop);
        paintMissingRoads(edgesOf(tour, true));
        if (instance_.symmetric() || edges.size() > 1000) {
            return;
        }
        const double size = 3.5 + (2.2 * weight_);
        for (const QLineF& edge : edges) {
            if (edge.length() > size + (4 * weight_)) {
                const QPointF direction = (edge.p2() - edge.p1()) / edge.length();
                paintArrowHead(painter_, edge.center() + direction * size / 2, direction, size,
                               colour);
            }
        }
    }

    /// Rare edges are faint hairlines, and an edge that every tour has is as bold as a tour's.
    void paintCloud(const EdgeCloud& cloud, const QColor& colour) {
        for (const WeightedEdge& weighted : cloud) {
            const double width =
                weighted.share < 0.3 ? 0 : std::max(1.0, (0.3 + weighted.share) * weight_);
            painter_.setPen(
                QPen(theme_.wash(colour, std::clamp(1.3F * std::sqrt(weighted.share), 0.1F, 1.0F)),
                     width));
            painter_.drawLine(spots_[weighted.edge.from], spots_[weighted.edge.to]);
            if (labelled_ && width > 0) {
                drawn_.emplace_back(spots_[weighted.edge.from], spots_[weighted.edge.to]);
            }
        }
    }

    /// Thousands of dots would hide a tour, so they are drawn only while there is none.
    void paintCities(bool alone) {
        const double radius = dotRadius();
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(theme_.text);
        for (const City city : visible_) {
            if (visible_.size() <= 3000) {
                painter_.drawEllipse(spots_[city], radius, radius);
            } else if (alone) {
                painter_.fillRect(QRectF(spots_[city], QSizeF(0.7, 0.7)), theme_.text);
            }
        }
        painter_.setPen(QPen(theme_.text, std::max(1.5, 0.6 * weight_)));
        painter_.setBrush(theme_.surface);
        painter_.drawEllipse(spots_.front(), radius + 1.8, radius + 1.8);
    }

    /// As many as fit; zooming in makes room for the rest.
    void paintLabels() {
        if (!labelled_) {
            return;
        }
        const bool named = !instance_.details().cityNames.empty();
        painter_.setFont(
            scaledFont(painter_.font(), std::clamp(room_ / line_ / (named ? 6 : 4), 0.75, 1.3)));
        painter_.setPen(theme_.text);
        const MapInk ink{.area = area_,
                         .spots = spots_,
                         .visible = visible_,
                         .radius = dotRadius(),
                         .edges = drawn_};
        for (const CityLabel& label : placeCityLabels(
                 ink, painter_.font(), [this](City city) { return cityLabel(instance_, city); })) {
            painter_.drawText(label.box, Qt::AlignCenter | Qt::TextDontClip, label.text);
        }
    }

private:
    [[nodiscard]] double dotRadius() const { return 0.5 + (1.15 * weight_); }

    /// Dotted and struck through, so that they differ from a lane's line whatever its colour.
    void paintMissingRoads(std::span<const QLineF> edges) {
        const bool few = edges.size() <= edgesAlwaysWide;
        for (const QLineF& edge : edges) {
            painter_.setPen(QPen(theme_.bad, few ? std::max(1.0, 0.8 * weight_) : 0,
                                 few ? Qt::DotLine : Qt::SolidLine));
            painter_.drawLine(edge);
            if (const double arm = 2 + weight_; few && edge.length() > 6 * arm) {
                painter_.setPen(QPen(theme_.bad, std::max(1.2, 0.7 * weight_)));
                painter_.drawLine(edge.center() - QPointF(arm, arm),
                                  edge.center() + QPointF(arm, arm));
                painter_.drawLine(edge.center() - QPointF(arm, -arm),
                                  edge.center() + QPointF(arm, -arm));
            }
        }
    }

    /// The tour's visible edges that are real roads or, with `missing`, those that are missing
    /// roads.
    [[nodiscard]] std::vector<QLineF> edgesOf(TourView tour, bool missing = false) const {
        std::vector<QLineF> edges;
        if (missing && instance_.missingRoads() == 0) {
            return edges;
        }
        City from = tour.back();
        for (const City to : tour) {
            const QRectF span = QRectF(spots_[from], spots_[to]).normalized();
            if (span.adjusted(-1, -1, 1, 1).intersects(area_) &&
                instance_.isMissing(from, to) == missing) {
                edges.emplace_back(spots_[from], spots_[to]);
            }
            from = to;
        }
        return edges;
    }

    void paintEdges(const std::vector<QLineF>& edges, QColor colour, double width,
                    const std::stop_token& stop) {
        if (labelled_) {
            drawn_.insert(drawn_.end(), edges.begin(), edges.end());
        }
        double ink = 0;
        for (const QLineF& edge : edges) {
            ink += std::min(edge.length(), area_.width());
        }
        const bool hairline = ink > mostLengthForWidePens && edges.size() > edgesAlwaysWide;
        const double coverage = ink / (area_.width() * area_.height());
        // A tangle that covers the map many times over looks the same from a sample of its edges.
        const auto stride = static_cast<std::size_t>(std::max(1.0, coverage / deepestCoverage));
        colour.setAlphaF(static_cast<float>(
            std::clamp(0.8 * static_cast<double>(stride) / coverage, 0.02, 1.0)));
        painter_.setPen(QPen(colour, hairline ? 0 : width, Qt::SolidLine,
                             width > 3 ? Qt::RoundCap : Qt::FlatCap));
        for (std::size_t edge = 0; edge < edges.size() && !stop.stop_requested(); edge += stride) {
            painter_.drawLine(edges[edge]);
        }
    }

    QPainter& painter_;
    QRectF area_;
    const Instance& instance_;
    const Theme& theme_;
    std::vector<QPointF> spots_;
    std::vector<City> visible_;
    std::vector<QLineF> drawn_; ///< the edges that labels must keep off
    double room_;               ///< the side of the square that each visible city has
    double line_;
    double weight_;
    bool labelled_;
};

} // namespace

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

QString cityLabel(const Instance& instance, City city) {
    return cityLabel(instance.details().cityNames, city);
}

void paintTour(QPainter& painter, const QRectF& area, const TourScene& scene,
               const Viewport& viewport, const Theme& theme, const std::stop_token& stop) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QFont font = painter.font();
    MapPainter map(painter, area, scene, viewport, theme);
    if (scene.overlay && !scene.opened->overlay.empty()) {
        map.paintOverlay(scene.opened->overlay, stop);
    }
    if (scene.cloud) {
        map.paintCloud(*scene.cloud, scene.look.colour(theme));
    } else if (scene.tour) {
        map.paintRoute(*scene.tour, scene.look.colour(theme), stop);
    }
    map.paintCities(!scene.tour);
    map.paintLabels();
    if (scene.opened->layout.kind == LayoutKind::Schematic) {
        painter.setFont(scaledFont(font, 0.85));
        painter.setPen(theme.muted);
        painter.drawText(area, Qt::AlignBottom | Qt::AlignRight,
                         QCoreApplication::translate("TourMap", "schematic"));
    }
    painter.restore();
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

QImage blankPicture(const QWidget& widget, QSize size, const QColor& ground) {
    QImage picture(size * widget.devicePixelRatioF(), ground.alpha() == 255
                                                          ? QImage::Format_RGB32
                                                          : QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(widget.devicePixelRatioF());
    picture.fill(ground);
    return picture;
}

void paintArrowHead(QPainter& painter, QPointF tip, QPointF direction, double size,
                    const QColor& colour) {
    const QPointF along =
        direction * size / std::max(1e-9, std::hypot(direction.x(), direction.y()));
    const QPointF across = QPointF(-along.y(), along.x()) * 0.42;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{{tip, tip - along + across, tip - along - across}});
}

} // namespace tourlab::ui
