#include "ui/steps/worksheet.hpp"

#include "core/stepping/practice.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/figure.hpp"
#include "ui/paint/html.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/steps/step_table.hpp"

#include <QAbstractTextDocumentLayout>
#include <QCoreApplication>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPalette>
#include <QPdfWriter>
#include <QTextDocument>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostWorksheetSteps = 2'500;
constexpr std::size_t mostPrintedMatrixCities = 20;

class WorksheetWriter {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    WorksheetWriter(const Worksheet& sheet, bool withAnswers)
        : sheet_(sheet), walk_(sheet.view.walk()), answers_(withAnswers),
          guided_(withAnswers || sheet.withRule) {}

    [[nodiscard]] QString html() const {
        const QString tables = matrix();
        const QString own = guided_ ? operatorsTable() : QString();
        const bool beside = matrixCharacters() <= 40 && !tables.isEmpty();
        // Only the steps say which AB-cycle has which number.
        const bool stepped = guided_ || walk_.focus() == TraceFocus::Cycles;
        return heading() + (guided_ ? rule() : QString()) + parents() + maps() +
               (beside ? sideBySide({tables, own}) : tables + own) +
               (stepped ? steps() : givenChoices()) + result();
    }

private:
    [[nodiscard]] QString nameOf(City city) const { return escaped(walk_.labels()(city)); }
    [[nodiscard]] QString listed(TourView tour) const { return escaped(walk_.labels().list(tour)); }

    static QString greyed(const QString& text) { return tag("span", text, "style='color:#777'"); }

    /// Qt drops the top margin of whatever follows a table, so the table has a bottom margin.
    static QString table(const QString& rows, const QString& attributes,
                         const QString& style = {}) {
        return tag("table", rows,
                   "border=1 cellspacing=0 style='border-collapse:collapse; border-color:#999; "
                   "margin-bottom:14px; " +
                       style + "' " + attributes);
    }

    static QString sideBySide(const QStringList& cells) {
        QString row;
        for (const QString& cell : cells) {
            row += tag("td", cell,
                       QString("width=%1% style='padding-left:%2px'")
                           .arg(100 / cells.size())
                           .arg(row.isEmpty() ? 0 : 18));
        }
        return tag("table", tag("tr", row), "width=100% cellspacing=0 style='margin-top:8px'");
    }

    [[nodiscard]] QString heading() const {
        const QString crossover = escaped(variantName(walk_.setup()));
        QString title = (answers_ ? tr("%1 on %2: answers") : tr("%1 on %2: worksheet"))
                            .arg(crossover, escaped(walk_.instance().name()));
        if (isHomework()) {
            title = (answers_ ? tr("%1, student %2: answers") : tr("%1, student %2"))
                        .arg(crossover, QString::number(sheet_.student));
        }
        const QString name = tr("Name: %1 &nbsp; Date: %2").arg(QString(44, '_'), QString(16, '_'));
        return (answers_ ? QString() : tag("p", name)) + tag("h2", title) +
               (isHomework() ? codeBox() : QString());
    }

    [[nodiscard]] bool isHomework() const { return !sheet_.code.isEmpty(); }

    [[nodiscard]] QString codeBox() const {
        const QString code = tag(
            "td",
            tr("Code") + "<br>" + tag("b", sheet_.code.toHtmlEscaped(), "style='font-size:20px'"),
            "style='white-space:nowrap'");
        const QString task =
            tr("Work out %1. <b>Hand in this code with your answer:</b> the child's cities, in "
               "order from position 1.")
                .arg(walk_.twin() != nullptr ? tr("one child: either is right") : tr("the child"));
        return table(tag("tr", code + (answers_ ? QString() : tag("td", task, "valign=middle"))),
                     "cellpadding=6");
    }

    /// A map of parent 1 (0), parent 2 (1) or the child (2). Without answers, the child's map has
    /// only the cities, for the student to join.
    [[nodiscard]] QString map(std::size_t which) const {
        const bool isParent = which < 2;
        const auto paint = [&](QPainter& painter, const QRectF& area, const Theme& theme) {
            const MapPainter map =
                MapPainter::diagram(*sheet_.view.opened, area, painter.fontMetrics().height());
            const Tour& tour = isParent ? walk_.trace().parents.at(which) : walk_.built();
            if (isParent || answers_) {
                map.paintTour(
                    painter, tour,
                    [&](std::size_t /*position*/, const Edge& edge) {
                        return originPen(isParent ? originOfParent(which)
                                                  : walk_.parentEdges().origin(edge.from, edge.to),
                                         theme, map.stroke());
                    },
                    theme);
            }
            map.paintCities(painter, theme, walk_.labels());
        };
        const QString name = isParent ? coreText(walk_.parentName(which)) : tr("The child");
        const QByteArray png = figurePng({.size = {190, 125}, .paint = paint}, 3);
        return tag("div",
                   "<img width=190 height=125 src='data:image/png;base64," +
                       QString::fromLatin1(png.toBase64()) + "'><br>" +
                       (isParent || answers_ ? name : tr("Draw the child")),
                   "align=center");
    }

    [[nodiscard]] QString maps() const {
        const bool drawable = walk_.instance().size() <= mostPrintedMatrixCities;
        QStringList cells{map(0), answers_ || drawable ? map(2) : QString()};
        if (!walk_.info().mutates) {
            cells.insert(1, map(1));
        }
        return sideBySide(cells);
    }

    /// An edge table or a table of successors, as it stands before the first city is placed.
    [[nodiscard]] QString operatorsTable() const {
        const TraceFocus focus = walk_.focus();
        if ((focus != TraceFocus::EdgeTable && focus != TraceFocus::SharedEdges &&
             focus != TraceFocus::Successors) ||
            walk_.instance().size() > mostPrintedMatrixCities) {
            return {};
        }
        const std::unique_ptr<StepTable> own =
            operatorTable({.walk = sheet_.view.moment.walk, .concealed = true});
        const std::size_t entries =
            std::min<std::size_t>(own->columns(), 4); // without ERX's count, which changes
        QString rows = tag("tr", tag("th", tr("City"), "width=20%") +
                                     tag("th", focus == TraceFocus::Successors
                                                   ? tr("Next in parent 1, and in parent 2")
                                                   : tr("Next to it in either parent")));
        for (std::size_t row = 0; row < own->rows(); ++row) {
            QStringList cells;
            for (std::size_t column = 0; answers_ && column < entries; ++column) {
                cells << own->cell(row, column).text.toHtmlEscaped();
            }
            cells.removeAll(QString());
            rows += tag("tr", tag("th", own->rowName(row).toHtmlEscaped(), "bgcolor=#eee") +
                                  tag("td", cells.join(", "), "align=center"));
        }
        return tag("h3", answers_ ? own->title() : tr("%1: fill it in first").arg(own->title())) +
               table(rows, "cellpadding=2 width=100%");
    }

    [[nodiscard]] QString rule() const {
        QString lines;
        for (const std::string& line : walk_.rule()) {
            lines += tag("li", coreText(line).toHtmlEscaped());
        }
        return tag("h3", tr("The rule")) + tag("ol", lines);
    }

    [[nodiscard]] QString parents() const {
        QString text = tag("h3", walk_.info().mutates ? tr("The parent") : tr("The parents"));
        for (std::size_t parent = 0; parent < walk_.parentCount(); ++parent) {
            const QString cost =
                tr(" (cost %1)").arg(costText(walk_.trace().parentCosts.at(parent), walk_));
            text += tag("div", tr("<b>%1:</b> %2")
                                       .arg(coreText(walk_.parentName(parent)),
                                            listed(walk_.trace().parents.at(parent))) +
                                   (walk_.hasCosts() ? cost : QString()));
        }
        const QString notes = notesText(walk_).toHtmlEscaped();
        return notes.isEmpty() ? text : text + tag("p", notes);
    }

    /// About how many characters a row of the matrix has.
    [[nodiscard]] qsizetype matrixCharacters() const {
        const auto cities = static_cast<qsizetype>(walk_.instance().size());
        const Cost longEdge = 2 *
                              walk_.instance().penalty().lengthIn(walk_.trace().parentCosts[0]) /
                              static_cast<double>(cities);
        return cities * std::max<qsizetype>(costText(longEdge, walk_).size() + 1, 4);
    }

    [[nodiscard]] QString matrix() const {
        const Instance& instance = walk_.instance();
        if (!walk_.hasCosts()) {
            return {};
        }
        if (instance.size() > mostPrintedMatrixCities) {
            return tag("p",
                       tr("The cost matrix is too large to print: look costs up in the instance."));
        }
        QString heading = tag("th", {});
        QString rows;
        for (City from = 0; from < instance.size(); ++from) {
            const QString name = tag("th", nameOf(from), "bgcolor=#eee");
            QString cells = name;
            heading += name;
            for (City to = 0; to < instance.size(); ++to) {
                cells += tag("td", from == to ? "–" : costText(instance.cost(from, to), walk_),
                             "align=center style='white-space:nowrap'");
            }
            rows += tag("tr", cells);
        }
        const bool wide = matrixCharacters() > 70;
        return tag("h3", tr("Costs, from row to column")) +
               table(tag("tr", heading) + rows,
                     wide ? "cellpadding=1 width=100%" : "cellpadding=2 width=100%",
                     wide ? "font-size:6pt" : "");
    }

    /// Whether finding the position is part of the work.
    [[nodiscard]] bool asksPosition(const TraceStep& step) const {
        return walk_.focus() == TraceFocus::Positions && isQuestion(step) && !step.mayStayEmpty;
    }

    /// What a step's line says on a sheet without answers. It must not give away the child so far,
    /// but must give the random choices.
    [[nodiscard]] QString question(const TraceStep& step) const {
        if (!step.task.empty()) {
            return greyed(escaped(step.task));
        }
        if (!isQuestion(step)) {
            return escaped(step.sentence);
        }
        if (asksPosition(step)) {
            return greyed(tr("Which position is filled next, with which city, and why?"));
        }
        const QString task = step.current
                                 ? tr("Which city comes next, and why?")
                                 : escaped(step.title) + tr(": what happens here, and why?");
        return greyed(task);
    }

    [[nodiscard]] QString randomChoices() const {
        QStringList cities;
        for (const TraceStep& step : walk_.trace().steps) {
            if (isQuestion(step) && step.draws && step.placed) {
                cities << nameOf(*step.placed);
            }
        }
        return cities.isEmpty() ? QString()
                                : tag("p", tr("Whenever the rule leaves a city to chance, take the "
                                              "next of these: %1.")
                                               .arg(cities.join(", ")));
    }

    /// What the steps would have given: the first city, and all that chance decides.
    [[nodiscard]] QString givenChoices() const {
        QString lines;
        for (const TraceStep& step : walk_.trace().steps) {
            if (step.drawn) {
                lines += tag(
                    "div", tr("<b>%1:</b> %2")
                               .arg(coreText(step.drawn->prompt), numbersText(step.drawn->values)));
            } else if (step.placed && !isQuestion(step)) {
                lines += tag("div", tr("<b>Start at city:</b> %1").arg(nameOf(*step.placed)));
            }
        }
        return tag("h3", tr("Given")) + lines + randomChoices();
    }

    [[nodiscard]] QString steps() const {
        QString rows =
            tag("thead",
                tag("tr",
                    tag("th", tr("Step"), "width=8%") + tag("th", tr("Position"), "width=11%") +
                        tag("th", tr("Reasoning")) + tag("th", tr("City"), "width=10%"),
                    "bgcolor=#eee"));
        for (std::size_t number = 1; const TraceStep& step : walk_.trace().steps) {
            const bool shown = answers_ || (!isQuestion(step) && step.task.empty());
            QString city = step.placed ? nameOf(*step.placed) : QString();
            if (!step.placed && step.position) {
                city = tr("empty");
            }
            const bool placed = step.position && (answers_ || !asksPosition(step));
            rows += tag("tr",
                        tag("td", QString::number(number++), "align=center") +
                            tag("td",
                                placed ? QString::number(step.position.value_or(0) + 1) : QString(),
                                "align=center") +
                            tag("td", shown ? escaped(step.sentence) : question(step) + "<br>") +
                            tag("td", shown ? tag("b", city) : QString(), "align=center"));
        }
        return tag("h3", tr("The steps")) + randomChoices() +
               table(rows, "cellpadding=4 width=100%");
    }

    [[nodiscard]] QString result() const {
        QString children;
        for (const Walkthrough* made : {&walk_, walk_.twin()}) {
            if (made != nullptr && (made == &walk_ || answers_ || !isHomework())) {
                const QString label = walk_.twin() != nullptr
                                          ? tr("Child %1:").arg(made->childNumber())
                                          : tr("Child:");
                children +=
                    tag("p", tag("b", label) + ' ' + (answers_ ? listed(made->built()) : blanks()),
                        answers_ ? "" : "style='line-height:200%'");
                children +=
                    answers_ ? tag("p", escaped(made->step(made->lastStep()).sentence)) : QString();
            }
        }
        return children;
    }

    [[nodiscard]] QString blanks() const {
        const QString blank(8, '_');
        return QString(26, '_') +
               (walk_.hasCosts() ? tr(" &nbsp; <b>Its cost:</b> %1").arg(blank) : QString()) +
               (walk_.info().mutates
                    ? tr("<br><b>Edges broken:</b> %1 &nbsp; <b>Edges made:</b> %1")
                          .arg(QString(26, '_'))
                    : tr(" &nbsp; <b>Edges inherited:</b> %1").arg(blank));
    }

    const Worksheet& sheet_;
    const Walkthrough& walk_;
    bool answers_;
    bool guided_; ///< by the rule, its table and its steps
};

/// A sheet of two to four pages gets the largest type, from 10 to 13 pixels, that takes the fewest.
void layOutSheet(QTextDocument& document, const QString& html, const QSizeF& page) {
    const auto pagesAt = [&](int pixels) {
        QFont font = figureFont();
        font.setPixelSize(pixels);
        // Shaping raises a dash between capitals to a glyph that cannot be copied from a PDF.
        font.setStyleStrategy(QFont::PreferNoShaping);
        document.setDefaultFont(font);
        return document.pageCount();
    };
    document.setDocumentMargin(0);
    document.setPageSize(page);
    document.setHtml(html);
    const int usual = pagesAt(13);
    if (usual > 1 && usual <= 4) {
        const int fewest = pagesAt(10);
        for (int pixels = 13; pagesAt(pixels) > fewest;) {
            --pixels;
        }
    }
}

} // namespace

QString worksheetHtml(const Worksheet& sheet, bool withAnswers) {
    return WorksheetWriter(sheet, withAnswers).html();
}

QByteArray worksheetPdf(const std::vector<Worksheet>& sheets, bool withAnswers,
                        const std::stop_token& stop, const ProgressReport& report) {
    if (std::ranges::any_of(sheets, [](const Worksheet& sheet) {
            return sheet.view.walk().lastStep() > mostWorksheetSteps;
        })) {
        throw InputError(Diagnostic{.kind = Diagnostic::Kind::WorksheetTooLong,
                                    .arguments = {std::to_string(mostWorksheetSteps)}});
    }
    const QPageLayout a4(QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 14, 18, 14},
                         QPageLayout::Millimeter);
    return makePdf({}, a4, [&](QPainter& painter, QPdfWriter& pdf) {
        const QSizeF page(pdf.width() - 1, pdf.height());
        for (std::size_t index = 0; index < sheets.size() && !stop.stop_requested(); ++index) {
            QTextDocument document;
            document.documentLayout()->setPaintDevice(&pdf);
            layOutSheet(document, worksheetHtml(sheets[index], withAnswers), page);
            for (int number = 0; number < document.pageCount(); ++number) {
                if (index > 0 || number > 0) {
                    pdf.newPage();
                }
                QAbstractTextDocumentLayout::PaintContext context;
                context.palette.setColor(QPalette::Text, Qt::black); // whatever the theme
                context.clip = QRectF({0, number * page.height()}, page + QSizeF(1, 0));
                painter.save();
                painter.translate(-context.clip.topLeft());
                painter.setClipRect(context.clip);
                document.documentLayout()->draw(&painter, context);
                painter.restore();
            }
            if (report) {
                report(index + 1);
            }
        }
    });
}

} // namespace tourlab::ui
