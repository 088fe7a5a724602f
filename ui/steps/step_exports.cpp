#include "ui/steps/step_exports.hpp"

#include "ui/document/wording.hpp"
#include "ui/steps/homework_dialog.hpp"
#include "ui/steps/worksheet.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/question.hpp"

#include <QDir>
#include <QFileInfo>

namespace tourlab::ui {
namespace {

/// The sheets, in one file or in `sheetFiles` numbered ones; then the key as PDF and as CSV.
QStringList homeworkPaths(const QFileInfo& chosen, std::size_t sheetFiles) {
    const QString stem = chosen.dir().filePath(chosen.completeBaseName());
    const auto digits = static_cast<int>(QString::number(sheetFiles).size());
    QStringList paths;
    for (std::size_t file = 1; file <= sheetFiles; ++file) {
        paths << (sheetFiles == 1 ? chosen.filePath()
                                  : stem + QString("-%1.pdf").arg(file, digits, 10, QChar('0')));
    }
    return paths << stem + "-key.pdf" << stem + "-key.csv";
}

/// In the order of homeworkPaths. Each sheet counts as a step, and so does each sheet of the key.
std::vector<QByteArray> homeworkFiles(const HomeworkPlan& plan, bool withRule,
                                      std::size_t sheetFiles, const std::stop_token& stop,
                                      const ProgressReport& report) {
    const Homework homework = dealHomework(plan, stop);
    std::vector<Worksheet> sheets;
    for (std::size_t student = 1; student <= homework.size(); ++student) {
        for (const Exercise& exercise : homework[student - 1]) {
            sheets.push_back({.view = StepView::of(onRing(exercise.problem), exercise.setup, {}),
                              .code = fromUtf8(exercise.code),
                              .student = student,
                              .withRule = withRule});
        }
    }
    std::vector<QByteArray> files;
    const std::size_t each = sheets.size() / sheetFiles;
    const auto reportAfterFiles = [&](std::uint64_t done) { report((files.size() * each) + done); };
    while (files.size() < sheetFiles && !stop.stop_requested()) {
        const auto part = std::span(sheets).subspan(files.size() * each, each);
        files.push_back(worksheetPdf({part.begin(), part.end()}, false, stop, reportAfterFiles));
    }
    files.push_back(worksheetPdf(sheets, true, stop, reportAfterFiles));
    files.push_back(QByteArray::fromStdString(homeworkKeyCsv(homework)));
    return files;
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

void StepExports::saveHomework(const CrossoverCase& shown, ProgressCard* progress) const {
    HomeworkDialog dialog(shown, progress_->window());
    const QString path =
        dialog.exec() == QDialog::Accepted
            ? askWhereToSave(tr("Save the homework"), "homework", {tr("PDF document (*.pdf)")})
            : QString();
    if (path.isEmpty()) {
        return;
    }
    const HomeworkPlan plan = dialog.plan();
    const std::size_t sheetFiles = dialog.fileForEachStudent() ? plan.students : 1;
    const QStringList paths = homeworkPaths(QFileInfo(path), sheetFiles);
    const auto taken = std::ranges::find_if(paths, [&path](const QString& other) {
        return other != path && QFileInfo::exists(other); // the file dialog asked about `path`
    });
    if (taken != paths.end() &&
        askBeforeLosing(progress_->window(),
                        {.text = tr("Replace %1?").arg(QFileInfo(*taken).fileName()),
                         .detail = tr("The sheets and the key replace all files of their names."),
                         .discard = tr("Replace")}) != Answer::Discard) {
        return;
    }
    exportSlowly(document_, progress != nullptr ? *progress : *progress_, paths,
                 2 * plan.students * plan.operators.size(),
                 [plan, sheetFiles, withRule = dialog.printsRule()](const std::stop_token& stop,
                                                                    const ProgressReport& report) {
                     return homeworkFiles(plan, withRule, sheetFiles, stop, report);
                 });
}

} // namespace tourlab::ui
