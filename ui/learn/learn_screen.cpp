#include "ui/learn/learn_screen.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"
#include "ui/learn/lesson_words.hpp"
#include "ui/widgets/card_button.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QPushButton>

namespace tourlab::ui {

namespace {

constexpr int homeworkTab = 1;

} // namespace

LearnScreen::LearnScreen(Document& document, QAction* write, QAction* leave)
    : Screen(document, "learn"), write_(write), leave_(leave), start_(new QGridLayout),
      lessons_(new QGridLayout),
      tabs_(makeTabs("learnPages", tr("Page"), {tr("Lessons"), tr("Homework")})),
      writeButton_(makeTextButton(write)), homework_(new HomeworkPage(document)) {
    tools()->setLayout(makeRow({tabs_, nullptr, writeButton_}));
    QBoxLayout* column = makeColumn({makeLabel(tr("The three-minute start"), "title")}, 8);
    column->addLayout(start_, 1);
    column->addSpacing(8);
    column->addWidget(makeLabel(tr("Lessons: predict, watch, and see why"), "title"));
    column->addLayout(lessons_, 4);
    column->setContentsMargins(8, 8, 8, 8);
    lessonsPage_ = makeCard(makeRow({makeScroller(column)}));
    setLayout(makeRow({lessonsPage_, homework_}));
    homework_->hide();

    connect(tabs_, &QTabBar::currentChanged, this, &LearnScreen::showPage);
    connect(homework_, &HomeworkPage::captionChanged, this, [this] {
        if (tabs_->currentIndex() == homeworkTab) {
            setCaption(homework_->caption());
        }
    });
    for (QAction* action : homework_->startActions()) {
        connect(action, &QAction::triggered, this, [this] { tabs_->setCurrentIndex(homeworkTab); });
    }
}

void LearnScreen::showEvent(QShowEvent* /*event*/) {
    showPage();
}

void LearnScreen::showPage() {
    const bool onHomework = tabs_->currentIndex() == homeworkTab;
    lessonsPage_->setVisible(!onHomework);
    writeButton_->setVisible(!onHomework);
    homework_->setVisible(onHomework);
    setFocusProxy(nullptr);
    onHomework ? setCaption(homework_->caption()) : showLessons();
}

void LearnScreen::showLessons() {
    clearLayout(*start_);
    clearLayout(*lessons_);
    const QStringList done = preferences::lessonsDone.get();
    std::size_t ticks = 0;
    for (std::size_t index = 0; index < listedLessons().size(); ++index) {
        const Lesson& lesson = lessons()[index];
        const bool ticked = done.contains(fromUtf8(lesson.key));
        const int place = static_cast<int>(lessonNumber(index)) - 1;
        auto* button =
            new CardButton("lesson-" + fromUtf8(lesson.key), coreText(lesson.title),
                           coreText(lesson.summary), ticked ? "✓" : QString::number(place + 1));
        if (ticked) {
            button->setAccessibleName(tr("%1, done").arg(button->accessibleName()));
            ++ticks;
        }
        connect(button, &QPushButton::clicked, this,
                [this, index] { beginLesson(document(), index); });
        const int columns = lesson.opening ? 4 : 3;
        QGridLayout& grid = lesson.opening ? *start_ : *lessons_;
        grid.addWidget(button, place / columns, place % columns);
        grid.setColumnStretch(place % columns, 1);
        grid.setRowStretch(place / columns, 1);
        button->show();
        if (!ticked && focusProxy() == nullptr) {
            setFocusProxy(button);
        }
    }
    setCaption(
        {tr("%1 of %2 done. Your own work is set aside during a lesson, and comes back afterwards.")
             .arg(ticks)
             .arg(listedLessons().size())});
}

void LearnScreen::fillMenus(const ScreenMenus& menus) {
    menus.commands.setTitle(tr("&Learn"));
    for (std::size_t index = 0; index < listedLessons().size(); ++index) {
        menus.commands
            .addAction(lessonHeading({.index = index}), this,
                       [this, index] { beginLesson(document(), index); })
            ->setToolTip(coreText(lessons()[index].summary));
    }
    menus.commands.addSeparator();
    menus.commands.addActions({write_, leave_});
    menus.commands.addSeparator();
    menus.commands.addActions(homework_->startActions());
    menus.exports.addAction(homework_->saveAction());
}

} // namespace tourlab::ui
