#include "core/lessons/lessons.hpp"
#include "tests/ui/window_test.hpp"

#include <QAbstractButton>
#include <QComboBox>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>

namespace tourlab::test {
namespace {

class Input : public WindowTest {
protected:
    /// As the window system sends it, so that it can pass from a widget to its parent.
    static void turnWheelOver(QWidget& widget) {
        const QPointF spot = QRectF(widget.rect()).center();
        QWheelEvent event(spot, widget.mapToGlobal(spot), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QSpontaneKeyEvent::setSpontaneous(&event);
        qApp->notify(&widget, &event);
    }

    void undo() {
        press(Qt::Key_Z, Qt::ControlModifier);
        settle();
    }
};

TEST_F(Input, TheWheelScrollsTheSettingsAndChangesNothing) {
    window().resize(960, 540);
    click("showSettings");
    const QScrollBar& bar = *find("race").findChild<QScrollArea*>()->verticalScrollBar();
    find("population").setFocus();
    for (const char* name : {"population", "selection", "preset", "instancePicker", "screens"}) {
        turnWheelOver(find(name));
    }
    settle();
    EXPECT_GT(bar.value(), 0);
    EXPECT_EQ(document().commandsDone(), 0);
    EXPECT_TRUE(showing("race"));
}

TEST_F(Input, UndoReachesTheDocumentFromAFieldThatStillHasTheFocus) {
    click("showSettings");
    QWidget& field = find("population");
    field.setFocus();
    press(Qt::Key_Up);
    EXPECT_NE(document().state().setup.common.population, 200U);
    undo();
    EXPECT_EQ(document().state().setup, RaceSetup{});
    EXPECT_THAT(message(), HasSubstr("Undone: Set population"));
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_NE(document().state().setup.common.population, 200U);
}

TEST_F(Input, EscapeTakesBackTypingAndLettersStayShortcuts) {
    click("showSettings");
    auto& field = find<QSpinBox>("population");
    field.setFocus();
    field.selectAll();
    QTest::keyClicks(&field, "999");
    press(Qt::Key_Escape);
    EXPECT_EQ(field.text(), "200");
    EXPECT_EQ(document().commandsDone(), 0);
    field.setFocus();
    press(Qt::Key_N);
    settle();
    EXPECT_EQ(race().generation(), 1U);
}

TEST_F(Input, UndoTurnsToWhereTheCommandWasGiven) {
    press(Qt::Key_2, Qt::ControlModifier);
    trigger("shuffle");
    press(Qt::Key_4, Qt::ControlModifier);
    undo();
    EXPECT_THAT(text("example"), HasSubstr("paper's"));
}

TEST_F(Input, ANoticeOffersUndoAndNoMessageMovesTheMaps) {
    const auto place = [this] {
        return find("lane1").rect() | QRect(find("lane1").mapTo(&window(), QPoint()), QSize(1, 1));
    };
    const QRect before = place();
    raceTo(5);
    EXPECT_EQ(place(), before);
    open(scratch().write(std::string(200, 'x') + ".tsp", ""));
    EXPECT_EQ(messageRole(), "error");
    EXPECT_EQ(place(), before);
    trigger("newSeed");
    QCoreApplication::processEvents();
    EXPECT_EQ(place(), before);
    click("remedy");
    settle();
    EXPECT_EQ(race().generation(), 5U);
}

TEST_F(Input, AClickerCarriesALessonFromItsQuestionToTheNext) {
    ui::beginLesson(document(), lessonIndex("repeats"));
    settle();
    for (int presses = 0; presses < 30 && !held(document().state().lesson).explained; ++presses) {
        press(Qt::Key_PageDown);
    }
    EXPECT_THAT(text("lessonExplanation"), HasSubstr(lessonNamed("repeats").explanation));
    press(Qt::Key_PageDown);
    EXPECT_EQ(text("lessonQuestion"), lessonNamed("control").question);
    press(Qt::Key_PageDown);
    EXPECT_TRUE(race().running());
}

TEST_F(Input, ALessonOffersTheWayBackToItsPage) {
    ui::beginLesson(document(), lessonIndex("repeats"));
    settle();
    EXPECT_FALSE(showing("backToLesson"));
    clickTab("stepPages", 2);
    click("backToLesson");
    EXPECT_TRUE(showing("genes"));
    press(Qt::Key_3, Qt::ControlModifier);
    QCoreApplication::processEvents();
    click("backToLesson");
    EXPECT_TRUE(showing("genes") && !showing("backToLesson"));
}

TEST_F(Input, TheKeysStayWithTheScreenWhenTheFocusedControlGoes) {
    press(Qt::Key_2, Qt::ControlModifier);
    ui::beginLesson(document(), lessonIndex("repeats"));
    settle();
    find("leaveLesson").setFocus();
    press(Qt::Key_Space);
    press(Qt::Key_Right);
    press(Qt::Key_PageDown);
    EXPECT_EQ(text("stepCounter"), "Step 3 of 8");

    open(scratch().write("empty.tsp", ""));
    find("dismiss").setFocus();
    press(Qt::Key_Space);
    QCoreApplication::processEvents();
    press(Qt::Key_Right);
    EXPECT_EQ(text("stepCounter"), "Step 4 of 8");
}

TEST_F(Input, PresentingKeepsLessonsInstancesAndSettingsWithinReach) {
    press(Qt::Key_F5);
    window().showNormal();
    window().resize(1280, 720);
    QCoreApplication::processEvents();
    EXPECT_TRUE(showing("instancePicker") && showing("screens") && showing("populationSlider"));
    click("showSettings");
    EXPECT_TRUE(showing("population"));
}

TEST_F(Input, PresentingLeavesAMaximisedWindowMaximised) {
    window().showMaximized();
    press(Qt::Key_F5);
    EXPECT_EQ(window().windowState(), Qt::WindowMaximized | Qt::WindowFullScreen);
    press(Qt::Key_Escape);
    EXPECT_EQ(window().windowState(), Qt::WindowMaximized);
}

TEST_F(Input, EscapeLeavesAnEnlargedChartBeforeItLeavesPresenting) {
    press(Qt::Key_F5);
    QCoreApplication::processEvents();
    pickFromMenu("figureMenu", "enlarge", "convergence");
    EXPECT_FALSE(showing("lane1"));
    press(Qt::Key_Escape);
    EXPECT_TRUE(showing("lane1") && window().isFullScreen());
}

} // namespace
} // namespace tourlab::test
