#include "tests/ui/window_test.hpp"
#include "ui/steps/gene_view.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/steps/worksheet.hpp"

#include <QLineEdit>
#include <QMenu>
#include <QTableView>

namespace tourlab::test {
namespace {

class TextbookWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
        press(Qt::Key_F9);
        find("steps").setFocus();
    }

    ui::StepSession& session() { return screen<ui::StepsScreen>(ui::ScreenId::Steps).session(); }
    const Walkthrough& walk() { return session().view().walk(); }
    ui::GeneRows rows() { return find<ui::GeneView>("genes").rows(); }
    std::string field(const QString& name) { return find<QLineEdit>(name).text().toStdString(); }

    std::string rule() { return find<ui::PictureView>("rule").summary().toStdString(); }

    std::vector<std::string> children() {
        std::vector<std::string> written{walk().labels().list(walk().built(), " ")};
        if (walk().twin() != nullptr) {
            written.push_back(walk().labels().list(walk().twin()->built(), " "));
        }
        return written;
    }

    void mark(const QString& child) {
        type("answer", child);
        session().finish();
    }
};

TEST_F(TextbookWindow, AHalfTypedPairOutlivesAChangeOfOperator) {
    type("parent1", "A B C D E");
    pickOperator("operator", "ox");
    EXPECT_EQ(field("parent1"), "A B C D E");
    type("parent2", "E C A D B");
    EXPECT_EQ(walk().instance().size(), 5);
}

TEST_F(TextbookWindow, ABlankWorksheetDoesNotGiveAwayThePositions) {
    pickOperator("operator", "ox2");
    EXPECT_THAT(ui::worksheetHtml({.view = session().view()}, false).toStdString(),
                AllOf(HasSubstr("Which position is filled next"), Not(HasSubstr("Position 1"))));
}

TEST_F(TextbookWindow, EibenAndSmithsPmxIsTypedInAndClickedThrough) {
    pickOperator("operator", "pmx");
    type("parent1", "1 2 3 4 5 6 7 8 9");
    EXPECT_THAT(text("parentError"), HasSubstr("Type parent 2"));
    type("parent2", "9 3 7 8 2 6 5 1 4");
    type("given", "3, 7");
    EXPECT_FALSE(showing("parentError") || showing("costs"));
    Tour placed(9);
    while (find("forward").isEnabled()) {
        click("forward");
        window().grab();
        if (const TraceStep& step = session().view().moment.step(); step.placed) {
            placed[held(step.position)] = held(step.placed);
        }
    }
    EXPECT_EQ(placed, tourOf({9, 3, 2, 4, 5, 6, 7, 1, 8}));
    EXPECT_THAT(children(), ElementsAre("9 3 2 4 5 6 7 1 8", "1 7 3 8 2 6 5 4 9"));
    EXPECT_THAT(text("sentence"), Not(HasSubstr("cost")));

    pickOperator("operator", "scx");
    EXPECT_THAT(message(), AllOf(HasSubstr("Parent 2 is turned"), HasSubstr("made up")));
    EXPECT_EQ(field("parent2"), "9, 3, 7, 8, 2, 6, 5, 1, 4");
    pickOperator("operator", "ox");
    EXPECT_THAT(children(), ElementsAre("3 8 2 4 5 6 7 1 9", "3 4 7 8 2 6 5 9 1"));
    pickFromMenu("variant", "ox_order_left");
    EXPECT_EQ(children()[0], "9 3 8 4 5 6 7 2 1");
    EXPECT_THAT(rule(), HasSubstr("from the left"));
}

TEST_F(TextbookWindow, CutsAndPositionsAreDraggedAndOutliveTheOperator) {
    pickFromMenu("example", "bookExample1");
    EXPECT_EQ(field("given"), "3, 7");
    drag(find("genes"), rows().cutLine(3).p1().toPoint(), rows().cutLine(0).p1().toPoint());
    drag(find("genes"), rows().cutLine(7).p1().toPoint(), rows().cutLine(4).p1().toPoint());
    EXPECT_EQ(field("given"), "0, 4");
    pickOperator("operator", "pos");
    type("given", "2 3");
    const auto number = [this](std::size_t position) {
        return rows().numberBox(position - 1).center().toPoint();
    };
    drag(find("genes"), number(9), number(9));
    drag(find("genes"), number(2), number(5));
    EXPECT_EQ(field("given"), "3, 5, 9");
    type("given", "12");
    EXPECT_EQ(text("parentError"), "Each position must be a number from 1 to 9.");
    pickOperator("operator", "gnx");
    EXPECT_EQ(field("given"), "0, 4");
    pickOperator("operator", "ox2");
    EXPECT_EQ(field("given"), "3, 5, 9");
}

TEST_F(TextbookWindow, LettersAreShownAsTypedInPracticeTablesAndWorksheets) {
    pickOperator("operator", "edge3");
    type("parent1", "C A B D E");
    type("parent2", "C B A E D");
    EXPECT_EQ(find<QTableView>("table").model()->headerData(0, Qt::Vertical).toString(), "A");
    EXPECT_EQ(find<QTableView>("table").model()->index(0, 0).data().toString(), "B+");
    EXPECT_THAT(rule(), HasSubstr("city A"));
    EXPECT_THAT(ui::worksheetHtml({.view = session().view()}, true).toStdString(),
                AllOf(HasSubstr("C, A, B, D, E"), Not(HasSubstr("Costs"))));
    click("practise");
    click("chipC");
    EXPECT_THAT(text("feedback"), HasSubstr("both parents have goes first"));
    click("chipB");
    EXPECT_EQ(text("feedback"), "Right.");
}

TEST_F(TextbookWindow, AWrongChildLeadsToItsStepAndIsMarkedAgainUnderAnotherOperator) {
    trigger("bookExample2");
    trigger("mark");
    mark("1 7 3 8 2 6 5 4 9");
    EXPECT_THAT(text("verdict"), HasSubstr("Wrong: OX cannot make this child with cuts 3 and 7"));
    EXPECT_THAT(text("verdictOthers"), HasSubstr("PMX with cuts 3 and 7"));
    EXPECT_THAT(text("verdictReason"), HasSubstr("step 6"));
    EXPECT_EQ(text("stepCounter"), "Step 6 of 11");
    EXPECT_EQ(field("parent1"), "1, 2, 3, 4, 5, 6, 7, 8, 9");
    window().grab();
    pickOperator("operator", "pmx");
    session().finish();
    EXPECT_EQ(text("verdict"), "Right: it is child 2 of PMX with cuts 3 and 7.");
    mark("1 1 3 8 2 6 5 4 9");
    EXPECT_THAT(text("verdict"), HasSubstr("city 1 is repeated and city 7 is missing"));
    trigger("mark");
    EXPECT_FALSE(showing("answer"));
}

TEST_F(TextbookWindow, TypedParentsAndAMarkSurviveALaunch) {
    pickOperator("operator", "ox");
    type("parent1", "2 0 | 1 3 |");
    type("parent2", "3 2 1 0");
    const std::vector<std::string> before = children();
    trigger("mark");
    mark(QString::fromStdString(before[1]));
    launch();
    EXPECT_EQ(field("parent1"), "2, 0, 1, 3");
    EXPECT_EQ(field("given"), "2, 4");
    EXPECT_THAT(children(), testing::UnorderedElementsAreArray(before));
    EXPECT_THAT(text("verdict"), HasSubstr("Right"));
}

TEST_F(TextbookWindow, AMutationTakesOneParentAndTwoPositions) {
    pickOperator("operator", "insertion");
    EXPECT_FALSE(showing("parent2"));
    type("parent1", "A B C D E F");
    type("given", "5, 2");
    EXPECT_THAT(children(), ElementsAre("A E B C D F"));
    const QPoint first = rows().numberBox(0).center().toPoint();
    drag(find("genes"), first, first);
    EXPECT_EQ(field("given"), "5, 1");
    type("given", "1 2 3");
    EXPECT_EQ(text("parentError"), "Insertion takes 2 positions.");
    pickOperator("operator", "inversion");
    press(Qt::Key_End);
    EXPECT_THAT(text("sentence"), HasSubstr("No edge has changed"));
    type("given", "2 4");
    EXPECT_THAT(text("sentence"), HasSubstr("broke (A,B) and (D,E), and made (A,D) and (B,E)"));
    launch();
    EXPECT_THAT(children(), ElementsAre("A D C B E F"));
    pickOperator("operator", "pmx");
    EXPECT_EQ(children().size(), 2U);
}

TEST_F(TextbookWindow, AMutationIsPractisedMarkedAndPrinted) {
    pickOperator("operator", "swap");
    const auto sheet = [this](bool answers) {
        return ui::worksheetHtml({.view = session().view()}, answers).toStdString();
    };
    EXPECT_THAT(sheet(false), AllOf(HasSubstr("I = 3 and J = 6"), HasSubstr("Edges broken"),
                                    Not(HasSubstr("Parent 2")), Not(HasSubstr("1, 5, 4, 3"))));
    EXPECT_THAT(sheet(true), AllOf(HasSubstr("1, 5, 4, 3, 6, 7, 2"), HasSubstr("It broke (5,7)")));
    click("practise");
    click("chip7");
    EXPECT_THAT(text("feedback"), HasSubstr("City 7 does not go there"));
    click("chip4");
    EXPECT_EQ(text("feedback"), "Right.");
    trigger("mark");
    mark("1 5 3 6 4 7 2");
    EXPECT_THAT(text("verdict"), HasSubstr("Wrong: Swap cannot"));
    EXPECT_THAT(text("verdictOthers"), HasSubstr("Insertion with I = 3 and J = 6"));
    window().grab();
    mark("1 2 7 3 6 4 5");
    EXPECT_EQ(text("verdict"), "Wrong: Swap cannot make this child with I = 3 and J = 6.");
    type("given", " ");
    session().finish();
    EXPECT_EQ(text("verdict"), "Right: it is a child of Swap with I = 2 and J = 7.");
}

TEST_F(TextbookWindow, ThePartitionIsDrawnAndPractised) {
    trigger("partitionExample");
    EXPECT_GT(find<QTableView>("table").model()->rowCount(), 1);
    window().grab();
    EXPECT_THAT(ui::worksheetHtml({.view = session().view()}, false).toStdString(),
                HasSubstr("Which parts are left?"));
    trigger("exercise");
    EXPECT_EQ(walk().trace().portions.size(), 2U);
    EXPECT_TRUE(session().view().moment.concealed);
}

TEST_F(TextbookWindow, TheListOfOperatorsHasHeadingsThatCannotBeChosen) {
    QMenu& menu = *find<QToolButton>("operator").menu();
    emit menu.aboutToShow();
    std::vector<std::string> headings;
    for (const QAction* action : menu.actions()) {
        if (!action->isEnabled() && !action->isSeparator()) {
            headings.push_back(action->text().toStdString());
        }
    }
    EXPECT_THAT(headings, ElementsAre("Position", "Order", "Edges", "Edges by cost", "Controls",
                                      "Mutations", "Yours"));
}

} // namespace
} // namespace tourlab::test
