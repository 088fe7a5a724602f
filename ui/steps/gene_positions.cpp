#include "ui/paint/origin_style.hpp"
#include "ui/steps/gene_rows.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

// The part of GeneRows that shows positions: their numbers, cuts, segments and parts.
namespace tourlab::ui {

std::vector<std::uint32_t> GeneRows::drawn(ChoiceKind kind) const {
    return walk_.step(0).draws == kind ? walk_.drawnAt(0) : std::vector<std::uint32_t>();
}

QLineF GeneRows::cutLine(std::size_t cut) const {
    const QRectF after = boxOf({.row = 0, .position = cut});
    const double x = after.left() - (pitch_ * 0.07);
    return {x, after.top() - (0.9 * line_), x, area_.bottom()};
}

std::uint32_t GeneRows::cutNear(double x) const {
    const double column =
        std::clamp(std::round((x - left_) / pitch_), 0.0, static_cast<double>(visibleGenes_));
    return static_cast<std::uint32_t>(firstVisible_[0] + static_cast<std::size_t>(column));
}

std::optional<std::uint32_t> GeneRows::cutAt(QPointF spot) const {
    const std::uint32_t cut = cutNear(spot.x());
    const QLineF line = cutLine(cut);
    const double reach = geneAt(spot) ? 4 * unit_ : 0.25 * pitch_;
    const bool onLine = std::abs(spot.x() - line.x1()) <= reach &&
                        spot.y() >= line.y1() - (0.6 * line_) && spot.y() <= line.y2();
    return onLine && std::ranges::count(drawn(ChoiceKind::Cut), cut) > 0 ? std::optional(cut)
                                                                         : std::nullopt;
}

QRectF GeneRows::numberBox(std::size_t position) const {
    const QRectF box = boxOf({.row = 0, .position = position});
    return {box.left(), box.top() - (1.4 * line_), box.width(), line_};
}

std::optional<std::size_t> GeneRows::numberAt(QPointF spot) const {
    const std::size_t position = positionNear(0, spot.x());
    const QRectF box = numberBox(position) + QMarginsF(0, 0.3, 0, 0.3) * line_;
    return walk_.step(0).draws == ChoiceKind::Position && box.contains(spot)
               ? std::optional(position)
               : std::nullopt;
}

void GeneRows::paintBand(QPainter& painter, Gene first, Gene last, const QColor& colour) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect((boxOf(first) | boxOf(last)) + QMarginsF(2, 4, 2, 4) * unit_,
                            geneHeight_ / 5, geneHeight_ / 5);
}

void GeneRows::paintSegments(QPainter& painter, const Theme& theme) const {
    const std::vector<Segment>& segments = walk_.trace().segments;
    painter.setFont(scaledFont(font_, 0.9));
    for (std::size_t index = 0; index < segments.size(); ++index) {
        const Segment& segment = segments[index];
        const std::size_t begin = std::max(segment.begin, firstVisible_[0]);
        const std::size_t end = std::min(segment.end, firstVisible_[0] + visibleGenes_);
        if (begin >= end) {
            continue;
        }
        const std::size_t row = segment.parent == Origin::First ? 0 : 1;
        paintBand(painter, {row, begin}, {row, end - 1},
                  theme.wash(originColour(segment.parent, theme), 0.3F));

        QRectF gap = boxOf({childRow, begin}) | boxOf({childRow, end - 1});
        gap = {gap.left(), gap.top() - (1.3 * line_), gap.width(), line_};
        const QString name = tr("segment %1").arg(index + 1);
        const bool fits = painter.fontMetrics().horizontalAdvance(name) < gap.width();
        painter.setPen(index == step_.segment ? theme.text : theme.muted);
        painter.drawText(gap, Qt::AlignCenter, fits ? name : QString::number(index + 1));
    }
}

/// Each cut has a knob to drag it by.
void GeneRows::paintCuts(QPainter& painter, const Theme& theme) const {
    for (const std::uint32_t cut : drawn(ChoiceKind::Cut)) {
        if (cut >= firstVisible_[0] && cut <= firstVisible_[0] + visibleGenes_) {
            const QLineF line = cutLine(cut);
            painter.setPen(QPen(theme.text, 1.2 * unit_, Qt::DashLine));
            painter.drawLine(line);
            painter.setPen(QPen(theme.text, 1.2 * unit_));
            painter.setBrush(theme.surface);
            painter.drawEllipse(line.p1(), 3.6 * unit_, 3.6 * unit_);
        }
    }
}

void GeneRows::paintPositions(QPainter& painter, const Theme& theme) const {
    const std::vector<std::uint32_t> picked = drawn(ChoiceKind::Position);
    const bool mutates = walk_.info().mutates;
    const std::size_t row = mutates ? 0 : 1;
    const QColor pickedColour = originColour(originOfParent(row), theme);
    painter.setFont(scaledFont(font_, 0.9));
    painter.setPen(theme.muted);
    painter.drawText(QRectF(area_.left(), numberBox(0).top(), labelLines * line_, line_),
                     Qt::AlignVCenter, tr("position"));
    for (std::size_t position = firstVisible_[0]; position < firstVisible_[0] + visibleGenes_;
         ++position) {
        const QString number = QString::number(position + 1);
        const bool isPicked = std::ranges::find(picked, position + 1) != picked.end();
        if (isPicked || (mutates && walk_.stepPlacing(walk_.built()[position]) > 0)) {
            paintBand(painter, {row, position}, {row, position}, theme.wash(pickedColour, 0.3F));
        }
        if (const bool isCurrent = position == step_.position; isCurrent || isPicked) {
            paintPill(painter, numberBox(position).center(), number,
                      isPicked ? pickedColour : theme.text, isCurrent, theme);
        } else {
            painter.setPen(theme.muted);
            painter.drawText(numberBox(position), Qt::AlignCenter, number);
        }
    }
}

void GeneRows::paintBreaks(QPainter& painter, const Theme& theme) const {
    const auto paintRow = [&](std::size_t row, TourView tour, const std::vector<Edge>& edges,
                              const QString& words, const QColor& colour) {
        const std::size_t end = firstVisible_.at(row) + visibleGenes_;
        painter.setFont(scaledFont(font_, 0.9, QFont::DemiBold));
        for (std::size_t position = firstVisible_.at(row); position < end; ++position) {
            if (std::ranges::count(edges, tour[position], &Edge::from) > 0) {
                const QRectF box = boxOf({.row = row, .position = position});
                // Between narrow genes it would cover their numbers.
                const double y = pitch_ < 3.5 * line_ ? box.bottom() : box.center().y();
                paintPill(painter, {box.right() + (0.07 * pitch_), y}, row == 0 ? "×" : "+", colour,
                          true, theme);
            }
        }
        painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
        painter.setPen(colour);
        painter.drawText(noteStart(row) + QPointF(0.3, 0.32) * line_, words.arg(edges.size()));
    };
    if (step_.kind == StepKind::Summary) {
        paintRow(0, walk_.trace().parents[0], step_.swap.removed, tr("%1 edges broken"),
                 theme.parents[0]);
        paintRow(childRow, walk_.built(), step_.swap.added, tr("%1 edges made"), theme.novel);
    }
}

void GeneRows::paintParts(QPainter& painter, const Theme& theme) const {
    for (std::size_t number = 0; const Portion& part : walk_.trace().portions) {
        const QColor colour = theme.wash(partColour(number++, theme), 0.35F);
        for (const City city : part.cities) {
            for (const std::size_t parent : {0U, 1U}) {
                if (const Gene gene{parent, walk_.positionIn(parent, city)}; inView(gene)) {
                    paintBand(painter, gene, gene, colour);
                }
            }
        }
    }
}

void GeneRows::paintArrivals(QPainter& painter, double arrival, const Theme& theme) const {
    for (std::size_t position = firstVisible_[childRow];
         position < firstVisible_[childRow] + visibleGenes_; ++position) {
        const Gene gene{.row = childRow, .position = position};
        const City city = walk_.built()[position];
        if (walk_.stepPlacing(city) != moment_.index) {
            continue;
        }
        const QRectF place = boxOf(gene);
        paintBox(painter, gene, {}, QPen(theme.surface, 3 * unit_), theme.surface, theme.text);
        paintBox(painter, gene, {}, QPen(theme.border, unit_), theme.surface, theme.text);
        const auto offer = std::ranges::find(step_.offers, city, &Offer::city);
        const Origin from = offer != step_.offers.end() ? offer->from : walk_.geneOrigin(position);
        for (const std::size_t parent : {0U, 1U}) {
            painter.save();
            if (from == originOfParent(parent) || from == Origin::Both) {
                const QRectF start =
                    nearestBox({.row = parent, .position = walk_.positionIn(parent, city)});
                painter.translate((start.center() - place.center()) * (1 - arrival));
                paintChildGene(painter, gene, theme);
            } else if (from == Origin::Neither && parent == 0) { // from no parent: fade in
                painter.setOpacity(arrival);
                paintChildGene(painter, gene, theme);
            }
            painter.restore();
        }
    }
}

} // namespace tourlab::ui
