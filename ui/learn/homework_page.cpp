#include "ui/learn/homework_page.hpp"

#include "core/formats/files.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/card_button.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"

#include <QFileDialog>
#include <QMimeData>

namespace tourlab::ui {

HomeworkPage::HomeworkPage(Document& document)
    : document_(document), name_(new ElidedLabel("heading", Qt::ElideMiddle)),
      columns_(new ColumnsBar), expected_(new ExpectedBar), question_(makeParagraph({}, "lead")),
      view_(new MarksView), progress_(new ProgressCard(this)) {
    makeActions();
    start_ = makeStart();
    work_ = makeWork();
    setLayout(makeRow({start_, work_}));
    setAcceptDrops(true);

    connect(columns_, &ColumnsBar::changed, this, &HomeworkPage::startAgain);
    connect(expected_, &ExpectedBar::changed, this, &HomeworkPage::startAgain);
    connect(view_, &MarksView::stepThroughWanted, this, &HomeworkPage::stepThroughWanted);
    connect(progress_, &ProgressCard::cancelled, this, &HomeworkPage::refresh);
    connect(progress_, &ProgressCard::failed, this, [this](const QString& reason) {
        refresh();
        emit document_.message(Severity::Error, tr("Nothing was marked. %1").arg(reason));
    });
    refresh();
}

void HomeworkPage::makeActions() {
    auto* writing = new ProgressCard(this);
    connect(writing, &ProgressCard::failed, this, [this](const QString& reason) {
        emit document_.message(Severity::Error, tr("Nothing was saved: %1").arg(reason));
    });
    const auto addOpener = [this](const ActionWords& words, const QString& filter) {
        starts_ += makeAction(this, words, [this, filter, title = words.text] {
            askToOpen(QString(title).remove(u'…'), filter);
        });
    };
    starts_ +=
        makeAction(this,
                   {"homeworkSet", tr("Set homework…"),
                    tr("A sheet for each student, each with its own code, and the key"), "pencil"},
                   [this, writing] { emit settingWanted(*writing); });
    addOpener({"markAnswers", tr("Mark written answers…"),
               tr("The spreadsheet from your learning platform, with a code and an answer in each "
                  "row"),
               "mark"},
              tr("Spreadsheets (*.csv *.xlsx *.ods *.tsv *.txt);;All files (*)"));
    addOpener({"markZip", tr("Mark a zip of Python code…"),
               tr("The download of all submissions. Nothing runs until you agree"), "open"},
              tr("Zips (*.zip)"));
    addOpener({"markFolder", tr("Mark a folder of Python code…"),
               tr("With a file, a notebook, a folder or a zip for each student"), "open"},
              {});
    mark_ = makeAction(this, {"markClass", {}, tr("Mark every student's work")}, [this] {
        if (const auto& expected = expected_->expected(); submissions_ && expected) {
            mark(submissions_->all().size(),
                 [submissions = submissions_, as = *expected](const MarkingControl& control) {
                     return markSubmissions(*submissions, as, control);
                 });
        } else {
            startAgain();
        }
    });
    save_ = makeAction(this,
                       {"saveMarks", tr("Save the marks…"),
                        tr("As CSV, after the columns that your spreadsheet had")},
                       [this] {
                           exportCsv(document_, QFileInfo(path_).completeBaseName() + "-marks",
                                     [marks = marks_] { return marks->csv(); });
                       });
    close_ =
        makeAction(this, {"closeMarks", tr("Close"), tr("Set or mark other homework"), "close"},
                   [this] { showWork({}, nullptr, nullptr); });
}

QWidget* HomeworkPage::makeStart() {
    auto* grid = new QGridLayout;
    const QStringList icons{"pencil", "mark", "open", "open"};
    for (int place = 0; QAction * action : std::as_const(starts_)) {
        auto* card = new CardButton(action->objectName() + "Card", action->text(),
                                    action->toolTip(), icons[place]);
        connect(card, &QPushButton::clicked, action, &QAction::trigger);
        grid->addWidget(card, place / 2, place % 2);
        grid->setColumnStretch(place % 2, 1);
        grid->setRowStretch(place++ / 2, 1);
    }
    return makeCard(grid);
}

QWidget* HomeworkPage::makeWork() {
    question_->setObjectName("markingQuestion");
    question_->setAlignment(Qt::AlignCenter);
    markButton_ = makeTextButton(mark_, "primary");
    QBoxLayout* asking = makeColumn(
        {nullptr, question_, makeBox(makeRow({nullptr, markButton_, nullptr})), nullptr}, 12);
    asking_ = makeCard(asking);
    QBoxLayout* bar = makeRow(
        {name_, columns_, expected_, nullptr, makeTextButton(save_, "primary"), makeButton(close_)},
        12);

    QBoxLayout* column = makeColumn({makeCard(bar), asking_, view_});
    column->setStretchFactor(asking_, 1);
    column->setStretchFactor(view_, 1);
    return makeBox(column);
}

void HomeworkPage::askToOpen(const QString& title, const QString& filter) {
    const QString folder = preferences::openFolder.get();
    const QString path = filter.isEmpty()
                             ? QFileDialog::getExistingDirectory(this, title, folder)
                             : QFileDialog::getOpenFileName(this, title, folder, filter);
    if (!path.isEmpty()) {
        preferences::openFolder.set(QFileInfo(path).absolutePath());
        open(path);
    }
}

void HomeworkPage::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void HomeworkPage::dropEvent(QDropEvent* event) {
    open(event->mimeData()->urls().value(0).toLocalFile());
}

void HomeworkPage::open(const QString& path) {
    progress_->start(tr("Reading…"), 1, [this, path](const std::stop_token& stop, const auto&) {
        const std::filesystem::path source = pathFromText(path.toStdString());
        std::shared_ptr<const AnswerSheet> sheet;
        std::shared_ptr<const Submissions> submissions;
        if (holdsSubmissions(source)) {
            submissions = std::make_shared<const Submissions>(source, stop);
        } else {
            sheet = std::make_shared<const AnswerSheet>(
                readAnswerSheet(readFile(source), pathText(source)));
        }
        return [this, path, sheet, submissions] { showWork(path, sheet, submissions); };
    });
}

void HomeworkPage::finish() {
    progress_->finish(); // the reading, which may start the marking
    progress_->finish();
}

void HomeworkPage::showWork(const QString& path, std::shared_ptr<const AnswerSheet> sheet,
                            std::shared_ptr<const Submissions> submissions) {
    path_ = path;
    sheet_ = std::move(sheet);
    submissions_ = std::move(submissions);
    sheet_ ? columns_->display(sheet_) : startAgain();
    if (submissions_ && !submissions_->warnings().empty()) {
        QStringList sentences;
        std::ranges::transform(submissions_->warnings(), std::back_inserter(sentences), asSentence);
        emit document_.message(Severity::Warning, sentences.join(u' '));
    }
}

void HomeworkPage::startAgain() {
    progress_->cancel();
    marks_.reset();
    if (sheet_ && columns_->question().isEmpty()) {
        mark(sheet_->rows.size(),
             [sheet = sheet_, columns = columns_->columns()](const MarkingControl& control) {
                 return markAnswers(*sheet, columns, control);
             });
    }
    refresh();
}

void HomeworkPage::mark(std::size_t students,
                        const std::function<ClassMarks(const MarkingControl&)>& marking) {
    progress_->start(tr("Marking…"), students,
                     [this, marking](const std::stop_token& stop, const ProgressReport& report) {
                         const auto marks = std::make_shared<const ClassMarks>(
                             marking({.stop = stop, .progress = report}));
                         return [this, marks] {
                             view_->display(marks_ = marks);
                             refresh();
                             view_->setFocus();
                         };
                     });
    refresh();
}

QString HomeworkPage::question() const {
    if (!submissions_) {
        return sheet_ ? columns_->question() : QString();
    }
    const QString handedIn = counted(submissions_->all().size(), tr("There is one submission."),
                                     tr("There are %1 submissions."));
    return handedIn + u'\n' +
           (expected_->expected()
                ? tr("Marking runs their code on this computer, with no sandbox: it can do "
                     "whatever "
                     "you can.\nNone of it has run yet.")
                : tr("Which crossover were the students to write? Choose it above."));
}

void HomeworkPage::refresh() {
    start_->setVisible(!sheet_ && !submissions_);
    work_->setVisible(sheet_ || submissions_);
    name_->setText(QFileInfo(path_).fileName());
    columns_->setVisible(sheet_ != nullptr);
    expected_->setVisible(submissions_ != nullptr);
    view_->setVisible(marks_ != nullptr);
    asking_->setVisible(!marks_);
    question_->setText(progress_->busy() ? QString() : question());
    mark_->setText(submissions_ ? tr("Run the code and mark it") : tr("Mark"));
    markButton_->setVisible(!progress_->busy());
    mark_->setEnabled(!progress_->busy() &&
                      (submissions_ ? expected_->expected().has_value() : question().isEmpty()));
    save_->setEnabled(marks_ != nullptr);
    emit captionChanged();
}

Caption HomeworkPage::caption() const {
    if (!marks_) {
        return {tr("You can also drop a spreadsheet, a zip or a folder here.")};
    }
    return {.text = tr("%1 right, %2 wrong and %3 not checked.")
                        .arg(countText(marks_->count(Grade::Right)),
                             countText(marks_->count(Grade::Wrong)),
                             countText(marks_->count(Grade::NotChecked))),
            .finding = true};
}

} // namespace tourlab::ui
