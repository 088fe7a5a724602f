#include "ui/shell/lesson_panel.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QToolButton>

namespace tourlab::ui {

LessonPanel::LessonPanel()
    : title_(new ElidedLabel("heading")), text_(makeParagraph({}, "lesson")),
      buttons_(makeRow({})) {
    setObjectName("lesson");
    setProperty("role", "notice");
    text_->setObjectName("lessonText");
    QAction* leave = makeAction(this, {"leaveLesson", tr("Leave the lesson"),
                                       tr("Leave the lesson, and keep its set-up"), "close"});
    connect(leave, &QAction::triggered, this, &QWidget::hide);

    QBoxLayout* top = makeRow({title_, nullptr});
    top->addLayout(buttons_);
    top->addWidget(makeButton(leave));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 4, 4, 7);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(text_);
    hide();
}

void LessonPanel::addButton(const char* id, const QString& text, const QString& help,
                            const std::function<void()>& act) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setProperty("role", "outlined");
    describe(button, id, text, help);
    buttons_->addWidget(button);
    button->show();
    connect(button, &QToolButton::clicked, this, act);
}

void LessonPanel::begin(std::size_t lesson) {
    index_ = lesson;
    const Lesson& shown = lessons()[lesson];
    title_->setText(tr("Lesson %1: %2").arg(lesson + 1).arg(coreText(shown.title)));
    text_->setText(coreText(shown.question));
    clearLayout(*buttons_);
    buttons_->addWidget(makeLabel(tr("Your prediction:")));
    for (std::size_t option = 0; option < shown.options.size(); ++option) {
        addButton(qPrintable(QString("predict%1").arg(option + 1)), coreText(shown.options[option]),
                  tr("Predict this, and start"), [this, option] { watch(option); });
    }
    show();
    buttons_->itemAt(1)->widget()->setFocus();
}

void LessonPanel::hideUnlessAbout(const RaceSetup& race) {
    const Lesson& lesson = lessons()[index_];
    if (lesson.steppedOperator.empty() && race.lanes != lesson.race.lanes) {
        hide();
    }
}

void LessonPanel::watch(std::size_t prediction) {
    text_->setText(coreText(lessons()[index_].watch));
    clearLayout(*buttons_);
    buttons_->addWidget(
        makeLabel(tr("You predicted: %1").arg(coreText(lessons()[index_].options[prediction]))));
    addButton("explain", tr("Was I right?"), tr("See the answer and the reason"),
              [this, prediction] { explain(prediction); });
    emit predicted();
}

void LessonPanel::explain(std::size_t prediction) {
    const Lesson& lesson = lessons()[index_];
    const QString verdict = prediction == lesson.answer
                                ? tr("You were right.")
                                : tr("The answer is “%1”, not “%2”.")
                                      .arg(coreText(lesson.options[lesson.answer]),
                                           coreText(lesson.options[prediction]));
    text_->setText(verdict + ' ' + coreText(lesson.explanation));
    clearLayout(*buttons_);
    if (index_ + 1 < lessons().size()) {
        addButton("nextLesson", tr("Next lesson"), coreText(lessons()[index_ + 1].title),
                  [this] { emit nextWanted(index_ + 1); });
        buttons_->itemAt(0)->widget()->setFocus();
    }
}

} // namespace tourlab::ui
