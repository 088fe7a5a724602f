#include "core/crossover/registry.hpp"
#include "core/formats/files.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/steps/gene_view.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/steps/step_table.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/steps/worksheet.hpp"

#include <QAccessible>
#include <QLineEdit>
#include <QMenuBar>
#include <QTableView>

#include <cmath>

namespace tourlab::test {
namespace {

class StepsWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    ui::StepSession& session() { return screen<ui::StepsScreen>(ui::ScreenId::Steps).session(); }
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

    /// Whether a line of the rule, counting from 1, applies to the step.
    bool lit(std::size_t line) {
        return std::ranges::count(session().view().moment.step().ruleLines, line - 1) > 0;
    }

    ui::TableCell::Look lookOf(const QString& table, int row, int column) {
        const QAbstractItemModel& model = *find<QTableView>(table).model();
        return static_cast<ui::TableCell::Look>(
            model.index(row - 1, column - 1).data(Qt::UserRole).toInt());
    }

    std::string spoken(const QString& widget, QAccessible::Text kind) {
        return QAccessible::queryAccessibleInterface(&find(widget))->text(kind).toStdString();
    }

    /// Seven cities at distances that are not whole numbers.
    void openFractionalCosts() {
        open(scratch().write("fractions.csv",
                             "x,y\n0,0\n37,53\n47,17\n91,8\n66,71\n12,88\n83,44\n"));
        ASSERT_NE(trace().cost, std::floor(trace().cost));
    }

    QPoint geneSpot(std::size_t row, std::size_t position) {
        return find<ui::GeneView>("genes")
            .rows()
            .boxOf({.row = row, .position = position})
            .center()
            .toPoint();
    }

    void editCost(int row, int column, const QString& cost) {
        auto& table = find<QTableView>("costs");
        const QPoint spot = table.visualRect(table.model()->index(row - 1, column - 1)).center();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, spot);
        QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, spot);
        auto& editor = dynamic_cast<QLineEdit&>(*QApplication::focusWidget());
        QTest::keyClicks(&editor, cost);
        QTest::keyClick(&editor, Qt::Key_Return);
        QCoreApplication::processEvents();
    }
};

TEST_F(StepsWindow, ClicksThroughTheThreeExamples) {
    EXPECT_THAT(clickThrough(),
                AllOf(testing::SizeIs(8), testing::Contains(HasSubstr("falls back"))));
    EXPECT_THAT(text("sentence"), AllOf(HasSubstr("costs 266"), HasSubstr("5 of its 7"),
                                        HasSubstr("(7,2) and (6,1)"), HasSubstr("158")));
    pickOperator("operator", "erx");
    EXPECT_THAT(clickThrough(), testing::Contains(HasSubstr("tie for the fewest")).Times(3));
    EXPECT_THAT(text("sentence"), HasSubstr("costs 323"));
    pickOperator("operator", "gnx");
    EXPECT_THAT(clickThrough(), testing::Contains(HasSubstr("rejected")).Times(2));
    EXPECT_THAT(text("sentence"), HasSubstr("costs 326"));
}

TEST_F(StepsWindow, EveryOperatorDrawsEveryStepOfTinyInstances) {
    for (const char* rows : {"1 0 0\n", "1 0 0\n2 0 0\n", "1 0 0\n2 9 0\n3 0 9\n"}) {
        open(scratch().write("tiny.tsp",
                             std::string("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n") + rows));
        for (const CrossoverInfo& info : crossovers()) {
            session().setCrossover(info.key);
            EXPECT_THAT(clickThrough().back(), HasSubstr("for its parents"));
        }
    }
}

TEST_F(StepsWindow, EaxShowsItsCyclesSubtoursAndRepair) {
    pickOperator("operator", "eax");
    EXPECT_THAT(clickThrough(), ElementsAre(HasSubstr("(1,5) and (3,6)"), HasSubstr("by -2"),
                                            HasSubstr("2 subtours"), HasSubstr("saves 51"),
                                            HasSubstr("costs 282")));
    click("back");
    click("back");
    type("choice", "2");
    EXPECT_THAT(text("sentence"), HasSubstr("AB-cycle 2"));
}

TEST_F(StepsWindow, TheRuleAndTheMatrixFollowTheArrowKeys) {
    const QImage atStart = find("rule").grab().toImage();
    press(Qt::Key_Right);
    EXPECT_TRUE(lit(2) && !lit(3));
    EXPECT_NE(find("rule").grab().toImage(), atStart);
    press(Qt::Key_End);
    for (int back = 0; back < 4; ++back) {
        press(Qt::Key_Left);
    }
    EXPECT_EQ(text("stepTitle"), "From city 7");
    EXPECT_TRUE(lit(3) && !lit(1));
    EXPECT_EQ(lookOf("costs", 7, 2), ui::TableCell::Look::Taken);
    EXPECT_EQ(lookOf("costs", 7, 3), ui::TableCell::Look::Considered);
    EXPECT_EQ(lookOf("costs", 1, 5), ui::TableCell::Look::Kept);
    press(Qt::Key_Home);
    EXPECT_EQ(text("stepCounter"), "Step 1 of 8");
}

TEST_F(StepsWindow, TheEdgeTableShrinks) {
    pickOperator("operator", "erx");
    EXPECT_EQ(lookOf("table", 3, 2), ui::TableCell::Look::Plain); // city 5, a neighbour of 3
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    EXPECT_EQ(lookOf("table", 3, 2), ui::TableCell::Look::Struck);
}

TEST_F(StepsWindow, PlaysToTheSummaryAndLeavesTheRaceAlone) {
    QTest::keyClick(&find("speed"), Qt::Key_End);
    press(Qt::Key_Space);
    waitUntil([this] { return text("stepTitle") == "Summary"; });
    EXPECT_EQ(race().generation(), 0U);
}

TEST_F(StepsWindow, ChanceCanBeOverruledAndRerolled) {
    pickOperator("operator", "erx");
    click("forward");
    click("chip7");
    EXPECT_EQ(cityNumber(trace().child[1]), 7U);
    pickOperator("operator", "gnx");
    type("choice", "9");
    EXPECT_THAT(text("feedback"), HasSubstr("from 0 to 7"));
    type("choice", "1 2 4");
    EXPECT_EQ(trace().segments.size(), 4U);
    trigger("reroll");
    EXPECT_TRUE(session().setup().script.empty());
    pickFromMenu("example", "paperExample");
    EXPECT_EQ(trace().cost, 326);
}

TEST_F(StepsWindow, ParentsCanBeTypedDraggedAndShuffled) {
    pickFromMenu("example", "showSettings");
    type("parent2", "1 2 3 3 5 6 7");
    EXPECT_EQ(text("parentError"), "Parent 2: city 3 is repeated and city 4 is missing.");
    EXPECT_EQ(trace().cost, 266);
    type("parent2", "1 2 3 4 5 6 7");
    EXPECT_FALSE(showing("parentError"));
    drag(find("genes"), geneSpot(1, 1), geneSpot(1, 4));
    EXPECT_EQ(trace().parents[1], tourOf({1, 3, 4, 5, 2, 6, 7}));
    EXPECT_EQ(find<QLineEdit>("parent2").text(), "1, 3, 4, 5, 2, 6, 7");
    pickFromMenu("example", "useOpen");
    const Tour before = trace().parents[0];
    pickFromMenu("example", "shuffle");
    EXPECT_THAT(trace().parents[0], AllOf(testing::SizeIs(50), testing::Ne(before)));
}

TEST_F(StepsWindow, ACostIsEditedOnACopy) {
    open("ahmed7");
    editCost(1, 6, "-1");
    EXPECT_THAT(message(), HasSubstr("0 or more"));
    editCost(1, 6, "1");
    EXPECT_EQ(cityNumber(trace().child[1]), 6U);
    editCost(1, 7, "1");
    EXPECT_EQ(session().setup().optimum, 151);
    EXPECT_EQ(opened().instance().cost(0, 5), 63);
    EXPECT_THAT(text("example"), HasSubstr("on a copy"));
}

TEST_F(StepsWindow, ACostThatIsBeingTypedIsHandedInBeforeSaving) {
    auto& table = find<QTableView>("costs");
    table.edit(table.model()->index(0, 4));
    QTest::keyClicks(QApplication::focusWidget(), "95");
    triggerWithFile("saveInstance", scratch().path("typed.atsp"));
    EXPECT_EQ(openProblem(scratch().path("typed.atsp")).instance->cost(0, 4), 95);
}

TEST_F(StepsWindow, RowsAndMatrixFollowTheStepOnALargeInstance) {
    open("uniform1000");
    waitUntil([this] { return !session().busy(); });
    for (const std::size_t index : {3U, 500U, 990U}) {
        session().goTo(index);
        const TraceStep& step = session().view().moment.step();
        const auto& table = find<QTableView>("costs");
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

TEST_F(StepsWindow, PracticeExplainsMistakesAndKeepsTheScore) {
    click("practise");
    EXPECT_THAT(text("sentence"), HasSubstr("Which city comes next?"));
    EXPECT_NE(lookOf("costs", 1, 5), ui::TableCell::Look::Taken);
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

    pickFromMenu("example", "exercise");
    EXPECT_TRUE(session().view().moment.concealed);
    EXPECT_NE(session().setup().instance->costMatrix(), bundled("ahmed7").instance->costMatrix());
}

TEST_F(StepsWindow, PracticeTakesAnyLegalTie) {
    pickOperator("operator", "erx");
    click("practise");
    click("chip2");
    EXPECT_EQ(text("score"), "Score 1 of 1");
    click("forward");
    EXPECT_EQ(text("stepTitle"), "From city 2");
}

TEST_F(StepsWindow, ExportsAStepAndWorksheets) {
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
    EXPECT_THAT(ui::worksheetHtml(erx, true).toStdString(), HasSubstr("costs 323"));
    EXPECT_THAT(ui::worksheetHtml(erx, false).toStdString(),
                AllOf(Not(HasSubstr("costs 323")), HasSubstr("5, 4, 6")));
}

TEST_F(StepsWindow, PresentingFillsTheScreenUntilEscape) {
    press(Qt::Key_F9);
    ASSERT_TRUE(showing("parent1"));
    press(Qt::Key_F5);
    EXPECT_TRUE(window().isFullScreen());
    EXPECT_FALSE(window().menuBar()->isVisible() || showing("parent1"));
    press(Qt::Key_PageDown);
    EXPECT_EQ(text("stepCounter"), "Step 2 of 8");
    press(Qt::Key_Escape);
    EXPECT_FALSE(window().isFullScreen());
    EXPECT_TRUE(window().menuBar()->isVisible());
}

TEST_F(StepsWindow, ShowsOnlyThePanesThatTheOperatorUses) {
    const auto panesOf = [this](const char* key) {
        pickOperator("operator", key);
        std::vector<std::string> panes;
        for (const char* pane : {"graph", "table", "costs"}) {
            if (showing(pane)) {
                panes.emplace_back(pane);
            }
        }
        return panes;
    };
    EXPECT_THAT(panesOf("scx"), ElementsAre("graph", "costs"));
    EXPECT_THAT(panesOf("erx"), ElementsAre("graph", "table"));
    EXPECT_THAT(panesOf("pmx"), ElementsAre("table"));
    EXPECT_THAT(panesOf("ox"), IsEmpty());
    trigger("allPanes");
    EXPECT_THAT(panesOf("pmx"), ElementsAre("graph", "table", "costs"));
}

TEST_F(StepsWindow, PmxShowsItsMappingAndPracticePointsToIt) {
    trigger("bookExample1");
    const QAbstractItemModel& model = *find<QTableView>("table").model();
    std::vector<std::string> mapping(static_cast<std::size_t>(model.rowCount()));
    for (int row = 0; std::string & pair : mapping) {
        pair = (model.index(row, 1).data().toString() + model.index(row, 2).data().toString())
                   .toStdString();
        ++row;
    }
    EXPECT_THAT(mapping, ElementsAre("48", "52", "66", "75"));
    click("practise");
    for (const char* right : {"chip4", "chip5", "chip6", "chip7", "chip9", "chip3"}) {
        click(right);
        click("forward");
    }
    click("chip7"); // parent 2's city at position 3
    EXPECT_THAT(text("feedback"), AllOf(HasSubstr("already"), HasSubstr("follow the mapping")));
}

TEST_F(StepsWindow, AnOfferKeepsItsParentsColourAfterATieGoesTheStudentsWay) {
    pickOperator("operator", "erx");
    click("practise");
    std::size_t offersOfSecond = 0;
    for (; session().view().moment.concealed; click("forward")) {
        const std::vector<Offer> allowed = session().view().moment.step().offers;
        const auto last =
            std::ranges::find(allowed.rbegin(), allowed.rend(), "", &Offer::objection);
        session().guess(last != allowed.rend() ? last->city
                                               : session().view().moment.step().placed);
        ASSERT_EQ(text("feedback"), "Right.");
        const std::vector<Offer>& offers = session().view().moment.step().offers;
        for (const auto& pill : find<ui::StepGraphView>("graph").graph().pills()) {
            EXPECT_EQ(pill.origin, std::ranges::find(offers, pill.edge.to, &Offer::city)->from);
            EXPECT_NE(pill.origin, Origin::Neither);
            offersOfSecond += pill.origin == Origin::Second ? 1 : 0;
        }
    }
    EXPECT_GT(offersOfSecond, 0U);
}

TEST_F(StepsWindow, TheScoreStartsAfreshWithAnotherOperator) {
    click("practise");
    click("chip5");
    ASSERT_EQ(text("score"), "Score 1 of 1");
    pickOperator("operator", "erx");
    EXPECT_EQ(text("score"), "Score 0 of 0");
}

TEST_F(StepsWindow, FractionalCostsAreShortAndWholeWhereverTheyAreWritten) {
    openFractionalCosts();
    const auto hasLongFraction = testing::ContainsRegex("\\.[0-9]{4}");
    EXPECT_THAT(clickThrough(), testing::Each(Not(hasLongFraction)));

    const auto& table = find<QTableView>("costs");
    const std::string slides = scratch().path("slides.pdf");
    triggerWithFile("exportDeck", slides);
    settle();
    triggerWithFile("exportAnswers", scratch().path("sheet.pdf"));
    const std::array printed{textOfPdf(slides), textOfPdf(scratch().path("sheet.pdf"))};
    EXPECT_THAT(printed, testing::Each(Not(hasLongFraction)));
    const QFontMetrics metrics(
        table.model()->headerData(0, Qt::Horizontal, Qt::FontRole).value<QFont>());
    for (int column = 1; column < 7; ++column) {
        const QString cost = table.model()->index(0, column).data().toString();
        EXPECT_NEAR(cost.toDouble(), opened().instance().cost(0, static_cast<City>(column)), 0.051);
        EXPECT_LT(metrics.horizontalAdvance(cost), table.columnWidth(column));
        EXPECT_THAT(printed, testing::Each(HasSubstr(' ' + cost.toStdString() + ' ')));
    }
}

TEST_F(StepsWindow, AScreenReaderGetsTheParentsTheChildSoFarAndTheSentence) {
    press(Qt::Key_Right);
    EXPECT_THAT(spoken("genes", QAccessible::Description),
                AllOf(HasSubstr("Parent 1: 1, 5, 7, 3, 6, 4, 2."),
                      HasSubstr("Parent 2: 1, 6, 2, 4, 3, 5, 7."),
                      HasSubstr("Child so far: 1, 5, empty")));
    EXPECT_THAT(spoken("sentence", QAccessible::Name), HasSubstr("offers 5"));
    press(Qt::Key_Right);
    EXPECT_THAT(spoken("genes", QAccessible::Description), HasSubstr("so far: 1, 5, 7, empty"));
    EXPECT_THAT(spoken("sentence", QAccessible::Name), HasSubstr("7"));
    EXPECT_EQ(spoken("sentence", QAccessible::Name), text("sentence"));
}

TEST_F(StepsWindow, ScxIsSteppedThroughAndPractisedByKeyboardAlone) {
    EXPECT_EQ(QApplication::focusWidget(), &find("sentence"));
    for (int step = 1; step < 8; ++step) {
        press(Qt::Key_Right);
    }
    EXPECT_THAT(text("sentence"), HasSubstr("costs 266"));
    press(Qt::Key_P);
    for (const Qt::Key city : {Qt::Key_5, Qt::Key_7, Qt::Key_2, Qt::Key_4, Qt::Key_3, Qt::Key_6}) {
        press(city);
        waitUntil([this] { return !session().view().moment.concealed; });
        press(Qt::Key_Right);
    }
    EXPECT_EQ(text("stepTitle"), "Summary");
    EXPECT_EQ(text("score"), "Score 6 of 6");
}

} // namespace
} // namespace tourlab::test
