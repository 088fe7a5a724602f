#include "core/evolution/solve.hpp"
#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_chart.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/document/wording.hpp"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>
#include <QXmlStreamReader>

namespace tourlab::test {
namespace {

class RaceWindow : public WindowTest {
protected:
    ui::PlotView& chart() { return find<ui::PlotView>("plot", "convergence"); }

    std::ptrdiff_t curves(ui::Stroke stroke) {
        return std::ranges::count(chart().plot().curves, stroke, &ui::Curve::stroke);
    }

    void expectLanesShow(Settings settings) {
        for (int lane = 1; const char* crossover : {"scx", "erx", "gnx"}) {
            settings.crossover = crossover;
            const BestTour best = solve(opened().instance(), settings).best;
            const QString card = QString("lane%1").arg(lane++);
            EXPECT_EQ(text("cost", card), ui::costText(best.cost).toStdString());
            EXPECT_EQ(*find<ui::TourMap>("map", card).scene().tour, best.tour);
        }
    }
};

TEST_F(RaceWindow, SpaceRunsAndPausesTheFirstLaunch) {
    EXPECT_EQ(text("generation"), "Generation 0 of 10,000");
    expectLanesShow({.generations = 0});
    press(Qt::Key_Space);
    waitUntil([this] { return race().generation() >= 2; });
    press(Qt::Key_Space);
    EXPECT_FALSE(race().running());
    settle();
    expectLanesShow({.generations = race().generation()});
}

TEST_F(RaceWindow, OneSeedGivesOneResultAtAnySpeed) {
    setInDrawer("seed", "42");
    setInDrawer("population", "30");
    const Settings expected{.population = 30, .generations = 40, .seed = 42};
    raceTo(40);
    expectLanesShow(expected);

    click("toStart");
    QTest::keyClick(&find("speed"), Qt::Key_End);
    press(Qt::Key_BracketLeft);
    for (int press = 0; press < 3; ++press) {
        click("forward");
    }
    settle();
    EXPECT_EQ(race().generation(), 3U);
    click("run");
    settle();
    expectLanesShow(expected);
}

TEST_F(RaceWindow, ANewSeedStartsAfresh) {
    raceTo(3);
    trigger("newSeed");
    settle();
    EXPECT_NE(document().state().setup.common.seed, 1U);
    expectLanesShow({.generations = 0, .seed = document().state().setup.common.seed});
}

TEST_F(RaceWindow, SpaceInAFieldRunsWithWhatWasTyped) {
    click("showSettings");
    auto& field = find<QSpinBox>("generations");
    field.setFocus();
    field.selectAll();
    QTest::keyClicks(&field, "2");
    press(Qt::Key_Space);
    settle();
    EXPECT_EQ(text("generation"), "Generation 2 of 2");
}

TEST_F(RaceWindow, AChangeInMidRunTakesEffectAndIsMarked) {
    raceTo(10);
    setInDrawer("population", "50");
    setInDrawer("mutation_rate", "0.5");
    EXPECT_EQ(window().findChild<QComboBox*>("preset")->currentIndex(), -1);
    raceTo(12);
    EXPECT_EQ(held(race().report(0)).children.size(), 50U);
    const std::vector<ui::Mark>& marks = chart().plot().events;
    ASSERT_EQ(marks.size(), 2U);
    EXPECT_EQ(marks[1].at, 10);
    EXPECT_EQ(marks[1].label, "mutation rate 0.5");

    setInDrawer("preset", "paper");
    EXPECT_EQ(document().state().setup.common, Settings{});
}

TEST_F(RaceWindow, ASliderActsAtOnceAndIsOneCommand) {
    setInDrawer("generations", "5");
    trigger("fullSpeed");
    for (int notch = 0; notch < 2; ++notch) {
        QTest::keyClick(&find("populationSlider"), Qt::Key_Left);
    }
    settle();
    expectLanesShow({.population = 100, .generations = 5});
    trigger("undo");
    EXPECT_EQ(document().state().setup.common.population, 200U);
}

TEST_F(RaceWindow, AClickerCannotRestartAFinishedRace) {
    raceTo(30);
    press(Qt::Key_PageDown);
    EXPECT_FALSE(race().running());
    settle();
    EXPECT_EQ(race().generation(), 30U);
}

TEST_F(RaceWindow, EveryFigureCanBeCopiedSavedAndEnlarged) {
    raceTo(5);
    for (const char* figure : {"lane2", "convergence", "populationChart"}) {
        find(figure).findChild<QWidget*>("figureMenu")->show(); // a lane's waits for the pointer
        QApplication::clipboard()->clear();
        pickFromMenu("figureMenu", "copyFigure", figure);
        EXPECT_FALSE(QApplication::clipboard()->image().isNull());
        const std::string path = scratch().path(std::string(figure) + ".pdf");
        find(figure).findChild<QWidget*>("figureMenu")->show();
        pickWithFile("figureMenu", "savePicture", path, figure);
        EXPECT_THAT(textOfPdf(path), AllOf(HasSubstr("uniform50"), HasSubstr("eed 1")));
        find(figure).findChild<QWidget*>("figureMenu")->show();
        pickFromMenu("figureMenu", "enlarge", figure);
        EXPECT_FALSE(showing("lane1"));
        press(Qt::Key_Escape);
        EXPECT_TRUE(showing("lane1"));
    }
}

TEST_F(RaceWindow, TheTimelineScrubsBack) {
    raceTo(30);
    auto& timeline = find<QSlider>("timeline");
    QTest::mouseClick(&timeline, Qt::LeftButton);
    const auto shown = static_cast<Generation>(timeline.value());
    EXPECT_EQ(shown, 5U); // halfway to 30 on a logarithmic scale
    expectLanesShow({.generations = shown});
    QTest::keyClick(&timeline, Qt::Key_Left);
    EXPECT_EQ(text("generation"), "Generation 4 of 30");
    trigger("backToLatest");
    expectLanesShow({.generations = 30});
}

TEST_F(RaceWindow, APinnedRunStaysUntilTheInstanceChanges) {
    raceTo(5);
    trigger("pin");
    click("toStart");
    settle();
    EXPECT_EQ(curves(ui::Stroke::Faded), 3);
    click("showSettings");
    click("unpin");
    click("closeDrawer");
    EXPECT_EQ(curves(ui::Stroke::Faded), 0);
    raceTo(5);
    press(Qt::Key_P);
    EXPECT_EQ(curves(ui::Stroke::Faded), 3);
    open("grid64");
    EXPECT_EQ(curves(ui::Stroke::Faded), 0);
    trigger("undo");
    EXPECT_EQ(curves(ui::Stroke::Faded), 3);
}

TEST_F(RaceWindow, TheChartSwitchesAxesReadsOutAndZooms) {
    raceTo(20);
    EXPECT_EQ(held(chart().plot().level).at, 0);
    pickFromMenu("figureMenu", "showExcess", "convergence");
    EXPECT_EQ(held(chart().plot().level).at, bundled("uniform50").optimum);
    trigger("showMeans");
    EXPECT_EQ(curves(ui::Stroke::Thin), 0);
    trigger("logX");

    const QRectF area = chart().chart()->plotArea();
    hover(*chart().viewport(), area.center());
    const Cost best = solve(*bundled("uniform50").instance, {.generations = 10}).best.cost;
    EXPECT_THAT(held(chart().readout()).text().toStdString(),
                testing::StartsWith("Generation 10\nSCX " + ui::costText(best).toStdString()));

    drag(*chart().viewport(), area.center().toPoint(), area.bottomRight().toPoint());
    EXPECT_NEAR(held(chart().zoomWindow()).left(), 10, 0.1);
    pickFromMenu("figureMenu", "wholeChart", "convergence");
    EXPECT_FALSE(chart().zoomWindow());
    trigger("againstTime");
    EXPECT_THAT(chart().plot().x.title.toStdString(), HasSubstr("time"));
}

TEST_F(RaceWindow, CurvesStayOnTheirAxesWhenTheChartMoves) {
    raceTo(20);
    for (const Qt::Key key : {Qt::Key_F5, Qt::Key_Escape}) {
        press(key);
        QCoreApplication::processEvents();
        const ui::PlotFrame& frame = dynamic_cast<ui::PlotChart&>(*chart().chart()).frame();
        const QPointF corner = frame.window.bottomRight();
        EXPECT_LT(QLineF(chart().chart()->mapToPosition(corner), frame.pixel(corner)).length(),
                  0.5);
    }
}

TEST_F(RaceWindow, MapsZoomAndPanTogetherAndNameACity) {
    open("europe38");
    auto& map = find<ui::TourMap>("map", "lane1");
    const QPointF spot = map.spotOf(4);
    hover(map, spot);
    EXPECT_EQ(held(map.hoverDetails()).title, "City 5: Berlin");
    scroll(map, spot, 4);
    EXPECT_LT(QLineF(map.spotOf(4), spot).length(), 0.01);
    drag(map, {100, 100}, {110, 105});
    const auto& other = find<ui::TourMap>("map", "lane3");
    EXPECT_GT(other.viewport().zoom, 2);
    EXPECT_LT(QLineF(other.spotOf(4), spot + QPointF(10, 5)).length(), 2);
    trigger("wholeMaps");
    EXPECT_EQ(map.viewport(), ui::Viewport{});
}

TEST_F(RaceWindow, SurvivesBeingInterruptedInEveryWay) {
    trigger("fullSpeed");
    for (const char* name : {"uniform1000", "ahmed7", "uniform200", "uniform1000"}) {
        window().open("grid64"); // overtaken by the next request
        open(name);
        EXPECT_EQ(instanceName(), name);
        click("run");
        waitUntil([this] { return race().generation() > 0; });
        click("toStart");
        EXPECT_EQ(race().generation(), 0U);
        click("run");
    }
    waitUntil([this] { return race().generation() > 0; });
    const Generation reached = race().generation();
    launch(); // closes the window in mid-run
    EXPECT_GE(race().generation(), reached);
    EXPECT_FALSE(race().running());
}

TEST_F(RaceWindow, ExportsFiguresInEachFormatWithNamesAsText) {
    open(scratch().write("a.tsp", squareFile("../<b>&x")));
    raceTo(5);
    for (const std::string action : {"saveFigure", "exportMaps"}) {
        for (const char* suffix : {".png", ".svg", ".pdf"}) {
            triggerWithFile(action.c_str(), scratch().path(action + suffix));
        }
        EXPECT_GT(QImage(scratch().path(action + ".png").c_str()).width(), 1000);
        EXPECT_THAT(textOfPdf(scratch().path(action + ".pdf")),
                    AllOf(HasSubstr("../<b>&x"), HasSubstr("GNX")));
        QXmlStreamReader svg(QByteArray::fromStdString(readFile(scratch().path(action + ".svg"))));
        svg.readNextStartElement();
        EXPECT_THAT(svg.readElementText(QXmlStreamReader::IncludeChildElements).toStdString(),
                    AllOf(HasSubstr("../<b>&x"), HasSubstr("GNX")));
        EXPECT_FALSE(svg.hasError());
    }
    triggerWithFile("saveFigure", scratch().path("chart.bmp"));
    EXPECT_THAT(message(), HasSubstr("Nothing was saved"));
}

TEST_F(RaceWindow, ExportsItsHistoryAndATour) {
    raceTo(5);
    triggerWithFile("exportHistory", scratch().path("history"));
    EXPECT_EQ(std::ranges::count(readFile(scratch().path("history.csv")), '\n'), 1 + (3 * 6));
    triggerWithFile("exportTour2", scratch().path("erx.tour"));
    EXPECT_EQ(openTour(scratch().path("erx.tour"), *bundled("uniform50").instance),
              *find<ui::TourMap>("map", "lane2").scene().tour);
}

} // namespace
} // namespace tourlab::test
