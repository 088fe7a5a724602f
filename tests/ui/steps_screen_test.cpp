#include "core/crossover/registry.hpp"
#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/steps/compare_page.hpp"
#include "ui/steps/gene_view.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/steps/step_table.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/steps/worksheet.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QMenuBar>
#include <QTabBar>
#include <QTableView>

namespace tourlab::test {
namespace {

class StepperWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    ui::StepSession& session() { return window().findChild<ui::StepsScreen*>()->session(); }
    const Trace& trace() { return session().view().walk().trace(); }

    /// The sentences of every step, reached by clicking Forward.
    std::vector<std::string> clickThrough() {
        std::vector<std::string> sentences{text("sentence")};
        while (find("forward").isEnabled()) {
            click("forward");
            sentences.push_back(text("sentence"));
            window().grab(); // every view must be able to draw every step
        }
        return sentences;
    }

    [[nodiscard]] bool lit(int line) {
        return find(QString("rule%1").arg(line)).property("role") == "litRule";
    }

    ui::TableCell::Look lookOf(int row, int column) {
        const QAbstractItemModel& model = *find<QTableView>("table").model();
        return static_cast<ui::TableCell::Look>(
            model.index(row - 1, column - 1).data(Qt::UserRole).toInt());
    }

    void openPage(int index) { clickTab("stepperPages", index); }

    QPoint geneSpot(std::size_t row, std::size_t position) {
        return find<ui::GeneView>("genes")
            .rows()
            .boxOf({.row = row, .position = position})
            .center()
            .toPoint();
    }

    void editCost(int row, int column, const QString& cost) {
        auto& table = find<QTableView>("table");
        const QPoint spot = table.visualRect(table.model()->index(row - 1, column - 1)).center();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, spot);
        QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, spot);
        auto& editor = dynamic_cast<QLineEdit&>(*QApplication::focusWidget());
        QTest::keyClicks(&editor, cost);
        QTest::keyClick(&editor, Qt::Key_Return);
        QCoreApplication::processEvents();
    }
};

TEST_F(StepperWindow, ClicksThroughTheThreeExamples) {
    EXPECT_THAT(clickThrough(),
                AllOf(testing::SizeIs(8), testing::Contains(HasSubstr("falls back"))));
    EXPECT_THAT(text("sentence"), AllOf(HasSubstr("costs 266"), HasSubstr("5 of its 7"),
                                        HasSubstr("(7,2) and (6,1)"), HasSubstr("158")));
    choose("operator", "ERX");
    EXPECT_THAT(clickThrough(), testing::Contains(HasSubstr("tie for the fewest")).Times(3));
    EXPECT_THAT(text("sentence"), HasSubstr("costs 323"));
    choose("operator", "GNX");
    EXPECT_THAT(clickThrough(), testing::Contains(HasSubstr("rejected")).Times(2));
    EXPECT_THAT(text("sentence"), HasSubstr("costs 326"));
}

TEST_F(StepperWindow, EveryOperatorDrawsEveryStepOfTinyInstances) {
    for (const char* rows : {"1 0 0\n", "1 0 0\n2 0 0\n", "1 0 0\n2 9 0\n3 0 9\n"}) {
        open(scratch().write("tiny.tsp",
                             std::string("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n") + rows));
        for (const CrossoverInfo& info : crossovers()) {
            session().setCrossover(info.key);
            EXPECT_THAT(clickThrough().back(), HasSubstr("for its parents"));
        }
    }
}

TEST_F(StepperWindow, EaxShowsItsCyclesSubtoursAndRepair) {
    choose("operator", "EAX");
    EXPECT_THAT(clickThrough(), ElementsAre(HasSubstr("(1,5) and (3,6)"), HasSubstr("by -2"),
                                            HasSubstr("2 subtours"), HasSubstr("saves 51"),
                                            HasSubstr("costs 282")));
    click("back");
    click("back");
    type("choice", "2");
    EXPECT_THAT(text("sentence"), HasSubstr("AB-cycle 2"));
}

TEST_F(StepperWindow, TheRuleAndTheMatrixFollowTheArrowKeys) {
    press(Qt::Key_Right);
    EXPECT_TRUE(lit(2) && !lit(3));
    press(Qt::Key_End);
    for (int back = 0; back < 4; ++back) {
        press(Qt::Key_Left);
    }
    EXPECT_EQ(text("stepTitle"), "From city 7");
    EXPECT_TRUE(lit(3) && !lit(1));
    EXPECT_EQ(lookOf(7, 2), ui::TableCell::Look::Taken);
    EXPECT_EQ(lookOf(7, 3), ui::TableCell::Look::Considered);
    EXPECT_EQ(lookOf(1, 5), ui::TableCell::Look::Kept);
    press(Qt::Key_Home);
    EXPECT_EQ(text("stepCounter"), "Step 1 of 8");
}

TEST_F(StepperWindow, TheEdgeTableShrinks) {
    choose("operator", "ERX");
    EXPECT_EQ(lookOf(3, 2), ui::TableCell::Look::Plain); // city 5, a neighbour of 3
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    EXPECT_EQ(lookOf(3, 2), ui::TableCell::Look::Struck);
}

TEST_F(StepperWindow, PlaysToTheSummaryAndLeavesTheRaceAlone) {
    QTest::keyClick(&find("playSpeed"), Qt::Key_End);
    press(Qt::Key_Space);
    waitUntil([this] { return text("stepTitle") == "Summary"; });
    EXPECT_EQ(race().generation(), 0U);
}

TEST_F(StepperWindow, ChanceCanBeOverruledAndRerolled) {
    choose("operator", "ERX");
    click("forward");
    click("chip7");
    EXPECT_EQ(cityNumber(trace().child[1]), 7U);
    choose("operator", "GNX");
    type("choice", "9");
    EXPECT_THAT(text("feedback"), HasSubstr("from 0 to 7"));
    type("choice", "1 2 4");
    EXPECT_EQ(trace().segments.size(), 4U);
    click("reroll");
    EXPECT_TRUE(session().setup().script.empty());
    trigger("example");
    EXPECT_EQ(trace().cost, 326);
}

TEST_F(StepperWindow, ParentsCanBeTypedDraggedAndShuffled) {
    type("parent2", "1 2 3 3 5 6 7");
    EXPECT_EQ(text("parentError"), "Parent 2: city 3 is repeated and city 4 is missing.");
    EXPECT_EQ(trace().cost, 266);
    type("parent2", "1 2 3 4 5 6 7");
    EXPECT_FALSE(showing("parentError"));
    drag(find("genes"), geneSpot(1, 1), geneSpot(1, 4));
    EXPECT_EQ(trace().parents[1], tourOf({1, 3, 4, 5, 2, 6, 7}));
    EXPECT_EQ(find<QLineEdit>("parent2").text(), "1, 3, 4, 5, 2, 6, 7");
    click("useOpen");
    const Tour before = trace().parents[0];
    click("shuffle");
    EXPECT_THAT(trace().parents[0], AllOf(testing::SizeIs(50), testing::Ne(before)));
}

TEST_F(StepperWindow, ACostIsEditedOnACopy) {
    open("ahmed7");
    editCost(1, 6, "-1");
    EXPECT_THAT(text("bannerText"), HasSubstr("0 or more"));
    editCost(1, 6, "1");
    EXPECT_EQ(cityNumber(trace().child[1]), 6U);
    editCost(1, 7, "1");
    EXPECT_EQ(session().setup().optimum, 151);
    EXPECT_EQ(opened().instance().cost(0, 5), 63);
    EXPECT_EQ(find<QComboBox>("instancePicker").placeholderText(), "ahmed7 (edited)");
}

TEST_F(StepperWindow, ACostThatIsBeingTypedIsHandedInBeforeSaving) {
    auto& table = find<QTableView>("table");
    table.edit(table.model()->index(0, 4));
    QTest::keyClicks(QApplication::focusWidget(), "95");
    triggerWithFile("saveInstance", scratch().path("typed.atsp"));
    EXPECT_EQ(openProblem(scratch().path("typed.atsp")).instance->cost(0, 4), 95);
}

TEST_F(StepperWindow, RowsAndMatrixFollowTheStepOnALargeInstance) {
    open("uniform1000");
    waitUntil([this] { return !session().busy(); });
    for (const std::size_t index : {3U, 500U, 990U}) {
        session().goTo(index);
        const TraceStep& step = session().view().moment.step();
        const auto& table = find<QTableView>("table");
        for (std::size_t parent = 0; const Offer& offer : step.offers) {
            const QRect cell = table.visualRect(table.model()->index(
                static_cast<int>(held(step.current)), static_cast<int>(offer.city)));
            EXPECT_TRUE(table.viewport()->rect().contains(cell.center())) << index;
            const std::size_t position =
                session().view().walk().positionIn(parent, held(step.current));
            EXPECT_TRUE(
                find<ui::GeneView>("genes").rows().inView({.row = parent++, .position = position}));
        }
    }
}

TEST_F(StepperWindow, PracticeExplainsMistakesAndKeepsTheScore) {
    click("practise");
    EXPECT_THAT(text("sentence"), HasSubstr("Which city comes next?"));
    EXPECT_NE(lookOf(1, 5), ui::TableCell::Look::Taken);
    press(Qt::Key_End);
    EXPECT_EQ(text("stepCounter"), "Step 2 of 8");
    click("chip6");
    EXPECT_THAT(text("feedback"), HasSubstr("cheaper"));
    click("chip5");
    EXPECT_EQ(text("score"), "Score 0 of 1");

    click("forward");
    auto& graph = find<ui::StepGraphView>("graph");
    QTest::mouseClick(&graph, Qt::LeftButton, {}, graph.graph().spotOf(6).toPoint());
    click("forward");
    QTest::mouseClick(&find("genes"), Qt::LeftButton, {}, geneSpot(1, 2));
    EXPECT_EQ(text("feedback"), "Right.");
    for (const char* chip : {"chip4", "chip3", "chip6"}) {
        click("forward");
        click(chip);
    }
    click("forward");
    EXPECT_THAT(text("sentence"), HasSubstr("266"));
    EXPECT_EQ(text("score"), "Score 5 of 6");

    click("exercise");
    EXPECT_TRUE(session().view().moment.concealed);
    EXPECT_NE(session().setup().instance->costMatrix(), bundled("ahmed7").instance->costMatrix());
}

TEST_F(StepperWindow, PracticeTakesAnyLegalTie) {
    choose("operator", "ERX");
    click("practise");
    click("chip2");
    EXPECT_EQ(text("score"), "Score 1 of 1");
    click("forward");
    EXPECT_EQ(text("stepTitle"), "From city 2");
}

TEST_F(StepperWindow, ComparesTheOperatorsOverAThousandCrossovers) {
    openPage(1);
    waitUntil([this] { return !window().findChild<ui::ComparePage*>()->busy(); });
    QCoreApplication::processEvents();
    EXPECT_EQ(text("cost", "scxChild"), "266");
    EXPECT_EQ(text("cost", "erxChild"), "323");
    EXPECT_EQ(text("cost", "gnxChild"), "326");
    const auto& rows = find<ui::Histograms>("histograms").rows();
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(rows[2].sample.costs, testing::SizeIs(1000));
}

TEST_F(StepperWindow, ACrossoverPickedFromARaceGivesThatRacesChild) {
    for (std::size_t lane = 0; lane < 3; ++lane) {
        press(Qt::Key_1, Qt::ControlModifier);
        raceTo(static_cast<int>(4 + lane));
        QTest::mouseClick(&find("inspect", QString("lane%1").arg(lane + 1)), Qt::LeftButton);
        settle();
        if (!showing("childTable")) {
            click("generationTables");
        }
        auto& children = find<QTableView>("childTable");
        children.scrollToTop();
        QTest::mouseClick(children.viewport(), Qt::LeftButton, {},
                          children.visualRect(children.model()->index(2, 0)).center());
        click("stepThroughChild");
        EXPECT_EQ(trace().child, held(race().report(lane)).children[2].tour);
        EXPECT_TRUE(showing("genes"));
    }
}

TEST_F(StepperWindow, InspectingARunningRacePausesIt) {
    press(Qt::Key_1, Qt::ControlModifier);
    click("fullSpeed");
    click("run");
    click("inspect");
    settle();
    EXPECT_FALSE(race().running());
    click("generationTables");
    EXPECT_THAT(text("generationSummary"), HasSubstr("of the 200 tours"));
}

TEST_F(StepperWindow, ExportsAStepAndWorksheets) {
    press(Qt::Key_Right);
    triggerWithFile("exportStep", scratch().path("step.svg"));
    EXPECT_THAT(readFile(scratch().path("step.svg")), HasSubstr("offers 5"));
    triggerWithFile("exportWorksheet", scratch().path("sheet.pdf"));
    EXPECT_THAT(
        textOfPdf(scratch().path("sheet.pdf")),
        AllOf(HasSubstr("SCX on ahmed7"), HasSubstr("1, 5, 7, 3, 6, 4, 2"), Not(HasSubstr("266"))));

    open(scratch().write("a.tsp", squareFile("<img src=x>")));
    EXPECT_THAT(ui::worksheetHtml({.view = session().view()}, true).toStdString(),
                HasSubstr("&lt;img"));
    EXPECT_THAT(ui::worksheetHtml({.view = ui::StepView::example("eax")}, false).toStdString(),
                Not(HasSubstr("saves")));
    const ui::Worksheet erx{.view = ui::StepView::example("erx")};
    EXPECT_THAT(ui::worksheetHtml(erx, true).toStdString(), HasSubstr("323"));
    EXPECT_THAT(ui::worksheetHtml(erx, false).toStdString(),
                AllOf(Not(HasSubstr("323")), HasSubstr("5, 4, 6")));
}

TEST_F(StepperWindow, PresentingFillsTheScreenUntilEscape) {
    press(Qt::Key_F5);
    EXPECT_TRUE(window().isFullScreen());
    EXPECT_FALSE(window().menuBar()->isVisible() || showing("parent1"));
    press(Qt::Key_PageDown);
    EXPECT_EQ(text("stepCounter"), "Step 2 of 8");
    press(Qt::Key_Escape);
    EXPECT_FALSE(window().isFullScreen());
    EXPECT_TRUE(showing("parent1"));
}

} // namespace
} // namespace tourlab::test
