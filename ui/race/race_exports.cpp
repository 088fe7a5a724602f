#include "ui/race/race_exports.hpp"

#include "core/race/history_csv.hpp"
#include "ui/views/coastline.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>

namespace tourlab::ui {

QString RaceExports::fileName(const QString& part) const {
    return fromUtf8(view_.opened->instance().name()) + '-' + part;
}

void RaceExports::saveChart(const Figure& chart, const QString& kind) const {
    exporter_.saveFigure(tr("Export the chart"), fileName(kind), chart);
}

void RaceExports::paintLane(QPainter& painter, QRectF area, std::size_t lane,
                            const MapOptions& options) const {
    const Theme& theme = Theme::light();
    const Cost cost = view_.history(lane).bestAt(view_.shown())->cost;
    const QString standing = view_.standingOf(cost);
    painter.setPen(theme.border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(area, 6, 6);
    const QRectF heading(area.left() + 30, area.top() + 6, area.width() - 42, 22);
    view_.names[lane].look.paintMark(painter, {area.left() + 17, heading.center().y()}, 5.5, theme);
    painter.setPen(theme.text);
    painter.drawText(heading, Qt::AlignVCenter, view_.names[lane].brief);
    painter.drawText(heading, Qt::AlignVCenter | Qt::AlignRight,
                     lengthText(cost, view_.opened->instance()) +
                         (standing.isEmpty() ? "" : "  (" + standing + ')'));
    area.setTop(heading.bottom());
    area.adjust(6, 0, -6, -4);
    paintLand(painter, area, *view_.opened, {}, theme);
    paintTour(painter, area, sceneOf(view_, lane, options), {}, theme);
}

void RaceExports::saveMaps(const MapOptions& options) const {
    const auto lanes = static_cast<int>(view_.names.size());
    const int columns = lanes == 4 ? 2 : std::min(lanes, 3);
    const int rows = (lanes + columns - 1) / columns;
    const auto paint = [&](QPainter& painter, const QRectF& whole) {
        const QRectF area = paintCaption(
            painter, whole,
            tr("%1: best tours at generation %2")
                .arg(fromUtf8(view_.opened->instance().name()), countText(view_.shown())),
            describeRace(*view_.race));
        const QSizeF cell(area.width() / columns, area.height() / rows);
        for (int lane = 0; lane < lanes; ++lane) {
            const int row = lane / columns;
            const QPointF corner(cell.width() * (lane % columns), cell.height() * row);
            paintLane(painter, QRectF(area.topLeft() + corner, cell).adjusted(4, 4, -4, -4),
                      static_cast<std::size_t>(lane), options);
        }
    };
    exporter_.saveFigure(tr("Export the tours"), fileName("tours"),
                         {.size = {440 * columns, (380 * rows) + 70}, .paint = paint});
}

void RaceExports::saveHistory() const {
    exporter_.save(tr("Export the history"), fileName("history"), {tr("CSV table (*.csv)")},
                   [this](const QString& /*suffix*/) {
                       return QByteArray::fromStdString(
                           writeHistoryCsv(*view_.race, view_.changes, view_.optimum(),
                                           view_.opened->instance().penalty()));
                   });
}

void RaceExports::saveTour(std::size_t lane) const {
    exporter_.saveTour(fileName(view_.names.at(lane).brief.toLower()), view_.opened->instance(),
                       view_.history(lane).bestAt(view_.shown())->tour);
}

} // namespace tourlab::ui
