#include "core/formats/files.hpp"
#include "tests/ui/layout_audit.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/picture.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/experiment/experiment_screen.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QStandardPaths>
#include <QTabBar>
#include <QTableView>
#include <QTextDocumentFragment>
#include <QTreeWidget>

namespace tourlab::test {
namespace {

class ExperimentWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_3, Qt::ControlModifier);
    }

    ui::ExperimentSession& session() {
        return screen<ui::ExperimentScreen>(ui::ScreenId::Experiment).session();
    }

    std::string sentence() {
        return QTextDocumentFragment::fromHtml(QString::fromStdString(text("planSentence")))
            .toPlainText()
            .toStdString();
    }

    void showForm() {
        if (!showing("plan")) {
            press(Qt::Key_F9);
        }
    }

    void choosePlan(const QString& title) {
        showForm();
        choose("plan", title);
    }

    void finishRuns() {
        waitUntil([this] { return !session().active(); });
        QCoreApplication::processEvents(); // for the layout
    }

    void runBriefly(const QString& runs = "2") {
        showForm();
        type("planGenerations", "6");
        type("planRuns", runs);
        click("startExperiment");
        finishRuns();
    }

    /// Ticks the instance whose entry starts so, and no other.
    void tickOnly(const QString& label) {
        showForm();
        auto& list = find<QListWidget>("planInstances");
        for (int row = 0; row < list.count(); ++row) {
            list.item(row)->setCheckState(list.item(row)->text().startsWith(label) ? Qt::Checked
                                                                                   : Qt::Unchecked);
        }
    }

    /// Starts the program again, and opens the latest experiment.
    void reopen() {
        launch();
        press(Qt::Key_3, Qt::ControlModifier);
        QCoreApplication::processEvents();
        click("past1");
        finishRuns();
    }

    void finishReplay() {
        waitUntil([this] { return document().state().screen == ui::ScreenId::Race; });
        find<QSlider>("speed").triggerAction(QSlider::SliderToMaximum);
        settle();
    }

    const std::vector<ui::Hotspot>& hotspots() {
        find("picture").grab();
        return find<ui::PictureView>("picture").hotspots();
    }
};

TEST_F(ExperimentWindow, AFirstLaunchHasAtMost22ControlsWithItsTabsAndLinks) {
    settle();
    qsizetype controls = QString::fromStdString(text("planSentence")).count("<a ");
    for (const QWidget* stop : ui::tabStopsIn(*window().centralWidget())) {
        const auto* tabs = qobject_cast<const QTabBar*>(stop);
        controls += tabs != nullptr ? tabs->count() : 1;
    }
    RecordProperty("controls", static_cast<int>(controls));
    EXPECT_THAT(controls, AllOf(testing::Gt(15), testing::Le(22)));
}

TEST_F(ExperimentWindow, TheBundledPlanFillsInTablesAndFigures) {
    runBriefly();
    EXPECT_THAT(message(), testing::StartsWith("36 of 36 runs"));
    EXPECT_THAT(text("verdict"), HasSubstr("SCX has the lowest"));
    EXPECT_THAT(text("sureness"), HasSubstr("too few runs"));
    EXPECT_FALSE(showing("results"));
    click("details");
    auto& table = find<QTableView>("results");
    EXPECT_EQ(table.model()->index(0, 1).data().toString(), "SCX");
    clickTab("resultTabs", 1);
    EXPECT_EQ(table.model()->rowCount(), 18);
    QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {table.columnViewportPosition(3) + 15, 8});
    EXPECT_EQ(table.model()->index(0, 0).data().toString(), "circle30");
    EXPECT_LT(table.model()->index(0, 3).data().toInt(),
              table.model()->index(17, 3).data().toInt());

    click("details");
    clickTab("figureKinds", 1);
    const ui::Curve median = find<ui::PlotView>("plot").plot().curves.at(0);
    EXPECT_LT(median.points.back().y(), median.points.front().y());
    EXPECT_LE(median.band.back().first, median.points.back().y());
    clickTab("figureKinds", 2);
    type("successTarget", "1000");
    EXPECT_EQ(find<ui::PlotView>("plot").plot().curves.at(2).points.back().y(), 100);
}

TEST_F(ExperimentWindow, APointOfABoxPlotReplaysExactly) {
    runBriefly();
    const ui::Hotspot spot = hotspots().front();
    const RunResult& expected =
        session().summary()->findings().results.at(session().summary()->plan().runOf(spot.run));
    QTest::mouseClick(&find("picture"), Qt::LeftButton, {}, spot.area.center().toPoint());
    finishReplay();
    EXPECT_EQ(race().snapshot()->lanes.at(0)->history.bestAt(6)->cost, expected.best().cost);
}

TEST_F(ExperimentWindow, ASweepGivesAHeatMapOrACurveAndItsBestCellRaces) {
    choosePlan("Tune");
    type("values:population", "4,,x");
    EXPECT_THAT(sentence(), HasSubstr("not \"x\""));
    type("values:population", "4, 60");
    runBriefly();
    ASSERT_EQ(hotspots().size(), 12U);
    const int commands = document().commandsDone();
    QTest::mouseClick(&find("picture"), Qt::RightButton, {}, hotspots()[0].area.center().toPoint());
    settle();
    EXPECT_EQ(document().commandsDone(), commands); // a right click races nothing
    showForm();
    click("remove:mutation_rate");
    runBriefly();
    EXPECT_EQ(find<ui::PlotView>("plot").plot().curves.at(0).points.size(), 2U);
    click("replayBest");
    finishReplay();
    EXPECT_EQ(document().state().setup.common.population, 60U);
    trigger("undo");
    EXPECT_EQ(document().state().setup, RaceSetup{});
    EXPECT_TRUE(showing("experiment"));
}

TEST_F(ExperimentWindow, TheKeyboardAloneFindsWhetherPopulationOrMutationMattersMore) {
    open("circle30");
    press(Qt::Key_Tab);
    ASSERT_THAT(window().focusWidget()->accessibleName().toStdString(), HasSubstr("matters more"));
    press(Qt::Key_Return);
    finishRuns();
    EXPECT_THAT(text("verdict"), AllOf(HasSubstr("matter"), HasSubstr("% of the variation")));
    EXPECT_EQ(hotspots().size(), 24U);
    press(Qt::Key_Tab);
    EXPECT_TRUE(find("details").hasFocus());
}

TEST_F(ExperimentWindow, TheQuestionsTheFormAndTheResultsFitEveryWindow) {
    const auto expectToFit = [this](const char* page) {
        for (const QSize size : {QSize(960, 540), QSize(1920, 1080), QSize(1366, 768)}) {
            window().resize(size);
            QTest::qWait(200); // for the text to be scaled
            EXPECT_THAT(layoutFaults(window()), IsEmpty()) << page << ' ' << size.width();
        }
    };
    expectToFit("questions");
    choosePlan("Tune");
    expectToFit("form");
    runBriefly("6");
    expectToFit("sweep");
    click("details");
    expectToFit("details");
}

TEST_F(ExperimentWindow, PausesCancelsAndResumesAfterARestart) {
    tickOnly("circle30");
    type("planGenerations", "200");
    type("planRuns", "20");
    // The plan is announced as the runner starts, long before it can have made 60 runs.
    QObject::connect(
        &session(), &ui::ExperimentSession::planChanged, &session(),
        [this] { session().setPaused(true); }, Qt::SingleShotConnection);
    click("startExperiment");
    waitUntil([this] { return session().paused() || !session().active(); });
    ASSERT_TRUE(session().paused());
    const auto rows = [this] {
        return std::ranges::count(readFile(session().folder() / "runs.csv"), '\n') - 1;
    };
    QTest::qWait(200); // for runs in their last generation to end
    const std::ptrdiff_t atPause = rows();
    QTest::qWait(500);
    EXPECT_EQ(rows(), atPause);
    click("cancelExperiment");
    ASSERT_LT(rows(), 60);

    reopen();
    EXPECT_THAT(message(), testing::StartsWith(std::to_string(atPause) + " of 60 runs"));
    EXPECT_EQ(sentence(), "Run SCX, ERX and GNX on circle30, with the paper preset, for 200 "
                          "generations, on seeds 1 to 20.");
    click("resumeExperiment");
    finishRuns();
    EXPECT_THAT(message(), testing::StartsWith("60 of 60 runs"));
}

TEST_F(ExperimentWindow, AReadyMadePlanLeavesTheUsersOwnInTheList) {
    showForm();
    type("planRuns", "7");
    EXPECT_THAT(message(), HasSubstr("126 runs: 6 instances × 3 configurations × 7 seeds."));
    choosePlan("Tune");
    type("planRuns", "3");
    EXPECT_THAT(message(), HasSubstr("Too few seeds"));
    launch();
    choosePlan("Yours");
    EXPECT_EQ(document().state().plan.runs, 7);
}

TEST_F(ExperimentWindow, PastExperimentsAreListedByWhatTheyRan) {
    tickOnly("circle30");
    runBriefly("1");
    tickOnly("grid64");
    runBriefly("2");
    trigger("openResults");
    auto& list = find<QTreeWidget>("list");
    ASSERT_EQ(list.topLevelItemCount(), 2);
    const auto rows = list.findItems(
        "SCX, ERX and GNX on circle30, with the paper preset, for 6 generations, on seed 1: 3 runs",
        Qt::MatchExactly);
    ASSERT_EQ(rows.size(), 1);
    list.setCurrentItem(rows.front());
    click("listOpen");
    finishRuns();
    EXPECT_THAT(message(), testing::StartsWith("3 of 3 runs"));
}

TEST_F(ExperimentWindow, AQuestionRunsOnTheOpenInstanceAndItsLeadersCanBeConfirmed) {
    open("ahmed7");
    click("ask:budget");
    finishRuns();
    EXPECT_THAT(sentence(), AllOf(HasSubstr("SCX on ahmed7"), HasSubstr("varying population")));
    click("confirmLeaders");
    finishRuns();
    EXPECT_EQ(session().summary()->plan().firstSeed, 11U);
    EXPECT_THAT(text("sureness"), HasSubstr("fresh seeds"));
    EXPECT_THAT(sentence(), HasSubstr("seeds 11 to 40 (the leaders only)"));
    EXPECT_EQ(document().state().plan.firstSeed, 11);
    click("showQuestions");
    click("past2");
    finishRuns();
    EXPECT_THAT(message(), testing::StartsWith("70 of 70 runs"));
}

TEST_F(ExperimentWindow, ARivalIsAnOperatorOfThePlanAndItsRunsCanBeRaced) {
    tickOnly("uniform50");
    pickOperator("planOperators", "rival-anneal");
    runBriefly();
    EXPECT_THAT(sentence(), AllOf(HasSubstr("GNX and Annealing (inversion) on uniform50"),
                                  HasSubstr("for 1,200 evaluations")));
    EXPECT_THAT(text("sureness"), HasSubstr("At equal evaluations"));
    const Plan& plan = session().summary()->plan();
    EXPECT_EQ(held(ui::PlanDraft::of(plan)).operators, document().state().plan.operators);

    const Cost cost = session().summary()->cell(0, 3).runs.at(1)->best().cost;
    emit find<ui::ChartCard>("resultFigure").picked({.configuration = 3, .repeat = 1});
    waitUntil([this] { return race().finished() && document().state().setup.lanes.size() == 1; });
    EXPECT_EQ(race().snapshot()->lanes.at(0)->history.samples().back().best, cost);
    EXPECT_EQ(document().state().setup.common.method, "ga");
}

TEST_F(ExperimentWindow, WhichMutationAndWhichSelectionEachHaveAClearAnswer) {
    click("ask:mutation");
    finishRuns();
    EXPECT_THAT(text("verdict"), HasSubstr("mutation inversion has the lowest"));
    EXPECT_THAT(text("sureness"), HasSubstr("clearly better"));
    click("showQuestions");
    click("ask:selection");
    finishRuns();
    EXPECT_THAT(text("sureness"), HasSubstr("clearly better than each of the 4"));
}

TEST_F(ExperimentWindow, AnySettingCanBeFixedOrVariedAndAnAblationFollows) {
    tickOnly("uniform50");
    pickOperator("planOperators", "erx");
    pickOperator("planOperators", "gnx");
    choose("addSetting", "Population");
    type("values:population", "20");
    choose("addSetting", "Survival");
    click("survival:distinct");
    choose("addSetting", "GNX cuts");
    type("values:gnx_cuts", "1, 2");
    EXPECT_THAT(message(), AllOf(HasSubstr("2 configurations"), HasSubstr("2 more cannot differ")));
    click("remove:gnx_cuts");
    trigger("undo");
    EXPECT_EQ(find<QLineEdit>("values:gnx_cuts").text(), "1, 2");
    runBriefly();
    for (const Configuration& one : session().summary()->plan().configurations) {
        EXPECT_EQ(one.settings.population, 20U);
    }
    showForm();
    type("values:population", "4, 20");
    runBriefly();
    click("details");
    auto& table = find<QTableView>("results");
    for (int row = 1; row < table.model()->rowCount() && !showing("ablate"); ++row) {
        table.selectRow(row);
    }
    click("ablate");
    finishRuns();
    EXPECT_THAT(text("verdict"), testing::StartsWith("Of the 2 changes, "));
}

TEST_F(ExperimentWindow, UnequalWorkIsRerunUnderABudgetWhosePlanCanBeEditedAndRaced) {
    choosePlan("Tune");
    type("values:population", "10, 40");
    click("remove:mutation_rate");
    runBriefly();
    EXPECT_THAT(text("sureness"), HasSubstr("The work is unequal"));
    click("equalWork");
    finishRuns();
    EXPECT_THAT(sentence(), HasSubstr("for 280 evaluations"));
    EXPECT_EQ(document().state().plan.evaluations, 280);
    click("replayBest");
    finishReplay();
    const Summary& summary = *session().summary();
    EXPECT_EQ(race().snapshot()->lanes.at(0)->history.samples().back().best,
              summary.cell(0, summary.ranking().front()).runs.front()->best().cost);
}

TEST_F(ExperimentWindow, ResultsAreGivenAtTheGenerationsThatAreTyped) {
    tickOnly("uniform50");
    runBriefly();
    click("details");
    clickTab("resultTabs", find<QTabBar>("resultTabs").count() - 2);
    type("resultGenerations", "2, 5");
    const QAbstractItemModel& model = *find<QTableView>("results").model();
    ASSERT_EQ(model.columnCount(), 3);
    EXPECT_THAT(model.headerData(2, Qt::Horizontal).toString().toStdString(), HasSubstr("5"));
    EXPECT_THAT(model.index(0, 2).data().toString().toStdString(), HasSubstr(" ± "));
    triggerWithFile("exportTable", scratch().path("g.csv"));
    EXPECT_THAT(readFile(scratch().path("g.csv")), HasSubstr("\nuniform50,GNX,5,2,"));
}

TEST_F(ExperimentWindow, TheLatexCompilesAndFitsThePage) {
    if (QStandardPaths::findExecutable("pdflatex").isEmpty()) {
        GTEST_SKIP() << "no pdflatex";
    }
    choosePlan("Tune");
    type("values:population", "4, 6, 8, 10");
    choose("addSetting", "Survival");
    click("survival:generational");
    runBriefly();
    triggerWithFile("exportReport", scratch().path("report.tex"));
    scratch().write("main.tex", R"(\documentclass{article}\usepackage{booktabs,longtable}
        \begin{document}\input{report}\end{document})");
    EXPECT_THAT(
        outputOf("cd '" + scratch().path() + "' && pdflatex -halt-on-error main </dev/null"),
        Not(HasSubstr("Overfull")));
    EXPECT_THAT(textOfPdf(scratch().path("main.pdf")),
                HasSubstr("Ranking, continued. Place Configuration"));
}

TEST_F(ExperimentWindow, AFileRunsAsItWasRead) {
    open(scratch().write("tiny.tsp",
                         "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.3 0.4"));
    click("dismiss");
    tickOnly("tiny.tsp");
    runBriefly("1");
    EXPECT_THAT(message(), HasSubstr("rounds each cost"));
    open(scratch().path("tiny.tsp"));
    click("remedy");
    settle();
    open("grid64");
    launch();
    tickOnly("tiny.tsp · exact lengths");
    runBriefly("1");
    EXPECT_DOUBLE_EQ(session().summary()->findings().results.at(0).best().cost, 1);
    click("replayBest");
    finishReplay();
    EXPECT_DOUBLE_EQ(opened().instance().cost(0, 1), 0.5);
}

TEST_F(ExperimentWindow, PastedCitiesRunAsTheyAreAndStayWithTheResults) {
    QApplication::clipboard()->setText("x,y\n0,0\n3,4\n3,0\n");
    trigger("paste");
    settle();
    tickOnly("pasted cities");
    QApplication::clipboard()->setText(
        "x,y\n0,0\n6,8\n6,0\n"); // which has the same name, and is not ticked
    trigger("paste");
    settle();
    runBriefly("1");
    open("grid64");
    reopen();
    click("replayBest");
    finishReplay();
    EXPECT_EQ(text("cost", "lane1"), "12");
}

TEST_F(ExperimentWindow, ExcessIsNotSaidToBeOverAnOptimumThatIsUnknown) {
    std::string cities = "x,y\n";
    for (int city = 0; city < 400; ++city) {
        cities += std::to_string(city * city * city % 1009) + ',' +
                  std::to_string(city * city % 997) + '\n';
    }
    open(scratch().write("own.csv", cities));
    tickOnly("own.csv");
    choose("addSetting", "Population");
    type("values:population", "4, 6");
    runBriefly("1");
    EXPECT_THAT(message(), HasSubstr("above the best tour of these runs"));
    triggerWithFile("saveFigure", scratch().path("f.pdf"));
    EXPECT_THAT(textOfPdf(scratch().path("f.pdf")), HasSubstr("over the best tour of these runs"));
}

TEST_F(ExperimentWindow, ThePapersPlanOffersTsplibAndAnImportEndsUpInTheList) {
    choosePlan("The paper's Table 3");
    EXPECT_THAT(message(), HasSubstr("Instances missing: 15"));
    click("remedy");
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
    click("details");
    clickTab("resultTabs", 1);
    triggerWithFile("exportTable", scratch().path("t.csv"));
    EXPECT_THAT(readFile(scratch().path("t.csv")), testing::StartsWith("instance,configuration"));
    click("details");
    triggerWithFile("saveFigure", scratch().path("f.pdf"));
    EXPECT_THAT(textOfPdf(scratch().path("f.pdf")),
                AllOf(HasSubstr("each run's result"), HasSubstr("SCX, ERX and GNX on circle30"),
                      HasSubstr("for 6 generations, on seed 1")));
}

} // namespace
} // namespace tourlab::test
