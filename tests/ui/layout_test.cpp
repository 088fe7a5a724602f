#include "core/crossover/registry.hpp"
#include "core/lessons/lessons.hpp"
#include "tests/ui/layout_audit.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/experiment/experiment_screen.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/steps/compare_page.hpp"
#include "ui/steps/steps_screen.hpp"

#include <QAbstractButton>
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

    void audit(const std::string& what) {
        settle();
        EXPECT_THAT(layoutFaults(window()), IsEmpty()) << what;
        EXPECT_EQ(window().size(), QSize(GetParam().width, GetParam().height)) << what;
        for (const QWidget* widget : window().findChildren<QWidget*>()) {
            const bool control =
                widget->inherits("QAbstractButton") || widget->inherits("QComboBox") ||
                widget->inherits("QAbstractSpinBox") || widget->inherits("QSlider");
            EXPECT_FALSE(control && widget->isVisible() && widget->toolTip().isEmpty())
                << what << ": " << widget->objectName().toStdString() << " has no tooltip";
        }
        if (const QString folder = qEnvironmentVariable("TOURLAB_SCREENSHOTS"); !folder.isEmpty()) {
            window().grab().save(
                QString("%1/%2x%3%4 %5.png")
                    .arg(folder)
                    .arg(GetParam().width)
                    .arg(GetParam().height)
                    .arg(GetParam().presenting ? "p" : "", QString::fromStdString(what)));
        }
    }

    /// As it is, with the settings toggled, and with each pane enlarged.
    void auditEveryWay(const std::string& what) {
        audit(what);
        press(Qt::Key_F9);
        audit(what + ", settings toggled");
        press(Qt::Key_F9);
        QCoreApplication::processEvents();
        for (int number = 0;
             QAbstractButton * button : window().findChildren<QAbstractButton*>("enlarge")) {
            if (button->isVisible()) {
                button->click();
                audit(what + ", enlarged " + std::to_string(++number));
                press(Qt::Key_Escape);
                QCoreApplication::processEvents();
            }
        }
    }
};

TEST_P(SlowLayout, TheRaceIsWhole) {
    ui::setSetting(document(), settingNamed("generations"), 20U);
    document().race().setSpeed(std::nullopt);
    trigger("run");
    settle();
    trigger("pin");
    auditEveryWay("race");

    open(scratch().write("far.tsp", "NAME: a rather long name for an instance of five cities\n"
                                    "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n"
                                    "2 9e8 0\n3 9e8 7e8\n4 0 7e8\n5 3e8 2e8\n"));
    RaceSetup setup = document().state().setup;
    setup.lanes.resize(RaceSetup::mostLanes, {{"crossover", "bcscx"}, {"mutation_rate", 0.25}});
    ui::setSetup(document(), "Six lanes", setup);
    trigger("moreSettings");
    audit("six lanes");
    press(Qt::Key_F9);
    audit("six lanes, settings toggled");
    press(Qt::Key_F9);
    open(scratch().write("bad.csv", "x,y\n1,2\n3,four\n"));
    audit("an error");
}

TEST_P(SlowLayout, EveryLessonIsWhole) {
    for (const Lesson& lesson : lessons()) {
        trigger("lesson-" + QString::fromStdString(lesson.key));
        audit("lesson " + lesson.key);
    }
    trigger("lesson-pressure");
    document().race().setSpeed(std::nullopt);
    click("predict1");
    settle();
    click("explain");
    audit("lesson explained");
}

TEST_P(SlowLayout, TheStepThroughIsWhole) {
    press(Qt::Key_2, Qt::ControlModifier);
    ui::StepSession& session = window().findChild<ui::StepsScreen*>()->session();
    auto& pages = *window().findChild<QTabBar*>("stepperPages");
    for (const CrossoverInfo& info : crossovers()) {
        session.setCrossover(info.key);
        for (const std::size_t index : {0U, 3U, 99U}) {
            session.goTo(index);
            audit(std::string(info.key) + " step " + std::to_string(index));
        }
    }
    session.setCrossover("gnx");
    session.goTo(4);
    auditEveryWay("steps");
    session.setPractising(true);
    audit("practice");
    session.setPractising(false);
    for (const BookExample& example : bookExamples()) {
        session.openBookExample(example);
        session.goTo(99);
        audit(std::string(example.book) + ' ' + std::string(example.crossover));
    }
    session.setMarking(true);
    session.mark("1 4 6 3 2 5 8 7");
    session.finish();
    auditEveryWay("marking");
    session.setMarking(false);

    pages.setCurrentIndex(1);
    waitUntil([this] { return !window().findChild<ui::ComparePage*>()->busy(); });
    auditEveryWay("compare");
    pages.setCurrentIndex(0);
    session.openInstance(document().state().opened);
    session.goTo(20);
    audit("steps on 50 cities");
}

TEST_P(SlowLayout, TheGenerationAndTheAncestryAreWhole) {
    const auto auditPhases = [this](const std::string& what) {
        for (int phase = 0; phase < window().findChild<QTabBar*>("phases")->count(); ++phase) {
            if (phase > 0) {
                trigger("nextPhase");
            }
            audit(what + ' ' + std::to_string(phase));
        }
    };
    press(Qt::Key_2, Qt::ControlModifier);
    auto& pages = *window().findChild<QTabBar*>("stepperPages");
    pages.setCurrentIndex(2);
    auditPhases("generation");
    ui::setSetting(document(), settingNamed("generations"), 40U);
    document().race().setSpeed(std::nullopt);
    document().race().run();
    settle();
    pages.setCurrentIndex(3);
    auditEveryWay("ancestry");
    press(Qt::Key_1, Qt::ControlModifier);
    click("inspect");
    settle();
    auditPhases("lane's generation");
    trigger("generationTables");
    audit("generation tables");
}

TEST_P(SlowLayout, TheExperimentAndTheEditorAreWhole) {
    press(Qt::Key_3, Qt::ControlModifier);
    audit("no experiment");
    document().adjust(ui::Part::Plan, [](ui::DocumentState& state) {
        state.plan.generations = 3;
        state.plan.runs = 2;
    });
    trigger("startExperiment");
    waitUntil([this] { return !window().findChild<ui::ExperimentScreen*>()->session().active(); });
    auditEveryWay("experiment");
    for (const char* name : {"resultTabs", "resultViews", "figureKinds"}) {
        auto& tabs = *window().findChild<QTabBar*>(name);
        for (int index = 1; index < tabs.count(); ++index) {
            tabs.setCurrentIndex(index);
            audit(name + std::to_string(index));
        }
    }
    trigger("showQuestions");
    audit("questions");
    press(Qt::Key_1, Qt::ControlModifier);
    ui::setSetting(document(), settingNamed("generations"), 5U);
    trigger("manySeeds");
    ui::setSetting(document(), settingNamed("population"), 10U);
    waitUntil([this] { return !window().findChild<ui::RaceScreen*>()->seeds().busy(); });
    audit("many seeds");
    press(Qt::Key_4, Qt::ControlModifier);
    auditEveryWay("editor");
}

INSTANTIATE_TEST_SUITE_P(Slow, SlowLayout,
                         testing::Values(Screen{960, 540, false}, Screen{1280, 720, false},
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
