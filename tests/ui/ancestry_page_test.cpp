#include "tests/ui/window_test.hpp"
#include "ui/steps/ancestry/ancestry_page.hpp"
#include "ui/steps/ancestry/family_tree.hpp"
#include "ui/steps/ancestry/origin_map.hpp"
#include "ui/steps/steps_screen.hpp"

#include <QAbstractButton>

namespace tourlab::test {
namespace {

class AncestryWindow : public WindowTest {
protected:
    void traceAfter(int generations) {
        raceTo(generations);
        click("laneName");
        click("laneAncestry");
        returnToWindow();
        settle();
        ASSERT_NE(page().shown(), nullptr);
    }

    ui::AncestryPage& page() { return *window().findChild<ui::AncestryPage*>(); }
    const std::vector<ui::FamilyTree::Node>& nodes() {
        return find<ui::FamilyTree>("familyTree").nodes();
    }
    Ancestor foot() { return *nodes().front().ancestor; }

    BestTour bestOf(std::size_t lane) {
        return *race().snapshot()->lanes.at(lane)->history.bestTours().back();
    }
};

TEST_F(AncestryWindow, TracesTheTourThatEachLaneShows) {
    traceAfter(25);
    for (std::size_t lane = 0; const char* name : {"Lane: SCX", "Lane: ERX", "Lane: GNX"}) {
        choose("tracedLane", name);
        settle();
        const BestTour best = bestOf(lane++);
        EXPECT_EQ(foot().cost, best.cost);
        EXPECT_EQ(foot().creation.generation, best.generation);
        EXPECT_THAT(text("ancestryTitle"),
                    HasSubstr("in generation " + std::to_string(best.generation)));
    }
}

TEST_F(AncestryWindow, ClimbsToTheFirstPopulationAndComesBack) {
    traceAfter(25);
    const Creation best = foot().creation;
    for (Ancestor child = foot(); child.parents[0]; child = foot()) {
        press(Qt::Key_Left);
        settle();
        ASSERT_EQ(foot().creation, held(child.parents[0]).creation);
    }
    EXPECT_EQ(foot().creation.cause, Cause::Start);
    press(Qt::Key_Down);
    EXPECT_NE(foot().creation.cause, Cause::Start);
    press(Qt::Key_Home);
    EXPECT_EQ(foot().creation, best);
}

TEST_F(AncestryWindow, AClickOnAnEdgeGoesToTheAncestorThatBroughtIt) {
    traceAfter(25);
    auto& map = find<ui::OriginMap>("originMap");
    std::size_t longest = 0;
    for (std::size_t position = 0; position < opened().instance().size(); ++position) {
        longest = map.lineAt(position).length() > map.lineAt(longest).length() ? position : longest;
    }
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.lineAt(longest).center().toPoint());
    settle();
    EXPECT_EQ(foot().creation, page().shown()->ancestry().edges.at(longest));
}

TEST_F(AncestryWindow, OpensAnAncestorsOwnCrossover) {
    traceAfter(25);
    choose("tracedLane", "Lane: ERX");
    settle();
    const auto node =
        std::ranges::find_if(nodes(), [](const auto& each) { return !each.button.isEmpty(); });
    ASSERT_NE(node, nodes().end());
    const Cost cost = node->ancestor->cost;
    QTest::mouseClick(&find("familyTree"), Qt::LeftButton, {}, node->button.center().toPoint());
    ui::StepSession& session = screen<ui::StepsScreen>(ui::ScreenId::Steps).session();
    session.finish();
    EXPECT_EQ(opened().instance().tourCost(session.view().walk().trace().child), cost);
    EXPECT_FALSE(showing("familyTree"));
    press(Qt::Key_Backspace);
    EXPECT_TRUE(showing("familyTree"));
}

TEST_F(AncestryWindow, LooksAheadOfARaceThatHasNotBegunWithoutMovingIt) {
    press(Qt::Key_2, Qt::ControlModifier);
    clickTab("stepPages", 3);
    settle();
    EXPECT_THAT(text("ancestrySummary"), HasSubstr("looks ahead to generation 100"));
    EXPECT_EQ(race().generation(), 0U);
}

TEST_F(AncestryWindow, ACancelledTraceCanBeTakenUpAgain) {
    raceTo(25);
    screen<ui::StepsScreen>(ui::ScreenId::Steps).showAncestry({.lane = 0, .generation = 25});
    ASSERT_TRUE(page().busy());
    page().findChild<QAbstractButton*>("cancelWork")->click();
    settle();
    EXPECT_EQ(page().shown(), nullptr);
    EXPECT_EQ(text("ancestrySummary"), "The trace was cancelled.");
    click("traceAgain");
    settle();
    EXPECT_EQ(foot().cost, bestOf(0).cost);
}

} // namespace
} // namespace tourlab::test
