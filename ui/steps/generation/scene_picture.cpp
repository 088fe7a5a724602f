#include "ui/steps/generation/scene_picture.hpp"

#include "core/analysis/inheritance.hpp"
#include "core/crossover/crossover.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/steps/generation/draws_picture.hpp"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

namespace tourlab::ui {
namespace {

/// The lines of text that a card has above and below its map.
constexpr double cardWordLines = 2.5;

} // namespace

ScenePicture::ScenePicture(ShownGeneration shown, std::size_t scene, const QRectF& area,
                           const QFont& font, std::optional<std::size_t> chosen)
    : shown_(std::move(shown)), scene_(&shown_.story->scenes.at(scene)),
      words_(sceneWords(shown_, scene)),
      chosen_(scene_->phase == Phase::Crossover ? chosen : std::nullopt), area_(area), font_(font) {
    layOut();
    if (scene_->phase == Phase::Selection) {
        makeRoomForDraws();
    }
}

void ScenePicture::layOut() {
    std::size_t most = 5;
    for (const Scene& scene : shown_.story->scenes) {
        most = std::max({most, scene.upper.size(), scene.lower.size()});
    }
    const auto columns = static_cast<double>(most);
    const QSizeF lines = area_.size() / QFontMetricsF(font_).height();
    font_ = scaledFont(
        font_, std::clamp(std::min(lines.width() / columns / 6.6, lines.height() / 18), 0.85, 1.5));
    line_ = QFontMetricsF(font_).height();
    namesAboveAndBelow_ = area_.height() > 23 * line_;
    const QRectF room = namesAboveAndBelow_
                            ? area_.adjusted(0.5 * line_, 1.9 * line_, -0.5 * line_, -1.6 * line_)
                            : area_.adjusted(1.4 * line_, 0.5 * line_, -0.5 * line_, -1.15 * line_);
    const double leastGap = std::max(0.16 * room.height(), 1.5 * line_);
    const double widest = (room.width() / columns) - (0.7 * line_);
    const double aspect = std::clamp(aspectOf(shown_.opened->layout), 0.9, 1.5);
    const double height =
        std::min((room.height() - leastGap) / 2, (widest / aspect) + (cardWordLines * line_));
    const double width =
        std::min(widest, std::max(1.25 * aspect * (height - (cardWordLines * line_)), 9 * line_));
    const double pitch = std::min(room.width() / columns, 1.25 * width);
    const double gap = std::min(room.height() - (2 * height), 0.8 * height);
    for (const bool lower : {false, true}) {
        const std::vector<Pile>& piles = lower ? scene_->lower : scene_->upper;
        const double top = room.center().y() + (lower ? gap / 2 : -(gap / 2) - height);
        rows_.at(lower ? 1 : 0) =
            QRectF(room.center().x() - (columns * pitch / 2), top, columns * pitch, height);
        // A child stands between its parents. If each child has two parent cards to itself, the
        // children are twice as far apart.
        const bool paired =
            lower && scene_->phase == Phase::Crossover && scene_->upper.size() == 2 * piles.size();
        const double step = paired ? 2 * pitch : pitch;
        for (std::size_t index = 0; index < piles.size(); ++index) {
            const double along =
                static_cast<double>(index) - (static_cast<double>(piles.size() - 1) / 2);
            cards_.push_back(
                {.pile = &piles[index],
                 .lower = lower,
                 .index = index,
                 .box = {room.center().x() + (along * step) - (width / 2), top, width, height}});
        }
    }
}

/// Gives the draws the left of all that is under the upper row, and fits the pool into the rest.
void ScenePicture::makeRoomForDraws() {
    const double ranks = pileWords(shown_, *scene_, false, 0).rank.isEmpty() ? 0.4 : 1.2;
    const QRectF below(QPointF(area_.left() + (0.5 * line_), rows_[0].bottom() + (ranks * line_)),
                       area_.bottomRight() - QPointF(0.5 * line_, 0));
    draws_ = below;
    draws_.setWidth(std::min(std::max(below.height(), 11 * line_), 0.3 * below.width()));
    const double left = draws_.right() + ((namesAboveAndBelow_ ? 0.8 : 2) * line_);
    const auto places = static_cast<double>(scene_->lower.size());
    const QSizeF usual = cards_.front().box.size();
    const double pitch = std::min((below.right() - left) / places, 1.15 * usual.width());
    const double width = std::min(0.92 * pitch, usual.width());
    const double height = std::min(usual.height(), (1.1 * width) + (cardWordLines * line_));
    rows_[1] = QRectF(left, below.center().y() - (height / 2), places * pitch, height);
    for (Card& card : std::span(cards_).subspan(scene_->upper.size())) {
        card.box =
            QRectF(left + (static_cast<double>(card.index) * pitch), rows_[1].top(), width, height);
    }
}

std::optional<std::size_t> ScenePicture::familyAt(QPointF spot) const {
    for (std::size_t child = 0; scene_->phase == Phase::Crossover && child < scene_->lower.size();
         ++child) {
        const QRectF first = card(false, scene_->flows[2 * child].from).box;
        const QRectF second = card(false, scene_->flows[(2 * child) + 1].from).box;
        const bool paired = scene_->upper.size() == 2 * scene_->lower.size();
        const QRectF family(
            QPointF(paired ? first.left() : first.center().x(), first.top()),
            QPointF(paired ? second.right() : second.center().x(), rows_[1].bottom()));
        if (family.contains(spot)) {
            return child;
        }
    }
    return std::nullopt;
}

bool ScenePicture::isFaded(const Card& card) const {
    return (scene_->phase == Phase::Selection && !card.lower && card.pile->copies == 0) ||
           (scene_->phase == Phase::Survival && card.lower);
}

std::optional<std::size_t> ScenePicture::parentIndexOf(const Card& card) const {
    for (std::size_t parent = 0; parent < (shown_.story->usesSecondParent ? 2U : 1U); ++parent) {
        if (chosen_ && !card.lower &&
            scene_->flows.at((2 * *chosen_) + parent).from == card.index) {
            return parent;
        }
    }
    return std::nullopt;
}

/// The colour that highlights a card; an invalid colour if it is not highlighted.
QColor ScenePicture::accentOf(const Card& card, const Theme& theme) const {
    if (const auto role = parentIndexOf(card)) {
        return theme.parents.at(*role);
    }
    if (scene_->phase == Phase::Selection) {
        return selectionColour(*shown_.story, card.pile->member, theme);
    }
    if (card.pile->changed) {
        return scene_->phase == Phase::Mutation ? theme.novel : theme.good;
    }
    const bool mostlyChildren = 2 * card.pile->children > card.pile->count;
    return mostlyChildren || (card.lower && card.index == chosen_) ? theme.accent : QColor();
}

void ScenePicture::paint(QPainter& painter, const Theme& theme) const {
    paintBackground(painter, theme);
    for (const Card& card : cards_) {
        paintCard(painter, card, theme);
    }
}

void ScenePicture::paintCard(QPainter& painter, const Card& card, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = accentOf(card, theme);
    const bool faded = isFaded(card);
    const double corner = 0.45 * line_;
    painter.setBrush(theme.surface);
    for (auto under = std::min<std::uint32_t>(card.pile->count - 1, 2); under > 0; --under) {
        painter.setPen(QPen(theme.wash(theme.muted, faded ? 0.25F : 0.45F), 1));
        painter.drawRoundedRect(card.box.translated(QPointF(0.2, -0.2) * line_ * under), corner,
                                corner);
    }
    const QColor frame = accent.isValid() ? accent : theme.wash(theme.muted, 0.45F);
    painter.setPen(QPen(faded ? theme.wash(frame, 0.6F) : frame,
                        accent.isValid() && !faded ? line_ / 8 : 1.0,
                        faded ? Qt::DashLine : Qt::SolidLine));
    const bool tinted = scene_->phase == Phase::Selection;
    painter.setBrush(faded ? theme.wash(theme.muted, 0.06F)
                           : theme.wash(frame, tinted ? 0.14F : 0));
    painter.drawRoundedRect(card.box, corner, corner);
    paintCardWords(painter, card, theme);

    const MapPainter map = MapPainter::diagram(
        *shown_.opened, card.box.adjusted(2, 1.25 * line_, -2, -1.15 * line_), line_);
    Theme ink = theme;
    if (faded) {
        ink.text = theme.wash(theme.text, 0.5F);
        ink.muted = theme.wash(theme.muted, 0.5F);
    }
    paintCardTour(painter, map, card, ink);
    map.paintCities(painter, ink);
    painter.restore();
}

void ScenePicture::paintCardTour(QPainter& painter, const MapPainter& map, const Card& card,
                                 const Theme& theme) const {
    const Tour& tour = card.pile->tour;
    const bool symmetric = shown_.instance().symmetric();
    if (scene_->phase == Phase::Crossover && card.lower) {
        const auto parent = [&](bool second) -> const Tour& {
            return scene_->upper.at(scene_->flows.at((2 * card.index) + (second ? 1 : 0)).from)
                .tour;
        };
        const ParentEdges parents(parent(false), parent(shown_.story->usesSecondParent), symmetric);
        map.paintTour(
            painter, tour,
            [&](std::size_t /*position*/, const Edge& edge) {
                const Origin origin = parents.origin(edge.from, edge.to);
                const bool alone = origin == Origin::Both && !shown_.story->usesSecondParent;
                return originPen(alone ? Origin::First : origin, theme, 1.15 * map.stroke());
            },
            theme);
    } else if (card.pile->changed) {
        const Tour& before = scene_->upper.at(card.index).tour;
        const ParentEdges old(before, before, symmetric);
        map.paintTour(
            painter, tour,
            [&](std::size_t /*position*/, const Edge& edge) {
                return old.origin(edge.from, edge.to) == Origin::Neither
                           ? QPen(accentOf(card, theme), 1.5 * map.stroke())
                           : QPen(theme.wash(theme.text, 0.45F), map.stroke());
            },
            theme);
    } else {
        const auto role = parentIndexOf(card);
        map.paintTour(
            painter, tour,
            [&](std::size_t, const Edge&) {
                return QPen(role ? theme.parents.at(*role) : theme.wash(theme.text, 0.72F),
                            map.stroke());
            },
            theme);
    }
}

void ScenePicture::paintCardWords(QPainter& painter, const Card& card, const Theme& theme) const {
    PileWords words = pileWords(shown_, *scene_, card.lower, card.index);
    const QRectF inner = card.box.adjusted(0.4 * line_, 0.2 * line_, -0.4 * line_, -0.15 * line_);
    const QColor accent = accentOf(card, theme);
    if (const auto role = parentIndexOf(card)) {
        words.note = tr("parent %1").arg(*role + 1);
    }
    painter.setPen(isFaded(card) ? theme.muted : theme.text);
    painter.setFont(fittedFont(scaledFont(font_, 1, QFont::DemiBold),
                               words.name + "  " + words.cost, inner.width()));
    painter.drawText(inner, Qt::AlignTop | Qt::AlignLeft, words.name);
    painter.setFont(scaledFont(painter.font(), 1));
    painter.drawText(inner, Qt::AlignTop | Qt::AlignRight, words.cost);
    const bool dim = accent == theme.accent && theme.surface.lightness() < 128;
    const QColor legible = dim ? accent.lighter(135) : accent;
    const QColor ink = accent.isValid() ? legible : theme.muted;
    painter.setPen(scene_->phase == Phase::Selection ? theme.text : ink);
    painter.setFont(
        fittedFont(scaledFont(font_, 0.92, accent.isValid() ? QFont::DemiBold : QFont::Normal),
                   words.note, inner.width()));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignHCenter, words.note);
}

void ScenePicture::paintBackground(QPainter& painter, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintRowNames(painter, theme);
    for (std::size_t flow = 0; draws_.isNull() && flow < scene_->flows.size(); ++flow) {
        paintFlow(painter, flow, theme);
    }
    if (scene_->phase == Phase::Population) {
        paintCostBars(painter, theme);
    } else if (scene_->phase == Phase::Selection) {
        paintDraws(painter, theme);
    } else if (scene_->phase == Phase::Survival) {
        paintSurvivalLine(painter, theme);
    } else if (scene_->phase == Phase::Crossover) {
        const QRectF strip(rows_[1].bottomLeft(),
                           QSizeF(rows_[1].width(), (namesAboveAndBelow_ ? 1.8 : 1.2) * line_));
        painter.setFont(scaledFont(font_, 0.92));
        paintOriginKey(painter,
                       strip.adjusted(namesAboveAndBelow_ ? 0.58 * strip.width() : 0, 0, 0, 0),
                       theme);
    }
    painter.restore();
}

void ScenePicture::paintRowNames(QPainter& painter, const Theme& theme) const {
    const QFont font = scaledFont(font_, 1, QFont::DemiBold);
    for (const std::size_t row : {0U, 1U}) {
        const QString& name = words_.rows.at(row);
        const QRectF& box = rows_.at(row);
        painter.save();
        painter.setPen(theme.muted);
        if (namesAboveAndBelow_) {
            const double top = row == 0 ? box.top() - (1.9 * line_) : box.bottom() + (0.2 * line_);
            const QRectF strip(box.left(), top, box.width(), 1.4 * line_);
            painter.setFont(font);
            painter.drawText(strip, Qt::AlignCenter, name);
        } else {
            painter.setFont(fittedFont(font, name.section(',', 0, 0), box.height() + line_));
            painter.translate(box.left() - (0.7 * line_), box.center().y());
            painter.rotate(-90);
            painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, name.section(',', 0, 0));
        }
        painter.restore();
    }
}

void ScenePicture::paintFlow(QPainter& painter, std::size_t index, const Theme& theme) const {
    const Flow& flow = scene_->flows[index];
    const Card& target = card(true, flow.to);
    QPointF from(card(false, flow.from).box.center().x(), rows_[0].bottom());
    QPointF to(target.box.center().x(),
               rows_[1].top() - (target.pile->count > 1 ? 0.45 * line_ : 1));
    QColor colour = theme.wash(theme.muted, 0.4F);
    double width = line_ / 9;
    if (scene_->phase == Phase::Crossover) {
        const bool second = index % 2 == 1;
        if (second && !(shown_.story->usesSecondParent &&
                        shown_.report().children.at(target.pile->member).crossed)) {
            return;
        }
        from.rx() += (second ? -0.12 : 0.12) * target.box.width();
        to.rx() += (second ? 0.12 : -0.12) * target.box.width();
        colour = theme.wash(theme.parents.at(second ? 1 : 0), flow.to == chosen_ ? 1 : 0.5F);
        width = line_ / (flow.to == chosen_ ? 5 : 8);
    } else if (target.pile->changed) {
        colour = accentOf(target, theme);
        width = line_ / 5;
    }
    const double head = std::min((1.9 * width) + (0.25 * line_), 0.6 * (to.y() - from.y()));
    const QPointF neck = to - QPointF(0, 0.85 * head);
    const double middle = (from.y() + neck.y()) / 2;
    QPainterPath path(from);
    path.cubicTo({from.x(), middle}, {neck.x(), middle}, neck);
    painter.strokePath(path, QPen(colour, std::min(width, head / 2), Qt::SolidLine, Qt::FlatCap));
    paintArrowHead(painter, to, {0, 1}, head, colour);
    if (target.pile->changed && scene_->phase == Phase::Mutation &&
        to.y() - from.y() > 2.4 * line_) {
        painter.setFont(scaledFont(font_, 0.92, QFont::DemiBold));
        paintPill(painter, {from.x(), middle}, tr("mutation"), colour, true, theme);
    }
}

void ScenePicture::paintDraws(QPainter& painter, const Theme& theme) const {
    painter.setPen(theme.text);
    for (std::size_t index = 0; index < scene_->upper.size(); ++index) {
        const QRectF& box = card(false, index).box;
        const QString rank = pileWords(shown_, *scene_, false, index).rank;
        painter.setFont(fittedFont(scaledFont(font_, 1, QFont::DemiBold), rank, box.width()));
        painter.drawText(QRectF(box.bottomLeft(), QSizeF(box.width(), 1.2 * line_)),
                         Qt::AlignCenter | Qt::TextDontClip, rank);
    }
    painter.setFont(font_);
    if (infoOf(shown_.report().settings.selection).usesContestants) {
        paintTournaments(painter, draws_, shown_, theme);
    } else {
        paintWheel(painter, draws_, *shown_.story, theme);
    }
}

/// The bars start at zero, since selection depends on the ratios of costs. The part between a
/// pile's cheapest and dearest tour is paler.
void ScenePicture::paintCostBars(QPainter& painter, const Theme& theme) const {
    const Cost dearest = std::max(scene_->upper.back().dearest, 1e-300);
    const double floor = rows_[1].bottom();
    const double tallest = floor - rows_[0].bottom() - (1.8 * line_);
    painter.setFont(font_);
    for (const Card& card : cards_) {
        const auto barTo = [&](Cost cost) {
            return QRectF(QPointF(card.box.center().x() - (0.22 * card.box.width()),
                                  floor - (tallest * cost / dearest)),
                          QPointF(card.box.center().x() + (0.22 * card.box.width()), floor));
        };
        const bool best = card.pile->cheapest == scene_->upper.front().cheapest;
        painter.fillRect(barTo(card.pile->dearest), theme.wash(theme.accent, 0.14F));
        painter.fillRect(barTo(card.pile->cheapest),
                         theme.wash(theme.accent, best ? 0.85F : 0.35F));
        const QRectF bar = barTo(card.pile->dearest);
        painter.setPen(best ? theme.text : theme.muted);
        const QString cost = rankText(card.pile->dearest, shown_.instance());
        painter.drawText(QRectF(bar.center().x(), bar.top() - (0.65 * line_), 0, 0),
                         Qt::AlignCenter | Qt::TextDontClip,
                         best ? tr("best: %1").arg(cost) : cost);
    }
    painter.setPen(QPen(theme.border, 1));
    painter.drawLine(QLineF(cards_.front().box.left(), floor, cards_.back().box.right(), floor));
}

/// The line between the tours that survive and those that die.
void ScenePicture::paintSurvivalLine(QPainter& painter, const Theme& theme) const {
    const double y = (rows_[0].bottom() + rows_[1].top() - (0.2 * line_)) / 2;
    painter.setPen(QPen(theme.bad, line_ / 8, Qt::DashLine));
    painter.drawLine(QLineF(rows_[0].left(), y, rows_[0].right(), y));
    painter.setFont(scaledFont(font_, 0.92, QFont::DemiBold));
    paintPill(painter, {rows_[0].center().x(), y},
              tr("the cut: %1 places").arg(countText(shown_.report().parents.size())), theme.bad,
              false, theme);
}

Deck generationDeck(const ShownGeneration& shown) {
    const QString title = ScenePicture::tr("%1, generation %2")
                              .arg(shown.run.left(60), countText(shown.report().generation));
    const auto slide = [shown, title](std::size_t scene) {
        const SceneWords words = sceneWords(shown, scene);
        const QString heading = title + ": " + phaseName(shown.story->scenes.at(scene).phase);
        const auto paint = [=](QPainter& painter, QRectF area, const Theme& theme) {
            const QFont font = painter.font();
            const double top = area.top() + (area.height() / 7);
            painter.setPen(theme.text);
            for (const bool outcome : {false, true}) {
                QRectF used;
                painter.setFont(scaledFont(font, 1.35, outcome ? QFont::DemiBold : QFont::Normal));
                painter.drawText(area, Qt::TextWordWrap, outcome ? words.outcome : words.rule,
                                 &used);
                area.setTop(used.bottom());
            }
            area.setTop(std::max(area.top(), top));
            ScenePicture(shown, scene, area, font).paint(painter, theme);
        };
        return Deck::Slide{
            .figure = {.name = heading,
                       .title = heading,
                       .note = ScenePicture::tr("Population %1, seed %2")
                                   .arg(countText(shown.report().settings.population))
                                   .arg(shown.report().settings.seed),
                       .size = {1280, 720},
                       .paint = paint},
            .words = heading + '\n' + words.rule + '\n' + words.outcome};
    };
    return {.title = title, .size = shown.story->scenes.size(), .slide = slide};
}

} // namespace tourlab::ui
