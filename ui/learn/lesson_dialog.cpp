#include "ui/learn/lesson_dialog.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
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

/// The form's contents for a lesson that has been written.
QVariantMap fieldsOf(const Lesson& lesson) {
    QStringList answers;
    if (lesson.judging.kind == Judging::Kind::Fixed) {
        std::ranges::transform(lesson.options, std::back_inserter(answers), fromUtf8);
    }
    return {{"subject", lesson.activity == Activity::Race ? 0 : 1},
            {"title", fromUtf8(lesson.title)},
            {"question", fromUtf8(lesson.question)},
            {"judging", static_cast<int>(lesson.judging.kind)},
            {"answers", answers.join('\n')},
            {"right", static_cast<int>(lesson.answer)},
            {"watch", fromUtf8(lesson.watch)},
            {"explanation", fromUtf8(lesson.explanation)}};
}

} // namespace

LessonDialog::LessonDialog(QWidget* parent, Document& document)
    : QDialog(parent), document_(document), form_(new QFormLayout),
      subject_(makeComboBox(
          "ownSubject", tr("About"), tr("What the lesson opens on"),
          {tr("The race, as you have set it up"), tr("The crossover that is in Step through")})),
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
    setAttribute(Qt::WA_DeleteOnClose);
    describe(title_, "ownTitle", tr("Title"), tr("The lesson's title"));
    error_->setObjectName("lessonFault");
    right_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (QWidget* field : std::initializer_list<QWidget*>{subject_, title_, question_, judging_,
                                                          answers_, right_, watch_, explanation_}) {
        form_->addRow(field->accessibleName(), field);
    }
    QPushButton* cancel =
        makePushButton("cancelLesson", tr("Close"), tr("What you have written is kept"));
    QPushButton* tryIt = makePushButton("tryLesson", tr("Try it"), tr("See it as a student will"));
    QPushButton* handOut = makePushButton("handOutLesson", tr("Save as a lab…"),
                                          tr("Write one file that opens at the lesson's question"));
    tryIt->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeParagraph(tr("Students predict, watch, and then read your explanation. "
                                       "They can open this form too, so a lesson is no exam."),
                                    "muted"));
    column->addLayout(form_, 1);
    column->addWidget(error_);
    column->addLayout(makeRow({nullptr, cancel, tryIt, handOut}));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(tryIt, &QPushButton::clicked, this, [this] { submit(false); });
    connect(handOut, &QPushButton::clicked, this, [this] { submit(true); });
    connect(answers_, &QPlainTextEdit::textChanged, this, [this] {
        const int chosen = std::max(right_->currentIndex(), 0);
        right_->clear();
        right_->addItems(typedAnswers());
        right_->setCurrentIndex(std::min(chosen, right_->count() - 1));
    });

    // A draft that has not been tried yet comes before the lesson that is open.
    const std::optional<LessonState>& open = document.state().lesson;
    const QVariantMap draft = document.drafts().value("lesson").toMap();
    fill(open && open->own && (draft.isEmpty() || draft["tried"].toBool()) ? fieldsOf(*open->own)
                                                                           : draft);
    connect(title_, &QLineEdit::textChanged, this, &LessonDialog::noteEdit);
    for (const QPlainTextEdit* field : {question_, answers_, watch_, explanation_}) {
        connect(field, &QPlainTextEdit::textChanged, this, &LessonDialog::noteEdit);
    }
    for (const QComboBox* box : {subject_, judging_, right_}) {
        connect(box, &QComboBox::activated, this, &LessonDialog::noteEdit);
    }
    resize(QSize(scaled(640), scaled(520)).boundedTo(parent->size()));
    title_->setFocus();
}

void LessonDialog::fill(const QVariantMap& typed) {
    subject_->setCurrentIndex(typed["subject"].toInt());
    title_->setText(typed["title"].toString());
    question_->setPlainText(typed["question"].toString());
    judging_->setCurrentIndex(typed["judging"].toInt());
    answers_->setPlainText(typed["answers"].toString());
    right_->setCurrentIndex(typed["right"].toInt());
    watch_->setPlainText(typed["watch"].toString());
    explanation_->setPlainText(typed["explanation"].toString());
    showFields();
}

/// When the race is the judge, the answers are its lanes, so their fields are hidden.
void LessonDialog::showFields() {
    judging_->setEnabled(subject_->currentIndex() == 0);
    judging_->setCurrentIndex(judging_->isEnabled() ? judging_->currentIndex() : 0);
    form_->setRowVisible(answers_, judging_->currentIndex() == 0);
    form_->setRowVisible(right_, judging_->currentIndex() == 0);
    error_->hide();
}

void LessonDialog::noteEdit() {
    showFields();
    document_.drafts().set("lesson", QVariantMap{{"subject", subject_->currentIndex()},
                                                 {"title", title_->text()},
                                                 {"question", question_->toPlainText()},
                                                 {"judging", judging_->currentIndex()},
                                                 {"answers", answers_->toPlainText()},
                                                 {"right", right_->currentIndex()},
                                                 {"watch", watch_->toPlainText()},
                                                 {"explanation", explanation_->toPlainText()}});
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
    Lesson lesson;
    lesson.key = ownLessonKey;
    lesson.activity = subject_->currentIndex() == 0 ? Activity::Race : Activity::Steps;
    lesson.instance = printable(document_.state().opened->instance().name());
    lesson.race = document_.state().setup;
    lesson.title = oneLine(title_->text());
    lesson.question = oneLine(question_->toPlainText());
    lesson.watch = oneLine(watch_->toPlainText());
    lesson.explanation = oneLine(explanation_->toPlainText());
    lesson.judging.kind = static_cast<Judging::Kind>(judging_->currentIndex());
    if (lesson.judging.kind == Judging::Kind::Fixed) {
        std::ranges::transform(typedAnswers(), std::back_inserter(lesson.options), oneLine);
        lesson.answer = static_cast<std::size_t>(std::max(right_->currentIndex(), 0));
    } else {
        for (const LaneName& name : nameLanes(lesson.race)) {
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
    QVariantMap draft = document_.drafts().value("lesson").toMap();
    draft["tried"] = true;
    document_.drafts().set("lesson", draft);
    accept();
    emit written(lesson, toHandOut);
}

} // namespace tourlab::ui
