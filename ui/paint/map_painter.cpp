#include "ui/paint/map_painter.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/label_space.hpp"
#include "ui/paint/map_transform.hpp"

#include <QFontMetricsF>
#include <QPainterPath>
#include <QPolygonF>

namespace tourlab::ui {
namespace {

/// If the edges add up to more pixels than this, wide pens take longer than a frame and merge into
/// a blot.
constexpr double mostLengthForWidePens = 40'000;
/// Up to this many edges get wide pens, however long they are.
constexpr std::size_t edgesAlwaysWide = 60;
/// If the edges would cover each pixel more often than this, only a sample of them is drawn.
constexpr double deepestCoverage = 5;
constexpr std::size_t mostRoundDots = 3'000;
constexpr std::size_t mostCitiesLabelled = 600;

} // namespace

MapPainter::MapPainter(std::vector<QPointF> spots, const Instance* instance, const QRectF& area,
                       double line)
    : spots_(std::move(spots)), instance_(instance), area_(area), line_(line),
      discRadius_(0.72 * line) {
    for (City city = 0; city < spots_.size(); ++city) {
        if (area.contains(spots_[city])) {
            visible_.push_back(city);
        }
    }
    room_ = std::sqrt(area.width() * area.height() / static_cast<double>(visible_.size() + 1));
    const double widest = std::min(std::max(0.15 * line, area.height() / 170), area.height() / 55);
    stroke_ = std::clamp(room_ / 20, 0.5, std::max(widest, 1.5));
}

MapPainter MapPainter::diagram(const OpenInstance& opened, const QRectF& area, double line) {
    const std::size_t cities = opened.instance().size();
    const double side = std::min(area.width(), area.height());
    const bool numbered = cities <= mostDiscs && side >= 7 * static_cast<double>(cities);
    const double radius =
        std::max(std::min(side / static_cast<double>(cities + 7), 0.85 * line), 6.0);
    // MapTransform leaves a margin of 5 %, which may be too little for a disc.
    const double margin =
        numbered || side > 8 * line ? std::max((1.2 * radius) - (0.05 * side), 0.0) : 0;
    const QRectF inner = area - QMarginsF(margin, margin, margin, margin);
    Layout ring;
    if (cities <= mostDiscs && opened.layout.kind == LayoutKind::Schematic) {
        ring = ringLayout(cities);
        for (Point& point : ring.points) {
            point.x *= std::clamp(0.95 * inner.width() / inner.height(), 1.0, 1.6);
        }
    }
    const Layout& layout = ring.points.empty() ? opened.layout : ring;
    MapPainter map(MapTransform(layout, inner)(layout.points), &opened.instance(), area, line);
    map.numbered_ = numbered;
    map.discRadius_ = numbered ? radius : map.discRadius_;
    return map;
}

std::vector<QLineF> MapPainter::linesOf(TourView tour) const {
    std::vector<QLineF> lines;
    const bool allRoads = instance_ == nullptr || instance_->missingRoads() == 0;
    for (City from = tour.back(); const City to : tour) {
        const QRectF span = QRectF(spots_[from], spots_[to]).normalized().adjusted(-1, -1, 1, 1);
        if (span.intersects(area_) && (allRoads || !instance_->isMissing(from, to))) {
            lines.emplace_back(spots_[from], spots_[to]);
        }
        from = to;
    }
    return lines;
}

double MapPainter::radiusOf(City city) const {
    return hasDisc(city) ? discRadius_ : 0.5 + (1.15 * stroke_);
}

bool MapPainter::showsArrows() const {
    return instance_ != nullptr && !instance_->symmetric() && visible_.size() <= 1'000 &&
           (numbered_ || area_.height() > 6 * line_);
}

void MapPainter::paintArc(QPainter& painter, const Arc& arc) const {
    const QPointF from = spots_[arc.edge.from];
    const QPointF to = lineOf(arc.edge).pointAt(arc.shareDrawn);
    const QPointF control =
        (from + to) / 2 + QPointF(to.y() - from.y(), from.x() - to.x()) * arc.bend;
    const auto shortOfEnd = [&](double distance) {
        return to + (control - to) * distance / std::max(QLineF(to, control).length(), 1e-9);
    };
    const double head = (2.3 * arc.pen.widthF()) + (discRadius_ / 4);
    const double tip = radiusOf(arc.edge.to) + 1;
    const bool arrow =
        arc.arrow && QLineF(from, to).length() > radiusOf(arc.edge.from) + tip + head;
    const QPointF end = shortOfEnd(arrow ? tip + (0.7 * head) : 0);
    painter.setPen(arc.pen);
    if (arc.bend == 0) {
        painter.drawLine(from, end);
    } else {
        QPainterPath path(from);
        path.quadTo(control, end);
        painter.strokePath(path, arc.pen);
    }
    if (arrow) {
        paintArrowHead(painter, shortOfEnd(tip), to - control, head, arc.pen.color());
    }
}

void MapPainter::paintLines(QPainter& painter, std::span<const QLineF> lines, QColor colour,
                            double width, const std::stop_token& stop) const {
    double ink = 0;
    for (const QLineF& line : lines) {
        ink += std::min(line.length(), area_.width());
    }
    const bool hairline = ink > mostLengthForWidePens && lines.size() > edgesAlwaysWide;
    const double coverage = ink / (area_.width() * area_.height());
    // A tangle that covers the map many times over looks the same from a sample of its edges.
    const auto stride = static_cast<std::size_t>(std::max(1.0, coverage / deepestCoverage));
    colour.setAlphaF(
        static_cast<float>(std::clamp(0.8 * static_cast<double>(stride) / coverage, 0.02, 1.0)));
    painter.setPen(
        QPen(colour, hairline ? 0 : width, Qt::SolidLine, width > 3 ? Qt::RoundCap : Qt::FlatCap));
    for (std::size_t line = 0; line < lines.size() && !stop.stop_requested(); line += stride) {
        painter.drawLine(lines[line]);
    }
}

void MapPainter::paintTour(QPainter& painter, TourView tour, const QColor& colour,
                           const Theme& theme, const std::stop_token& stop) const {
    const std::vector<QLineF> lines = linesOf(tour);
    paintLines(painter, lines, colour, std::max(1.0, stroke_), stop);
    paintMissingRoads(painter, tour, theme);
    const double size = 3.5 + (2.2 * stroke_);
    for (const QLineF& line : showsArrows() ? std::span(lines) : std::span<const QLineF>()) {
        if (line.length() > size + (4 * stroke_)) {
            paintArrowHead(painter, line.pointAt(0.5 + (size / 2 / line.length())),
                           line.p2() - line.p1(), size, colour);
        }
    }
}

void MapPainter::paintTour(QPainter& painter, TourView tour, const PenFor& penFor,
                           const Theme& theme, std::size_t mostEdges) const {
    const std::size_t stride = ((tour.size() - 1) / mostEdges) + 1;
    std::vector<Arc> arcs;
    for (std::size_t position = 0; position < tour.size(); position += stride) {
        const Edge edge{.from = tour[position],
                        .to = tour[position + stride < tour.size() ? position + stride : 0]};
        QPen pen = penFor(position, {tour[position], tour[(position + 1) % tour.size()]});
        if (tour.size() > 300) { // dashes and wide pens would take many frames
            pen = QPen(pen.color(), pen.widthF() > 1.5 ? pen.widthF() : 0);
        }
        if (stride > 1 || !instance_->isMissing(edge.from, edge.to)) {
            arcs.push_back({.edge = edge, .pen = pen, .arrow = showsArrows()});
        }
    }
    std::ranges::stable_sort(arcs, {}, [](const Arc& arc) { return arc.pen.widthF(); });
    for (const Arc& arc : arcs) {
        paintArc(painter, arc);
    }
    if (stride == 1) {
        paintMissingRoads(painter, tour, theme);
    }
}

/// Dotted and struck through, so that they differ from a tour's line whatever its colour.
void MapPainter::paintMissingRoads(QPainter& painter, TourView tour, const Theme& theme) const {
    if (instance_ == nullptr || instance_->missingRoads() == 0) {
        return;
    }
    std::vector<QLineF> lines;
    for (City from = tour.back(); const City to : tour) {
        if (instance_->isMissing(from, to)) {
            lines.emplace_back(spots_[from], spots_[to]);
        }
        from = to;
    }
    const bool few = lines.size() <= edgesAlwaysWide;
    for (const QLineF& line : lines) {
        painter.setPen(few ? QPen(theme.bad, std::max(1.0, 0.8 * stroke_), Qt::DotLine)
                           : QPen(theme.bad, 0));
        painter.drawLine(line);
        if (const double arm = 2 + stroke_; few && line.length() > 6 * arm) {
            painter.setPen(QPen(theme.bad, std::max(1.2, 0.7 * stroke_)));
            painter.drawLine(line.center() - QPointF(arm, arm), line.center() + QPointF(arm, arm));
            painter.drawLine(line.center() - QPointF(arm, -arm),
                             line.center() + QPointF(arm, -arm));
        }
    }
}

void MapPainter::paintCities(QPainter& painter, const Theme& theme,
                             const CityLabels& labels) const {
    painter.save();
    if (visible_.size() > mostRoundDots) {
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(theme.muted, 0));
        painter.drawPoints(spots_.data(), static_cast<int>(spots_.size()));
        painter.setRenderHint(QPainter::Antialiasing);
    }
    painter.setPen(Qt::NoPen);
    for (const City city : visible_) {
        if (!hasDisc(city) && visible_.size() <= mostRoundDots) {
            painter.setBrush(roleOf(city) == CityRole::Visited ? theme.accent : theme.text);
            painter.drawEllipse(spots_[city], radiusOf(city), radiusOf(city));
        }
    }
    QFont font = painter.font();
    font.setPixelSize(std::max(qRound((numbered_ ? 1.15 : 0.95) * discRadius_), 9));
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    for (const City city : visible_) {
        if (hasDisc(city)) {
            paintDisc(painter, city, fromUtf8(labels(city)), theme);
        }
    }
    painter.restore();
}

void MapPainter::paintDisc(QPainter& painter, City city, const QString& label,
                           const Theme& theme) const {
    const CityRole role = roleOf(city);
    const double half = std::max(
        discRadius_, (painter.fontMetrics().horizontalAdvance(label) + (discRadius_ / 2)) / 2);
    const QRectF disc(spots_[city] - QPointF(half, discRadius_), QSizeF(2 * half, 2 * discRadius_));
    const QColor fill = role == CityRole::Visited ? theme.wash(theme.text, 0.16F) : theme.surface;
    painter.setPen(role >= CityRole::Involved ? QPen(theme.text, discRadius_ / 7)
                                              : QPen(theme.muted, discRadius_ / 11));
    painter.setBrush(role == CityRole::Current ? theme.text : fill);
    painter.drawRoundedRect(disc, discRadius_, discRadius_);
    painter.setPen(role == CityRole::Current ? theme.surface : theme.text);
    painter.drawText(disc, Qt::AlignCenter | Qt::TextDontClip, label);
}

void MapPainter::paintLabels(QPainter& painter, const Theme& theme, const LabelFor& labelFor,
                             std::span<const QLineF> lines) const {
    if (visible_.empty() || visible_.size() > mostCitiesLabelled) {
        return;
    }
    const bool named = labelFor(visible_.front()).size() > 3;
    painter.save();
    painter.setFont(
        scaledFont(painter.font(), std::clamp(room_ / line_ / (named ? 6 : 4), 0.75, 1.3)));
    painter.setPen(theme.text);
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double radius = radiusOf(visible_.front());
    LabelSpace space(area_, line);
    for (const QLineF& edge : lines) {
        space.take(edge);
    }
    const QPointF reach(0.8 * radius, 0.8 * radius);
    for (const City city : visible_) {
        space.take(QRectF(spots_[city] - reach, spots_[city] + reach));
    }
    for (const City city : visible_) {
        const QString text = metrics.elidedText(labelFor(city), Qt::ElideRight, 10 * line);
        const QSizeF size(metrics.horizontalAdvance(text) + (0.15 * line), 0.8 * line);
        if (const auto box = space.takeBeside(spots_[city], size, radius)) {
            painter.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, text);
        }
    }
    painter.restore();
}

QImage blankPicture(const QPaintDevice& screen, QSize size, const QColor& ground) {
    QImage picture(size * screen.devicePixelRatioF(), ground.alpha() == 255
                                                          ? QImage::Format_RGB32
                                                          : QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(screen.devicePixelRatioF());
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
