#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/experiment/experiment_workspace.hpp"
#include "ui/experiment/picture.hpp"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTabBar>
#include <QTableView>

namespace tourlab::test {
namespace {

class ExperimentWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_3, Qt::ControlModifier);
    }

    ui::ExperimentSession& session() {
        return window().findChild<ui::ExperimentWorkspace*>()->session();
    }

    void runBriefly(const QString& runs = "2") {
        type("planGenerations", "6");
        type("planRuns", runs);
        click("startExperiment");
        waitUntil([this] { return !session().active(); });
    }

    void openTab(const QString& bar, int index) {
        auto& tabs = find<QTabBar>(bar);
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
    }

    void finishReplay() {
        waitUntil([this] { return showing("race"); });
        click("fullSpeed");
        settle();
    }
};

TEST_F(ExperimentWindow, TheBundledPlanFillsInTablesAndFigures) {
    runBriefly();
    EXPECT_EQ(text("experimentStatus"), "36 of 36 runs");
    EXPECT_THAT(text("verdict"), AllOf(HasSubstr("SCX has the lowest"), HasSubstr("too few runs")));
    auto& table = find<QTableView>("results");
    EXPECT_EQ(table.model()->rowCount(), 18);
    QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {table.columnViewportPosition(3) + 15, 8});
    EXPECT_EQ(table.model()->index(0, 0).data().toString(), "circle30");
    EXPECT_LT(table.model()->index(0, 3).data().toInt(),
              table.model()->index(17, 3).data().toInt());

    openTab("figureKinds", 1);
    const ui::Curve median = find<ui::PlotView>("resultPlot").plot().curves.at(0);
    EXPECT_LT(median.points.back().y(), median.points.front().y());
    EXPECT_LE(median.band.back().first, median.points.back().y());
    openTab("figureKinds", 2);
    type("successTarget", "1000");
    EXPECT_EQ(find<ui::PlotView>("resultPlot").plot().curves.at(2).points.back().y(), 100);
}

TEST_F(ExperimentWindow, APointOfABoxPlotReplaysExactly) {
    runBriefly();
    auto& picture = find<ui::PictureView>("resultPicture");
    picture.grab();
    const ui::Hotspot spot = picture.hotspots().front();
    const RunResult& expected =
        session().summary()->findings().results.at(session().summary()->plan().runOf(spot.run));
    QTest::mouseClick(&picture, Qt::LeftButton, {}, spot.area.center().toPoint());
    finishReplay();
    EXPECT_EQ(race().snapshot()->lanes.at(0)->history.bestAt(6)->cost, expected.best().cost);
}

TEST_F(ExperimentWindow, ASweepGivesAHeatMapOrACurveAndItsBestCellRaces) {
    choose("plan", "Tune");
    type("sweepValues1", "4,,x");
    EXPECT_THAT(text("planStatus"), HasSubstr("not \"x\""));
    type("sweepValues1", "4, 60");
    runBriefly();
    find("resultPicture").grab();
    EXPECT_EQ(find<ui::PictureView>("resultPicture").hotspots().size(), 12U);
    choose("sweep2", "Vary");
    runBriefly();
    EXPECT_EQ(find<ui::PlotView>("resultPlot").plot().curves.at(0).points.size(), 2U);
    click("replayBest");
    finishReplay();
    EXPECT_EQ(race().setup().common.population, 60U);
}

TEST_F(ExperimentWindow, PausesCancelsAndResumesAfterARestart) {
    choose("plan", "Tune");
    type("planGenerations", "20");
    type("planRuns", "3");
    QObject::connect(
        &session(), &ui::ExperimentSession::resultsChanged, &session(),
        [this] { session().setPaused(true); }, Qt::SingleShotConnection);
    click("startExperiment");
    waitUntil([this] { return session().paused() || !session().active(); });
    session().cancel();
    EXPECT_FALSE(session().active());
    const std::filesystem::path folder = session().folder();
    const std::string rows = readFile(folder / "runs.csv");
    writeFile(folder / "runs.csv", rows.substr(0, rows.size() / 2));

    launch();
    press(Qt::Key_3, Qt::ControlModifier);
    triggerWithFile("openResults", pathText(folder));
    waitUntil([this] { return session().resumable(); });
    click("resumeExperiment");
    waitUntil([this] { return !session().active(); });
    EXPECT_EQ(text("experimentStatus"), "72 of 72 runs");
}

TEST_F(ExperimentWindow, ThePapersPlanOffersTsplibAndAnImportEndsUpInTheList) {
    choose("plan", "The paper's Table 3");
    EXPECT_THAT(text("planStatus"), HasSubstr("Instances missing: 15"));
    click("planFetch");
    // Never without a source of the test's own: the default is the real site.
    find<QLineEdit>("fetchSource")
        .setText(QString::fromStdString(pathText(sourceFolder() / "instances/grid64.tsp")));
    click("fetchStart");
    waitUntil([this] { return text("fetchStatus").starts_with("Instances ready: 1"); });
    click("fetchClose");
    EXPECT_GE(find<QComboBox>("instancePicker").findText("grid64.tsp"), 0);
}

TEST_F(ExperimentWindow, ExportsAReportATableAndAFigure) {
    runBriefly("1");
    triggerWithFile("exportReport", scratch().path("r.html"));
    EXPECT_THAT(readFile(scratch().path("r.html")),
                AllOf(HasSubstr("<td class=\"l\">grid64"), HasSubstr("<img")));
    triggerWithFile("exportTable", scratch().path("t.csv"));
    EXPECT_THAT(readFile(scratch().path("t.csv")), testing::StartsWith("instance,configuration"));
    triggerWithFile("exportFigure", scratch().path("f.pdf"));
    EXPECT_THAT(readFile(scratch().path("f.pdf")), testing::StartsWith("%PDF"));
}

} // namespace
} // namespace tourlab::test
