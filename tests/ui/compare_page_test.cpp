#include "tests/ui/window_test.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/compare_page.hpp"

#include <QComboBox>

namespace tourlab::test {
namespace {

class CompareWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    void compare() {
        clickTab("stepPages", 1);
        waitUntil([this] { return !window().findChild<ui::ChildrenView*>()->busy(); });
        QCoreApplication::processEvents();
    }

    /// Turns to a tab of the comparison, and waits for its figures.
    void turnTo(ui::CompareTab tab) {
        compare();
        clickTab("comparisons", static_cast<int>(tab));
        waitForFigures();
    }

    void waitForFigures() {
        waitUntil([this] {
            return !window().findChild<ui::ProfileView*>()->busy() &&
                   !window().findChild<ui::HiddenSearchView*>()->busy();
        });
    }

    std::string figure(const QString& card) {
        window().grab();
        return find<ui::PictureView>("picture", card).summary().toStdString();
    }

    std::string spread() {
        return find<ui::PictureView>("picture", "histograms").summary().toStdString();
    }
};

TEST_F(CompareWindow, KeepsTheAnswerBackDuringPractice) {
    compare();
    EXPECT_TRUE(showing("scxChild"));
    trigger("practise");
    compare();
    EXPECT_FALSE(showing("scxChild") || showing("histograms"));
    EXPECT_THAT(text("compareNotice"), HasSubstr("give away"));
    trigger("practise");
    compare();
    EXPECT_TRUE(showing("scxChild") && !showing("compareNotice"));
}

TEST_F(CompareWindow, ComparesTheOperatorsOverAThousandCrossovers) {
    compare();
    EXPECT_EQ(text("cost", "scxChild"), "266");
    EXPECT_EQ(text("cost", "erxChild"), "323");
    EXPECT_EQ(text("cost", "gnxChild"), "326");
    EXPECT_THAT(find("histograms").accessibleName().toStdString(), HasSubstr("1,000 children"));
    EXPECT_THAT(spread(), testing::ContainsRegex("SCX.*always 266.*ERX.*mean.*GNX.*mean"));
}

TEST_F(CompareWindow, ProfilesRandomParentsAndThenEachLanesOwn) {
    const Instance& instance = opened().instance();
    const auto edgesOfGnx = [&instance](std::span<const ParentPair> pairs) {
        const Profile profile = profileOf(instance, {.crossover = "gnx"}, pairs);
        return "GNX: " +
               ui::percentText(profile.inherited[Feature::Edges]).simplified().toStdString() +
               ". by chance";
    };
    turnTo(ui::CompareTab::Profile);
    EXPECT_EQ(text("profileParents"), "Random parents");
    EXPECT_THAT(message(), hasPattern("guesses: 22.*for GNX and 3.*for ERX. SCX can afford"));
    EXPECT_THAT(figure("inheritance"), HasSubstr(edgesOfGnx(randomPairs(50, 1))));
    EXPECT_THAT(figure("heritability"), hasPattern("SCX, correlation 0.4.*ERX, correlation 0.6"));

    const auto lane = makeSolver(instance, {.crossover = "gnx"});
    for (const Generation generation : {1U, 2U, 3U, 5U, 7U, 10U, 20U}) {
        click("forward");
        waitForFigures();
        while (lane->generation() < generation) {
            lane->advance();
        }
        EXPECT_THAT(figure("inheritance"), HasSubstr(edgesOfGnx(pairsIn(*lane)))) << generation;
    }
    EXPECT_EQ(text("profileParents"), "Each lane's parents in generation 20");
    ui::beginLesson(document(), lessonIndex("why-gnx-loses"));
    click("predict1");
    EXPECT_EQ(text("profileParents"), "Random parents");
    launch();
    EXPECT_TRUE(showing("inheritance"));
}

TEST_F(CompareWindow, TheRaceLeadsToTheProfilesOfItsOwnCrossovers) {
    ui::setOperator(document(), "cx", 1);
    ui::setOperator(document(), "rival-anneal", 2);
    press(Qt::Key_1, Qt::ControlModifier);
    trigger("whyWins");
    waitForFigures();
    EXPECT_THAT(figure("heritability"), AllOf(HasSubstr(" CX, "), Not(HasSubstr("ERX"))));
    clickTab("stepPages", 2);
    EXPECT_EQ(find<QComboBox>("watchedRun").count(), 3); // the example, and two lanes
}

TEST_F(CompareWindow, TheHiddenSearchHasAnotherWinnerForEachFeature) {
    turnTo(ui::CompareTab::HiddenSearch);
    EXPECT_THAT(figure("hiddenSearch"),
                hasPattern("Edges still wrong. (ERX|Edge-3).*wrong order. (OX2|POS).*"
                           "Positions still wrong. (GNX|PMX|CX)"));
    EXPECT_THAT(text("hiddenSearchNote"), HasSubstr("SCX sits out: it needs costs"));
}

TEST_F(CompareWindow, AScriptIsProfiledOrSaysWhyNot) {
    press(Qt::Key_1, Qt::ControlModifier);
    setInDrawer("generations", "2"); // since a script is raced as soon as it is opened
    open(scratch().write("mine.py", "def crossover(a, b, cost):\n    return b\n"));
    turnTo(ui::CompareTab::Profile);
    EXPECT_THAT(figure("inheritance"), hasPattern("mine.py: 100"));
    turnTo(ui::CompareTab::HiddenSearch);
    EXPECT_THAT(text("hiddenSearchNote"), HasSubstr("mine.py sits out"));

    open(scratch().write("broken.py", "def crossover(a, b):\n    return a[1:]\n"));
    turnTo(ui::CompareTab::Profile);
    EXPECT_THAT(figure("heritability"), hasPattern("GNX, correlation.*broken.py, no children"));
    turnTo(ui::CompareTab::HiddenSearch);
    EXPECT_THAT(text("hiddenSearchNote"), HasSubstr("broken.py returned"));
}

TEST_F(CompareWindow, ALessonShowsItsFigureOnlyAfterThePrediction) {
    for (const auto& [key, card] :
         {std::pair("why-gnx-loses", "inheritance"), {"right-operator", "hiddenSearch"}}) {
        ui::beginLesson(document(), lessonIndex(key));
        EXPECT_FALSE(showing(card) || showing("backToLesson"));
        click("predict2");
        EXPECT_TRUE(showing(card));
        click("explain");
        EXPECT_THAT(text("lessonVerdict"), HasSubstr("The answer is"));
    }
}

TEST_F(CompareWindow, AnOperatorCanBeLeftOutAndAnotherBroughtIn) {
    compare();
    pickOperator("compared", "erx");
    pickOperator("compared", "pmx");
    compare();
    EXPECT_THAT(spread(), AllOf(testing::ContainsRegex("SCX.*GNX.*PMX"), Not(HasSubstr("ERX"))));
    EXPECT_TRUE(showing("pmxChild"));
}

} // namespace
} // namespace tourlab::test
