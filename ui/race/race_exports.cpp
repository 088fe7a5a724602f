#include "ui/race/race_exports.hpp"

#include "core/race/history_csv.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/coastline.hpp"
#include "ui/widgets/exporting.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace tourlab::ui {
namespace {

void paintLane(QPainter& painter, QRectF area, const RaceView& view, std::size_t lane,
               const Theme& theme) {
    const Cost cost = view.history(lane).bestAt(view.shown())->cost;
    const QString standing = view.standingOf(cost);
    const QString figures = lengthText(cost, view.opened->instance()) +
                            (standing.isEmpty() ? "" : "  (" + standing + ')');
    painter.setPen(theme.border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(area, 6, 6);
    const QRectF heading(area.left() + 30, area.top() + 6, area.width() - 42, 22);
    view.looks[lane].paintMark(painter, {area.left() + 17, heading.center().y()}, 5.5, theme);
    painter.setPen(theme.text);
    const QFontMetricsF metrics(painter.font());
    painter.drawText(heading, Qt::AlignVCenter,
                     metrics.elidedText(view.names[lane].brief, Qt::ElideRight,
                                        heading.width() - metrics.horizontalAdvance(figures) - 8));
    painter.drawText(heading, Qt::AlignVCenter | Qt::AlignRight, figures);
    area.setTop(heading.bottom());
    area.adjust(6, 0, -6, -4);
    paintLand(painter, area, *view.opened, {}, theme);
    paintScene(painter, area, view.sceneOf(lane), {}, theme);
}

} // namespace

Figure toursFigure(const RaceView& view, std::optional<std::size_t> lane) {
    if (!view.race) {
        return {};
    }
    const int lanes = lane ? 1 : static_cast<int>(view.names.size());
    const int columns = lanes == 4 ? 2 : std::min(lanes, 3);
    const int rows = (lanes + columns - 1) / columns;
    Figure figure = view.captioned(
        "tours", QCoreApplication::translate("RaceExports", "the best tours by generation %1")
                     .arg(countText(view.shown())));
    figure.size = lane ? QSize(720, 540) : QSize(440 * columns, (380 * rows) + 70);
    figure.paint = [=](QPainter& painter, const QRectF& area, const Theme& theme) {
        const QSizeF cell(area.width() / columns, area.height() / rows);
        for (int index = 0; index < lanes; ++index) {
            const int row = index / columns;
            const QPointF corner(cell.width() * (index % columns), cell.height() * row);
            paintLane(painter, QRectF(area.topLeft() + corner, cell).adjusted(4, 4, -4, -4), view,
                      lane.value_or(static_cast<std::size_t>(index)), theme);
        }
    };
    return figure;
}

void exportHistory(Document& document, const RaceView& view) {
    exportCsv(document, view.captioned("history", {}).name, [view] {
        return writeHistoryCsv(*view.race, view.changes, view.optimum(),
                               view.opened->instance().penalty());
    });
}

void exportBestTour(Document& document, const RaceView& view, std::size_t lane) {
    // Copies, since the race runs on while the user chooses a file.
    exportTour(document, view.captioned(view.names.at(lane).brief.toLower(), {}).name,
               SharedInstance(view.opened)->instance(),
               Tour(view.history(lane).bestAt(view.shown())->tour));
}

} // namespace tourlab::ui
