#include "tests/ui/window_test.hpp"
#include "ui/editor/canvas.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextBrowser>

namespace tourlab::test {
namespace {

class Course : public WindowTest {
protected:
    void fill(const QString& field, const QString& words) {
        find<QPlainTextEdit>(field).setPlainText(words);
    }

    void beginWriting(const QString& title) {
        trigger("writeLesson");
        find<QLineEdit>("ownTitle").setText(title);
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
        const QString entry = find<QTextBrowser>("glossaryText").toPlainText();
        find<QDialog>("glossary").reject();
        returnToWindow();
        return entry.toStdString();
    }
};

TEST_F(Course, OnlyAFirstLaunchOffersTheStartAndSpaceStillRaces) {
    EXPECT_TRUE(showing("takeStart"));
    press(Qt::Key_Space);
    EXPECT_TRUE(race().running());
    launch();
    EXPECT_FALSE(showing("takeStart"));
}

TEST_F(Course, TheStartGoesFromAHandTourToARaceAgainstIt) {
    click("takeStart");
    settle();
    EXPECT_THAT(text("lessonTitle"), HasSubstr("Step 1 of 4"));
    auto& canvas = find<ui::Canvas>("canvas");
    for (const City city : Tour(opened().problem.optimalTour)) {
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.pixelOf(city).toPoint());
    }
    EXPECT_THAT(text("lessonText"), HasSubstr("km, and none is shorter"));
    click("nextLesson");
    settle();
    for (int phase = 0; phase < 4; ++phase) {
        EXPECT_THAT(text("lessonText"), Not(HasSubstr("all there is")));
        press(Qt::Key_Right);
    }
    EXPECT_THAT(text("lessonText"), HasSubstr("all there is"));
    click("nextLesson");
    settle();
    EXPECT_TRUE(showing("genes") && document().state().step.practising);
    click("nextLesson");
    settle();
    click("fullSpeed");
    press(Qt::Key_Space);
    settle();
    EXPECT_THAT(text("lessonText"),
                testing::AnyOf(HasSubstr("you beat the machine"), HasSubstr("Your own tour ties")));
    click("leaveLesson");
    settle();
    EXPECT_EQ(opened().instance().name(), "uniform50");
    press(Qt::Key_4, Qt::ControlModifier);
    EXPECT_TRUE(showing("raceDrawing"));
}

TEST_F(Course, ALecturersLessonTravelsInALabAndStaysText) {
    type("generations", "5");
    beginWriting("<b>Week %1</b> & more");
    fill("ownQuestion", "Is <i>a</i> < b?\n<img src=x>");
    fill("ownAnswers", "<u>Yes</u>\n\nR&D %2");
    find<QComboBox>("ownRightAnswer").setCurrentIndex(1);
    fill("ownExplanation", "<h1>Because</h1>");
    tryIt();
    const std::string path = scratch().path("week.tourlab");
    triggerWithFile("saveLab", path);
    trigger("leaveLesson");
    open(path);
    EXPECT_EQ(text("lessonTitle"), "<b>Week %1</b> & more");
    EXPECT_EQ(text("lessonText"), "Is <i>a</i> < b? <img src=x>");
    EXPECT_EQ(find<QAbstractButton>("predict2").text(), "R&&D %2");
    click("predict1");
    settle();
    click("explain");
    EXPECT_THAT(text("lessonText"), AllOf(HasSubstr("The answer is “R&D %2”, not “<u>Yes</u>”."),
                                          HasSubstr("<h1>Because</h1>")));
    for (const QLabel* label : find("lesson").findChildren<QLabel*>()) {
        EXPECT_EQ(label->textFormat(), Qt::PlainText);
    }
}

TEST_F(Course, TheRaceCanJudgeALecturersLesson) {
    type("generations", "5");
    beginWriting("Who wins?");
    find<QComboBox>("ownJudging").setCurrentIndex(1);
    click("tryLesson");
    EXPECT_THAT(text("lessonFault"), HasSubstr("question"));
    fill("ownQuestion", "Which lane ends cheapest?");
    tryIt();
    click("predict3");
    settle();
    click("explain");
    EXPECT_THAT(text("lessonText"), HasSubstr("The answer is “SCX”, not “GNX”. The lanes ended"));
}

TEST_F(Course, F1ExplainsWhatIsUnderThePointer) {
    EXPECT_THAT(explain("population"), testing::StartsWith("Population"));
    EXPECT_THAT(explain("seed"), testing::StartsWith("Seed"));
    press(Qt::Key_2, Qt::ControlModifier);
    clickTab("stepperPages", 2);
    clickTab("phases", 3);
    EXPECT_THAT(explain("scene"), AllOf(testing::StartsWith("Survival"), HasSubstr("μ + λ")));
}

TEST_F(Course, TheGlossaryCanBeSearched) {
    trigger("showGlossary");
    const auto search = [this](const QString& words) {
        auto& field = find<QLineEdit>("glossarySearch");
        field.clear();
        QTest::keyClicks(&field, words);
        return find<QTextBrowser>("glossaryText").toPlainText().toStdString();
    };
    EXPECT_THAT(search("brood"), testing::StartsWith("Brood"));
    EXPECT_EQ(search("<b>zz"), "No entry has “<b>zz”.");
}

} // namespace
} // namespace tourlab::test
