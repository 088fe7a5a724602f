#include "ui/stepper/step_figure.hpp"

#include "ui/stepper/gene_rows.hpp"
#include "ui/stepper/origin_style.hpp"
#include "ui/stepper/step_graph.hpp"
#include "ui/stepper/step_table.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>

#include <algorithm>

namespace tourlab::ui {
namespace {

void paintRule(QPainter& painter, QRectF area, const Moment& moment, const Theme& theme) {
    for (std::size_t index = 0; const std::string& line : moment.walk->rule()) {
        const bool applies =
            !moment.concealed && std::ranges::count(moment.step().ruleLines, index) > 0;
        const QString text =
            QString("%1.  %2").arg(++index).arg(coreText(line).replace("parent ", "parent\u00A0"));
        const QRectF words =
            painter.boundingRect(area.adjusted(10, 4, -6, 0), Qt::TextWordWrap, text);
        const QRectF band(area.left(), area.top(), area.width(), words.height() + 8);
        if (applies) {
            painter.fillRect(band, theme.wash(theme.accent, 0.14F));
            painter.fillRect(QRectF(band.topLeft(), QSizeF(3, band.height())), theme.accent);
        }
        painter.setPen(applies ? theme.text : theme.muted);
        painter.drawText(area.adjusted(10, 4, -6, 0), Qt::TextWordWrap, text);
        area.setTop(band.bottom() + 3);
    }
}

void paintSlide(QPainter& painter, const QRectF& whole, const StepView& view, bool withParents) {
    const Theme& theme = Theme::light();
    const Moment& moment = view.moment;
    const QFont font = scaledFont(painter.font(), 1.15);
    painter.setFont(scaledFont(font, 1.2));
    const QRectF area =
        paintCaption(painter, whole.adjusted(12, 6, -12, -6),
                     QCoreApplication::translate("StepFigure", "%1 on %2, step %3: %4")
                         .arg(fromUtf8(view.walk().info().name),
                              fromUtf8(view.opened->instance().name()).left(40),
                              countText(moment.index + 1), fromUtf8(moment.step().title)),
                     {});
    // A rectangle whose sides are given as shares of `area`.
    const auto part = [&area](double left, double top, double right, double bottom) {
        return QRectF(QPointF(std::lerp(area.left(), area.right(), left),
                              std::lerp(area.top(), area.bottom(), top)),
                      QPointF(std::lerp(area.left(), area.right(), right),
                              std::lerp(area.top(), area.bottom(), bottom)));
    };
    GeneRows(view, part(0, 0.02, 0.62, 0.5), font).paint(painter, theme);
    StepGraph(view, part(0.64, 0, 1, 0.5), font).paint(painter, withParents, theme);
    painter.setFont(scaledFont(font, 0.9));
    paintOriginKey(painter, part(0.64, 0.5, 1, 0.54), theme,
                   view.walk().instance().missingRoads() > 0);
    painter.setFont(scaledFont(font, 0.9));
    painter.setPen(theme.muted);
    painter.drawText(part(0, 0.5, 0.62, 0.58), Qt::TextWordWrap, notesText(view.walk()));

    painter.setFont(font);
    std::unique_ptr<StepTable> table = operatorTable(moment);
    const bool showsCosts = !table;
    table = showsCosts ? costTable(moment) : std::move(table);
    if (table) {
        painter.save();
        painter.setFont(scaledFont(font, 0.9, QFont::DemiBold));
        painter.drawText(
            part(0.66, 0.555, 1, 0.6), Qt::AlignCenter,
            showsCosts ? QCoreApplication::translate("StepFigure", "Costs, from row to column")
                       : table->title());
        painter.restore();
        paintTable(painter, part(0.66, 0.6, 1, 1), *table, theme);
    }
    paintRule(painter, part(table ? 0.33 : 0.5, 0.58, table ? 0.64 : 1, 1), moment, theme);
    painter.setFont(scaledFont(font, 1.25));
    painter.setPen(theme.text);
    painter.drawText(part(0, 0.58, table ? 0.31 : 0.47, 1), Qt::TextWordWrap, stepWords(moment));
}

} // namespace

Figure stepFigure(const StepView& view, bool withParents) {
    return {.size = {1280, 720}, .paint = [=](QPainter& painter, const QRectF& area) {
                paintSlide(painter, area, view, withParents);
            }};
}

Deck stepDeck(const StepView& view, bool withParents) {
    const auto slide = [=](std::size_t index) {
        StepView step = view;
        step.mark.reset(); // slides are for a class, which should not see one student's answer
        step.moment = {.walk = view.moment.walk, .index = index};
        return Deck::Slide{.figure = stepFigure(step, withParents),
                           .words =
                               fromUtf8(step.moment.step().title) + '\n' + stepWords(step.moment)};
    };
    return {.title = QCoreApplication::translate("StepFigure", "%1 on %2")
                         .arg(fromUtf8(view.walk().info().name),
                              fromUtf8(view.opened->instance().name())),
            .size = view.walk().lastStep() + 1,
            .slide = slide};
}

} // namespace tourlab::ui
