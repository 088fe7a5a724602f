#include "ui/stepper/step_graph.hpp"

#include "core/stepping/subtours.hpp"
#include "ui/stepper/origin_style.hpp"
#include "ui/views/tour_painter.hpp"
#include "ui/views/wording.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <ranges>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostNumberedCities = 16;
/// Past this, two random tours cover the map and say nothing.
constexpr std::size_t mostCitiesWithParents = 250;
/// Dashed lines are slow to draw, so a long child shows only its latest edges.
constexpr std::size_t mostChildEdges = 400;

constexpr std::size_t mostCitiesWithSubtours = 2'500;
/// On a crowded map the edges of earlier steps than these fade.
constexpr std::size_t boldSteps = 8;

} // namespace

StepGraph::StepGraph(StepView view, const QRectF& area, const QFont& font)
    : view_(std::move(view)), font_(font), line_(QFontMetricsF(font).height()),
      numbered_(view_.walk().instance().size() <= mostNumberedCities),
      stroke_(line_ * (numbered_ ? 0.2 : 0.12)) {
    Layout ring;
    const Layout* layout = &view_.place->layout;
    const double margin = numbered_ ? 0.35 * line_ : 0;
    const QRectF inner = area.adjusted(margin, margin, -margin, -margin);
    if (numbered_ && layout->kind == LayoutKind::Schematic) {
        ring = ringLayout(layout->points.size());
        for (Point& point : ring.points) {
            point.x *= std::clamp(inner.width() / inner.height() * 0.95, 1.0, 1.6);
        }
        layout = &ring;
    }
    const MapTransform transform(*layout, inner);
    spots_.reserve(layout->points.size());
    std::ranges::transform(layout->points, std::back_inserter(spots_), transform);
}

bool StepGraph::inPlay(City city) const {
    const Moment& moment = view_.moment;
    return city == moment.step().current || (city == moment.step().placed && !moment.concealed) ||
           std::ranges::count(
               moment.offers().last(std::min<std::size_t>(moment.offers().size(), 4)), city,
               &Offer::city) > 0;
}

double StepGraph::radiusOf(City city) const {
    if (numbered_ || inPlay(city)) {
        return line_ * (numbered_ ? 0.85 : 0.72);
    }
    return spots_.size() > 150 ? 1.5 : 2.5;
}

std::optional<City> StepGraph::cityAt(QPointF spot) const {
    const auto away = [spot](QPointF other) { return QLineF(spot, other).length(); };
    const auto nearest = std::ranges::min_element(spots_, {}, away);
    return away(*nearest) <= line_ ? std::optional(static_cast<City>(nearest - spots_.begin()))
                                   : std::nullopt;
}

void StepGraph::paintArc(QPainter& painter, const Arc& arc) const {
    const QPointF from = spots_[arc.edge.from];
    const QPointF to = spots_[arc.edge.to];
    const QPointF control =
        (from + to) / 2 + QPointF(to.y() - from.y(), from.x() - to.x()) * arc.bend;
    const auto towardsControl = [control](QPointF end, double distance) {
        return end + (control - end) * distance / std::max(QLineF(end, control).length(), 1e-9);
    };
    const double gaps = radiusOf(arc.edge.from) + radiusOf(arc.edge.to);
    const double head = (arc.pen.widthF() * 2.4) + 4;
    const bool roomy = QLineF(from, to).length() > gaps + head + 2;
    const double tip = roomy ? radiusOf(arc.edge.to) + 1 : 0;

    QPainterPath path(from);
    path.quadTo(control, towardsControl(to, roomy && arc.arrow ? tip + (head * 0.7) : 0));
    painter.setPen(arc.pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(path);
    if (roomy && arc.arrow) {
        paintArrowHead(painter, towardsControl(to, tip), to - control, head, arc.pen.color());
    }
}

void StepGraph::paintParents(QPainter& painter, const Theme& theme) const {
    for (std::size_t parent = 0; parent < 2 && spots_.size() <= mostCitiesWithParents; ++parent) {
        QPen pen = originPen(originOfParent(parent), theme, numbered_ ? 1.3 : 1);
        pen.setColor(theme.wash(pen.color(), numbered_ ? 0.45F : 0.25F));
        if (spots_.size() > 60) {
            pen = QPen(theme.wash(pen.color(), 0.6F), 0);
        }
        const Tour& tour = view_.walk().trace().parents.at(parent);
        const double bend = numbered_ ? 0.07 + (0.07 * static_cast<double>(parent)) : 0;
        for (City from = tour.back(); const City to : tour) {
            paintArc(painter, {.edge = {std::exchange(from, to), to},
                               .pen = pen,
                               .bend = bend,
                               .arrow = numbered_});
        }
    }
}

void StepGraph::paintChild(QPainter& painter, const Theme& theme) const {
    const Moment& moment = view_.moment;
    const Walkthrough& walk = view_.walk();
    const Tour& child = walk.built();
    const bool finished = moment.step().kind == StepKind::Summary;
    const bool closes = finished || walk.info().focus == TraceFocus::Positions;
    std::vector<Edge> edges;
    for (std::size_t position = 0; position + (closes ? 0 : 1) < child.size(); ++position) {
        const Edge edge{.from = child[position], .to = child[(position + 1) % child.size()]};
        if (moment.inChild(edge.from) && moment.inChild(edge.to)) {
            edges.push_back(edge);
        }
    }
    for (const Edge& edge : std::span(edges).last(std::min(edges.size(), mostChildEdges))) {
        QPen pen = originPen(walk.parentEdges().origin(edge.from, edge.to), theme, stroke_);
        if (!numbered_ && !finished &&
            std::max(walk.stepPlacing(edge.from), walk.stepPlacing(edge.to)) + boldSteps <
                moment.index) {
            pen.setColor(theme.wash(pen.color(), 0.4F));
        }
        paintArc(painter, {.edge = edge, .pen = pen, .arrow = spots_.size() <= 100});
    }
    std::vector<QPointF> taken;
    for (const Edge& edge : finished&& spots_.size() <= 9 ? edges : std::vector<Edge>()) {
        paintPill(painter, labelSpot(edge, taken),
                  costText(walk.instance().cost(edge.from, edge.to)),
                  originColour(walk.parentEdges().origin(edge.from, edge.to), theme), false, theme);
    }
}

QPointF StepGraph::labelSpot(const Edge& edge, std::vector<QPointF>& taken) const {
    const QLineF line(spots_[edge.from], spots_[edge.to]);
    const auto clearance = [&](double along) {
        double nearest = 2.4 * line_; // any more is as good
        for (const QPointF& other : taken) {
            nearest = std::min(nearest, QLineF(line.pointAt(along), other).length());
        }
        return nearest;
    };
    return taken.emplace_back(
        line.pointAt(std::ranges::max({0.45, 0.32, 0.6, 0.22, 0.72}, {}, clearance)));
}

/// EAX's child in the making, with a halo of one shade for each subtour, and the step's edges bold.
void StepGraph::paintAssembly(QPainter& painter, const Theme& theme) const {
    const Moment& moment = view_.moment;
    const EdgeSwap& swap = moment.step().swap;
    const auto penOf = [&](const Edge& edge, double width) {
        return originPen(view_.walk().parentEdges().origin(edge.from, edge.to), theme, width);
    };
    const bool arrows = !view_.walk().instance().symmetric() && spots_.size() <= 100;
    if (swap.applied && spots_.size() <= mostCitiesWithSubtours) {
        const std::vector<std::vector<Edge>> subtours = subtoursAfter(view_.walk(), moment.index);
        for (std::size_t index = 0; subtours.size() > 1 && index < subtours.size(); ++index) {
            painter.setPen(QPen(theme.wash(theme.lane(index * 2), 0.25F), 4.5 * stroke_,
                                Qt::SolidLine, Qt::RoundCap));
            for (const Edge& edge : subtours[index]) {
                painter.drawLine(spots_[edge.from], spots_[edge.to]);
            }
        }
        for (const Edge& edge : std::views::join(subtours)) {
            paintArc(
                painter,
                {.edge = edge, .pen = penOf(edge, std::max(stroke_ * 0.55, 1.0)), .arrow = arrows});
        }
    }
    const auto some = [](const std::vector<Edge>& edges) {
        return std::span(edges).first(std::min(edges.size(), mostChildEdges));
    };
    for (const Edge& edge : some(swap.removed)) {
        paintArc(painter, {.edge = edge,
                           .pen = swap.applied ? QPen(theme.wash(theme.text, 0.3F), 1)
                                               : penOf(edge, stroke_),
                           .arrow = arrows});
        if (swap.applied && numbered_) {
            paintPill(painter, QLineF(spots_[edge.from], spots_[edge.to]).pointAt(0.35), "×",
                      theme.muted, false, theme);
        }
    }
    for (const Edge& edge : some(swap.added)) {
        paintArc(painter, {.edge = edge, .pen = penOf(edge, stroke_), .arrow = arrows});
    }
}

void StepGraph::paintOffers(QPainter& painter, const Theme& theme) const {
    const TraceStep& step = view_.moment.step();
    if (!step.current) {
        return;
    }
    const auto penTo = [&](City city) {
        return originPen(view_.walk().parentEdges().origin(*step.current, city), theme,
                         stroke_ * 0.65);
    };
    std::vector<Offer> offers;
    for (const Offer& offer : view_.moment.offers()) {
        if (std::ranges::count(offers, offer.city, &Offer::city) == 0) {
            offers.push_back(offer);
        }
        if (offer.city != step.placed) {
            paintArc(painter, {.edge = {*step.current, offer.city}, .pen = penTo(offer.city)});
        }
    }
    std::vector<QPointF> taken;
    const bool counts = view_.walk().info().focus == TraceFocus::EdgeTable;
    for (const Offer& offer : offers) {
        if (QLineF(spots_[*step.current], spots_[offer.city]).length() > 4 * line_) {
            const QString score = costText(offer.score.value_or(0));
            paintPill(painter, labelSpot({*step.current, offer.city}, taken),
                      counts ? StepGraphView::tr("%1 left").arg(score) : score,
                      penTo(offer.city).color(), offer.city == step.placed, theme);
        }
    }
}

void StepGraph::paintCities(QPainter& painter, const Theme& theme) const {
    const Moment& moment = view_.moment;
    painter.setPen(QPen(theme.muted, 2 * (spots_.size() > 150 ? 1.2 : 2.2), Qt::SolidLine,
                        spots_.size() > 2000 ? Qt::SquareCap : Qt::RoundCap));
    if (!numbered_ && spots_.size() <= 20'000) {
        painter.drawPoints(spots_.data(), static_cast<int>(spots_.size()));
    }
    painter.setFont(scaledFont(font_, numbered_ ? 1.1 : 0.85, QFont::DemiBold));
    for (City city = 0; city < spots_.size(); ++city) {
        if (!numbered_ && !inPlay(city)) {
            continue;
        }
        const bool current = city == moment.step().current;
        const QString number = QString::number(cityNumber(city));
        const double radius = radiusOf(city);
        const double half =
            std::max(radius, (painter.fontMetrics().horizontalAdvance(number) / 2.0) + 3);
        const QRectF disc(spots_[city] - QPointF(half, radius), QSizeF(2 * half, 2 * radius));
        const QColor ground = moment.inChild(city) ? theme.wash(theme.text, 0.16F) : theme.surface;
        painter.setPen(inPlay(city) ? QPen(theme.text, 2) : QPen(theme.muted, 1.2));
        painter.setBrush(current ? theme.text : ground);
        painter.drawRoundedRect(disc, radius, radius);
        painter.setPen(current ? theme.surface : theme.text);
        painter.drawText(disc, Qt::AlignCenter, number);
    }
}

void StepGraph::paint(QPainter& painter, bool withParents, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font_, 1, QFont::DemiBold));
    if (withParents && !view_.moment.step().swap.applied) {
        paintParents(painter, theme);
    }
    paintChild(painter, theme);
    paintAssembly(painter, theme);
    paintOffers(painter, theme);
    paintCities(painter, theme);
    painter.restore();
}

StepGraphView::StepGraphView() {
    setObjectName("graph");
    setAccessibleName(tr("Graph of the parents and the child"));
    setMinimumSize(120, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StepGraphView::display(const StepView& view, bool withParents) {
    view_ = view;
    withParents_ = withParents;
    update();
}

StepGraph StepGraphView::graph() const {
    return {view_, rect().adjusted(0, 0, 0, -fontMetrics().height()), font()};
}

void StepGraphView::paintEvent(QPaintEvent* /*event*/) {
    if (!view_.place) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    graph().paint(painter, withParents_, Theme::current());
    const int line = fontMetrics().height();
    painter.setFont(scaledFont(font(), 0.92));
    paintOriginKey(painter, QRectF(0, height() - line, width(), line), Theme::current());
}

void StepGraphView::mousePressEvent(QMouseEvent* event) {
    if (const auto city = view_.place ? graph().cityAt(event->position()) : std::nullopt) {
        emit cityClicked(*city);
    }
}

} // namespace tourlab::ui
