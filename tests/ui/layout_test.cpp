#include "core/crossover/registry.hpp"
#include "core/lessons/lessons.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "tests/support/class_answers.hpp"
#include "tests/ui/layout_audit.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/experiment/experiment_screen.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/reading_dialog.hpp"
#include "ui/shell/table_dialog.hpp"
#include "ui/steps/compare_page.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/panes.hpp"

#include <QTabBar>

namespace tourlab::test {
namespace {

struct Screen {
    int width;
    int height;
    bool presenting;
};

class SlowLayout : public WindowTest, public testing::WithParamInterface<Screen> {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        const Screen screen = GetParam();
        if (screen.presenting) {
            press(Qt::Key_F5);
            window().showNormal(); // the platform's one screen is of another size
        }
        window().resize(screen.width, screen.height);
        waitUntil([this] { return !window().findChild<ui::Appearance*>()->busy(); });
    }

    /// Audits the dialog or the panel that is open, or else the window.
    void audit(const std::string& what) {
        settle();
        QWidget* shown = &window();
        for (QWidget* other : QApplication::topLevelWidgets()) {
            shown = other->isVisible() && other != &window() ? other : shown;
        }
        EXPECT_THAT(layoutFaults(*shown), IsEmpty()) << what;
        EXPECT_EQ(window().size(), QSize(GetParam().width, GetParam().height)) << what;
        EXPECT_EQ(shown->size().boundedTo(window().size()), shown->size()) << what;

        if (const QString folder = qEnvironmentVariable("TOURLAB_SCREENSHOTS"); !folder.isEmpty()) {
            shown->grab().save(
                QString("%1/%2x%3%4 %5.png")
                    .arg(folder)
                    .arg(GetParam().width)
                    .arg(GetParam().height)
                    .arg(GetParam().presenting ? "p" : "", QString::fromStdString(what)));
        }
    }

    /// As it is, with the settings toggled, and with each figure enlarged.
    void auditEveryWay(const std::string& what) {
        audit(what);
        press(Qt::Key_F9);
        audit(what + ", settings toggled");
        press(Qt::Key_F9);
        QCoreApplication::processEvents();
        for (int number = 0; ui::FigureCard * card : window().findChildren<ui::FigureCard*>()) {
            if (card->isVisible()) {
                ui::enlarge(card);
                audit(what + ", enlarged " + std::to_string(++number));
                ui::restoreEnlarged(&window());
            }
        }
    }

    /// Audits the dialog or the panel that a command has opened, and closes it.
    void auditAndClose(const char* name) {
        audit(name);
        find(name).close();
        returnToWindow();
    }

    /// Audits each page of a tab bar.
    void auditTabs(const char* name, const std::string& what) {
        auto& tabs = find<QTabBar>(name);
        for (int index = 0; index < tabs.count(); ++index) {
            if (tabs.isTabVisible(index)) {
                tabs.setCurrentIndex(index);
                audit(what + ' ' + std::to_string(index));
            }
        }
    }

    void runRaceTo(Generation limit) {
        ui::setSetting(document(), settingNamed("generations"), limit);
        race().setSpeed(std::nullopt);
        race().run();
        settle();
    }

    /// Seven cities with long names, and costs of many digits on both sides of the point.
    void openAwkwardCities() {
        std::string csv = "name,x,y\n";
        Random random(7);
        for (int city = 1; city <= 7; ++city) {
            csv += "Llanfairpwllgwyngyll goods yard " + std::to_string(city) + ',' +
                   std::to_string(random.below(90'000)) + ".125," +
                   std::to_string(random.below(90'000)) + ".5\n";
        }
        open(scratch().write("a rather long name for a file of only seven cities.csv", csv));
    }

    ui::StepSession& steps() { return screen<ui::StepsScreen>(ui::ScreenId::Steps).session(); }
};

TEST_P(SlowLayout, TheRaceIsWhole) {
    audit("first screen");
    runRaceTo(20);
    trigger("pin");
    auditEveryWay("race");
    trigger("manySeeds");
    ui::setSetting(document(), settingNamed("generations"), 5U);
    ui::setSetting(document(), settingNamed("population"), 10U);
    waitUntil([this] { return !screen<ui::RaceScreen>(ui::ScreenId::Race).seeds().busy(); });
    audit("many seeds");
    trigger("manySeeds");
    openAwkwardCities();
    RaceSetup setup = document().state().setup;
    setup.lanes.resize(RaceSetup::mostLanes, {{"crossover", "bcscx"}, {"mutation_rate", 0.25}});
    setup.names[0] = "The lane that the second group of students chose";
    ui::setSetup(document(), "Six lanes", setup);
    auditEveryWay("six lanes");
    trigger("changeLane3");
    auditAndClose("lanePanel");
    open(scratch().write("bad.tsp", "EDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 0 four\n"));
    audit("an error");
    press(Qt::Key_4, Qt::ControlModifier);
    auditEveryWay("editor");
}

TEST_P(SlowLayout, EveryLessonIsWhole) {
    press(Qt::Key_L, Qt::ControlModifier);
    audit("lessons");
    for (std::size_t index = 0; index < lessons().size(); ++index) {
        ui::beginLesson(document(), index);
        audit("lesson " + lessons()[index].key);
    }
    ui::beginLesson(document(), lessonIndex("pressure"));
    race().setSpeed(std::nullopt);
    click("predict1");
    settle();
    click("explain");
    audit("lesson explained");
}

TEST_P(SlowLayout, MarkingIsWhole) {
    press(Qt::Key_L, Qt::ControlModifier);
    clickTab("learnPages", 1);
    audit("homework");
    triggerWithFile("markAnswers", scratch().write("answers.csv", classAnswers(30)));
    audit("marks");
    choose("codeColumn", "All had the same");
    type("commonCode", "101");
    audit("marks, asking");
    std::filesystem::create_directory(scratch().file("class"));
    scratch().write("class/a.py", "def crossover(a, b):\n    return a[:2] + b[2:]\n");
    triggerWithFile("markFolder", scratch().path("class"));
    settle();
    pickOperator("markAs", "scx");
    audit("code, asking");
    click("markClass");
    audit("code marked");
}

TEST_P(SlowLayout, TheStepThroughIsWhole) {
    press(Qt::Key_2, Qt::ControlModifier);
    const auto auditOperators = [this](const std::string& cities) {
        std::vector<CrossoverInfo> operators(steppedMutations().begin(), steppedMutations().end());
        std::ranges::copy(crossovers(), std::back_inserter(operators));
        for (const CrossoverInfo& info : operators) {
            steps().setCrossover(info.key);
            for (const std::size_t index : {0U, 3U, 99U}) {
                steps().goTo(index);
                audit(cities + std::string(info.key) + " step " + std::to_string(index));
            }
        }
    };
    auditOperators("");
    steps().setCrossover("gnx");
    steps().goTo(4);
    auditEveryWay("steps");
    steps().setPractising(true);
    audit("practice");
    steps().setPractising(false);
    for (const BookExample& example : bookExamples()) {
        steps().openBookExample(example);
        steps().goTo(99);
        audit(std::string(example.book) + ' ' + std::string(example.crossover));
    }
    trigger("mark");
    steps().mark("1 4 6 3 2 5 8 7");
    steps().finish();
    auditEveryWay("marking");
    trigger("mark");
    steps().openInstance(document().state().opened);
    steps().goTo(20);
    audit("steps on 50 cities");
    openAwkwardCities();
    steps().openInstance(document().state().opened);
    auditOperators("awkward ");
    for (int tab = 0; const char* what : {"compare", "profile", "hidden search"}) {
        clickTab("stepPages", 1);
        clickTab("comparisons", tab++);
        waitUntil([this] {
            return !window().findChild<ui::ChildrenView*>()->busy() &&
                   !window().findChild<ui::ProfileView*>()->busy() &&
                   !window().findChild<ui::HiddenSearchView*>()->busy();
        });
        auditEveryWay(what);
    }
}

TEST_P(SlowLayout, TheGenerationTheAncestryAndPythonAreWhole) {
    press(Qt::Key_2, Qt::ControlModifier);
    clickTab("stepPages", 2);
    auditTabs("phases", "generation");
    clickTab("phases", 1);
    choose("example_selection", "tournament");
    audit("tournaments");
    clickTab("phases", 3);
    choose("example_survival", "generational");
    auditEveryWay("generation");
    runRaceTo(40);
    clickTab("stepPages", 3);
    auditEveryWay("ancestry");
    press(Qt::Key_1, Qt::ControlModifier);
    openAwkwardCities();
    trigger("inspect1");
    settle();
    auditTabs("phases", "lane's generation");
    trigger("generationTables");
    audit("generation tables");
    trigger("ownOperator");
    audit("no script");
    open(scratch().write("a_long_name_for_a_crossover.py",
                         "def crossover(a, b):\n    return a[1:]\n"));
    audit("script");
}

TEST_P(SlowLayout, TheExperimentIsWhole) {
    openAwkwardCities();
    press(Qt::Key_3, Qt::ControlModifier);
    auditEveryWay("questions");
    document().adjust(ui::Part::Plan, [](ui::DocumentState& state) {
        state.plan.generations = 3;
        state.plan.runs = 2;
    });
    const ui::ExperimentSession& session =
        screen<ui::ExperimentScreen>(ui::ScreenId::Experiment).session();
    trigger("startExperiment");
    waitUntil([&] { return !session.active(); });
    auditEveryWay("experiment");
    auditTabs("figureKinds", "figure");
    click("details");
    auditTabs("resultTabs", "details");
    trigger("showQuestions");
    click("ask:tuning");
    waitUntil([&] { return !session.active(); });
    audit("sweep");
    trigger("openResults");
    auditAndClose("listDialog");
}

TEST_P(SlowLayout, TheDialogsAreWhole) {
    for (const auto& [command, dialog] : {std::pair("showKeys", "help"),
                                          {"getTsplib", "tsplibDialog"},
                                          {"earlierWork", "listDialog"}}) {
        trigger(command);
        auditAndClose(dialog);
    }
    open(scratch().write("stops.csv", "a,5,0,0\nb,6.5,3,4\nc,7,3,0\nd,8,0,4\nTotal,26.5,6,8\n"));
    waitUntil([this] { return !find<ui::ReadingDialog>("readingDialog").busy(); });
    audit("readingDialog");
    click("readingOther");
    waitUntil([this] { return !find<ui::TableDialog>("tableDialog").busy(); });
    auditAndClose("tableDialog");
    press(Qt::Key_L, Qt::ControlModifier);
    trigger("writeLesson");
    auditAndClose("lessonDialog");
}

INSTANTIATE_TEST_SUITE_P(Slow, SlowLayout,
                         testing::Values(Screen{960, 540, false}, Screen{1366, 700, false},
                                         Screen{1920, 1080, false}, Screen{960, 540, true},
                                         Screen{1280, 720, true}, Screen{1920, 1080, true},
                                         Screen{900, 470, false}),
                         [](const auto& test) {
                             return std::to_string(test.param.width) + 'x' +
                                    std::to_string(test.param.height) +
                                    (test.param.presenting ? "Presenting" : "");
                         });

} // namespace
} // namespace tourlab::test
