#include "ui/stepper/step_exports.hpp"

#include "core/crossover/registry.hpp"
#include "ui/ancestry/ancestry_page.hpp"
#include "ui/generation/generation_page.hpp"
#include "ui/generation/scene_picture.hpp"
#include "ui/stepper/step_figure.hpp"
#include "ui/stepper/worksheet.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/question.hpp"
#include "ui/views/wording.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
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

StepExports::StepExports(Workspace& workspace, const Sources& sources)
    : QObject(&workspace), workspace_(workspace), sources_(sources),
      progress_(new ProgressCard(&workspace)),
      picture_(makeAction(&workspace,
                          {"exportStep", {}, {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_E)})) {
    const auto add = [this](const char* id, const QString& text, auto save) {
        QAction* action = makeAction(&workspace_, {id, text, {}});
        connect(action, &QAction::triggered, this, save);
        return action;
    };
    connect(picture_, &QAction::triggered, this, &StepExports::savePicture);
    decks_ = {add("exportDeck", tr("All the steps as &PDF slides…"), [this] { saveDeck(false); }),
              add("exportPage", tr("All the steps as a web pa&ge…"), [this] { saveDeck(true); })};
    sheets_ = {
        add("exportWorksheet", tr("&Worksheet…"), [this] { saveWorksheet(false); }),
        add("exportAnswers", tr("Worksheet with &answers…"), [this] { saveWorksheet(true); }),
        add("exportExercises", tr("A set of &exercises, with a key…"),
            [this] { saveExercises(); })};
    connect(&sources_.session, &StepSession::changed, this, [this] {
        for (QAction* sheet : sheets_) { // a script has no rule to follow on paper
            sheet->setEnabled(!sources_.session.setup().method().scripted());
        }
    });
    connect(progress_, &ProgressCard::failed, this, [this](const QString& reason) {
        emit workspace_.message(Severity::Error, tr("Nothing was saved: %1").arg(reason));
    });
}

void StepExports::fillMenu(QMenu& menu, StepSubject subject) const {
    picture_->setText(subject == StepSubject::Ancestors ? tr("The &chart as a picture…")
                                                        : tr("This &step as a picture…"));
    menu.addAction(picture_);
    if (subject != StepSubject::Ancestors) {
        menu.addActions(decks_);
    }
    if (subject == StepSubject::Crossover) {
        menu.addSeparator();
        menu.addActions(sheets_);
    }
}

QString StepExports::fileName(const QString& part) const {
    if (showsGeneration()) {
        const ShownGeneration& shown = sources_.generation.shown();
        return fromUtf8(shown.instance().name() + '-' +
                        std::string(crossoverNamed(shown.report().settings.crossover).spelling()) +
                        "-generation" + std::to_string(shown.report().generation)) +
               '-' + part;
    }
    const CrossoverCase& setup = sources_.session.setup();
    return fromUtf8(setup.instance->name()) + '-' +
           fromUtf8(crossoverNamed(setup.crossover).spelling()) + '-' + part;
}

void StepExports::savePicture() {
    const Exporter exporter(workspace_);
    if (sources_.session.subject() == StepSubject::Ancestors) {
        if (const ShownAncestry* shown = sources_.ancestry.shown()) {
            exporter.saveFigure(tr("Export the chart"),
                                fromUtf8(shown->opened()->instance().name()) + "-ancestry",
                                sources_.ancestry.figure());
        }
        return;
    }
    const StepView& view = sources_.session.view();
    const std::size_t index = showsGeneration() ? sources_.generation.scene() : view.moment.index;
    exporter.saveFigure(tr("Export this step"), fileName(QString("step%1").arg(index + 1)),
                        showsGeneration()
                            ? generationDeck(sources_.generation.shown()).slide(index).figure
                            : stepFigure(view, sources_.parentTours.isChecked()));
}

void StepExports::saveDeck(bool asPage) {
    const Deck deck = showsGeneration()
                          ? generationDeck(sources_.generation.shown())
                          : stepDeck(sources_.session.view(), sources_.parentTours.isChecked());
    if (deck.size > Deck::mostSlides) {
        emit workspace_.message(
            Severity::Error,
            tr("Nothing was saved: this crossover has %1 steps, and a deck holds %2 at "
               "most. Use fewer cities, or export single steps.")
                .arg(countText(deck.size), countText(Deck::mostSlides)));
        return;
    }
    const QString path =
        askWhereToSave(&workspace_, tr("Export all the steps"), fileName("steps"),
                       {asPage ? tr("Web page (*.html)") : tr("PDF document (*.pdf)")});
    if (!path.isEmpty()) {
        Exporter(workspace_)
            .saveSlowly(
                *progress_, {path}, deck.size,
                [deck, asPage](const std::stop_token& stop, const ProgressCard::Report& report) {
                    return std::vector{(asPage ? deckHtml : deckPdf)(deck, stop, report)};
                });
    }
}

void StepExports::saveWorksheet(bool answers) {
    Exporter(workspace_)
        .save(tr("Export a worksheet"), fileName(answers ? "answers" : "worksheet"),
              {tr("PDF document (*.pdf)")},
              [answers, view = sources_.session.view()](const QString&) {
                  return worksheetPdf({{.view = view}}, answers);
              });
}

void StepExports::saveExercises() {
    const CrossoverCase setup = sources_.session.setup();
    const std::optional<ExerciseRange> range =
        askForExercises(&workspace_, fromUtf8(variantName(setup)));
    const QString path = range ? askWhereToSave(&workspace_, tr("Export a set of exercises"),
                                                fromUtf8(setup.crossover) + "-exercises",
                                                {tr("PDF document (*.pdf)")})
                               : QString();
    if (!range || path.isEmpty()) {
        return;
    }
    const QFileInfo file(path);
    const QFileInfo key(file.dir(), file.completeBaseName() + "-key.pdf");
    if (key.exists() &&
        askBeforeLosing(&workspace_, {.text = tr("Replace %1?").arg(key.fileName()),
                                      .detail = tr("The answer key is saved under that name."),
                                      .discard = tr("Replace")}) != Answer::Discard) {
        return;
    }
    Exporter(workspace_)
        .saveSlowly(*progress_, {path, key.filePath()}, 2 * range->count,
                    [setup, wanted = *range](const std::stop_token& stop,
                                             const ProgressCard::Report& report) {
                        const std::vector<Worksheet> sheets =
                            exerciseSet(setup, wanted.first, wanted.count);
                        return std::vector{
                            worksheetPdf(sheets, false, stop, report),
                            worksheetPdf(sheets, true, stop, [&](std::uint64_t done) {
                                report(sheets.size() + done);
                            })};
                    });
}

} // namespace tourlab::ui
