#include "core/lessons/lessons.hpp"
#include "tests/ui/layout_audit.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/editor/canvas.hpp"
#include "ui/widgets/access.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTextBrowser>

namespace tourlab::test {
namespace {

class Course : public WindowTest {
protected:
    void fill(const QString& field, const QString& words) {
        find<QPlainTextEdit>(field).setPlainText(words);
    }

    void beginWriting(const QString& title) {
        press(Qt::Key_L, Qt::ControlModifier);
        trigger("writeLesson");
        find<QLineEdit>("ownTitle").setText(title);
    }

    void begin(const QString& key) {
        press(Qt::Key_L, Qt::ControlModifier);
        click("lesson-" + key);
        settle();
    }

    void finishRace() {
        find<QSlider>("speed").triggerAction(QSlider::SliderToMaximum);
        settle();
    }

    void tryIt() {
        click("tryLesson");
        returnToWindow();
        settle();
    }

    /// The glossary's entry after F1 with the pointer on a widget.
    std::string explain(const QString& name) {
        const QWidget& widget = find(name);
        QCursor::setPos(widget.mapToGlobal(widget.rect().center()));
        press(Qt::Key_F1);
        const QString entry = find<QTextBrowser>("helpText").toPlainText();
        find<QDialog>("help").reject();
        returnToWindow();
        return entry.toStdString();
    }
};

TEST_F(Course, OnlyAFirstLaunchOffersTheStartAndSpaceStillRaces) {
    EXPECT_THAT(text("remedy"), HasSubstr("three-minute start"));
    press(Qt::Key_Space);
    EXPECT_TRUE(race().running());
    launch();
    EXPECT_THAT(find("messageLine").findChildren<QAbstractButton*>("remedy"),
                testing::Each(testing::Property(&QWidget::isVisible, false)));
}

TEST_F(Course, TheStartGoesFromAHandTourToARaceAgainstIt) {
    click("remedy");
    settle();
    EXPECT_THAT(text("lessonTitle"), HasSubstr("Step 1 of 4"));
    auto& canvas = find<ui::Canvas>("canvas");
    for (const City city : Tour(opened().problem.optimalTour)) {
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.pixelOf(city).toPoint());
    }
    EXPECT_THAT(text("lessonVerdict"), HasSubstr("km, and none is shorter"));
    click("nextLesson");
    settle();
    for (int phase = 0; phase < 4; ++phase) {
        EXPECT_EQ(find("nextLesson").accessibleName(), "Skip");
        press(Qt::Key_Right);
    }
    EXPECT_THAT(text("lessonExplanation"), HasSubstr("all there is"));
    click("nextLesson");
    settle();
    EXPECT_TRUE(showing("genes") && document().state().step.practising);
    click("nextLesson");
    settle();
    press(Qt::Key_Space);
    finishRace();
    EXPECT_THAT(message(),
                testing::AnyOf(HasSubstr("you beat the machine"), HasSubstr("Your own tour ties")));
    click("leaveLesson");
    settle();
    EXPECT_EQ(opened().instance().name(), "uniform50");
    press(Qt::Key_4, Qt::ControlModifier);
    EXPECT_TRUE(showing("raceDrawing"));
}

TEST_F(Course, ALessonIsDoneByKeyboardKeepsItsInstructionsAndIsThenTicked) {
    begin("fair");
    waitUntil([this] { return find("predict1").hasFocus(); });
    press(Qt::Key_Tab);
    press(Qt::Key_Backtab);
    press(Qt::Key_Return);
    const std::string instructions = text("lessonWatch");
    finishRace();
    press(Qt::Key_PageDown);
    EXPECT_THAT(text("lessonVerdict"), testing::StartsWith("You were right."));
    EXPECT_EQ(text("lessonWatch"), instructions);
    EXPECT_TRUE(ui::tabStopsIn(find("lesson")).contains(&find("lessonWords"))); // to scroll it

    press(Qt::Key_PageDown);
    settle();
    EXPECT_THAT(text("lessonTitle"), HasSubstr("Why SCX stalls"));
    EXPECT_EQ(find<QSlider>("speed").value(), 0); // full speed would hide its point
    launch();
    press(Qt::Key_L, Qt::ControlModifier);
    EXPECT_TRUE(find("lesson-fair").accessibleName().endsWith(", done"));
    EXPECT_FALSE(find("lesson-stall").accessibleName().endsWith(", done"));
}

TEST_F(Course, ChangingASettingAsTheLessonAsksDoesNotSpoilIt) {
    setInDrawer("generations", "5");
    beginWriting("Mutation");
    fill("ownQuestion", "Will it stall?");
    fill("ownAnswers", "Yes\nNo");
    fill("ownExplanation", "Now change the mutation.");
    tryIt();
    click("predict1");
    settle();
    click("explain");
    setInDrawer("mutation", "inversion");
    settle();
    EXPECT_EQ(text("lessonExplanation"), "Now change the mutation.");
    EXPECT_THAT(find("lesson").findChildren<QLabel*>("lessonChanged"), IsEmpty());
}

TEST_F(Course, WhatIsTypedInTheFormSurvivesAQuitAndACrash) {
    beginWriting("Before a quit");
    launch();
    press(Qt::Key_L, Qt::ControlModifier);
    trigger("writeLesson");
    EXPECT_EQ(text("ownTitle"), "Before a quit");
    fill("ownQuestion", "Before a crash");
    waitUntil([this] { return !document().drafts().unwritten(); });
    crash();
    launch();
    beginWriting("Another title");
    EXPECT_EQ(find<QPlainTextEdit>("ownQuestion").toPlainText(), "Before a crash");
}

TEST_F(Course, TheListAndEveryLessonFitASmallWindow) {
    window().resize(960, 540);
    press(Qt::Key_L, Qt::ControlModifier);
    EXPECT_THAT(layoutFaults(window()), IsEmpty());
    for (const Lesson& lesson : listedLessons()) {
        begin(QString::fromStdString(lesson.key));
        EXPECT_THAT(layoutFaults(window()), IsEmpty()) << lesson.key;
    }
}

TEST_F(Course, ALecturersLessonTravelsInALabAndStaysText) {
    setInDrawer("generations", "5");
    beginWriting("<b>Week %1</b> & more");
    fill("ownQuestion", "Is <i>a</i> < b?\n<img src=x>");
    fill("ownAnswers", "<u>Yes</u>\n\nR&D %2");
    find<QComboBox>("ownRightAnswer").setCurrentIndex(1);
    fill("ownExplanation", "<h1>Because</h1>");
    tryIt();
    const std::string path = scratch().path("week.tourlab");
    triggerWithFile("saveLab", path);
    click("leaveLesson");
    open(path);
    EXPECT_EQ(text("lessonTitle"), "<b>Week %1</b> & more");
    EXPECT_EQ(text("lessonQuestion"), "Is <i>a</i> < b? <img src=x>");
    EXPECT_EQ(find("predict2").findChild<QLabel*>()->text(), "R&D %2");
    click("predict1");
    settle();
    click("explain");
    EXPECT_EQ(text("lessonVerdict"), "The answer is “R&D %2”, not “<u>Yes</u>”.");
    EXPECT_EQ(text("lessonExplanation"), "<h1>Because</h1>");
    for (const QLabel* label : find("lesson").findChildren<QLabel*>()) {
        EXPECT_EQ(label->textFormat(), Qt::PlainText);
    }
}

TEST_F(Course, TheRaceCanJudgeALecturersLesson) {
    setInDrawer("generations", "5");
    beginWriting("Who wins?");
    find<QComboBox>("ownJudging").setCurrentIndex(1);
    click("tryLesson");
    EXPECT_THAT(text("lessonFault"), HasSubstr("question"));
    fill("ownQuestion", "Which lane ends cheapest?");
    tryIt();
    click("predict3");
    settle();
    click("explain");
    EXPECT_THAT(text("lessonVerdict"),
                HasSubstr("The answer is “SCX”, not “GNX”. The lanes ended"));
}

TEST_F(Course, F1ExplainsWhatIsUnderThePointer) {
    EXPECT_THAT(explain("populationSlider"), testing::StartsWith("Population"));
    press(Qt::Key_F9);
    QCoreApplication::processEvents();
    EXPECT_THAT(explain("seed"), testing::StartsWith("Seed"));
    press(Qt::Key_2, Qt::ControlModifier);
    clickTab("stepPages", 2);
    clickTab("phases", 3);
    EXPECT_THAT(explain("scene"), AllOf(testing::StartsWith("Survival"), HasSubstr("μ + λ")));
}

TEST_F(Course, TheGlossaryCanBeSearched) {
    trigger("showHelp");
    const auto search = [this](const QString& words) {
        auto& field = find<QLineEdit>("helpSearch");
        field.clear();
        QTest::keyClicks(&field, words);
        return find<QTextBrowser>("helpText").toPlainText().toStdString();
    };
    EXPECT_THAT(search("brood"), testing::StartsWith("Brood"));
    EXPECT_EQ(search("<b>zz"), "Nothing has “<b>zz”.");
}

} // namespace
} // namespace tourlab::test
