#include "ui/steps/step_graph.hpp"

#include "core/stepping/subtours.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/label_space.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/origin_style.hpp"

#include <QFontMetricsF>
#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>
#include <iterator>
#include <limits>
#include <ranges>

namespace tourlab::ui {
namespace {

/// With more cities the parents are not drawn, since two random tours would cover the map.
constexpr std::size_t mostCitiesWithParents = 250;
/// Dashed lines are slow to draw, so a long child shows only its latest edges.
constexpr std::size_t mostChildEdges = 400;

constexpr std::size_t mostCitiesWithSubtours = 2'500;
/// On a crowded map, only the edges of this many latest steps are bold.
constexpr std::size_t boldSteps = 8;

/// Keeps a parent's edge clear of the child's, which is straight.
constexpr double parentBend = 0.07;

QFont graphFont(const QFont& font, const QRectF& area) {
    const double lines = std::min(area.width() / 1.2, area.height()) / QFontMetricsF(font).height();
    return scaledFont(font, std::clamp(std::sqrt(std::max(lines, 1.0) / 16), 0.72, 1.7));
}

/// What is left of `area` above the legend.
QRectF graphArea(const QRectF& area, const QFont& font) {
    return area.adjusted(0, 0, 0, -0.9 * QFontMetricsF(graphFont(font, area)).height());
}

OriginKey keyOf(const Moment& moment) {
    if (!moment.walk->info().mutates) {
        return parentsKey();
    }
    const bool ended = moment.step().kind == StepKind::Summary;
    return {{Origin::First, ended ? StepGraphView::tr("broken") : StepGraphView::tr("parent")},
            {Origin::Both, StepGraphView::tr("kept")},
            {Origin::Neither, StepGraphView::tr("made")}};
}

std::span<const Edge> edgesToDraw(const std::vector<Edge>& edges) {
    return std::span(edges).first(std::min(edges.size(), mostChildEdges));
}

} // namespace

StepGraph::StepGraph(StepView view, const QRectF& area, const QFont& font)
    : view_(std::move(view)), area_(area), font_(graphFont(font, area)),
      line_(QFontMetricsF(font_).height()), map_(MapPainter::diagram(*view_.opened, area, line_)),
      cities_(map_.spots().size()), stroke_(line_ * (map_.numbered() ? 0.2 : 0.16)) {
    std::vector<CityRole> roles(cities_);
    for (City city = 0; city < cities_; ++city) {
        if (city == view_.moment.step().current) {
            roles[city] = CityRole::Current;
        } else if (isInvolved(city)) {
            roles[city] = CityRole::Involved;
        } else if (map_.numbered() && view_.moment.inChild(city)) {
            roles[city] = CityRole::Visited;
        }
    }
    map_.setRoles(std::move(roles));
}

/// An offer has the colour of the parent that makes it, as in the rows of genes.
Origin StepGraph::originOf(const Offer& offer) const {
    const bool twice = std::ranges::count(view_.moment.offers(), offer.city, &Offer::city) > 1;
    return twice ? Origin::Both : offer.from;
}

bool StepGraph::isInvolved(City city) const {
    const Moment& moment = view_.moment;
    const std::vector<Portion>& parts = view_.walk().trace().portions;
    if (moment.index > 0 && moment.index <= parts.size()) {
        const Tour& cities = parts[moment.index - 1].cities;
        return cities.size() <= MapPainter::mostDiscs && std::ranges::count(cities, city) > 0;
    }
    return city == moment.step().current || (city == moment.step().placed && !moment.concealed) ||
           std::ranges::count(
               moment.offers().last(std::min<std::size_t>(moment.offers().size(), 4)), city,
               &Offer::city) > 0;
}

std::optional<City> StepGraph::cityClickedAt(QPointF spot) const {
    return cityNear(map_.spots(), spot, line_);
}

void StepGraph::paintParents(QPainter& painter, const Theme& theme) const {
    const bool arrows = map_.numbered() && !view_.walk().instance().symmetric();
    for (std::size_t parent = 0;
         parent < view_.walk().parentCount() && cities_ <= mostCitiesWithParents; ++parent) {
        QPen pen =
            originPen(originOfParent(parent), theme, line_ * (map_.numbered() ? 0.085 : 0.07));
        if (cities_ > 60) {
            pen = QPen(theme.wash(pen.color(), 0.36F), 0);
        } else {
            pen.setColor(theme.wash(pen.color(), 0.65F));
        }
        const QPen shared(theme.wash(theme.text, 0.5F), pen.widthF());
        const Tour& tour = view_.walk().trace().parents.at(parent);
        const double bend = map_.numbered() ? parentBend * static_cast<double>(parent + 1) : 0;
        for (City from = tour.back(); const City to : tour) {
            const Edge edge{.from = std::exchange(from, to), .to = to};
            if (view_.walk().focus() != TraceFocus::Partition) {
                map_.paintArc(painter,
                              {.edge = edge, .pen = pen, .bend = bend, .arrow = map_.numbered()});
            } else if (view_.walk().parentEdges().origin(edge.from, edge.to) != Origin::Both) {
                map_.paintArc(painter, {.edge = edge, .pen = pen, .arrow = arrows});
            } else if (parent == 0) {
                map_.paintArc(painter, {.edge = edge, .pen = shared, .arrow = arrows});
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
    if (walk.info().mutates) { // its new edges may lie anywhere, and are the last to be left out
        std::ranges::stable_partition(edges, [&walk](const Edge& edge) {
            return walk.parentEdges().origin(edge.from, edge.to) != Origin::Neither;
        });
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
        const Origin origin = walk.parentEdges().origin(edge.from, edge.to);
        // A mutation keeps most edges, so those are thin, and the others stand out.
        const bool kept = walk.info().mutates && origin == Origin::Both;
        QPen pen = originPen(origin, theme, kept ? 0.5 * stroke_ : stroke_);
        if (walk.instance().isMissing(edge.from, edge.to)) {
            map_.paintArc(painter,
                          {.edge = edge, .pen = missingRoadPen(theme, stroke_), .arrow = false});
        }
        const std::size_t made = std::max(walk.stepPlacing(edge.from), walk.stepPlacing(edge.to));
        const bool isNew = made == moment.index || (finished && edge.to == walk.built().front());
        if (!map_.numbered() && kept) {
            pen = QPen(theme.wash(pen.color(), 0.25F), 0);
        } else if (!map_.numbered() && !finished && made + boldSteps < moment.index) {
            pen.setColor(theme.wash(pen.color(), 0.7F));
        }
        map_.paintArc(
            painter,
            {.edge = edge, .pen = pen, .arrow = cities_ <= 100, .shareDrawn = isNew ? arrival : 1});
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
    if (step.kind == StepKind::Summary && cities_ <= 9 && view_.walk().hasCosts()) {
        for (const Edge& edge : view_.walk().info().mutates ? step.swap.added : childEdges()) {
            pills.push_back(
                {.edge = edge,
                 .text = costText(view_.walk().instance().cost(edge.from, edge.to), view_.walk()),
                 .origin = view_.walk().parentEdges().origin(edge.from, edge.to)});
        }
    }
    const bool scoresAreCounts = view_.walk().focus() != TraceFocus::EdgeCosts;
    for (const Offer& offer : view_.moment.offers()) {
        const Edge edge{.from = step.current.value_or(offer.city), .to = offer.city};
        if (offer.score && std::ranges::count(pills, edge, &Pill::edge) == 0 &&
            QLineF(map_.spots()[edge.from], map_.spots()[edge.to]).length() > 3.5 * line_) {
            const QString score = scoresAreCounts ? costText(offer.score.value_or(0))
                                                  : costText(offer.score.value_or(0), view_.walk());
            pills.push_back(
                {.edge = edge,
                 .text = scoresAreCounts ? StepGraphView::tr("%1 left").arg(score) : score,
                 .origin = originOf(offer),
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
        if (const auto part = partWithin({map_.spots()[edge.from], map_.spots()[edge.to]}, box);
            part && !own) {
            clutter += 10 + (part->length() / line_);
        }
    }
    for (const Pill& other : placed) {
        clutter += other.box.intersects(box) ? 50 : 0;
    }
    const auto covers = [&](City city) {
        const double radius = map_.radiusOf(city);
        return (pill.box + QMarginsF(radius, radius, radius, radius)).contains(map_.spots()[city]);
    };
    for (City city = 0; map_.numbered() && city < cities_; ++city) {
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
        const QLineF line(map_.spots()[pill.edge.from], map_.spots()[pill.edge.to]);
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
    const bool arrows = !view_.walk().instance().symmetric() && cities_ <= 100;
    if (swap.applied && cities_ <= mostCitiesWithSubtours) {
        const std::vector<std::vector<Edge>> subtours = subtoursAfter(view_.walk(), moment.index);
        for (std::size_t index = 0; subtours.size() > 1 && index < subtours.size(); ++index) {
            painter.setPen(QPen(theme.wash(theme.operators.at(index * 2 % 6), 0.25F), 4.5 * stroke_,
                                Qt::SolidLine, Qt::RoundCap));
            for (const Edge& edge : subtours[index]) {
                painter.drawLine(map_.spots()[edge.from], map_.spots()[edge.to]);
            }
        }
        for (const Edge& edge : std::views::join(subtours)) {
            map_.paintArc(
                painter,
                {.edge = edge, .pen = penOf(edge, std::max(stroke_ * 0.55, 1.0)), .arrow = arrows});
        }
    }
    for (const Edge& edge : edgesToDraw(swap.removed)) {
        map_.paintArc(painter, {.edge = edge,
                                .pen = swap.applied ? QPen(theme.wash(theme.text, 0.3F), 1)
                                                    : penOf(edge, stroke_),
                                .arrow = arrows});
        if (swap.applied && map_.numbered()) {
            paintPill(painter, QLineF(map_.spots()[edge.from], map_.spots()[edge.to]).pointAt(0.35),
                      "×", theme.muted, false, theme);
        }
    }
    for (const Edge& edge : edgesToDraw(swap.added)) {
        map_.paintArc(painter, {.edge = edge, .pen = penOf(edge, stroke_), .arrow = arrows});
    }
}

/// At a mutation's end, the parent's edges that the child has lost.
void StepGraph::paintBroken(QPainter& painter, const Theme& theme) const {
    const bool oneWay = !view_.walk().instance().symmetric();
    for (const Edge& edge : edgesToDraw(view_.moment.step().swap.removed)) {
        map_.paintArc(painter, {.edge = edge,
                                .pen = originPen(Origin::First, theme,
                                                 map_.numbered() ? 0.6 * stroke_ : stroke_),
                                .bend = oneWay ? 2 * parentBend : 0,
                                .arrow = oneWay && cities_ <= 100});
    }
}

/// A halo of its own colour under each part of a partition. At the first step, which removes the
/// shared edges, the parts' edges are bold too.
void StepGraph::paintParts(QPainter& painter, const Theme& theme) const {
    const Walkthrough& walk = view_.walk();
    const std::size_t parts = cities_ <= mostCitiesWithSubtours ? walk.trace().portions.size() : 0;
    for (const bool halo : {true, false}) {
        for (std::size_t part = 0; part < parts && (halo || view_.moment.index == 0); ++part) {
            const EdgeSwap& edges = walk.step(part + 1).swap;
            for (const std::size_t parent : {0U, 1U}) {
                painter.setPen(halo ? QPen(theme.wash(partColour(part, theme), 0.24F), 5 * stroke_,
                                           Qt::SolidLine, Qt::RoundCap)
                                    : originPen(originOfParent(parent), theme, 0.7 * stroke_));
                for (const Edge& edge : edgesToDraw(parent == 0 ? edges.removed : edges.added)) {
                    painter.drawLine(map_.spots()[edge.from], map_.spots()[edge.to]);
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
                                              [this](City city) { return map_.spots()[city].y(); });
            const double rise = map_.radiusOf(top) + (0.7 * line_);
            const bool fits = map_.spots()[top].y() - rise > area_.top() + (0.5 * line_);
            paintPill(painter,
                      map_.spots()[top] - (fits ? QPointF(0, rise) : QPointF(3 * line_, 0)),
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
    for (const Offer& offer : view_.moment.offers()) {
        if (offer.city != step.placed) {
            map_.paintArc(painter, {.edge = {*step.current, offer.city},
                                    .pen = originPen(originOf(offer), theme, 0.65 * stroke_)});
        }
    }
}

void StepGraph::paint(QPainter& painter, bool withParents, const Theme& theme,
                      double arrival) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(pillFont());
    paintParts(painter, theme);
    const TraceStep& step = view_.moment.step();
    const bool mutated = view_.walk().info().mutates && step.kind == StepKind::Summary;
    if (withParents && !step.swap.applied && !mutated) {
        paintParents(painter, theme);
    }
    paintChild(painter, theme, arrival);
    mutated ? paintBroken(painter, theme) : paintAssembly(painter, theme);
    paintOffers(painter, theme);
    for (const Pill& pill : pills()) {
        paintPill(painter, pill.box.center(), pill.text, originColour(pill.origin, theme),
                  pill.solid, theme);
    }
    map_.paintCities(painter, theme, view_.walk().labels());
    paintPartNumbers(painter, theme);
    painter.restore();
}

void paintStepGraph(QPainter& painter, const QRectF& area, const StepView& view, bool withParents,
                    const Theme& theme, double arrival) {
    const QRectF above = graphArea(area, painter.font());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    StepGraph(view, above, painter.font()).paint(painter, withParents, theme, arrival);
    painter.setFont(scaledFont(graphFont(painter.font(), area), 0.9));
    paintOriginKey(painter, {above.bottomLeft(), area.bottomRight()}, theme,
                   view.walk().instance().missingRoads() > 0, keyOf(view.moment));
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
    return {view_, graphArea(rect(), font()), font()};
}

Painting StepGraphView::painting() const {
    return [view = view_, withParents = withParents_](QPainter& painter, const QRectF& area,
                                                      const Theme& theme) {
        paintStepGraph(painter, area, view, withParents, theme);
    };
}

QString StepGraphView::summary() const {
    return view_.opened ? childInWords(view_.moment) : QString();
}

void StepGraphView::paintEvent(QPaintEvent* /*event*/) {
    if (!view_.opened) {
        return;
    }
    QPainter painter(this);
    paintStepGraph(painter, rect(), view_, withParents_, Theme::current(),
                   eased(arrival_.progress()));
}

void StepGraphView::mousePressEvent(QMouseEvent* event) {
    if (const auto city = view_.opened ? graph().cityClickedAt(event->position()) : std::nullopt) {
        emit cityClicked(*city);
    }
}

} // namespace tourlab::ui
