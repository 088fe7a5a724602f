#include "tests/ui/window_test.hpp"
#include "ui/steps/generation/generation_page.hpp"
#include "ui/steps/generation/scene_view.hpp"
#include "ui/steps/steps_screen.hpp"

#include <numeric>

namespace tourlab::test {
namespace {

class GenerationWindow : public WindowTest {
protected:
    void openExample() {
        press(Qt::Key_2, Qt::ControlModifier);
        clickTab("stepperPages", 2);
    }

    void openLane(int generation) {
        raceTo(generation);
        click("inspect");
        settle();
    }

    ui::GenerationPage& page() { return *window().findChild<ui::GenerationPage*>(); }
    const GenerationReport& report() { return page().shown().report(); }
    const ui::ScenePicture& picture() { return find<ui::SceneView>("scene").picture(); }

    const Trace& steppedInto() {
        ui::StepSession& session = window().findChild<ui::StepsScreen*>()->session();
        session.finish();
        return session.view().walk().trace();
    }
};

TEST_F(GenerationWindow, OpensOnTheExampleAndStepsOnIntoTheNextGeneration) {
    openExample();
    EXPECT_EQ(page().shown().instance().size(), 7U);
    EXPECT_EQ(picture().cards().size(), 8U);
    std::vector<std::string> titles;
    while (report().generation == 1) {
        titles.push_back(text("phaseTitle"));
        press(Qt::Key_Right);
        settle();
    }
    EXPECT_THAT(titles,
                ElementsAre("Population", "Selection", "Crossover", "Survival", "Mutation"));
    press(Qt::Key_Left);
    settle();
    EXPECT_EQ(report().generation, 1U);
    EXPECT_EQ(text("phaseTitle"), "Mutation");
}

TEST_F(GenerationWindow, ItsWordsCountWhatTheRunDid) {
    openExample();
    clickTab("phases", 1);
    const auto leftOut =
        std::ranges::count(report().parents, 0U, &GenerationReport::Parent::copies);
    EXPECT_THAT(text("phaseOutcome"), HasSubstr(std::to_string(leftOut) + " of the 8 got no copy"));
    clickTab("phases", 3);
    const auto alive =
        std::ranges::count(report().children, true, &GenerationReport::Child::survived);
    EXPECT_THAT(text("phaseOutcome"), HasSubstr(std::to_string(alive) + " of the children and " +
                                                std::to_string(8 - alive) + " of the parents"));
}

TEST_F(GenerationWindow, AClickOnAnyPairStepsIntoItsCrossoverAndComesBack) {
    openExample();
    clickTab("phases", 2);
    for (std::size_t card = 0; card < 8; ++card) {
        const Pile child = *picture().card(true, card).pile;
        QTest::mouseClick(&find("scene"), Qt::LeftButton, {},
                          picture().card(true, card).box.center().toPoint());
        EXPECT_EQ(steppedInto().child, child.tour);
        EXPECT_FALSE(showing("scene"));
        press(Qt::Key_Backspace);
        EXPECT_EQ(text("phaseTitle"), "Crossover");
    }
}

TEST_F(GenerationWindow, ALanesToursBecomeAFewPilesThatHoldThemAll) {
    openLane(12);
    const Cost best = race().snapshot()->lanes[0]->history.bestTours().back()->cost;
    ASSERT_EQ(report().generation, 12U);
    for (int phase = 0; phase < 5; ++phase) {
        clickTab("phases", phase);
        const Scene& scene = picture().scene();
        EXPECT_LE(std::max(scene.upper.size(), scene.lower.size()), 12U);
        if (scene.phase == Phase::Survival) {
            EXPECT_EQ(scene.upper.front().cheapest, best);
            EXPECT_EQ(std::accumulate(scene.upper.begin(), scene.upper.end(), 0U,
                                      [](auto sum, const Pile& pile) { return sum + pile.count; }),
                      200U);
        }
    }
    click("generationTables");
    EXPECT_FALSE(showing("scene"));
    press(Qt::Key_B);
    EXPECT_TRUE(showing("scene"));
}

TEST_F(GenerationWindow, ALaneThatHasStalledSaysWhy) {
    openLane(300);
    clickTab("phases", 2);
    EXPECT_THAT(text("phaseOutcome"), HasSubstr("That is how a run stalls"));
    type("generationNumber", "1");
    settle();
    EXPECT_EQ(text("phaseTitle"), "Crossover");
    EXPECT_THAT(text("phaseOutcome"), Not(HasSubstr("stalls")));
}

TEST_F(GenerationWindow, SaysWhenTheRunsBestTourHasBeenLost) {
    type("mutation_rate", "1");
    openLane(40);
    const BestTour& best = *race().snapshot()->lanes[0]->history.bestTours().back();
    ASSERT_LT(best.cost, page().shown().story->before.best);
    EXPECT_EQ(report().record, best.cost);
    EXPECT_THAT(text("phaseOutcome"),
                HasSubstr("from generation " + std::to_string(best.generation)));
}

TEST_F(GenerationWindow, LetsGoOfALaneThatTheRaceNoLongerHas) {
    openLane(3);
    ASSERT_FALSE(page().showsExample());
    ui::setSetting(document(), settingNamed("seed"), std::uint64_t{9});
    settle();
    EXPECT_TRUE(page().showsExample());
}

TEST_F(GenerationWindow, MotionNeverHoldsUpAFastClickerAndCanBeSwitchedOff) {
    openExample();
    const auto& scene = find<ui::SceneView>("scene");
    trigger("motion");
    for (const char* title : {"Selection", "Crossover", "Survival"}) {
        press(Qt::Key_Right);
        EXPECT_EQ(text("phaseTitle"), title);
        EXPECT_TRUE(scene.moving());
    }
    waitUntil([&scene] { return !scene.moving(); });
    const QImage arrived = find("scene").grab().toImage();
    trigger("motion");
    press(Qt::Key_Left);
    press(Qt::Key_Right);
    EXPECT_FALSE(scene.moving());
    EXPECT_EQ(find("scene").grab().toImage(), arrived);
}

} // namespace
} // namespace tourlab::test
