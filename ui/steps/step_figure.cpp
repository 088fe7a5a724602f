#include "ui/steps/step_figure.hpp"

#include "ui/charts/row_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/steps/gene_rows.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/steps/step_table.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace tourlab::ui {
namespace {

class SlideWords {
    Q_DECLARE_TR_FUNCTIONS(StepFigure)
};

QString crossingText(const StepView& view) {
    return SlideWords::tr("%1 on %2")
        .arg(fromUtf8(variantName(view.walk().setup())),
             fromUtf8(view.opened->instance().name()).left(40));
}

void paintSlide(QPainter& painter, const QRectF& area, const StepView& view, bool withParents,
                const Theme& theme) {
    const Moment& moment = view.moment;
    const QFont font = scaledFont(painter.font(), 1.15);
    // A rectangle whose sides are given as shares of `area`.
    const auto part = [&area](double left, double top, double right, double bottom) {
        return QRectF(QPointF(std::lerp(area.left(), area.right(), left),
                              std::lerp(area.top(), area.bottom(), top)),
                      QPointF(std::lerp(area.left(), area.right(), right),
                              std::lerp(area.top(), area.bottom(), bottom)));
    };
    const bool graph = usesGraph(view.walk());
    GeneRows(view, part(0, 0.02, graph ? 0.62 : 1, 0.52), font).paint(painter, theme);
    painter.setFont(font);
    if (graph) {
        paintStepGraph(painter, part(0.64, 0, 1, 0.54), view, withParents, theme);
    }
    std::unique_ptr<StepTable> table = operatorTable(moment);
    if (!table && usesCosts(view.walk())) {
        table = costTable(moment);
    }
    paintRule(painter, part(table ? 0.33 : 0.5, 0.58, table ? 0.64 : 1, 1), moment, 1.1, theme);
    const QRectF words = part(0, 0.58, table ? 0.31 : 0.47, 1);
    painter.setFont(scaledFont(font, largestScale(0.7, 1.6, [&](double scale) {
                                   return fitsIn(stepWords(moment), scaledFont(font, scale),
                                                 words.size());
                               })));
    painter.setPen(theme.text);
    painter.drawText(words, Qt::TextWordWrap, stepWords(moment));
    if (table) {
        painter.setFont(scaledFont(font, 0.9, QFont::DemiBold));
        painter.drawText(part(0.66, 0.555, 1, 0.6), Qt::AlignCenter, table->title());
        painter.setFont(font);
        paintTable(painter, part(0.66, 0.6, 1, 1), *table, theme);
    }
}

} // namespace

void paintRule(QPainter& painter, const QRectF& area, const Moment& moment, double most,
               const Theme& theme) {
    QStringList lines;
    for (const std::string& line : moment.walk->rule()) {
        lines << coreText(line);
    }
    const QFont plain = painter.font();
    const auto heightOf = [&area](const QString& text, const QFont& font) {
        const int line = QFontMetrics(font).height();
        return wrappedHeight(text, font, qRound(area.width() - (1.7 * line))) + (0.3 * line);
    };
    const QFont font = scaledFont(plain, largestScale(0.6, most, [&](double scale) {
                                      double height = 0;
                                      for (const QString& line : lines) {
                                          height += heightOf(line, scaledFont(plain, scale));
                                      }
                                      return height <= area.height();
                                  }));
    const double line = QFontMetricsF(font).height();
    painter.setFont(font);
    QRectF band(area.topLeft(), QSizeF(area.width(), 0));
    for (std::size_t index = 0; const QString& text : lines) {
        const bool applies =
            !moment.concealed && std::ranges::count(moment.step().ruleLines, index) > 0;
        band = {band.bottomLeft(), QSizeF(area.width(), heightOf(text, font))};
        if (applies) {
            painter.fillRect(band.adjusted(0, 0, 0, -1), theme.wash(theme.accent, 0.16F));
            painter.fillRect(QRectF(band.topLeft(), QSizeF(line / 6, band.height() - 1)),
                             theme.accent);
        }
        painter.setPen(applies ? theme.text : theme.muted);
        painter.drawText(band.adjusted(0.45 * line, 0.12 * line, 0, 0), QString::number(++index));
        painter.drawText(band.adjusted(1.45 * line, 0.12 * line, -0.2 * line, line),
                         Qt::TextWordWrap, text);
    }
    painter.setFont(plain);
}

Picture costBars(const Walkthrough& walk) {
    RowChart chart{.axis = {.high = 0}};
    const auto add = [&](const QString& name, Cost cost, const RowChart::Ink& ink) {
        const bool lacksRoads = walk.instance().penalty().missingIn(cost) > 0;
        chart.rows.push_back(
            {.name = name,
             .content = RowChart::Bar{cost},
             .note = lacksRoads ? outcomeText(cost, walk.instance()) : costText(cost, walk),
             .ink = ink});
        chart.axis.high = std::max(chart.axis.high, cost);
    };
    for (std::size_t parent = 0; parent < walk.parentCount(); ++parent) {
        add(coreText(walk.parentName(parent)), walk.trace().parentCosts.at(parent),
            [parent](const Theme& theme) { return theme.parents.at(parent); });
    }
    add(walk.twin() != nullptr ? SlideWords::tr("Child %1").arg(walk.childNumber())
                               : SlideWords::tr("Child"),
        walk.trace().cost, &Theme::text);
    if (const auto optimum = walk.setup().optimum) {
        add(SlideWords::tr("Optimum"), *optimum, &Theme::border);
    }
    return chart.picture();
}

bool usesGraph(const Walkthrough& walk) {
    return walk.focus() != TraceFocus::Positions || walk.info().mutates;
}

bool usesCosts(const Walkthrough& walk) {
    return walk.method().needsCosts() || walk.info().mutates;
}

Figure stepPart(const StepView& view, const QString& part, const Painting& paint) {
    const QString step = countText(view.moment.index + 1);
    return {.name = fromUtf8(view.opened->instance().name() + '-' +
                             std::string(view.walk().info().spelling())) +
                    "-step" + step,
            .title = SlideWords::tr("%1, step %2: %3").arg(crossingText(view), step, part),
            .note = (view.provenance + ". " + notesText(view.walk())).trimmed(),
            .paint = paint};
}

Figure stepFigure(const StepView& view, bool withParents) {
    Figure figure = stepPart(view, fromUtf8(view.moment.step().title),
                             [=](QPainter& painter, const QRectF& area, const Theme& theme) {
                                 paintSlide(painter, area, view, withParents, theme);
                             });
    figure.size = {1280, 720};
    return figure;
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
    return {.title = crossingText(view), .size = view.walk().lastStep() + 1, .slide = slide};
}

} // namespace tourlab::ui
