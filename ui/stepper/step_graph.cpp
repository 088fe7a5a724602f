#include "ui/stepper/step_graph.hpp"

#include "core/stepping/subtours.hpp"
#include "ui/stepper/origin_style.hpp"
#include "ui/views/label_space.hpp"
#include "ui/views/tour_painter.hpp"
#include "ui/views/wording.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <iterator>
#include <limits>
#include <ranges>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostNumberedCities = 16;
/// With more cities the parents are not drawn, since two random tours would cover the map.
constexpr std::size_t mostCitiesWithParents = 250;
/// Dashed lines are slow to draw, so a long child shows only its latest edges.
constexpr std::size_t mostChildEdges = 400;

constexpr std::size_t mostCitiesWithSubtours = 2'500;
/// On a crowded map, only the edges of this many latest steps are bold.
constexpr std::size_t boldSteps = 8;

QFont graphFont(const QFont& font, const QRectF& area) {
    const double lines = std::min(area.width() / 1.2, area.height()) / QFontMetricsF(font).height();
    return scaledFont(font, std::clamp(std::sqrt(std::max(lines, 1.0) / 16), 0.72, 1.7));
}

std::span<const Edge> edgesToDraw(const std::vector<Edge>& edges) {
    return std::span(edges).first(std::min(edges.size(), mostChildEdges));
}

} // namespace

StepGraph::StepGraph(StepView view, const QRectF& area, const QFont& font)
    : view_(std::move(view)), area_(area), font_(graphFont(font, area)),
      line_(QFontMetricsF(font_).height()),
      numbered_(view_.walk().instance().size() <= mostNumberedCities),
      stroke_(line_ * (numbered_ ? 0.2 : 0.16)) {
    Layout ring;
    const Layout* layout = &view_.opened->layout;
    // MapTransform leaves a margin of 5 %, which is too little for the discs of a small graph.
    const double margin =
        std::max(0.0, (1.15 * line_) - (0.05 * std::min(area.width(), area.height())));
    const QRectF inner = area.adjusted(margin, margin, -margin, -margin);
    if (numbered_ && layout->kind == LayoutKind::Schematic) {
        ring = ringLayout(layout->points.size());
        for (Point& point : ring.points) {
            point.x *= std::clamp(inner.width() / inner.height() * 0.95, 1.0, 1.6);
        }
        layout = &ring;
    }
    spots_ = MapTransform(*layout, inner)(layout->points);
}

bool StepGraph::isInvolved(City city) const {
    const Moment& moment = view_.moment;
    const std::vector<Portion>& parts = view_.walk().trace().portions;
    if (moment.index > 0 && moment.index <= parts.size()) {
        const Tour& cities = parts[moment.index - 1].cities;
        return cities.size() <= mostNumberedCities && std::ranges::count(cities, city) > 0;
    }
    return city == moment.step().current || (city == moment.step().placed && !moment.concealed) ||
           std::ranges::count(
               moment.offers().last(std::min<std::size_t>(moment.offers().size(), 4)), city,
               &Offer::city) > 0;
}

double StepGraph::radiusOf(City city) const {
    if (numbered_ || isInvolved(city)) {
        return line_ * (numbered_ ? 0.85 : 0.72);
    }
    return line_ * (spots_.size() > 150 ? 0.09 : 0.16);
}

std::optional<City> StepGraph::cityClickedAt(QPointF spot) const {
    return cityNear(spots_, spot, line_);
}

void StepGraph::paintArc(QPainter& painter, const Arc& arc) const {
    const QPointF from = spots_[arc.edge.from];
    const QPointF to = QLineF(from, spots_[arc.edge.to]).pointAt(arc.shareDrawn);
    const QPointF control =
        (from + to) / 2 + QPointF(to.y() - from.y(), from.x() - to.x()) * arc.bend;
    const auto towardsControl = [control](QPointF end, double distance) {
        return end + (control - end) * distance / std::max(QLineF(end, control).length(), 1e-9);
    };
    const double gaps = radiusOf(arc.edge.from) + radiusOf(arc.edge.to);
    const double head = (arc.pen.widthF() * 2.4) + (line_ / 4);
    const bool headFits = QLineF(from, to).length() > gaps + head + 2;
    const double tip = headFits ? radiusOf(arc.edge.to) + 1 : 0;

    QPainterPath path(from);
    path.quadTo(control, towardsControl(to, headFits && arc.arrow ? tip + (head * 0.7) : 0));
    painter.setPen(arc.pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(path);
    if (headFits && arc.arrow) {
        paintArrowHead(painter, towardsControl(to, tip), to - control, head, arc.pen.color());
    }
}

void StepGraph::paintParents(QPainter& painter, const Theme& theme) const {
    const bool arrows = numbered_ && !view_.walk().instance().symmetric();
    for (std::size_t parent = 0; parent < 2 && spots_.size() <= mostCitiesWithParents; ++parent) {
        QPen pen = originPen(originOfParent(parent), theme, line_ * (numbered_ ? 0.085 : 0.07));
        if (spots_.size() > 60) {
            pen = QPen(theme.wash(pen.color(), 0.36F), 0);
        } else {
            pen.setColor(theme.wash(pen.color(), 0.65F));
        }
        const QPen shared(theme.wash(theme.text, 0.5F), pen.widthF());
        const Tour& tour = view_.walk().trace().parents.at(parent);
        const double bend = numbered_ ? 0.07 + (0.07 * static_cast<double>(parent)) : 0;
        for (City from = tour.back(); const City to : tour) {
            const Edge edge{.from = std::exchange(from, to), .to = to};
            if (view_.walk().focus() != TraceFocus::Partition) {
                paintArc(painter, {.edge = edge, .pen = pen, .bend = bend, .arrow = numbered_});
            } else if (view_.walk().parentEdges().origin(edge.from, edge.to) != Origin::Both) {
                paintArc(painter, {.edge = edge, .pen = pen, .arrow = arrows});
            } else if (parent == 0) {
                paintArc(painter, {.edge = edge, .pen = shared, .arrow = arrows});
            }
        }
    }
}

std::vector<Edge> StepGraph::childEdges() const {
    const Moment& moment = view_.moment;
    const Walkthrough& walk = view_.walk();
    const Tour& child = walk.built();
    const bool finished = moment.step().kind == StepKind::Summary;
    const bool closes = finished || walk.focus() == TraceFocus::Positions ||
                        walk.step(walk.stepPlacing(child.back())).current == child.front();
    std::vector<Edge> edges;
    for (std::size_t position = 0; position + (closes ? 0 : 1) < child.size(); ++position) {
        const Edge edge{.from = child[position], .to = child[(position + 1) % child.size()]};
        if (moment.inChild(edge.from) && moment.inChild(edge.to)) {
            edges.push_back(edge);
        }
    }
    edges.erase(edges.begin(),
                edges.end() - static_cast<std::ptrdiff_t>(std::min(edges.size(), mostChildEdges)));
    return edges;
}

void StepGraph::paintChild(QPainter& painter, const Theme& theme, double arrival) const {
    const Moment& moment = view_.moment;
    const Walkthrough& walk = view_.walk();
    const bool finished = moment.step().kind == StepKind::Summary;
    for (const Edge& edge : childEdges()) {
        QPen pen = originPen(walk.parentEdges().origin(edge.from, edge.to), theme, stroke_);
        if (walk.instance().isMissing(edge.from, edge.to)) {
            paintArc(painter,
                     {.edge = edge, .pen = missingRoadPen(theme, stroke_), .arrow = false});
        }
        const std::size_t made = std::max(walk.stepPlacing(edge.from), walk.stepPlacing(edge.to));
        const bool isNew = made == moment.index || (finished && edge.to == walk.built().front());
        if (!numbered_ && !finished && made + boldSteps < moment.index) {
            pen.setColor(theme.wash(pen.color(), 0.7F));
        }
        paintArc(painter, {.edge = edge,
                           .pen = pen,
                           .arrow = spots_.size() <= 100,
                           .shareDrawn = isNew ? arrival : 1});
    }
}

std::vector<Edge> StepGraph::boldEdges() const {
    const TraceStep& step = view_.moment.step();
    std::vector<Edge> edges = childEdges();
    std::ranges::copy(edgesToDraw(step.swap.removed), std::back_inserter(edges));
    std::ranges::copy(edgesToDraw(step.swap.added), std::back_inserter(edges));
    for (const Offer& offer : view_.moment.offers()) {
        if (step.current) {
            edges.push_back({.from = *step.current, .to = offer.city});
        }
    }
    return edges;
}

std::vector<StepGraph::Pill> StepGraph::unplacedPills() const {
    const TraceStep& step = view_.moment.step();
    std::vector<Pill> pills;
    if (step.kind == StepKind::Summary && spots_.size() <= 9 && view_.walk().hasCosts()) {
        for (const Edge& edge : childEdges()) {
            pills.push_back({.edge = edge,
                             .text = costText(view_.walk().instance().cost(edge.from, edge.to),
                                              view_.walk().instance())});
        }
    }
    const bool scoresAreCounts = view_.walk().focus() != TraceFocus::EdgeCosts;
    for (const Offer& offer : view_.moment.offers()) {
        const Edge edge{.from = step.current.value_or(offer.city), .to = offer.city};
        if (offer.score && std::ranges::count(pills, edge, &Pill::edge) == 0 &&
            QLineF(spots_[edge.from], spots_[edge.to]).length() > 3.5 * line_) {
            const QString score = scoresAreCounts
                                      ? costText(offer.score.value_or(0))
                                      : costText(offer.score.value_or(0), view_.walk().instance());
            pills.push_back(
                {.edge = edge,
                 .text = scoresAreCounts ? StepGraphView::tr("%1 left").arg(score) : score,
                 .solid = offer.city == step.placed});
        }
    }
    return pills;
}

QFont StepGraph::pillFont() const {
    return scaledFont(font_, 1, QFont::DemiBold);
}

double StepGraph::clutterUnder(const Pill& pill, std::span<const Edge> edges,
                               std::span<const Pill> placed) const {
    const QRectF box = pill.box + QMarginsF(stroke_, stroke_, stroke_, stroke_);
    double clutter = area_.contains(pill.box) ? 0 : 100;
    for (const Edge& edge : edges) {
        const bool own =
            std::minmax(edge.from, edge.to) == std::minmax(pill.edge.from, pill.edge.to);
        if (const auto part = partWithin({spots_[edge.from], spots_[edge.to]}, box); part && !own) {
            clutter += 10 + (part->length() / line_);
        }
    }
    for (const Pill& other : placed) {
        clutter += other.box.intersects(box) ? 50 : 0;
    }
    const auto covers = [&](City city) {
        const double radius = radiusOf(city);
        return (pill.box + QMarginsF(radius, radius, radius, radius)).contains(spots_[city]);
    };
    for (City city = 0; numbered_ && city < spots_.size(); ++city) {
        clutter += covers(city) ? 40 : 0;
    }
    // On a crowded map, only the cities that the step involves have discs.
    const bool onDisc = covers(pill.edge.from) || covers(pill.edge.to) ||
                        std::ranges::any_of(view_.moment.offers(), covers, &Offer::city);
    return clutter + (onDisc ? 40 : 0);
}

std::vector<StepGraph::Pill> StepGraph::pills() const {
    const std::vector<Pill> wanted = unplacedPills();
    const std::vector<Edge> edges = wanted.empty() ? std::vector<Edge>() : boldEdges();
    std::vector<Pill> placed;
    for (Pill pill : wanted) {
        const QLineF line(spots_[pill.edge.from], spots_[pill.edge.to]);
        const QRectF shape = pillAround({}, pill.text, pillFont());
        const QPointF aside = QPointF(-line.dy() * shape.width(), line.dx() * shape.height()) *
                              0.45 / std::max(line.length(), 1.0);
        QRectF best;
        double least = std::numeric_limits<double>::infinity();
        for (const double side : {0, 1, -1, 2, -2}) {
            for (int twentieths = 2; twentieths <= 18; ++twentieths) {
                const double along = twentieths / 20.0;
                pill.box = shape.translated(line.pointAt(along) + aside * side);
                const double clutter =
                    clutterUnder(pill, edges, placed) + std::abs(side) + std::abs(along - 0.46);
                if (clutter < least) {
                    least = clutter;
                    best = pill.box;
                }
            }
        }
        pill.box = best;
        placed.push_back(pill);
    }
    return placed;
}

/// EAX's unfinished child. Each subtour has a coloured halo, and the step's edges are bold.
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
            painter.setPen(QPen(theme.wash(theme.operators.at(index * 2 % 6), 0.25F), 4.5 * stroke_,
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
    for (const Edge& edge : edgesToDraw(swap.removed)) {
        paintArc(painter, {.edge = edge,
                           .pen = swap.applied ? QPen(theme.wash(theme.text, 0.3F), 1)
                                               : penOf(edge, stroke_),
                           .arrow = arrows});
        if (swap.applied && numbered_) {
            paintPill(painter, QLineF(spots_[edge.from], spots_[edge.to]).pointAt(0.35), "×",
                      theme.muted, false, theme);
        }
    }
    for (const Edge& edge : edgesToDraw(swap.added)) {
        paintArc(painter, {.edge = edge, .pen = penOf(edge, stroke_), .arrow = arrows});
    }
}

/// A halo of its own colour under each part of a partition. At the first step, which removes the
/// shared edges, the parts' edges are bold too.
void StepGraph::paintParts(QPainter& painter, const Theme& theme) const {
    const Walkthrough& walk = view_.walk();
    const std::size_t parts =
        spots_.size() <= mostCitiesWithSubtours ? walk.trace().portions.size() : 0;
    for (const bool halo : {true, false}) {
        for (std::size_t part = 0; part < parts && (halo || view_.moment.index == 0); ++part) {
            const EdgeSwap& edges = walk.step(part + 1).swap;
            for (const std::size_t parent : {0U, 1U}) {
                painter.setPen(halo ? QPen(theme.wash(partColour(part, theme), 0.24F), 5 * stroke_,
                                           Qt::SolidLine, Qt::RoundCap)
                                    : originPen(originOfParent(parent), theme, 0.7 * stroke_));
                for (const Edge& edge : edgesToDraw(parent == 0 ? edges.removed : edges.added)) {
                    painter.drawLine(spots_[edge.from], spots_[edge.to]);
                }
            }
        }
    }
}

void StepGraph::paintPartNumbers(QPainter& painter, const Theme& theme) const {
    constexpr std::size_t mostNumberedParts = 12;
    const std::vector<Portion>& parts = view_.walk().trace().portions;
    painter.setFont(scaledFont(font_, 0.9, QFont::DemiBold));
    // The numbers go once the child is being built, so that they do not hide it.
    for (std::size_t part = 0; part < parts.size() && view_.moment.index <= parts.size(); ++part) {
        const bool current = part == view_.moment.step().segment;
        if (current || parts.size() <= mostNumberedParts) {
            const City top = std::ranges::min(parts[part].cities, {},
                                              [this](City city) { return spots_[city].y(); });
            const double rise = radiusOf(top) + (0.7 * line_);
            const bool fits = spots_[top].y() - rise > area_.top() + (0.5 * line_);
            paintPill(painter, spots_[top] - (fits ? QPointF(0, rise) : QPointF(3 * line_, 0)),
                      StepGraphView::tr("part %1").arg(part + 1), partColour(part, theme), current,
                      theme);
        }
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
    for (const Offer& offer : view_.moment.offers()) {
        if (offer.city != step.placed) {
            paintArc(painter, {.edge = {*step.current, offer.city}, .pen = penTo(offer.city)});
        }
    }
}

void StepGraph::paintCities(QPainter& painter, const Theme& theme) const {
    const Moment& moment = view_.moment;
    painter.setPen(QPen(theme.muted, line_ * (spots_.size() > 150 ? 0.15 : 0.3), Qt::SolidLine,
                        spots_.size() > 2000 ? Qt::SquareCap : Qt::RoundCap));
    if (!numbered_ && spots_.size() <= 20'000) {
        painter.drawPoints(spots_.data(), static_cast<int>(spots_.size()));
    }
    painter.setFont(scaledFont(font_, numbered_ ? 1.1 : 0.85, QFont::DemiBold));
    for (City city = 0; city < spots_.size(); ++city) {
        if (!numbered_ && !isInvolved(city)) {
            continue;
        }
        const bool current = city == moment.step().current;
        const QString number = fromUtf8(view_.walk().labels()(city));
        const double radius = radiusOf(city);
        const double half =
            std::max(radius, (painter.fontMetrics().horizontalAdvance(number) / 2.0) + 3);
        const QRectF disc(spots_[city] - QPointF(half, radius), QSizeF(2 * half, 2 * radius));
        const QColor fill = moment.inChild(city) ? theme.wash(theme.text, 0.16F) : theme.surface;
        painter.setPen(isInvolved(city) ? QPen(theme.text, line_ / 8)
                                        : QPen(theme.muted, line_ / 13));
        painter.setBrush(current ? theme.text : fill);
        painter.drawRoundedRect(disc, radius, radius);
        painter.setPen(current ? theme.surface : theme.text);
        painter.drawText(disc, Qt::AlignCenter, number);
    }
}

void StepGraph::paint(QPainter& painter, bool withParents, const Theme& theme,
                      double arrival) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(pillFont());
    paintParts(painter, theme);
    if (withParents && !view_.moment.step().swap.applied) {
        paintParents(painter, theme);
    }
    paintChild(painter, theme, arrival);
    paintAssembly(painter, theme);
    paintOffers(painter, theme);
    for (const Pill& pill : pills()) {
        const Origin origin = view_.walk().parentEdges().origin(pill.edge.from, pill.edge.to);
        paintPill(painter, pill.box.center(), pill.text, originColour(origin, theme), pill.solid,
                  theme);
    }
    paintCities(painter, theme);
    paintPartNumbers(painter, theme);
    painter.restore();
}

StepGraphView::StepGraphView() {
    setObjectName("graph");
    setAccessibleName(tr("Graph of the parents and the child"));
    setMinimumSize(120, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StepGraphView::display(const StepView& view, bool withParents) {
    constexpr std::size_t mostCitiesAnimated = 500; // more take longer than a frame
    const bool moves = followsOn(view_.moment, view.moment) &&
                       view.opened->instance().size() <= mostCitiesAnimated;
    if (moves) {
        arrival_.start();
    } else {
        arrival_.stop();
    }
    view_ = view;
    withParents_ = withParents;
    update();
}

StepGraph StepGraphView::graph() const {
    return {view_, rect().adjusted(0, 0, 0, -QFontMetrics(keyFont()).height()), font()};
}

QFont StepGraphView::keyFont() const {
    return scaledFont(graphFont(font(), rect()), 0.9);
}

void StepGraphView::paintEvent(QPaintEvent* /*event*/) {
    if (!view_.opened) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    graph().paint(painter, withParents_, Theme::current(), eased(arrival_.progress()));
    painter.setFont(keyFont());
    const int line = painter.fontMetrics().height();
    paintOriginKey(painter, QRectF(0, height() - line, width(), line), Theme::current(),
                   view_.walk().instance().missingRoads() > 0);
}

void StepGraphView::mousePressEvent(QMouseEvent* event) {
    if (const auto city = view_.opened ? graph().cityClickedAt(event->position()) : std::nullopt) {
        emit cityClicked(*city);
    }
}

} // namespace tourlab::ui
