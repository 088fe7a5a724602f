#include "ui/steps/gene_rows.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/paint/text_fit.hpp"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <iterator>

namespace tourlab::ui {
namespace {

/// The width of the column to the right of the genes, in lines of text.
constexpr double noteLines = 8.6;

/// The height of a compact row, as a share of a full one.
constexpr double compactRowShare = 0.68;

/// Smaller if a short tour would not fit, and larger if there is room to spare.
QFont geneFont(const QFont& font, const QRectF& area, std::size_t cities, double rows) {
    const QSizeF lines = area.size() / QFontMetricsF(font).height();
    const auto scaleToFit = [&](std::size_t genes, double pitch) {
        return lines.width() / (GeneRows::labelLines + noteLines +
                                (static_cast<double>(std::min(cities, genes)) * pitch));
    };
    const double squeezed = std::min(scaleToFit(8, 2.05), lines.height() / (3.13 * rows));
    const double roomy = std::min(scaleToFit(14, 3.3), lines.height() / (4 * rows));
    return scaledFont(font, std::clamp(squeezed < 1 ? squeezed : std::max(roomy, 1.0), 0.65, 2.2));
}

} // namespace

GeneRows::GeneRows(const StepView& view, const QRectF& area, const QFont& font,
                   std::ptrdiff_t scroll)
    : moment_(view.moment), walk_(*moment_.walk), step_(moment_.step()),
      mark_(view.markedChild() != nullptr ? view.mark : nullptr),
      rows_(mark_ || walk_.twin() != nullptr ? 4 : 3),
      positional_(walk_.focus() == TraceFocus::Positions), area_(area),
      font_(geneFont(font, area, walk_.instance().size(), heightInRows())),
      line_(QFontMetricsF(font_).height()), unit_(line_ / 16) {
    const std::size_t cities = walk_.instance().size();
    const double room = std::max(area.width() - ((labelLines + noteLines) * line_), line_);
    const double narrowest = std::max(
        2 * line_,
        QFontMetricsF(font_).horizontalAdvance(nameOf(static_cast<City>(cities - 1))) + line_);
    pitch_ =
        std::clamp(room / static_cast<double>(cities), narrowest, std::max(narrowest, 5.2 * line_));
    // The note beside the last row reaches below it, and arrows or numbers go above each row.
    area_.setBottom(area.bottom() - (0.3 * line_));
    const double available = area_.height();
    const double fullRow = available / heightInRows();
    geneHeight_ =
        std::max(std::min({pitch_ * 0.86, fullRow * 0.6, fullRow - (1.65 * line_)}), line_);
    rowHeight_ = std::min(fullRow, std::max(2 * geneHeight_, geneHeight_ + (2.5 * line_)));
    const double compactRow = std::min(compactRowShare * fullRow, geneHeight_ + (0.9 * line_));
    double bottom = 0;
    for (std::size_t row = 0; row < rows_; ++row) {
        if (hasRow(row)) {
            bottom += isCompact(row) ? compactRow : rowHeight_;
        }
        bottoms_.at(row) = bottom;
    }
    area_.setHeight(bottom);
    area_.moveTop(area.top() + ((available - bottom) / 2));
    visibleGenes_ =
        std::clamp<std::size_t>(static_cast<std::size_t>((room / pitch_) + 1e-6), 1, cities);
    if (visibleGenes_ == cities) {
        area_.setLeft(area_.left() +
                      (std::max(room - (pitch_ * static_cast<double>(cities)), 0.0) / 2));
    }
    left_ = area_.left() + (labelLines * line_);
    for (std::size_t row = 0; row < rows_; ++row) {
        const auto wanted = static_cast<std::ptrdiff_t>(focusOf(row)) -
                            static_cast<std::ptrdiff_t>(visibleGenes_ / 2) + scroll;
        firstVisible_.at(row) = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(
            wanted, 0, static_cast<std::ptrdiff_t>(cities - visibleGenes_)));
    }
}

bool GeneRows::isCompact(std::size_t row) const {
    return row == extraRow || (row == 1 && rows_ == 4 && positional_);
}

double GeneRows::heightInRows() const {
    double height = 0;
    for (std::size_t row = 0; row < rows_; ++row) {
        if (hasRow(row)) {
            height += isCompact(row) ? compactRowShare : 1;
        }
    }
    return height;
}

std::size_t GeneRows::focusOf(std::size_t row) const {
    if (walk_.info().mutates) { // the rows scroll together
        return step_.position.value_or(std::ranges::min(walk_.drawnAt(0)) - 1);
    }
    if (row < childRow && !step_.swap.removed.empty()) {
        return walk_.positionIn(row, step_.swap.removed.front().from);
    }
    if (row >= childRow || !step_.current) {
        return step_.position.value_or(0);
    }
    const std::size_t from = walk_.positionIn(row, *step_.current);
    for (const Offer& offer : offersBy(row)) {
        const std::size_t to = walk_.positionIn(row, offer.city);
        if (!offer.fallback && to > from && to - from + 1 < visibleGenes_) {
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
        static_cast<double>(gene.position) - static_cast<double>(firstVisible_.at(gene.row));
    const double bottom = area_.top() + bottoms_.at(gene.row) - (4 * unit_);
    return {left_ + (pitch_ * (column + 0.07)), bottom - geneHeight_, pitch_ * 0.86, geneHeight_};
}

bool GeneRows::inView(Gene gene) const {
    return gene.position >= firstVisible_.at(gene.row) &&
           gene.position < firstVisible_.at(gene.row) + visibleGenes_;
}

QRectF GeneRows::nearestBox(Gene gene) const {
    QRectF box = boxOf(gene);
    const double right = left_ + (pitch_ * static_cast<double>(visibleGenes_));
    box.moveCenter({std::clamp(box.center().x(), left_, right), box.center().y()});
    return box;
}

std::size_t GeneRows::positionNear(std::size_t row, double x) const {
    const double column =
        std::clamp((x - left_) / pitch_, 0.0, static_cast<double>(visibleGenes_ - 1));
    return firstVisible_.at(row) + static_cast<std::size_t>(column);
}

std::optional<GeneRows::Gene> GeneRows::geneAt(QPointF spot) const {
    for (std::size_t row = 0; row < rows_; ++row) {
        if (const Gene gene{.row = row, .position = positionNear(row, spot.x())};
            hasRow(row) && boxOf(gene).contains(spot)) {
            return gene;
        }
    }
    return std::nullopt;
}

void GeneRows::paint(QPainter& painter, const Theme& theme, double arrival) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (positional_) {
        paintSegments(painter, theme);
        paintPositions(painter, theme);
        paintCuts(painter, theme);
    }
    paintParts(painter, theme);
    for (std::size_t row = 0; row < rows_; ++row) {
        if (!hasRow(row)) {
            continue;
        }
        paintLabel(painter, row, theme);
        for (std::size_t position = firstVisible_.at(row);
             position < firstVisible_.at(row) + visibleGenes_; ++position) {
            if (row == extraRow && mark_) {
                paintMarkedGene(painter, position, theme);
            } else if (row >= childRow) {
                paintChildGene(painter, {.row = row, .position = position}, theme);
            } else {
                paintParentGene(painter, {.row = row, .position = position}, theme);
            }
        }
    }
    for (const std::size_t parent : {0U, 1U}) {
        for (const Offer& offer : offersBy(parent)) {
            paintOfferArrow(painter, parent, offer, theme);
        }
        paintNote(painter, parent, theme);
    }
    paintChildNote(painter, theme);
    walk_.info().mutates ? paintBreaks(painter, theme) : paintSwap(painter, theme);
    if (arrival < 1 && !moment_.concealed) {
        paintArrivals(painter, arrival, theme);
    }
    painter.restore();
}

QString GeneRows::nameOf(City city) const {
    return fromUtf8(walk_.labels()(city));
}

const Walkthrough& GeneRows::walkOf(std::size_t row) const {
    return row == extraRow && !mark_ ? *walk_.twin() : walk_;
}

QString GeneRows::labelOf(std::size_t row) const {
    if (row < childRow) {
        return coreText(walk_.parentName(row));
    }
    if (row == extraRow && mark_) {
        return tr("Student");
    }
    return walk_.twin() != nullptr ? tr("Child %1").arg(walkOf(row).childNumber()) : tr("Child");
}

void GeneRows::paintLabel(QPainter& painter, std::size_t row, const Theme& theme) const {
    const double middle = boxOf({.row = row, .position = 0}).center().y();
    const bool child = row >= childRow;
    const bool swapped = !child && walk_.setup().secondChild;
    const bool hasSecondLine = swapped || (walk_.hasCosts() && (row != extraRow || !mark_));
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(child ? theme.text : originColour(originOfParent(row), theme));
    painter.drawText(QPointF(area_.left(), middle + ((hasSecondLine ? -0.15 : 0.32) * line_)),
                     labelOf(row));
    painter.setFont(scaledFont(font_, 0.95));
    painter.setPen(theme.muted);
    if (swapped) {
        painter.setPen(theme.text);
        painter.drawText(QPointF(area_.left(), middle + (0.85 * line_)),
                         row == 0 ? tr("typed 2nd") : tr("typed 1st"));
    } else if (hasSecondLine &&
               (!child || (step_.kind == StepKind::Summary && !walk_.trace().fault))) {
        const Cost cost = child ? walkOf(row).trace().cost : walk_.trace().parentCosts.at(row);
        const QString text = walk_.instance().penalty().missingIn(cost) > 0
                                 ? rankText(cost, walk_.instance())
                                 : costText(cost, walk_);
        painter.setFont(fittedFont(painter.font(), text, (labelLines - 0.5) * line_));
        painter.drawText(QPointF(area_.left(), middle + (0.85 * line_)),
                         text.size() > 5 ? text : tr("cost %1").arg(text));
    }
    const double right = left_ + (pitch_ * static_cast<double>(visibleGenes_));
    if (firstVisible_.at(row) > 0) {
        paintArrowHead(painter, {left_ - (7 * unit_), middle}, {-1, 0}, 7 * unit_, theme.muted);
    }
    if (firstVisible_.at(row) + visibleGenes_ < walk_.instance().size()) {
        paintArrowHead(painter, {right + (7 * unit_), middle}, {1, 0}, 7 * unit_, theme.muted);
    }
}

void GeneRows::paintBox(QPainter& painter, Gene gene, const QString& text, const QPen& edge,
                        const QColor& fill, const QColor& ink) const {
    const QRectF box = boxOf(gene);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(box, geneHeight_ / 6, geneHeight_ / 6);
    const double scale =
        walk_.instance().size() < 100 ? std::clamp(geneHeight_ / line_ / 1.9, 1.0, 1.5) : 1;
    painter.setFont(scaledFont(font_, scale, QFont::DemiBold));
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter, text);
}

void GeneRows::paintParentGene(QPainter& painter, Gene gene, const Theme& theme) const {
    const City city = walk_.trace().parents.at(gene.row)[gene.position];
    const QString number = nameOf(city);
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
    } else if (moment_.visited(city) && step_.kind != StepKind::Summary && !walk_.info().mutates) {
        paintBox(painter, gene, number, Qt::NoPen, theme.wash(theme.text, 0.07F),
                 theme.wash(theme.text, 0.45F));
        const QRectF box =
            boxOf(gene).adjusted(pitch_ / 6, geneHeight_ / 5, -pitch_ / 6, -geneHeight_ / 5);
        painter.setPen(QPen(theme.wash(theme.text, 0.3F), 1.2 * unit_));
        painter.drawLine(box.bottomLeft(), box.topRight());
    } else {
        paintBox(painter, gene, number, QPen(theme.wash(colour, 0.55F), 1.2 * unit_),
                 theme.wash(colour, 0.07F), theme.text);
    }
}

/// The other child of a pair is filled in at the same pace. Its parents have exchanged roles, so
/// its colours are exchanged too, to match the rows on show.
void GeneRows::paintChildGene(QPainter& painter, Gene gene, const Theme& theme) const {
    const Walkthrough& walk = walkOf(gene.row);
    const City city = walk.built()[gene.position];
    const bool isCurrent = gene.row == childRow && gene.position == step_.position;
    if (walk.stepPlacing(city) < moment_.index + (moment_.concealed ? 0 : 1)) {
        Origin origin = walk.geneOrigin(gene.position);
        if (gene.row == extraRow && origin != Origin::Both) {
            origin = originOf(origin == Origin::Second, origin == Origin::First);
        }
        const QColor colour = originColour(origin, theme);
        paintBox(painter, gene, nameOf(city),
                 isCurrent ? QPen(colour) : originPen(origin, theme, 2 * unit_),
                 isCurrent ? colour : theme.wash(colour, 0.1F),
                 isCurrent ? theme.surface : theme.text);
    } else if (isCurrent) {
        const QColor colour = moment_.concealed ? theme.accent : theme.bad;
        paintBox(painter, gene, moment_.concealed ? "?" : "×", QPen(colour, 2 * unit_),
                 theme.wash(colour, 0.1F), colour);
    } else {
        paintBox(painter, gene, {}, QPen(theme.border, unit_), theme.surface, theme.text);
    }
}

/// Each of a student's genes is judged when the operator has filled its position.
void GeneRows::paintMarkedGene(QPainter& painter, std::size_t position, const Theme& theme) const {
    const City city = mark_->child[position];
    const bool judged = moment_.inChild(walk_.built()[position]);
    const bool right = mark_->grade == Grade::Right || city == walk_.built()[position];
    const bool firstFault =
        mark_->wrongStep && position == walk_.step(mark_->wrongStep.value_or(0)).position;
    const QColor verdict = right ? theme.good : theme.bad;
    const QColor colour = judged ? verdict : theme.muted;
    paintBox(painter, {.row = extraRow, .position = position}, nameOf(city),
             QPen(colour, (judged ? 2 : 1) * unit_, right || !judged ? Qt::SolidLine : Qt::DotLine),
             judged && firstFault ? colour : theme.wash(colour, judged ? 0.1F : 0.04F),
             judged && firstFault ? theme.surface : theme.text);
}

void GeneRows::paintOfferArrow(QPainter& painter, std::size_t parent, const Offer& offer,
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
        std::min(rowHeight_ - geneHeight_ - (6 * unit_), (0.9 * line_) + (span / 14));
    const QPointF start(from.center().x() + (side * pitch_ / 8), from.top() - 2);
    const QPointF end(to.center().x(), to.top() - 2);

    QPainterPath path(start);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, 2 * unit_));
    if (offer.fallback) { // the parent's row ended with no city to offer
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
    if (offers.empty() || walk_.info().mutates) {
        return;
    }
    const bool costs = walk_.focus() == TraceFocus::EdgeCosts;
    const Offer& last = offers.back();
    if (offers.size() > 1 && last.score) {
        paintTwoOffers(painter, parent, std::span(offers).last<2>(), theme);
        return;
    }
    const bool won = std::ranges::count(offers, step_.placed, &Offer::city) > 0;
    QString detail = (costs ? tr("cost %1") : tr("with %1 left")).arg(scoreOf(last));
    if (!last.score) {
        const QString passed = last.objection.empty() ? tr("not chosen") : tr("rejected");
        detail = won ? tr("accepted") : passed;
    }
    const QPointF corner = noteStart(parent);
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(originColour(originOfParent(parent), theme));
    painter.drawText(
        corner - QPointF(0, 0.15 * line_),
        (last.fallback ? tr("falls back on %1") : tr("offers %1")).arg(nameOf(last.city)));
    painter.setFont(fittedFont(scaledFont(font_, 1, won ? QFont::DemiBold : QFont::Normal),
                               detail + "  ✓", (noteLines - 1) * line_));
    painter.setPen(won ? theme.text : theme.muted);
    painter.drawText(corner + QPointF(0, 0.9 * line_), won ? detail + "  ✓" : detail);
}

QString GeneRows::scoreOf(const Offer& offer) const {
    const double score = offer.score.value_or(0);
    return walk_.focus() == TraceFocus::EdgeCosts ? costText(score, walk_) : costText(score);
}

/// Each offer gets a line of its own, so that a count is not mistaken for a city.
void GeneRows::paintTwoOffers(QPainter& painter, std::size_t parent,
                              std::span<const Offer, 2> offers, const Theme& theme) const {
    const QString words =
        walk_.focus() == TraceFocus::EdgeCosts ? tr("city %1: cost %2") : tr("city %1: %2 left");
    painter.setPen(originColour(originOfParent(parent), theme));
    for (double drop = -0.15; const Offer& offer : offers) {
        const bool taken = offer.city == step_.placed;
        const QString text = words.arg(nameOf(offer.city), scoreOf(offer)) + (taken ? " ✓" : "");
        painter.setFont(fittedFont(scaledFont(font_, 1, taken ? QFont::DemiBold : QFont::Normal),
                                   text, (noteLines - 1) * line_));
        painter.drawText(noteStart(parent) + QPointF(0, std::exchange(drop, 0.9) * line_), text);
    }
}

QPointF GeneRows::noteStart(std::size_t row) const {
    const QRectF after = boxOf({.row = row, .position = firstVisible_.at(row) + visibleGenes_});
    return {after.left() + (0.7 * line_), after.center().y()};
}

void GeneRows::paintChildNote(QPainter& painter, const Theme& theme) const {
    if (moment_.concealed || !step_.current || !step_.placed) {
        return;
    }
    const bool backwards = walk_.built()[step_.position.value_or(1) - 1] != step_.current;
    const Edge edge =
        backwards ? Edge{*step_.placed, *step_.current} : Edge{*step_.current, *step_.placed};
    const Origin origin = walk_.parentEdges().origin(edge.from, edge.to);
    const bool reversed = walk_.parentEdges().origin(edge.to, edge.from) != Origin::Neither;
    const std::array sources{reversed ? tr("a parent's, reversed") : tr("in neither parent"),
                             tr("from parent 1"), tr("from parent 2"), tr("in both parents")};
    painter.setFont(scaledFont(font_, 1.05, QFont::DemiBold));
    painter.setPen(originColour(origin, theme));
    painter.drawText(noteStart(childRow) - QPointF(0, 0.15 * line_),
                     tr("edge (%1,%2)").arg(nameOf(edge.from), nameOf(edge.to)));
    painter.setFont(font_);
    painter.setPen(theme.muted);
    painter.drawText(noteStart(childRow) + QPointF(0, 0.9 * line_),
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
                const double rise = std::min(rowHeight_ - geneHeight_ - (6 * unit_),
                                             (0.6 * line_) + (both.width() / 25));
                painter.drawArc(QRectF(both.left() + (pitch_ * 0.5), both.top() - 2 - rise,
                                       both.width() - pitch_, 2 * rise),
                                0, 180 * 16);
            }
        }
        ++parent;
    }
}

} // namespace tourlab::ui
