#include "ui/steps/step_exports.hpp"

#include "core/crossover/registry.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/worksheet.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/question.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>
#include <QMenu>
#include <QSpinBox>

namespace tourlab::ui {
namespace {

struct ExerciseRange {
    std::size_t count;
    std::uint64_t first;
};

std::optional<ExerciseRange> askForExercises(QWidget* parent, const QString& crossover) {
    QDialog dialog(parent);
    dialog.setObjectName("exerciseSet");
    dialog.setWindowTitle(StepExports::tr("A set of exercises"));
    QSpinBox* count =
        makeSpinBox("exerciseCount", StepExports::tr("Exercises"),
                    StepExports::tr("How many, such as one for each student"), 1, 300);
    QSpinBox* first = makeSpinBox(
        "firstExercise", StepExports::tr("First number"),
        StepExports::tr("An exercise follows from its number, so start elsewhere for another set"),
        1, 999'999);
    count->setValue(20);
    first->setValue(101); // the lessons use lower numbers
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow(
        makeLabel(StepExports::tr("Each is a worksheet for %1, with costs and parents of its own.\n"
                                  "The answer key goes in a second file, beside the first.")
                      .arg(crossover)));
    form->addRow(count->accessibleName(), count);
    form->addRow(first->accessibleName(), first);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return ExerciseRange{.count = static_cast<std::size_t>(count->value()),
                         .first = static_cast<std::uint64_t>(first->value())};
}

} // namespace

StepExports::StepExports(Document& document, QWidget* screen)
    : document_(document), progress_(new ProgressCard(screen)) {
    QObject::connect(
        progress_, &ProgressCard::failed, &document, [&document](const QString& reason) {
            emit document.message(Severity::Error, tr("Nothing was saved: %1").arg(reason));
        });
}

void StepExports::saveDeck(const Deck& deck, bool asPage) const {
    if (deck.size > Deck::mostSlides) {
        emit document_.message(
            Severity::Error,
            tr("Nothing was saved: this crossover has %1 steps, and a deck holds %2 at "
               "most. Use fewer cities, or export single steps.")
                .arg(countText(deck.size), countText(Deck::mostSlides)));
        return;
    }
    const QString path =
        askWhereToSave(tr("Export all the steps"), deck.title,
                       {asPage ? tr("Web page (*.html)") : tr("PDF document (*.pdf)")});
    if (!path.isEmpty()) {
        exportSlowly(document_, *progress_, {path}, deck.size,
                     [deck, asPage](const std::stop_token& stop, const ProgressReport& report) {
                         return std::vector{(asPage ? deckHtml : deckPdf)(deck, stop, report)};
                     });
    }
}

void StepExports::saveWorksheet(const StepView& view, bool answers) const {
    const QString name =
        fromUtf8(view.opened->instance().name() + '-' + view.walk().setup().crossover);
    exportFile(document_, name + (answers ? "-answers" : "-worksheet"),
               {tr("PDF document (*.pdf)")},
               [answers, view](const QString&) { return worksheetPdf({{.view = view}}, answers); });
}

void StepExports::saveExercises(const CrossoverCase& setup) const {
    const std::optional<ExerciseRange> range =
        askForExercises(progress_->window(), fromUtf8(variantName(setup)));
    const QString path = range ? askWhereToSave(tr("Export a set of exercises"),
                                                fromUtf8(setup.crossover) + "-exercises",
                                                {tr("PDF document (*.pdf)")})
                               : QString();
    if (!range || path.isEmpty()) {
        return;
    }
    const QFileInfo file(path);
    const QFileInfo key(file.dir(), file.completeBaseName() + "-key.pdf");
    if (key.exists() && askBeforeLosing(progress_->window(),
                                        {.text = tr("Replace %1?").arg(key.fileName()),
                                         .detail = tr("The answer key is saved under that name."),
                                         .discard = tr("Replace")}) != Answer::Discard) {
        return;
    }
    exportSlowly(
        document_, *progress_, {path, key.filePath()}, 2 * range->count,
        [setup, wanted = *range](const std::stop_token& stop, const ProgressReport& report) {
            const std::vector<Worksheet> sheets = exerciseSet(setup, wanted.first, wanted.count);
            return std::vector{worksheetPdf(sheets, false, stop, report),
                               worksheetPdf(sheets, true, stop, [&](std::uint64_t done) {
                                   report(sheets.size() + done);
                               })};
        });
}

} // namespace tourlab::ui
