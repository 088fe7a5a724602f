#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/shell/reading_dialog.hpp"
#include "ui/shell/table_dialog.hpp"
#include "ui/steps/steps_screen.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QPushButton>
#include <QTreeWidget>

namespace tourlab::test {
namespace {

class Files : public WindowTest {
protected:
    const Instance& openedInstance() { return opened().instance(); }
    ui::StepSession& steps() { return screen<ui::StepsScreen>(ui::ScreenId::Steps).session(); }

    void paste(const QString& cells) {
        QApplication::clipboard()->setText(cells);
        trigger("paste");
        settle();
    }

    void settlePreview() {
        waitUntil([this] { return !find<ui::TableDialog>("tableDialog").busy(); });
    }

    std::vector<Cost> means() {
        std::vector<Cost> costs;
        for (const auto& lane : race().snapshot()->lanes) {
            costs.push_back(lane->history.samples().back().mean);
        }
        return costs;
    }
};

constexpr auto threeStops = "Stop\tx\ty\nDepot\t0\t0\nMill\t3\t4\nQuay\t3\t0\n";

TEST_F(Files, CellsPastedFromASpreadsheetOpen) {
    paste(" ");
    EXPECT_THAT(message(), HasSubstr("holds no text"));
    paste(threeStops);
    EXPECT_THAT(openedInstance().details().cityNames, ElementsAre("Depot", "Mill", "Quay"));
    EXPECT_THAT(window().windowTitle().toStdString(), HasSubstr("pasted cities (unsaved)"));
}

TEST_F(Files, AnAmbiguousTableIsSettledInAPreview) {
    open(scratch().write("stops.csv", "a,5,0,0\nb,6.5,3,4\nc,7,3,0\nd,8,0,4\nTotal,26.5,6,8\n"));
    click("readingOther");
    settlePreview();
    EXPECT_EQ(openedInstance().name(), "uniform50");
    find<QComboBox>("tableColumn2").setCurrentText("Skip");
    find<QComboBox>("tableColumn3").setCurrentText("x");
    find<QComboBox>("tableColumn4").setCurrentText("y");
    settlePreview();
    EXPECT_EQ(text("tableResult"),
              "Cities: 4. Costs: straight lines. The tour in this order costs 18.");
    click("tableOpen");
    settle();
    EXPECT_EQ(openedInstance().points().at(1), (Point{3, 4}));
    EXPECT_EQ(openedInstance().size(), 4U);

    launch("grid64");
    open(scratch().path("stops.csv"));
    EXPECT_EQ(openedInstance().points().at(1), (Point{3, 4}));
    EXPECT_EQ(messageRole(), "caption");

    const std::string path =
        scratch().write("stops.csv", "a,5,0,0\nb,6,3,4\nc,7,3,0\nd,8,0,4\ne,9,5,5\n");
    std::filesystem::last_write_time(path, std::filesystem::last_write_time(path) +
                                               std::chrono::hours(1));
    choose("instancePicker", "stops.csv");
    settle();
    EXPECT_THAT(message(), HasSubstr("has changed since you chose its lines"));
}

TEST_F(Files, TwoReadingsAreShownSideBySideAndTheOnePickedIsOpened) {
    paste("Lisbon\t38.72\t-9.14\nOslo\t59.91\t10.75\nRome\t41.9\t12.5\n");
    EXPECT_EQ(openedInstance().metric(), Metric::Exact2d);
    waitUntil([this] { return !find<ui::ReadingDialog>("readingDialog").busy(); });
    EXPECT_THAT(text("readingFacts1"), HasSubstr("straight lines"));
    EXPECT_THAT(text("readingFacts2"), HasSubstr("great-circle"));
    click("readingOpen2");
    settle();
    EXPECT_EQ(openedInstance().metric(), Metric::GreatCircle);
    EXPECT_THAT(screen<ui::RaceScreen>(ui::ScreenId::Race).caption().text.toStdString(),
                HasSubstr("Read as 3 places, with latitude and longitude in columns 2 and 3"));
    EXPECT_THAT(opened().problem.warnings, IsEmpty());
}

TEST_F(Files, MissingRoadsAreCountedAndNeverPriced) {
    paste("from\tto\tkm\na\tb\t1\na\tc\t1\na\td\t1\n");
    EXPECT_THAT(message(), HasSubstr("every tour uses a missing road"));
    EXPECT_THAT(instanceFacts(),
                AllOf(HasSubstr("3 missing roads"), HasSubstr("uses 2 missing roads")));
    const ui::Plot& plot = find<ui::PlotView>("plot", "convergence").plot();
    EXPECT_EQ(plot.y.title, "Missing roads in the best tour");
    EXPECT_EQ(plot.curves.front().points.back().y(), 2);
}

TEST_F(Files, TheFirstCitiesOfAnyInstanceCanBeKept) {
    const Point third = openedInstance().points().at(2);
    trigger("firstCities");
    find<QInputDialog>("firstDialog").setIntValue(3);
    find<QInputDialog>("firstDialog").accept();
    settle();
    EXPECT_EQ(openedInstance().points().back(), third);
    trigger("undo");
    EXPECT_EQ(openedInstance().size(), 50U);
}

TEST_F(Files, AWarningAboutRoundingOffersExactLengths) {
    open(scratch().write("tiny.tsp",
                         "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.3 0.4"));
    click("remedy");
    settle();
    EXPECT_DOUBLE_EQ(openedInstance().cost(0, 1), 0.5);
    EXPECT_EQ(messageRole(), "caption");
}

TEST_F(Files, AConcordeTourBecomesTheOverlayAndARouteKeepsTheNames) {
    open(scratch().write("stops.tsv", threeStops));
    open(scratch().write("stops.sol", "3\n0 2 1\n"));
    EXPECT_EQ(opened().overlay, tourOf({1, 3, 2}));
    triggerWithFile("exportTour1", scratch().path("route.csv"));
    EXPECT_THAT(readFile(scratch().path("route.csv")), HasSubstr("\n1,1,Depot,0,0,0,"));
}

TEST_F(Files, ThePickerListsTsplibAndOffersToGetIt) {
    qputenv("TOURLAB_TSPLIB_DIR", scratch().path("none").c_str());
    launch();
    auto& picker = find<QComboBox>("instancePicker");
    EXPECT_EQ(picker.itemData(picker.findData("ftv170"), Qt::AccessibleDescriptionRole),
              "171, asymmetric, 2,755, paper, Table 3");
    picker.setCurrentIndex(picker.findData("berlin52"));
    emit picker.activated(picker.currentIndex());
    click("fetchClose");
    EXPECT_TRUE(picker.currentText().startsWith("uniform50"));
    qunsetenv("TOURLAB_TSPLIB_DIR");
}

TEST_F(Files, ALabBringsBackTheRaceItsPinsItsChartAndTheStep) {
    raceTo(20);
    trigger("pin");
    trigger("logY");
    setInDrawer("mutation_rate", "0.4");
    raceTo(45);
    const std::vector<Cost> seen = means();
    press(Qt::Key_2, Qt::ControlModifier);
    pickOperator("operator", "erx");
    steps().shuffleParents(5);
    steps().goTo(3);
    const Tour child = steps().view().walk().trace().child;
    const std::string path = scratch().path("class.tourlab");
    triggerWithFile("saveLab", path);

    trigger("startAfresh");
    open(path);
    EXPECT_TRUE(showing("steps"));
    EXPECT_EQ(steps().view().walk().trace().child, child);
    EXPECT_EQ(steps().view().moment.index, 3U);
    EXPECT_EQ(race().generation(), 45U);
    EXPECT_EQ(means(), seen);
    press(Qt::Key_1, Qt::ControlModifier);
    const ui::Plot& plot = find<ui::PlotView>("plot", "convergence").plot();
    EXPECT_EQ(plot.curves.front().stroke, ui::Stroke::Faded);
    EXPECT_EQ(plot.curves.front().points.back().x(), 20);
    EXPECT_FALSE(plot.y.scale.logarithmic);
    EXPECT_EQ(document().state().setup.common.mutationRate, 0.4);
    EXPECT_FALSE(document().unsaved());

    ui::setSetting(document(), settingNamed("seed"), 7U);
    EXPECT_TRUE(document().unsaved());
    trigger("saveLab");
    EXPECT_THAT(readFile(path), HasSubstr("\"seed\": 7"));
}

TEST_F(Files, SaveInstanceWritesTheOneOnShow) {
    press(Qt::Key_2, Qt::ControlModifier);
    steps().editCost(0, 4, 95);
    triggerWithFile("saveInstance", scratch().path("costs.atsp"));
    EXPECT_EQ(openProblem(scratch().path("costs.atsp")).instance->cost(0, 4), 95);
    EXPECT_EQ(opened().problem.origin.name, "uniform50");
}

TEST_F(Files, ALabThatSomethingElseHasChangedIsNotSavedOverUnasked) {
    const std::string path = scratch().path("class.tourlab");
    triggerWithFile("saveLab", path);
    std::filesystem::last_write_time(path, std::filesystem::last_write_time(path) +
                                               std::chrono::hours(1));
    launch();
    ui::setSetting(document(), settingNamed("seed"), 7U);
    EXPECT_TRUE(answering(QMessageBox::Cancel, [this] { trigger("saveLab"); }));
    EXPECT_THAT(readFile(path), Not(HasSubstr("\"seed\": 7")));
    EXPECT_TRUE(answering(QMessageBox::Discard, [this] { trigger("saveLab"); }));
    EXPECT_THAT(readFile(path), HasSubstr("\"seed\": 7"));
}

TEST_F(Files, ReopeningASavedLabLeavesNoEarlierWork) {
    paste(threeStops);
    triggerWithFile("saveLab", scratch().path("class.tourlab"));
    launch(QString::fromStdString(scratch().path("class.tourlab")));
    waitUntil([this] { return !window().keeper().busy(); });
    EXPECT_THAT(window().keeper().earlierWork(), IsEmpty());
}

TEST_F(Files, AReadOnlyLabIsLeftAsItIs) {
    const std::string path = scratch().path("class.tourlab");
    triggerWithFile("saveLab", path);
    std::filesystem::permissions(path, std::filesystem::perms::owner_read);
    ui::setSetting(document(), settingNamed("seed"), 7U);
    trigger("saveLab");
    EXPECT_THAT(message(), HasSubstr("Nothing was saved"));
    EXPECT_THAT(readFile(path), HasSubstr("\"seed\": 1"));
    EXPECT_TRUE(document().unsaved());

    triggerWithFile("saveLabAs", scratch().path("other.tourlab"));
    EXPECT_NE(messageRole(), "error");
}

TEST_F(Files, ALabFromANewerVersionIsRefusedAndNothingChanges) {
    open(scratch().write("new.tourlab", R"({"kind": "tourlab-lab", "format": 99})"));
    EXPECT_THAT(message(), HasSubstr("Format 99 is from a newer TourLab"));
    EXPECT_EQ(openedInstance().name(), "uniform50");
}

TEST_F(Files, WorkIsPutAwayWithoutAQuestionAndFoundAfterARestart) {
    paste(threeStops);
    EXPECT_FALSE(answering(QMessageBox::Cancel, [this] {
        open("circle30");
        launch();
    }));
    trigger("earlierWork");
    EXPECT_EQ(find<QTreeWidget>("list").topLevelItem(0)->text(0), "pasted cities, 3 cities");
    click("listOpen");
    settle();
    EXPECT_THAT(openedInstance().details().cityNames, ElementsAre("Depot", "Mill", "Quay"));
}

TEST_F(Files, ClosingAsksOnlyIfTheWorkCannotBeKept) {
    waitUntil([this] { return !window().keeper().busy(); });
    std::filesystem::remove_all(scratch().path("data"));
    scratch().write("data", "");
    paste(threeStops);
    EXPECT_TRUE(answering(QMessageBox::Cancel, [this] { EXPECT_FALSE(window().close()); }));
    EXPECT_TRUE(answering(QMessageBox::Discard, [this] { EXPECT_TRUE(window().close()); }));
}

TEST_F(Files, AfterACrashAFileOpensOverTheResumedWork) {
    paste(threeStops);
    waitUntil([this] { return !window().keeper().busy(); });
    crash();
    launch("grid64");
    EXPECT_EQ(openedInstance().name(), "grid64");
    trigger("undo");
    EXPECT_THAT(openedInstance().details().cityNames, ElementsAre("Depot", "Mill", "Quay"));
    EXPECT_TRUE(document().unsaved());
}

} // namespace
} // namespace tourlab::test
