#include "core/support/text.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/steps/generation/draws_picture.hpp"
#include "ui/steps/generation/generation_page.hpp"
#include "ui/steps/generation/scene_view.hpp"
#include "ui/steps/steps_screen.hpp"

#include <QTableView>

#include <map>
#include <numeric>

namespace tourlab::test {
namespace {

class GenerationWindow : public WindowTest {
protected:
    void openExample() {
        press(Qt::Key_2, Qt::ControlModifier);
        clickTab("stepPages", 2);
    }

    void openLane(int generation) {
        raceTo(generation);
        inspect("lane1");
    }

    void inspect(const QString& lane) {
        QTest::mouseClick(&find("laneName", lane), Qt::LeftButton);
        click("laneGeneration");
        returnToWindow();
        settle();
    }

    std::string phase() {
        const auto& phases = find<QTabBar>("phases");
        return phases.tabText(phases.currentIndex()).toStdString();
    }

    ui::GenerationPage& page() { return *window().findChild<ui::GenerationPage*>(); }
    const GenerationReport& report() { return page().shown().report(); }
    const ui::ScenePicture& picture() { return find<ui::SceneView>("scene").picture(); }

    const Trace& steppedInto() {
        ui::StepSession& session = screen<ui::StepsScreen>(ui::ScreenId::Steps).session();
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
        titles.push_back(phase());
        press(Qt::Key_Right);
        settle();
    }
    EXPECT_THAT(titles,
                ElementsAre("Population", "Selection", "Crossover", "Survival", "Mutation"));
    press(Qt::Key_Left);
    settle();
    EXPECT_EQ(report().generation, 1U);
    EXPECT_EQ(phase(), "Mutation");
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

TEST_F(GenerationWindow, EveryMethodCanBeChosenAtItsPhaseAndKeepsTheFirstTours) {
    openExample();
    const auto tours = [this] {
        std::vector<Tour> all;
        std::ranges::transform(report().parents, std::back_inserter(all),
                               &GenerationReport::Parent::tour);
        return all;
    };
    const std::vector<Tour> first = tours();
    EXPECT_FALSE(showing("example_selection"));
    for (const auto& [tab, key] : {std::pair(1, "selection"), {3, "survival"}, {4, "mutation"}}) {
        clickTab("phases", tab);
        const Setting& setting = settingNamed(key);
        for (const SettingOption& option : std::get<SettingOptions>(setting.domain)) {
            choose(QString("example_") + key, QString::fromStdString(std::string(option.label)));
            EXPECT_EQ(formatSetting(setting.get(report().settings)), option.key);
            EXPECT_EQ(phase(), setting.label);
            EXPECT_EQ(tours(), first);
            EXPECT_THAT(text("phaseRule"), HasSubstr(std::string(option.help)));
        }
    }
    const Settings chosen = report().settings;
    press(Qt::Key_D);
    EXPECT_NE(tours(), first);
    EXPECT_THAT(differences(chosen, report().settings), ElementsAre(&settingNamed("seed")));
}

TEST_F(GenerationWindow, TournamentsAndElitesTakeANumberAndAreReadOut) {
    openExample();
    clickTab("phases", 1);
    EXPECT_FALSE(showing("example_tournament_size"));
    choose("example_selection", "tournament");
    type("example_tournament_size", "5");
    EXPECT_EQ(find<ui::SceneView>("scene").summary().count("contestant"), 8 * 5);
    choose("example_selection", "rank");
    EXPECT_THAT(find<ui::SceneView>("scene").summary().toStdString(),
                HasSubstr("rank 1, due 1.88"));
    clickTab("phases", 3);
    choose("example_survival", "generational");
    type("example_elites", "3");
    EXPECT_THAT(text("phaseOutcome"), HasSubstr("5 of the children and 3 of the parents"));
}

TEST_F(GenerationWindow, TheWheelsSectorsAreAsWideAsTheShares) {
    openExample();
    const GenerationStory& story = *page().shown().story;
    const ui::Theme& theme = ui::Theme::light();
    QImage image(900, 900, QImage::Format_RGB32);
    image.fill(theme.surface);
    QPainter painter(&image);
    ui::paintWheel(painter, image.rect(), story, theme);
    std::map<QRgb, int> degrees;
    for (int degree = 0; degree < 360; ++degree) {
        ++degrees[image.pixel((QPointF(450, 450) + QLineF::fromPolar(300, degree).p2()).toPoint())];
    }
    for (std::size_t parent = 0; parent < 8; ++parent) {
        const QColor colour = theme.wash(ui::selectionColour(story, parent, theme), 0.55F);
        EXPECT_NEAR(degrees[colour.rgb()], 45 * report().parents[parent].expectedCopies, 3);
    }
}

TEST_F(GenerationWindow, ALaneShowsAFewOfItsDrawsAndCannotBeChangedHere) {
    openLane(2);
    clickTab("phases", 1);
    EXPECT_EQ(picture().scene().lower.size(), 8U);
    EXPECT_THAT(text("phaseOutcome"), HasSubstr("200 evenly spaced pointers. One in 25 is shown"));
    EXPECT_FALSE(showing("example_selection"));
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
        EXPECT_EQ(phase(), "Crossover");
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
    EXPECT_EQ(phase(), "Crossover");
    EXPECT_THAT(text("phaseOutcome"), Not(HasSubstr("stalls")));
}

TEST_F(GenerationWindow, SaysWhenTheRunsBestTourHasBeenLost) {
    ui::setSetting(document(), settingNamed("mutation_rate"), 1.0);
    openLane(40);
    const BestTour& best = *race().snapshot()->lanes[0]->history.bestTours().back();
    ASSERT_LT(best.cost, page().shown().story->before.best);
    EXPECT_EQ(report().record, best.cost);
    EXPECT_THAT(text("phaseOutcome"),
                HasSubstr("from generation " + std::to_string(best.generation)));
}

TEST_F(GenerationWindow, LetsGoOfALaneThatTheRaceNoLongerHas) {
    openLane(3);
    ASSERT_EQ(page().lane(), 0U);
    ui::setSetting(document(), settingNamed("seed"), std::uint64_t{9});
    settle();
    EXPECT_EQ(page().lane(), std::nullopt);
}

TEST_F(GenerationWindow, MotionNeverHoldsUpAFastClickerAndCanBeSwitchedOff) {
    openExample();
    const auto& scene = find<ui::SceneView>("scene");
    trigger("motion");
    for (const char* title : {"Selection", "Crossover", "Survival"}) {
        press(Qt::Key_Right);
        EXPECT_EQ(phase(), title);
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

TEST_F(GenerationWindow, ACrossoverPickedFromARaceGivesThatRacesChild) {
    for (std::size_t lane = 0; lane < 3; ++lane) {
        press(Qt::Key_1, Qt::ControlModifier);
        raceTo(static_cast<int>(4 + lane));
        inspect(QString("lane%1").arg(lane + 1));
        if (!showing("childTable")) {
            click("generationTables");
        }
        auto& children = find<QTableView>("childTable");
        children.scrollToTop();
        QTest::mouseClick(children.viewport(), Qt::LeftButton, {},
                          children.visualRect(children.model()->index(2, 0)).center());
        press(Qt::Key_Return);
        EXPECT_EQ(steppedInto().child, held(race().report(lane)).children[2].tour);
        EXPECT_TRUE(showing("genes"));
    }
}

TEST_F(GenerationWindow, InspectingARunningRacePausesIt) {
    press(Qt::Key_F);
    click("run");
    inspect("lane1");
    EXPECT_FALSE(race().running());
    click("generationTables");
    EXPECT_THAT(text("generationSummary"), HasSubstr("of the 200 tours"));
}

TEST_F(GenerationWindow, TheTablesKeepTheLettersOfTheCards) {
    openExample();
    std::vector<std::string> onCards;
    for (const Pile& pile : picture().scene().upper) {
        onCards.push_back(pile.name + ' ' + formatNumber(pile.cost));
    }
    click("generationTables");
    const QAbstractItemModel& model = *find<QTableView>("parentTable").model();
    std::vector<std::string> inTable;
    for (int row = 0; row < model.rowCount(); ++row) {
        const auto cell = [&](int column) { return model.index(row, column).data().toString(); };
        inTable.push_back((cell(0) + ' ' + cell(1)).toStdString());
    }
    EXPECT_THAT(inTable, testing::UnorderedElementsAreArray(onCards));
    EXPECT_THAT(find<QTableView>("childTable").model()->index(0, 1).data().toString().toStdString(),
                testing::MatchesRegex("[A-H] × [A-H]"));
}

TEST_F(GenerationWindow, InversionIsSaidToChangeMoreEdgesOnOneWayCosts) {
    open("ahmed7");
    setInDrawer("mutation", "inversion");
    openLane(1);
    press(Qt::Key_End);
    EXPECT_THAT(text("phaseRule"), HasSubstr("two edges, or more if costs are one-way"));
}

TEST_F(GenerationWindow, SettingsLeadToTheFieldsForTheParents) {
    openExample();
    press(Qt::Key_F9);
    EXPECT_EQ(QApplication::focusWidget(), &find("parent1"));
    clickTab("stepPages", 2);
    press(Qt::Key_F9);
    EXPECT_TRUE(showing("parent1"));
}

TEST_F(GenerationWindow, ItsWordsAreLargeWhilePresenting) {
    openExample();
    const int usual = window().fontMetrics().height();
    press(Qt::Key_F5);
    window().setGeometry(0, 0, 1366, 768);
    waitUntil([&] { return window().fontMetrics().height() > usual; });
    for (int scene = 0; scene < 5; ++scene, press(Qt::Key_Right)) {
        QCoreApplication::processEvents();
        for (const char* name : {"phaseRule", "phaseOutcome"}) {
            const auto& words = find<ui::FittedLabel>(name);
            EXPECT_TRUE(ui::fitsIn(words.text(), ui::scaledFont(words.font(), 1.15), words.size()))
                << words.text().toStdString();
        }
    }
}

} // namespace
} // namespace tourlab::test
