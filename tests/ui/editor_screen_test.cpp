#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/editor/canvas.hpp"
#include "ui/editor/editor_screen.hpp"

namespace tourlab::test {
namespace {

class Editor : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_4, Qt::ControlModifier);
    }

    ui::Canvas& canvas() { return find<ui::Canvas>("canvas"); }
    void clickAt(QPoint spot, Qt::MouseButton button = Qt::LeftButton) {
        QTest::mouseClick(&canvas(), button, {}, spot);
    }
    void clickCity(City city) { clickAt(canvas().pixelOf(city).toPoint()); }

    const ui::OpenInstance& drawn() {
        window().findChild<ui::EditorScreen*>()->session().finish();
        document().waitForOptimum();
        return opened();
    }

    void drawSquare() {
        click("newDrawing");
        for (const QPoint corner :
             {QPoint(200, 100), QPoint(500, 100), QPoint(500, 400), QPoint(200, 400)}) {
            clickAt(corner);
        }
    }
};

TEST_F(Editor, ClicksAddDragsMoveAndEverythingCanBeUndone) {
    drawSquare();
    const std::vector<Point> square = drawn().instance().points();
    ASSERT_EQ(square.size(), 4U);
    EXPECT_EQ(drawn().problem.optimum, drawn().instance().tourCost(identityTour(4)));

    drag(canvas(), {500, 400}, {700, 450});
    EXPECT_GT(drawn().instance().points()[2].x, square[2].x);
    EXPECT_LT(QLineF(canvas().pixelOf(2), QPointF(700, 450)).length(), 1);
    press(Qt::Key_Delete);
    clickAt({200, 100}, Qt::RightButton);
    EXPECT_THAT(drawn().instance().points(), ElementsAre(square[1], square[3]));

    for (int edit = 0; edit < 3; ++edit) {
        press(Qt::Key_Z, Qt::ControlModifier);
    }
    EXPECT_EQ(drawn().instance().points(), square);
    press(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_NE(drawn().instance().points()[2], square[2]);
    for (int edit = 0; edit < 6; ++edit) {
        trigger("undo");
    }
    EXPECT_EQ(drawn().problem.source, "uniform50");
    EXPECT_FALSE(document().unsaved());
}

TEST_F(Editor, TheKeyboardAloneDrawsCitiesAndATour) {
    press(Qt::Key_N, Qt::ControlModifier);
    for (const Qt::Key way : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Left}) {
        press(Qt::Key_Return);
        for (int stride = 0; stride < 4; ++stride) {
            press(way);
        }
    }
    const Point before = drawn().instance().points().at(2);
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_GT(drawn().instance().points()[2].x, before.x);
    press(Qt::Key_T);
    for (const Qt::Key key :
         {Qt::Key_Return, Qt::Key_Up, Qt::Key_Return, Qt::Key_Left, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_EQ(drawn().handTour, tourOf({3, 2, 1}));
}

TEST_F(Editor, AHandTourBecomesTheLineToBeat) {
    drawSquare();
    press(Qt::Key_T);
    for (const City city : {0U, 1U, 0U, 2U, 1U}) { // the second click on city 1 goes back to it
        clickCity(city);
    }
    EXPECT_EQ(drawn().handTour, tourOf({1, 3, 2}));
    triggerWithFile("saveLab", scratch().path("begun.tourlab"));
    launch();
    press(Qt::Key_T);
    EXPECT_EQ(text("handNote"), "3 of 4 cities so far.");
    clickCity(3);
    EXPECT_EQ(drawn().handTour, tourOf({1, 3, 2, 4}));
    EXPECT_THAT(text("handNote"), HasSubstr("% over the optimum"));
    click("raceDrawing");
    EXPECT_TRUE(race().running());
    EXPECT_NEAR(held(find<ui::PlotView>("plot", "convergence").plot().goal).at, 20.7,
                0.2); // two sides and two diagonals
}

TEST_F(Editor, AGeneratedInstanceIsSavedWithTheSameCosts) {
    choose("generatorKind", "Asymmetric");
    type("generatorCities", "9");
    click("generate");
    drag(canvas(), canvas().pixelOf(0).toPoint(), {40, 40});
    type("cityName", "<b>Depot");
    const std::uint64_t fingerprint = drawn().instance().fingerprint();
    EXPECT_FALSE(drawn().instance().symmetric());
    EXPECT_TRUE(document().unsaved());
    for (const char* name : {"mine.atsp", "mine.csv"}) {
        triggerWithFile("saveInstance", scratch().path(name));
        const Problem read = openProblem(scratch().path(name));
        EXPECT_EQ(read.instance->fingerprint(), fingerprint);
        EXPECT_THAT(read.instance->details().cityNames.at(0), HasSubstr("<b>Depot"));
    }
    EXPECT_FALSE(document().unsaved());
}

TEST_F(Editor, AnEditedInstanceLosesItsNameAndOptimum) {
    open("europe38");
    const Point lisbon = drawn().instance().points()[5];
    drag(canvas(), canvas().pixelOf(5).toPoint(), canvas().pixelOf(5).toPoint() + QPoint(0, -30));
    EXPECT_EQ(drawn().instance().name(), "europe38 (edited)");
    EXPECT_EQ(drawn().problem.optimum, std::nullopt);
    EXPECT_GT(drawn().instance().points()[5].x, lisbon.x);
    EXPECT_NEAR(drawn().instance().points()[5].y, lisbon.y, 0.5);
}

TEST_F(Editor, PlacesAreTypedInDecimalDegrees) {
    open("europe38");
    clickCity(5);
    type("cityX", "55.75");
    EXPECT_DOUBLE_EQ(drawn().instance().points()[5].x, 55.45); // TSPLIB's degrees and minutes
    type("cityX", "95");
    EXPECT_THAT(message(), HasSubstr("not a place on Earth"));
}

TEST_F(Editor, ANewDrawingIsNeverSavedOverTheOpenLab) {
    const std::string lab = scratch().path("class.tourlab");
    triggerWithFile("saveLab", lab);
    EXPECT_EQ(window().windowTitle(), "uniform50 in class.tourlab");
    click("newDrawing");
    EXPECT_EQ(window().windowTitle(), "New drawing");
    trigger("undo");
    EXPECT_EQ(window().windowTitle(), "uniform50 in class.tourlab");
    drawSquare();
    triggerWithFile("saveLab", scratch().path("square.tourlab"));
    EXPECT_EQ(openProblem(lab).instance->size(), 50U);
}

TEST_F(Editor, BadEditsAreRefusedAndChangeNothing) {
    clickCity(0);
    const Point first = drawn().instance().points()[0];
    type("cityX", "east");
    EXPECT_THAT(message(), HasSubstr("is not a number"));
    type("cityX", "1e300");
    EXPECT_EQ(drawn().instance().points()[0], first);
    EXPECT_THAT(message(), HasSubstr("too large"));
    open("ahmed7");
    clickAt({5, 5});
    EXPECT_EQ(drawn().instance().size(), 7U);
    EXPECT_THAT(message(), HasSubstr("cannot be moved"));
}

} // namespace
} // namespace tourlab::test
