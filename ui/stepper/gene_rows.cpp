#include "ui/stepper/gene_rows.hpp"

#include "ui/stepper/origin_style.hpp"
#include "ui/views/tour_painter.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace tourlab::ui {
namespace {

// Widths of the columns on either side of the genes, in lines of text.
constexpr double labelLines = 5;
constexpr double noteLines = 8.6;

/// Smaller if a short tour would not fit, and larger if there is room to spare.
QFont geneFont(const QFont& font, const QRectF& area, std::size_t cities) {
    const QSizeF lines = area.size() / QFontMetricsF(font).height();
    const auto across = [&](std::size_t genes, double pitch) {
        return lines.width() /
               (labelLines + noteLines + (static_cast<double>(std::min(cities, genes)) * pitch));
    };
    const double squeezed = std::min(across(8, 2.05), lines.height() / 9.4);
    const double roomy = std::min(across(14, 3.3), lines.height() / 12);
    return scaledFont(font, std::clamp(squeezed < 1 ? squeezed : std::max(roomy, 1.0), 0.65, 2.2));
}

} // namespace

GeneRows::GeneRows(Moment moment, const QRectF& area, const QFont& font, std::ptrdiff_t scroll)
    : moment_(std::move(moment)), walk_(*moment_.walk), step_(moment_.step()), area_(area),
      font_(geneFont(font, area, walk_.instance().size())), line_(QFontMetricsF(font_).height()),
      unit_(line_ / 16), positional_(walk_.info().focus == TraceFocus::Positions) {
    const std::size_t cities = walk_.instance().size();
    const double room = std::max(area.width() - ((labelLines + noteLines) * line_), line_);
    const double narrowest = std::max(
        2 * line_, QFontMetricsF(font_).horizontalAdvance(QString::number(cities)) + line_);
    pitch_ =
        std::clamp(room / static_cast<double>(cities), narrowest, std::max(narrowest, 5.2 * line_));
    // Over each row go arrows or numbers, and the notes beside the last reach below it.
    area_.setBottom(area.bottom() - (0.3 * line_));
    const double third = area_.height() / 3;
    height_ = std::max(std::min({pitch_ * 0.86, third * 0.6, third - (1.65 * line_)}), line_);
    area_.setHeight(std::min(area_.height(), 3 * std::max(2 * height_, height_ + (2.5 * line_))));
    area_.moveTop(area.top() + (((3 * third) - area_.height()) / 2));
    shown_ = std::clamp<std::size_t>(static_cast<std::size_t>((room / pitch_) + 1e-6), 1, cities);
    if (shown_ == cities) {
        area_.setLeft(area_.left() +
                      (std::max(room - (pitch_ * static_cast<double>(cities)), 0.0) / 2));
    }
    left_ = area_.left() + (labelLines * line_);
    for (std::size_t row = 0; row < first_.size(); ++row) {
        const auto wanted = static_cast<std::ptrdiff_t>(focusOf(row)) -
                            static_cast<std::ptrdiff_t>(shown_ / 2) + scroll;
        first_.at(row) = static_cast<std::size_t>(
            std::clamp<std::ptrdiff_t>(wanted, 0, static_cast<std::ptrdiff_t>(cities - shown_)));
    }
}

std::size_t GeneRows::focusOf(std::size_t row) const {
    if (row != childRow && !step_.swap.removed.empty()) {
        return walk_.positionIn(row, step_.swap.removed.front().from);
    }
    if (row == childRow || !step_.current) {
        return step_.position.value_or(0);
    }
    const std::size_t from = walk_.positionIn(row, *step_.current);
    for (const Offer& offer : offersBy(row)) {
        const std::size_t to = walk_.positionIn(row, offer.city);
        if (!offer.fallback && to > from && to - from + 1 < shown_) {
            return (from + to + 1) / 2;
        }
    }
    return from;
}

std::vector<Offer> GeneRows::offersBy(std::size_t parent) const {
    std::vector<Offer> offers;
    std::ranges::copy_if(
        moment_.offers(), std::back_inserter(offers), [parent](const Offer& offer) {
            return offer.from == originOfParent(parent) || offer.from == Origin::Both;
        });
    return offers;
}

QRectF GeneRows::boxOf(Gene gene) const {
    const double column =
        static_cast<double>(gene.position) - static_cast<double>(first_.at(gene.row));
    const double bottom =
        area_.top() + (area_.height() / 3 * static_cast<double>(gene.row + 1)) - (4 * unit_);
    return {left_ + (pitch_ * (column + 0.07)), bottom - height_, pitch_ * 0.86, height_};
}

bool GeneRows::inView(Gene gene) const {
    return gene.position >= first_.at(gene.row) && gene.position < first_.at(gene.row) + shown_;
}

QRectF GeneRows::nearestBox(Gene gene) const {
    QRectF box = boxOf(gene);
    const double right = left_ + (pitch_ * static_cast<double>(shown_));
    box.moveCenter({std::clamp(box.center().x(), left_, right), box.center().y()});
    return box;
}

std::size_t GeneRows::positionNear(std::size_t row, double x) const {
    const double column = std::clamp((x - left_) / pitch_, 0.0, static_cast<double>(shown_ - 1));
    return first_.at(row) + static_cast<std::size_t>(column);
}

std::optional<GeneRows::Gene> GeneRows::geneAt(QPointF spot) const {
    for (std::size_t row = 0; row < first_.size(); ++row) {
        if (const Gene gene{.row = row, .position = positionNear(row, spot.x())};
            boxOf(gene).contains(spot)) {
            return gene;
        }
    }
    return std::nullopt;
}

void GeneRows::paint(QPainter& painter, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (positional_) {
        paintSegments(painter, theme);
        paintPositions(painter, theme);
    }
    for (std::size_t row = 0; row < first_.size(); ++row) {
        paintLabel(painter, row, theme);
        for (std::size_t position = first_.at(row); position < first_.at(row) + shown_;
             ++position) {
            if (row == childRow) {
                paintChildGene(painter, position, theme);
            } else {
                paintParentGene(painter, {.row = row, .position = position}, theme);
            }
        }
    }
    for (const std::size_t parent : {0U, 1U}) {
        for (const Offer& offer : offersBy(parent)) {
            paintScan(painter, parent, offer, theme);
        }
        paintNote(painter, parent, theme);
    }
    paintChildNote(painter, theme);
    paintSwap(painter, theme);
    painter.restore();
}

void GeneRows::paintLabel(QPainter& painter, std::size_t row, const Theme& theme) const {
    const double middle = boxOf({.row = row, .position = 0}).center().y();
    const bool child = row == childRow;
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(child ? theme.text : originColour(originOfParent(row), theme));
    painter.drawText(QPointF(area_.left(), middle - (0.15 * line_)),
                     child ? tr("Child") : tr("Parent %1").arg(row + 1));
    painter.setFont(scaledFont(font_, 0.95));
    painter.setPen(theme.muted);
    if (!child || step_.kind == StepKind::Summary) {
        const QString cost =
            costText(child ? walk_.trace().cost : walk_.trace().parentCosts.at(row));
        // One too long for the margin goes above the row, clear of the genes.
        const double drop = cost.size() > 9 ? -(height_ / 2) - (0.4 * line_) : 0.85 * line_;
        painter.drawText(QPointF(area_.left(), middle + drop),
                         cost.size() > 5 ? cost : tr("cost %1").arg(cost));
    }
    const double right = left_ + (pitch_ * static_cast<double>(shown_));
    if (first_.at(row) > 0) {
        paintArrowHead(painter, {left_ - (7 * unit_), middle}, {-1, 0}, 7 * unit_, theme.muted);
    }
    if (first_.at(row) + shown_ < walk_.instance().size()) {
        paintArrowHead(painter, {right + (7 * unit_), middle}, {1, 0}, 7 * unit_, theme.muted);
    }
}

void GeneRows::paintBox(QPainter& painter, Gene gene, const QString& text, const QPen& edge,
                        const QColor& fill, const QColor& ink) const {
    const QRectF box = boxOf(gene);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(box, height_ / 6, height_ / 6);
    const double scale =
        walk_.instance().size() < 100 ? std::clamp(height_ / line_ / 1.9, 1.0, 1.5) : 1;
    painter.setFont(scaledFont(font_, scale, QFont::DemiBold));
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter, text);
}

void GeneRows::paintParentGene(QPainter& painter, Gene gene, const Theme& theme) const {
    const City city = walk_.trace().parents.at(gene.row)[gene.position];
    const QString number = QString::number(cityNumber(city));
    const QColor colour = originColour(originOfParent(gene.row), theme);
    const std::vector<Offer> offers = offersBy(gene.row);
    const auto offer = std::ranges::find(offers, city, &Offer::city);
    if (city == step_.current) {
        paintBox(painter, gene, number, Qt::NoPen, theme.text, theme.surface);
    } else if (offer != offers.end()) {
        const bool taken = city == step_.placed;
        paintBox(painter, gene, number,
                 QPen(colour, 2.5 * unit_, offer->fallback && !taken ? Qt::DotLine : Qt::SolidLine),
                 taken ? colour : theme.wash(colour, 0.12F), taken ? theme.surface : theme.text);
    } else if (moment_.visited(city) && step_.kind != StepKind::Summary) {
        paintBox(painter, gene, number, Qt::NoPen, theme.wash(theme.text, 0.07F),
                 theme.wash(theme.text, 0.45F));
        const QRectF box = boxOf(gene).adjusted(pitch_ / 6, height_ / 5, -pitch_ / 6, -height_ / 5);
        painter.setPen(QPen(theme.wash(theme.text, 0.3F), 1.2 * unit_));
        painter.drawLine(box.bottomLeft(), box.topRight());
    } else {
        paintBox(painter, gene, number, QPen(theme.wash(colour, 0.55F), 1.2 * unit_),
                 theme.wash(colour, 0.07F), theme.text);
    }
}

void GeneRows::paintChildGene(QPainter& painter, std::size_t position, const Theme& theme) const {
    const Gene gene{.row = childRow, .position = position};
    const City city = walk_.built()[position];
    const bool atStake = position == step_.position;
    if (moment_.inChild(city)) {
        const Origin origin = walk_.geneOrigin(position);
        const QColor colour = originColour(origin, theme);
        paintBox(painter, gene, QString::number(cityNumber(city)),
                 atStake ? QPen(colour) : originPen(origin, theme, 2 * unit_),
                 atStake ? colour : theme.wash(colour, 0.1F), atStake ? theme.surface : theme.text);
    } else if (atStake) {
        const QColor colour = moment_.concealed ? theme.accent : theme.bad;
        paintBox(painter, gene, moment_.concealed ? "?" : "×", QPen(colour, 2 * unit_),
                 theme.wash(colour, 0.1F), colour);
    } else {
        paintBox(painter, gene, {}, QPen(theme.border, unit_), theme.surface, theme.text);
    }
}

void GeneRows::paintScan(QPainter& painter, std::size_t parent, const Offer& offer,
                         const Theme& theme) const {
    if (!step_.current) {
        return;
    }
    const QColor colour = originColour(originOfParent(parent), theme);
    const QRectF from =
        nearestBox({.row = parent, .position = walk_.positionIn(parent, *step_.current)});
    const Gene target{.row = parent,
                      .position = offer.fallback ? walk_.instance().size()
                                                 : walk_.positionIn(parent, offer.city)};
    const QRectF to = nearestBox(target);
    const double side = to.center().x() > from.center().x() ? 1 : -1;
    const double span = std::abs(to.center().x() - from.center().x());
    const double rise =
        std::min((area_.height() / 3) - height_ - (6 * unit_), (0.9 * line_) + (span / 14));
    const QPointF start(from.center().x() + (side * pitch_ / 8), from.top() - 2);
    const QPointF end(to.center().x(), to.top() - 2);

    QPainterPath path(start);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, 2 * unit_));
    if (offer.fallback) { // the scan runs into the end of the row
        const QPointF wall(end.x() + 4, end.y() - (rise / 2));
        path.quadTo({start.x(), wall.y()}, {std::min(start.x() + line_, wall.x()), wall.y()});
        path.lineTo(wall);
        painter.drawPath(path);
        painter.setPen(QPen(colour, 3 * unit_));
        painter.drawLine(wall - QPointF(0, line_ * 0.4), wall + QPointF(0, line_ * 0.4));
        return;
    }
    const QPointF pull(side * span / 6, -rise * 1.2);
    path.cubicTo(start + pull, end + QPointF(-pull.x(), pull.y()),
                 end + QPointF(-pull.x(), pull.y()) * 0.1);
    painter.drawPath(path);
    paintArrowHead(painter, end, {pull.x() * 1.3, -pull.y()}, line_ * 0.55, colour);
}

void GeneRows::paintNote(QPainter& painter, std::size_t parent, const Theme& theme) const {
    const std::vector<Offer> offers = offersBy(parent);
    if (offers.empty()) {
        return;
    }
    const bool costs = walk_.info().focus == TraceFocus::EdgeCosts;
    const Offer& last = offers.back();
    QStringList cities;
    QStringList scores;
    for (const Offer& offer : std::span(offers).last(positional_ ? 1 : offers.size())) {
        cities << QString::number(cityNumber(offer.city));
        scores << (offer.score ? costText(*offer.score) : QString());
    }
    QString detail = (costs ? tr("cost %1") : tr("with %1 left")).arg(scores.join(" / "));
    if (!last.score) {
        detail = last.objection.empty() ? tr("accepted") : tr("rejected");
    }
    const bool won = std::ranges::count(offers, step_.placed, &Offer::city) > 0;
    const QPointF corner = noteCorner(parent);
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(originColour(originOfParent(parent), theme));
    painter.drawText(
        corner - QPointF(0, 0.15 * line_),
        (last.fallback ? tr("falls back on %1") : tr("offers %1")).arg(cities.join(" / ")));
    painter.setFont(scaledFont(font_, 1, won ? QFont::DemiBold : QFont::Normal));
    painter.setPen(won ? theme.text : theme.muted);
    painter.drawText(corner + QPointF(0, 0.9 * line_), won ? detail + "  ✓" : detail);
}

QPointF GeneRows::noteCorner(std::size_t row) const {
    const QRectF after = boxOf({.row = row, .position = first_.at(row) + shown_});
    return {after.left() + (0.7 * line_), after.center().y()};
}

void GeneRows::paintChildNote(QPainter& painter, const Theme& theme) const {
    if (moment_.concealed || !step_.current || !step_.placed) {
        return;
    }
    const Origin origin = walk_.parentEdges().origin(*step_.current, *step_.placed);
    const bool reversed =
        walk_.parentEdges().origin(*step_.placed, *step_.current) != Origin::Neither;
    const std::array sources{reversed ? tr("a parent's, reversed") : tr("in neither parent"),
                             tr("from parent 1"), tr("from parent 2"), tr("in both parents")};
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(originColour(origin, theme));
    painter.drawText(
        noteCorner(childRow) - QPointF(0, 0.15 * line_),
        tr("edge (%1,%2)").arg(cityNumber(*step_.current)).arg(cityNumber(*step_.placed)));
    painter.setFont(font_);
    painter.setPen(theme.muted);
    painter.drawText(noteCorner(childRow) + QPointF(0, 0.9 * line_),
                     sources.at(static_cast<std::size_t>(origin)));
}

/// Brackets the edges of an AB-cycle, or of the E-set, in the parent that has them.
void GeneRows::paintSwap(QPainter& painter, const Theme& theme) const {
    for (std::size_t parent = 0;
         const std::vector<Edge>* edges : {&step_.swap.removed, &step_.swap.added}) {
        painter.setPen(QPen(originColour(originOfParent(parent), theme), 2.5 * unit_));
        painter.setBrush(Qt::NoBrush);
        for (const Edge& edge : *edges) {
            const Gene from{.row = parent, .position = walk_.positionIn(parent, edge.from)};
            const Gene to{.row = parent, .position = walk_.positionIn(parent, edge.to)};
            const Origin origin = walk_.parentEdges().origin(edge.from, edge.to);
            if (inView(from) && inView(to) &&
                (origin == originOfParent(parent) || origin == Origin::Both)) {
                const QRectF both = boxOf(from) | boxOf(to);
                const double rise = std::min((area_.height() / 3) - height_ - (6 * unit_),
                                             (0.6 * line_) + (both.width() / 25));
                painter.drawArc(QRectF(both.left() + (pitch_ * 0.5), both.top() - 2 - rise,
                                       both.width() - pitch_, 2 * rise),
                                0, 180 * 16);
            }
        }
        ++parent;
    }
}

void GeneRows::paintSegments(QPainter& painter, const Theme& theme) const {
    const std::vector<Segment>& segments = walk_.trace().segments;
    const double top = boxOf({.row = 0, .position = 0}).top() - (1.2 * line_);
    painter.setFont(scaledFont(font_, 0.9));
    for (std::size_t index = 0; index < segments.size(); ++index) {
        const Segment& segment = segments[index];
        const std::size_t begin = std::max(segment.begin, first_[0]);
        const std::size_t end = std::min(segment.end, first_[0] + shown_);
        if (begin >= end) {
            continue;
        }
        const std::size_t row = segment.parent == Origin::First ? 0 : 1;
        const QRectF band =
            boxOf({.row = row, .position = begin}) | boxOf({.row = row, .position = end - 1});
        const QColor colour = originColour(segment.parent, theme);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.wash(colour, 0.3F));
        painter.drawRoundedRect(band + QMarginsF(2, 4, 2, 4) * unit_, height_ / 5, height_ / 5);

        const QRectF gap(band.left(), boxOf({.row = childRow, .position = 0}).top() - (1.3 * line_),
                         band.width(), line_);
        const QString name = tr("segment %1").arg(index + 1);
        const bool fits = painter.fontMetrics().horizontalAdvance(name) < gap.width();
        painter.setPen(index == step_.segment ? theme.text : theme.muted);
        painter.drawText(gap, Qt::AlignCenter, fits ? name : QString::number(index + 1));
        if (segment.begin > first_[0]) {
            const double x = band.left() - (pitch_ * 0.07);
            painter.setPen(QPen(theme.text, 1.2 * unit_, Qt::DashLine));
            painter.drawLine(QLineF(x, top, x, area_.bottom()));
        }
    }
}

void GeneRows::paintPositions(QPainter& painter, const Theme& theme) const {
    const double top = boxOf({.row = 0, .position = 0}).top() - (1.4 * line_);
    painter.setFont(scaledFont(font_, 0.9));
    painter.setPen(theme.muted);
    painter.drawText(QRectF(area_.left(), top, labelLines * line_, line_), Qt::AlignVCenter,
                     tr("position"));
    for (std::size_t position = first_[0]; position < first_[0] + shown_; ++position) {
        const QRectF box = boxOf({.row = 0, .position = position});
        const QPointF centre(box.center().x(), top + (line_ / 2));
        const bool atStake = position == step_.position;
        if (atStake) {
            paintPill(painter, centre, QString::number(position + 1), theme.text, true, theme);
        } else {
            painter.setPen(theme.muted);
            painter.drawText(QRectF(box.left(), top, box.width(), line_), Qt::AlignCenter,
                             QString::number(position + 1));
        }
    }
}

} // namespace tourlab::ui
