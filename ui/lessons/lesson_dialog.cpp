#include "ui/lessons/lesson_dialog.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/race/lane_names.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <iterator>

namespace tourlab::ui {
namespace {

QPlainTextEdit* makeTextField(const char* id, const QString& name, const QString& help) {
    auto* field = new QPlainTextEdit;
    describe(field, id, name, help);
    field->setPlaceholderText(help);
    field->setTabChangesFocus(true);
    field->setMinimumHeight(3 * field->fontMetrics().height());
    return field;
}

std::string oneLine(const QString& text) {
    return printable(text.simplified().toStdString());
}

} // namespace

LessonDialog::LessonDialog(QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), about_(makeParagraph({}, "muted")),
      title_(new QLineEdit), question_(makeTextField("ownQuestion", tr("Question"),
                                                     tr("What students should predict, or do"))),
      judging_(makeComboBox("ownJudging", tr("Judged by"), tr("How the right answer is decided"),
                            {tr("My own answer"), tr("The race: which lane ends cheapest"),
                             tr("The race: which lane first loses its variety")})),
      answers_(makeTextField("ownAnswers", tr("Answers"),
                             tr("One on each line, or none for no prediction"))),
      right_(
          makeComboBox("ownRightAnswer", tr("Right answer"), tr("Which of the answers is right"))),
      watch_(makeTextField("ownWatch", tr("What to watch"),
                           tr("Shown once they have predicted; may be empty"))),
      explanation_(makeTextField("ownExplanation", tr("Explanation"),
                                 tr("Shown at the end, after the verdict"))),
      error_(makeParagraph({}, "bad")) {
    setObjectName("lessonDialog");
    setWindowTitle(tr("Write a lesson"));
    describe(title_, "ownTitle", tr("Title"), tr("The lesson's title"));
    error_->setObjectName("lessonFault");
    right_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (QWidget* field : std::initializer_list<QWidget*>{title_, question_, judging_, answers_,
                                                          right_, watch_, explanation_}) {
        form_->addRow(field->accessibleName(), field);
    }
    QPushButton* cancel = makePushButton("cancelLesson", tr("Close"),
                                         tr("What you have written stays here until you quit"));
    QPushButton* tryIt = makePushButton("tryLesson", tr("Try it"), tr("See it as a student will"));
    QPushButton* handOut = makePushButton("handOutLesson", tr("Save as a lab…"),
                                          tr("Write one file that opens at the lesson's question"));
    tryIt->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(about_);
    column->addLayout(form_, 1);
    column->addWidget(error_);
    column->addLayout(makeRow({nullptr, cancel, tryIt, handOut}));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(tryIt, &QPushButton::clicked, this, [this] { submit(false); });
    connect(handOut, &QPushButton::clicked, this, [this] { submit(true); });
    connect(title_, &QLineEdit::textChanged, error_, &QWidget::hide);
    for (const QPlainTextEdit* field : {question_, answers_, watch_, explanation_}) {
        connect(field, &QPlainTextEdit::textChanged, error_, &QWidget::hide);
    }
    connect(judging_, &QComboBox::currentIndexChanged, this, &LessonDialog::showJudging);
    connect(answers_, &QPlainTextEdit::textChanged, this, [this] {
        const int chosen = std::max(right_->currentIndex(), 0);
        right_->clear();
        right_->addItems(typedAnswers());
        right_->setCurrentIndex(std::min(chosen, right_->count() - 1));
    });
}

void LessonDialog::openFor(const DocumentState& work) {
    const std::shared_ptr<const Lesson> own = work.lesson ? work.lesson->own : nullptr;
    if (own && std::exchange(filledFrom_, own) != own) {
        fill(*own);
    }
    const bool steps =
        work.workspace == WorkspaceId::Stepper && work.step.subject == StepSubject::Crossover;
    subject_.key = ownLessonKey;
    subject_.activity = steps ? Activity::Steps : Activity::Race;
    subject_.instance = printable(work.opened->instance().name());
    subject_.race = work.setup;
    about_->setText(steps ? tr("The lesson is about the crossover that is on show, from its first "
                               "step. For one about the race, turn to the race first.")
                          : tr("The lesson is about the race as you have set it up: its instance, "
                               "lanes, settings and charts. For one about a crossover, turn to its "
                               "steps first."));
    about_->setText(about_->text() + ' ' +
                    tr("Students can open this form too, so it is no exam."));
    judging_->setEnabled(!steps);
    judging_->setCurrentIndex(steps ? 0 : judging_->currentIndex());
    showJudging();
    error_->hide();
    resize(QSize(scaled(640), scaled(520)).boundedTo(parentWidget()->size()));
    title_->setFocus();
    open();
}

void LessonDialog::fill(const Lesson& lesson) {
    title_->setText(fromUtf8(lesson.title));
    question_->setPlainText(fromUtf8(lesson.question));
    judging_->setCurrentIndex(static_cast<int>(lesson.judging.kind));
    if (lesson.judging.kind == Judging::Kind::Fixed) {
        QStringList answers;
        std::ranges::transform(lesson.options, std::back_inserter(answers), fromUtf8);
        answers_->setPlainText(answers.join('\n'));
        right_->setCurrentIndex(static_cast<int>(lesson.answer));
    }
    watch_->setPlainText(fromUtf8(lesson.watch));
    explanation_->setPlainText(fromUtf8(lesson.explanation));
}

/// Hides the fields for answers when the race is the judge, since the answers are then its lanes.
void LessonDialog::showJudging() {
    form_->setRowVisible(answers_, judging_->currentIndex() == 0);
    form_->setRowVisible(right_, judging_->currentIndex() == 0);
}

QStringList LessonDialog::typedAnswers() const {
    QStringList answers;
    for (const QString& line : answers_->toPlainText().split('\n')) {
        if (!line.trimmed().isEmpty()) {
            answers << line.simplified();
        }
    }
    return answers;
}

void LessonDialog::submit(bool toHandOut) {
    Lesson lesson = subject_;
    lesson.title = oneLine(title_->text());
    lesson.question = oneLine(question_->toPlainText());
    lesson.watch = oneLine(watch_->toPlainText());
    lesson.explanation = oneLine(explanation_->toPlainText());
    lesson.judging.kind = static_cast<Judging::Kind>(judging_->currentIndex());
    if (lesson.judging.kind == Judging::Kind::Fixed) {
        std::ranges::transform(typedAnswers(), std::back_inserter(lesson.options), oneLine);
        lesson.answer = static_cast<std::size_t>(std::max(right_->currentIndex(), 0));
    } else {
        for (const LaneName& name : nameLanes(lesson.race.laneSettings())) {
            lesson.options.push_back(name.brief.toStdString());
        }
        lesson.options.push_back(tr("A tie").toStdString());
    }
    try {
        checkOwnLesson(lesson);
    } catch (const InputError& error) {
        error_->setText(windowCause(error.diagnostic()));
        error_->show();
        return;
    }
    accept();
    emit written(lesson, toHandOut);
}

} // namespace tourlab::ui
