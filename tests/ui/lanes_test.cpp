#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/lessons/lessons.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"

namespace tourlab::test {
namespace {

class Lanes : public WindowTest {
protected:
    /// Does `act` in the panel that a click on a lane's name opens.
    void inPanelOf(int lane, const std::function<void()>& act) {
        trigger(QString("changeLane%1").arg(lane));
        act();
        if (QWidget* panel = QApplication::activePopupWidget()) {
            panel->close();
        }
        returnToWindow();
        settle();
    }
};

TEST_F(Lanes, TwoMutationRatesRaceAndTheLabelsSaySo) {
    for (int removed = 0; removed < 2; ++removed) {
        inPanelOf(2, [this] { click("removeLane"); });
    }
    inPanelOf(1, [this] {
        EXPECT_FALSE(find("removeLane").isEnabled());
        click("copyLane");
    });
    inPanelOf(2, [this] { type("mutation_rate", "0.5"); });
    EXPECT_EQ(text("laneName", "lane2"), "SCX 2");
    EXPECT_EQ(text("detail", "lane1"), "mutation rate 0.01");
    EXPECT_EQ(text("detail", "lane2"), "mutation rate 0.5");
    raceTo(30);
    const auto scene = [this](const char* lane) { return find<ui::TourMap>("map", lane).scene(); };
    EXPECT_EQ(*scene("lane2").tour,
              solve(opened().instance(), {.mutationRate = 0.5, .generations = 30}).best.tour);
    EXPECT_NE(scene("lane1").look.colour(ui::Theme::light()),
              scene("lane2").look.colour(ui::Theme::light()));
}

TEST_F(Lanes, ThereCanBeSixAndEachCanHaveItsOwnPreset) {
    for (const char* key : {"pmx", "scx", "scx"}) {
        pickOperator("addLane", key);
    }
    inPanelOf(5, [this] { choose("preset", "tuned"); });
    EXPECT_EQ(text("laneName", "lane4"), "PMX");
    EXPECT_EQ(document().state().setup.laneSettings().at(4), presetNamed("tuned").settings);
    EXPECT_FALSE(find("addLane").isEnabled());
    inPanelOf(6, [this] { choose("preset", "eax"); });
    EXPECT_EQ(document().state().setup.laneSettings().at(5), presetNamed("eax").settings);
    EXPECT_THAT(text("detail", "lane6"), HasSubstr("eax"));
    trigger("paperRace");
    EXPECT_EQ(document().state().setup, RaceSetup{});
}

TEST_F(Lanes, ASettingOfOneLaneLeavesTheOthersTheirIdeas) {
    const std::string idea = text("detail", "lane1");
    inPanelOf(2, [this] { type("population", "50"); });
    EXPECT_EQ(text("detail", "lane1"), idea);
    EXPECT_EQ(text("detail", "lane2"), "population 50");
}

TEST_F(Lanes, AnnealingRacesUnderItsOwnNameAtEqualEvaluations) {
    pickOperator("addLane", "rival-anneal");
    EXPECT_EQ(text("laneName", "lane4"), "Annealing");
    EXPECT_THAT(text("detail", "lane4"), HasSubstr("Moves by inversion"));
    raceTo(500);
    const ui::TourScene scene = find<ui::TourMap>("map", "lane4").scene();
    const Settings annealing{.mutation = Mutation::Inversion, .method = "anneal"};
    EXPECT_EQ(*scene.tour,
              solve(opened().instance(), annealing, {.evaluations = 100'000}).best.tour);
    ASSERT_NE(scene.current, nullptr);
    EXPECT_EQ(opened().instance().tourCost(*scene.current),
              race().snapshot()->lanes[3]->history.samples().back().mean);
    EXPECT_THAT(find<ui::PlotView>("plot", "convergence").plot().x.title.toStdString(),
                HasSubstr("at equal evaluations"));
    EXPECT_THAT(message(), HasSubstr("At equal evaluations (100,000), Annealing (moving by "
                                     "inversion) beats the genetic algorithm (mutating by swap)"));
}

TEST_F(Lanes, ALaneThatDoesMoreWorkIsJudgedAtTheRivalsEvaluations) {
    inPanelOf(1, [this] { type("brood", "10"); });
    inPanelOf(2, [this] { type("population", "20"); });
    pickOperator("addLane", "rival-random");
    raceTo(20);
    EXPECT_THAT(message(), AllOf(HasSubstr("At equal evaluations (4,000)"),
                                 HasSubstr("SCX went on to 40,2"), HasSubstr("ERX made only 42")));
}

TEST_F(Lanes, ARivalOffersOnlyWhatItHasAndCanBecomeACrossoverAgain) {
    open("oneway40");
    inPanelOf(1, [this] {
        pickOperator("laneOperator", "rival-climb");
        EXPECT_TRUE(showing("mutation"));
        for (const char* name : {"mutation_rate", "selection", "laneGeneration", "laneAncestry"}) {
            EXPECT_FALSE(showing(name)) << name;
        }
    });
    EXPECT_THAT(text("detail", "lane1"), HasSubstr("Moves by segment move"));
    inPanelOf(1, [this] {
        pickOperator("laneOperator", "scx");
        EXPECT_TRUE(showing("laneAncestry"));
    });
    EXPECT_EQ(document().state().setup, RaceSetup{});
}

TEST_F(Lanes, APresetForAllLanesKeepsARivalAndItsMove) {
    pickOperator("addLane", "rival-anneal");
    setInDrawer("preset", "tuned");
    const Settings rival = document().state().setup.laneSettings().at(3);
    EXPECT_EQ(rival.method, "anneal");
    EXPECT_EQ(rival.mutation, Mutation::Inversion);
}

TEST_F(Lanes, ALaneHasItsOwnOperatorNameAndLimit) {
    inPanelOf(1, [this] {
        type("generations", "3");
        type("laneOwnName", "<b>Mine & yours");
        pickOperator("laneOperator", "ox");
    });
    raceTo(8);
    launch();
    EXPECT_EQ(text("laneName", "lane1"), "<b>Mine && yours");
    EXPECT_EQ(race().snapshot()->lanes[0]->settings.crossover, "ox");
    EXPECT_EQ(race().snapshot()->lanes[0]->history.samples().back().generation, 3U);
    EXPECT_EQ(race().snapshot()->lanes[1]->history.samples().back().generation, 8U);
}

TEST_F(Lanes, TheDrawerHasWhatLanesShareAndALaneWhatItsOperatorNeeds) {
    setInDrawer("selection", "tournament");
    EXPECT_EQ(document().state().setup.common.selection, Selection::Tournament);
    EXPECT_FALSE(showing("selection"));
    inPanelOf(1, [this] { EXPECT_FALSE(showing("gnx_cuts")); });
    inPanelOf(3, [this] { EXPECT_TRUE(showing("gnx_cuts")); });
}

TEST_F(Lanes, ThePopulationIsChartedAndMapped) {
    raceTo(60);
    const auto scx = [this] {
        return find<ui::PlotView>("plot", "populationChart").plot().curves.back().points;
    };
    EXPECT_GT(scx().front().y(), 4);
    EXPECT_LT(scx().back().y(), 0.2);
    pickFromMenu("figureMenu", "distinct", "populationChart");
    EXPECT_EQ(scx().front().y(), 200);
    pickFromMenu("figureMenu", "optimal", "populationChart");
    EXPECT_EQ(scx().front().y(), 100);

    trigger("showEdges");
    const auto edges = [this] { return find<ui::TourMap>("map", "lane1").scene().cloud->size(); };
    EXPECT_LT(edges(), 80U);
    QTest::keyClick(&find("timeline"), Qt::Key_Home);
    EXPECT_GT(edges(), 1000U);
}

TEST_F(Lanes, EachLessonSetsItselfUpAndKeepsItsAnswerUntilTheEnd) {
    for (const Lesson& lesson : listedLessons().subspan(lessonIndex("by-hand"))) {
        if (ui::compareTabOf(lesson) != ui::CompareTab::Children) {
            continue; // its figure is the answer
        }
        press(Qt::Key_L, Qt::ControlModifier);
        click("lesson-" + QString::fromStdString(lesson.key));
        EXPECT_EQ(text("lessonQuestion"), lesson.question);
        EXPECT_THAT(window().windowTitle().toStdString(),
                    HasSubstr(lesson.exercise > 0 ? "exercise" : lesson.instance));
        EXPECT_FALSE(race().running());
        click("predict2");
        EXPECT_EQ(text("lessonWatch"), lesson.watch);
        EXPECT_EQ(race().running() && document().state().setup == lesson.race,
                  lesson.steppedOperator.empty());
        EXPECT_FALSE(find("explain").isEnabled());
    }
    click("leaveLesson");
    EXPECT_FALSE(showing("lesson"));
    EXPECT_EQ(instanceName(), "uniform50");
}

} // namespace
} // namespace tourlab::test
