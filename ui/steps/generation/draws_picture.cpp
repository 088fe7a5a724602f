#include "ui/steps/generation/draws_picture.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/text_fit.hpp"

#include <QFontMetricsF>

#include <algorithm>
#include <utility>

namespace tourlab::ui {
namespace {

/// The unit vector so far round the wheel, from 0 to 1, clockwise from the top.
QPointF wheelDirection(double turn) {
    return QLineF::fromPolar(1, 90 - (360 * turn)).p2();
}

void paintTextAround(QPainter& painter, QPointF centre, const QString& text) {
    painter.drawText(QRectF(centre, QSizeF(0, 0)), Qt::AlignCenter | Qt::TextDontClip, text);
}

void paintDrawNumber(QPainter& painter, QPointF centre, std::size_t draw, const Theme& theme) {
    const QFont font = painter.font();
    const QString number = QString::number(draw + 1);
    const double radius = 0.55 * QFontMetricsF(font).height();
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text);
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(theme.surface);
    painter.setFont(fittedFont(font, number, 1.5 * radius));
    paintTextAround(painter, centre, number);
    painter.setFont(font);
}

void paintSectors(QPainter& painter, QPointF hub, double radius, const GenerationStory& story,
                  const Theme& theme) {
    constexpr double thinnest = 1.0 / 720; // a sector that is too thin to see joins the next
    const std::vector<GenerationReport::Parent>& parents = story.report->parents;
    const double line = QFontMetricsF(painter.font()).height();
    const QRectF disc(hub - QPointF(radius, radius), hub + QPointF(radius, radius));
    const auto angle = [](double turn) { return qRound((90 - (360 * turn)) * 16); };
    double begin = 0;
    double end = 0;
    for (std::size_t parent = 0; parent < parents.size(); ++parent) {
        end += parents[parent].expectedCopies / static_cast<double>(parents.size());
        if (parent + 1 < parents.size() &&
            (story.pileOfParent[parent + 1] == story.pileOfParent[parent] ||
             end - begin < thinnest)) {
            continue;
        }
        const bool labelled = !story.grouped() || end - begin > 0.03;
        painter.setPen(labelled ? QPen(theme.surface, line / 12) : QPen(Qt::NoPen));
        painter.setBrush(theme.wash(selectionColour(story, parent, theme), 0.55F));
        painter.drawPie(disc, angle(begin), angle(end) - angle(begin));
        if (labelled) {
            painter.setPen(theme.text);
            paintTextAround(painter,
                            hub + (wheelDirection((begin + end) / 2) * (radius + (0.6 * line))),
                            fromUtf8(story.pileOf(parent).name));
        }
        begin = end;
    }
}

/// A contestant's letter and cost, as far as it has a letter and there is room for both.
QString contestantLabel(const ShownGeneration& shown, std::uint32_t parent) {
    QString cost = rankText(shown.report().parents[parent].cost, shown.instance());
    if (shown.story->grouped()) {
        return cost;
    }
    const QString name = fromUtf8(shown.story->pileOf(parent).name);
    return shown.report().settings.tournamentSize > 4 ? name : name + ' ' + cost;
}

void paintContestants(QPainter& painter, const QRectF& row, const ShownGeneration& shown,
                      const Draw& draw, const Theme& theme) {
    std::vector<std::uint32_t> seated = draw.contestants;
    const std::size_t cells = std::min<std::size_t>(seated.size(), shown.story->grouped() ? 4 : 8);
    const std::size_t listed = cells < seated.size() ? cells - 1 : cells;
    auto winner = static_cast<std::size_t>(std::ranges::find(seated, draw.tour) - seated.begin());
    if (winner >= listed) {
        std::swap(seated[std::exchange(winner, listed - 1)], seated[listed - 1]);
    }
    const QFont font = painter.font();
    const double pitch = row.width() / static_cast<double>(std::max<std::size_t>(cells, 3));
    for (std::size_t seat = 0; seat < cells; ++seat) {
        const QRectF cell(row.left() + (static_cast<double>(seat) * pitch), row.top(), 0.92 * pitch,
                          row.height());
        const QString label = seat < listed ? contestantLabel(shown, seated[seat])
                                            : '+' + countText(seated.size() - listed);
        if (seat < listed) {
            const QColor colour = selectionColour(*shown.story, seated[seat], theme);
            painter.setPen(QPen(theme.wash(colour, 0.55F), 1));
            painter.setBrush(seat == winner ? colour : theme.surface);
            painter.drawRoundedRect(cell, row.height() / 4, row.height() / 4);
        }
        painter.setPen(seat == winner ? theme.surface : theme.muted);
        painter.setFont(
            fittedFont(scaledFont(font, 1, seat == winner ? QFont::Bold : QFont::Normal), label,
                       0.9 * cell.width()));
        painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, label);
    }
    painter.setFont(font);
}

} // namespace

QColor selectionColour(const GenerationStory& story, std::size_t parent, const Theme& theme) {
    // The operators' colours without the greys, since a grey card is a tour that was left out.
    constexpr std::array<std::size_t, GenerationStory::mostTours> hues{0, 1, 2, 3, 4,
                                                                       7, 6, 8, 9, 11};
    const std::vector<Pile>& piles = story.scenes.front().upper;
    const auto first = std::ranges::find(piles, story.pileOf(parent).identity, &Pile::identity);
    return theme.operators.at(hues.at(static_cast<std::size_t>(first - piles.begin())));
}

void paintWheel(QPainter& painter, const QRectF& area, const GenerationStory& story,
                const Theme& theme) {
    const double side = std::min(area.width(), area.height());
    const QFont font = painter.font();
    painter.setFont(scaledFont(font, std::clamp(side / QFontMetricsF(font).height() / 13, 0.7, 1.0),
                               QFont::DemiBold));
    const double line = QFontMetricsF(painter.font()).height();
    const double radius = std::max((side / 2) - (1.1 * line), line);
    const QPointF hub = area.center();
    paintSectors(painter, hub, radius, story, theme);

    std::vector<QPointF> numbers;
    for (const Draw& draw : story.draws) {
        const QPointF direction = wheelDirection(draw.pointer);
        painter.setPen(QPen(theme.text, line / 12, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(hub, hub + (direction * (radius - (0.3 * line))));
        paintArrowHead(painter, hub + (direction * radius), direction, 0.5 * line, theme.text);
        // A number slides towards the hub until it is clear of the others.
        double reach = radius - (1.25 * line);
        const auto collides = [&](QPointF other) {
            return QLineF(other, hub + (direction * reach)).length() < 1.15 * line;
        };
        while (reach > 0 && std::ranges::any_of(numbers, collides)) {
            reach -= line / 8;
        }
        numbers.push_back(hub + (direction * reach));
    }
    for (std::size_t draw = 0; draw < numbers.size(); ++draw) {
        paintDrawNumber(painter, numbers[draw], draw, theme);
    }
}

void paintTournaments(QPainter& painter, const QRectF& area, const ShownGeneration& shown,
                      const Theme& theme) {
    const std::vector<Draw>& draws = shown.story->draws;
    const auto rows = static_cast<double>(draws.size());
    const double line = QFontMetricsF(painter.font()).height();
    const double pitch = std::min(area.height() / rows, 1.8 * line);
    painter.setFont(
        scaledFont(painter.font(), std::clamp(pitch / line / 1.2, 0.5, 1.0), QFont::DemiBold));
    for (std::size_t draw = 0; draw < draws.size(); ++draw) {
        const double top = area.center().y() + ((static_cast<double>(draw) - (rows / 2)) * pitch);
        const QRectF row(area.left() + (1.5 * line), top + (0.07 * pitch),
                         area.width() - (1.5 * line), 0.86 * pitch);
        paintDrawNumber(painter, {area.left() + (0.6 * line), row.center().y()}, draw, theme);
        paintContestants(painter, row, shown, draws[draw], theme);
    }
}

} // namespace tourlab::ui
