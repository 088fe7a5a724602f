#include "ui/views/mini_map.hpp"

#include "ui/views/wording.hpp"

#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

MiniMap::MiniMap(const OpenInstance& opened, const QRectF& area, std::size_t mostEdges)
    : instance_(opened.instance()), mostEdges_(mostEdges) {
    const auto cities = static_cast<double>(instance_.size());
    const double side = std::min(area.width(), area.height());
    const double room = std::sqrt(area.width() * area.height() / cities);
    numbered_ = cities <= 12 && side >= 7 * cities;
    stroke_ = std::clamp(room / 24, 0.7, std::max(1.5, std::min(side / 65, 3.2)));
    radius_ = numbered_ ? std::clamp(side / (cities + 6), 6.0, 15.0) : 1.05 * stroke_;
    const double margin = std::max(radius_ + 1 - (0.05 * side), 0.0);
    const QRectF inner = area.adjusted(margin, margin, -margin, -margin);
    if (cities <= 16 && opened.layout.kind == LayoutKind::Schematic) {
        Layout ring = ringLayout(instance_.size());
        for (Point& point : ring.points) {
            point.x *= std::clamp(0.97 * inner.width() / inner.height(), 1.0, 1.5);
        }
        spots_ = MapTransform(ring, inner)(ring.points);
    } else {
        spots_ = MapTransform(opened.layout, inner)(opened.layout.points);
    }
}

void MiniMap::paintEdge(QPainter& painter, const Edge& edge, const QPen& pen) const {
    const QLineF line = lineOf(edge);
    const double head = (2.2 * pen.widthF()) + 2.5;
    const bool arrow = !instance_.symmetric() && (numbered_ || stroke_ >= 2) &&
                       line.length() > (2 * radius_) + head;
    painter.setPen(pen);
    if (!arrow) {
        painter.drawLine(line);
        return;
    }
    const auto shortOfEnd = [&line](double gap) { return line.pointAt(1 - (gap / line.length())); };
    painter.drawLine(line.p1(), shortOfEnd(radius_ + (0.7 * head)));
    paintArrowHead(painter, shortOfEnd(radius_), line.p2() - line.p1(), head, pen.color());
}

void MiniMap::paintTour(QPainter& painter, TourView tour, const PenFor& penFor,
                        const Theme& theme) const {
    const std::size_t stride = ((tour.size() - 1) / mostEdges_) + 1;
    std::vector<std::pair<QPen, Edge>> edges;
    for (std::size_t position = 0; position < tour.size(); position += stride) {
        const Edge edge{.from = tour[position],
                        .to = tour[position + stride < tour.size() ? position + stride : 0]};
        QPen pen = penFor(position);
        if (stride == 1 && instance_.isMissing(edge.from, edge.to)) {
            pen = QPen(theme.bad, pen.widthF(), Qt::DotLine);
        }
        if (tour.size() > 300) { // dashes and wide pens would take many frames
            pen = QPen(pen.color(), pen.widthF() > 1.5 ? pen.widthF() : 0);
        }
        edges.emplace_back(pen, edge);
    }
    std::ranges::stable_sort(edges, {}, [](const auto& drawn) { return drawn.first.widthF(); });
    for (const auto& [pen, edge] : edges) {
        paintEdge(painter, edge, pen);
    }
}

void MiniMap::paintCities(QPainter& painter, const Theme& theme, const CityLabels& labels) const {
    if (!numbered_ && stroke_ < 1) {
        return;
    }
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(std::max(qRound(1.3 * radius_), 9));
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    for (City city = 0; city < spots_.size(); ++city) {
        painter.setPen(numbered_ ? QPen(theme.muted, radius_ / 10) : QPen(Qt::NoPen));
        painter.setBrush(numbered_ ? theme.surface : theme.text);
        painter.drawEllipse(spots_[city], radius_, radius_);
        if (numbered_) {
            painter.setPen(theme.text);
            painter.drawText(QRectF(spots_[city], QSizeF(0, 0)), Qt::AlignCenter | Qt::TextDontClip,
                             fromUtf8(labels(city)));
        }
    }
    painter.restore();
}

} // namespace tourlab::ui
