#include "ui/steps/ancestry/origin_map.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/coastline.hpp"

#include <QLinearGradient>
#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

namespace tourlab::ui {
namespace {

/// The height of the legend, in lines of text.
constexpr double keyLines = 2.6;

/// From grey, for the first population, through blue and purple to orange.
QColor colourOfTime(double share, const Theme& theme) {
    const std::array stops{theme.wash(theme.muted, 0.6F), theme.operators[0], theme.operators[7],
                           theme.operators[1]};
    const double position = std::clamp(share, 0.0, 1.0) * 3;
    const std::size_t stop = std::min<std::size_t>(static_cast<std::size_t>(position), 2);
    const auto along = static_cast<float>(position - static_cast<double>(stop));
    return blend(stops.at(stop), stops.at(stop + 1), along);
}

/// On a logarithmic scale, as the race's charts are.
double shareOfTime(Generation generation, Generation last) {
    return std::log1p(static_cast<double>(generation)) /
           std::log1p(static_cast<double>(std::max<Generation>(last, 1)));
}

} // namespace

OriginMap::OriginMap() {
    setObjectName("originMap");
    setAccessibleName(tr("The best tour, coloured by where its edges came from"));
    setMouseTracking(true);
    setMinimumSize(200, 90);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void OriginMap::display(std::shared_ptr<const ShownAncestry> shown) {
    shown_ = std::move(shown);
    redraw();
}

void OriginMap::setByTime(bool byTime) {
    byTime_ = byTime;
    redraw();
}

void OriginMap::highlight(std::optional<std::uint64_t> ancestor) {
    highlighted_ = ancestor;
    redraw();
}

void OriginMap::redraw() {
    map_.reset();
    hovered_.reset();
    picture_ = {};
    update();
}

QRectF OriginMap::mapArea() const {
    return QRectF(rect()).adjusted(0, 0, 0, -keyLines * fontMetrics().height());
}

const MapPainter& OriginMap::map() {
    return map_ ? *map_
                : map_.emplace(
                      MapPainter::diagram(*shown_->opened(), mapArea(), fontMetrics().height()));
}

Edge OriginMap::edgeAt(std::size_t position) const {
    const Tour& tour = shown_->best().tour;
    return {tour[position], tour[(position + 1) % tour.size()]};
}

QLineF OriginMap::lineAt(std::size_t position) {
    return map().lineOf(edgeAt(position));
}

QPen OriginMap::penOf(const Creation& creation, double stroke, const Theme& theme) const {
    if (!byTime_) {
        return ShownAncestry::penOf(creation.cause, stroke, theme);
    }
    const double share = shareOfTime(creation.generation, shown_->ancestry().subject.generation);
    return {colourOfTime(share, theme), stroke * (0.85 + share), Qt::SolidLine, Qt::FlatCap};
}

QString OriginMap::summary() const {
    QStringList counts;
    for (const Cause cause : shown_ ? std::span(allCauses) : std::span<const Cause>()) {
        counts << tr("%1: %2 edges")
                      .arg(ShownAncestry::nameOf(cause), countText(shown_->edgesFrom(cause)));
    }
    return counts.join(". ");
}

void OriginMap::paint(QPainter& painter, const Theme& theme) {
    painter.setFont(font());
    painter.setClipRect(rect());
    painter.setRenderHint(QPainter::Antialiasing);
    paintLand(painter, mapArea(), *shown_->opened(), {}, theme);
    const std::vector<Creation>& edges = shown_->ancestry().edges;
    for (std::size_t position = 0; position < edges.size() && edges.size() <= 5'000; ++position) {
        if (edges[position].id == highlighted_) {
            painter.setPen(QPen(theme.wash(penOf(edges[position], 1, theme).color(), 0.22F),
                                5.5 * map().stroke(), Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(lineAt(position));
        }
    }
    map().paintTour(
        painter, shown_->best().tour,
        [&](std::size_t position, const Edge&) {
            return penOf(edges[position], map().stroke(), theme);
        },
        theme, 30'000);
    map().paintCities(painter, theme);
    const QRectF key(QPointF(0, mapArea().bottom()), QRectF(rect()).bottomRight());
    if (byTime_) {
        paintTimeKey(painter, key, theme);
    } else {
        paintCauseKey(painter, key, theme);
    }
}

void OriginMap::paintCauseKey(QPainter& painter, const QRectF& area, const Theme& theme) const {
    const double line = fontMetrics().height();
    const QSizeF cell(std::min(area.width() / 2, 14 * line), area.height() / 2);
    const bool newcomers =
        std::ranges::any_of(shown_->ancestry().edges, [](const Creation& creation) {
            return creation.cause == Cause::Start && creation.generation > 0;
        });
    for (const Cause cause : allCauses) {
        const std::size_t count = shown_->edgesFrom(cause);
        if (count == 0 && cause == Cause::LocalSearch) {
            continue;
        }
        const auto index = static_cast<int>(cause);
        const QRectF box(QPointF(area.center().x() - (index % 2 == 0 ? cell.width() : 0),
                                 area.top() + (index < 2 ? 0 : cell.height())),
                         cell);
        painter.setPen(ShownAncestry::penOf(cause, line / 6, theme));
        painter.drawLine(QLineF(box.left() + (0.3 * line), box.center().y(),
                                box.left() + (1.5 * line), box.center().y()));
        const QString name =
            cause == Cause::Start && newcomers ? tr("First tours") : ShownAncestry::nameOf(cause);
        const QString inFull =
            (count == 1 ? tr("%1: %2 edge") : tr("%1: %2 edges")).arg(name, countText(count));
        const QRectF words = box.adjusted(1.9 * line, 0, 0, 0);
        painter.setPen(theme.text);
        painter.drawText(words, Qt::AlignVCenter,
                         cell.width() >= 12.5 * line ? inFull : name + ": " + countText(count));
    }
}

void OriginMap::paintTimeKey(QPainter& painter, const QRectF& area, const Theme& theme) const {
    const double line = fontMetrics().height();
    const QString name = tr("Generation");
    const double indent = fontMetrics().horizontalAdvance(name);
    const double width = std::min(area.width() - indent - (3 * line), 24 * line);
    const QRectF bar(area.center().x() - ((width - indent) / 2), area.top() + (0.5 * line), width,
                     0.55 * line);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    for (const double share : {0.0, 1 / 3.0, 2 / 3.0, 1.0}) {
        ramp.setColorAt(share, colourOfTime(share, theme));
    }
    painter.fillRect(bar, ramp);
    painter.setPen(theme.text);
    const Generation last = shown_->ancestry().subject.generation;
    const auto label = [&](Generation generation, const QString& text) {
        painter.drawText(QRectF(bar.left() + (width * shareOfTime(generation, last)),
                                bar.bottom() + (0.75 * line), 0, 0),
                         Qt::AlignCenter | Qt::TextDontClip, text);
    };
    label(0, countText(0));
    painter.drawText(QRectF(bar.left() - (0.4 * line), bar.center().y(), 0, 0),
                     Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, name);
    for (Generation tick = 10; shareOfTime(tick, last) < 0.8; tick *= 10) {
        label(tick, countText(tick));
    }
    label(last, countText(last));
}

void OriginMap::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    if (picture_.isNull()) {
        picture_ = blankPicture(*this, size(), Theme::current().surface);
        QPainter painter(&picture_);
        paint(painter, Theme::current());
    }
    QPainter painter(this);
    painter.drawImage(QPointF(), picture_);
    if (const std::optional<std::size_t> position = hovered_) {
        const Edge edge = edgeAt(*position);
        const Instance& instance = shown_->opened()->instance();
        const QLineF line = lineAt(*position);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(
            QPen(Theme::current().text, 2 * map().stroke(), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(line);
        Callout{
            .title =
                tr("%1 to %2").arg(cityLabel(instance, edge.from), cityLabel(instance, edge.to)),
            .notes = {tr("Came %1").arg(
                          ShownAncestry::arrivalText(shown_->ancestry().edges[*position])),
                      tr("Click to see that ancestor")}}
            .paint(painter, line.center(), rect(), Theme::current());
    }
}

std::optional<std::size_t> OriginMap::edgeNear(QPointF spot) {
    std::optional<std::size_t> nearest;
    double least = scaled(10);
    const std::size_t edges = shown_ ? shown_->ancestry().edges.size() : 0;

    for (std::size_t position = 0; position < edges; ++position) {
        const QLineF line = lineAt(position);
        const QPointF direction = line.p2() - line.p1();
        const double along = QPointF::dotProduct(spot - line.p1(), direction) /
                             std::max(QPointF::dotProduct(direction, direction), 1e-9);
        if (const double gap = QLineF(spot, line.pointAt(std::clamp(along, 0.0, 1.0))).length();
            gap < least) {
            least = gap;
            nearest = position;
        }
    }
    return nearest;
}

bool OriginMap::event(QEvent* event) {
    if (event->type() == QEvent::Resize || changesLook(*event)) {
        redraw();
    } else if (event->type() == QEvent::Leave) {
        hovered_.reset();
        update();
    }
    return QWidget::event(event);
}

void OriginMap::mouseMoveEvent(QMouseEvent* event) {
    if (const auto edge = edgeNear(event->position()); std::exchange(hovered_, edge) != edge) {
        setCursor(edge ? Qt::PointingHandCursor : Qt::ArrowCursor);
        update();
    }
}

void OriginMap::mousePressEvent(QMouseEvent* event) {
    if (const auto position = edgeNear(event->position())) {
        emit ancestorChosen(shown_->ancestry().edges[*position]);
    }
}

} // namespace tourlab::ui
