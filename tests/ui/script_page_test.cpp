#include "core/experiment/folder.hpp"
#include "tests/support/scripts.hpp"
#include "tests/ui/layout_audit.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/document/preferences.hpp"
#include "ui/experiment/experiment_screen.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/widgets/code_editor.hpp"

#include <QLineEdit>
#include <QSlider>

namespace tourlab::test {
namespace {

class ScriptWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        setInDrawer("generations", "5");
        setInDrawer("population", "10");
        find<QSlider>("speed").triggerAction(QSlider::SliderToMaximum);
    }

    void clickWithFile(const QString& button, const std::string& path) {
        withFile(path, [&] { click(button); });
        returnToWindow();
    }

    std::string openScript(std::string_view text) {
        std::string path = scratch().write("my.py", text);
        trigger("ownOperator");
        clickWithFile("openScript", path);
        settle();
        return path;
    }

    void showPage(int tab) {
        press(Qt::Key_2, Qt::ControlModifier);
        QCoreApplication::processEvents();
        clickTab("stepPages", tab);
    }
    void showCode() { showPage(4); }

    ui::CodeEditor& editor() { return find<ui::CodeEditor>("scriptCode"); }
    const LaneSnapshot& lastLane() { return *race().snapshot()->lanes.back(); }
    const Walkthrough& walk() { return document().state().step.view.walk(); }
    void finishStep() {
        waitUntil(
            [this] { return !screen<ui::StepsScreen>(ui::ScreenId::Steps).session().busy(); });
    }

    void waitForComparedFault() {
        waitUntil([this] { return window().findChild<QWidget*>("compareFault") != nullptr; });
    }

    void waitForOutput(const QString& words) {
        waitUntil(
            [&] { return find<QPlainTextEdit>("scriptOutput").toPlainText().contains(words); });
    }

    /// A lab whose last lane and step-through have a script that nobody has agreed to.
    std::string strangersLab(const std::string& ran) {
        Lab lab = document().now().lab();
        const std::string key = Script::of({.file = "<b>.py", .text = tellTale(ran)}).key();
        lab.setup.lanes.push_back({{"crossover", key}});
        lab.race = {.lanes = lab.setup.laneSettings(), .generation = 4};
        lab.pins = {{.tag = "A", .race = lab.race}};
        SavedStep step = held(lab.step);
        step.crossing.crossover = key;
        step.comparing = true;
        lab.step = step;
        return scratch().write("theirs.tourlab", writeLab(lab));
    }
};

TEST_F(ScriptWindow, TheMenuOffersAnotherOperatorAndAWayBack) {
    openScript(scriptTemplate());
    const ui::CodeEditor& code = editor();
    trigger("ownOperator");
    EXPECT_FALSE(code.isVisible());
    settle();
    click("backToScript");
    EXPECT_TRUE(code.isVisible());
}

TEST_F(ScriptWindow, TheTemplateRacesAtOnceAndAgainAtEachSave) {
    pickOperator("addLane", "own");
    const std::string path = scratch().path("mine.py");
    clickWithFile("newScript", path);
    settle();
    ASSERT_EQ(race().snapshot()->lanes.size(), 4U);
    EXPECT_EQ(lastLane().history.samples().back().generation, 5U);

    editor().setFocus();
    editor().selectAll();
    QTest::keyClicks(&editor(), "def crossover(a, b):\rprint('typed')\rreturn b");
    press(Qt::Key_S, Qt::ControlModifier);
    waitForOutput("typed");
    EXPECT_EQ(readFile(path), "def crossover(a, b):\n    print('typed')\n    return b");

    for (const std::string word : {"elsewhere", "again"}) {
        writeFile(path, "def crossover(a, b):\n    print('" + word + "')\n    return a");
        waitForOutput(QString::fromStdString(word));
        EXPECT_THAT(editor().code().toStdString(), HasSubstr(word));
    }
    settle();
    EXPECT_EQ(race().snapshot()->lanes.size(), 4U);
    trigger("undo");
    EXPECT_THAT(editor().code().toStdString(), HasSubstr("elsewhere"));
}

TEST_F(ScriptWindow, AFailureMarksItsLineAndOffersItsParents) {
    openScript("def crossover(a, b):\n    return a[99]\n");
    EXPECT_THAT(text("scriptVerdict"), HasSubstr("line 2, raised IndexError"));
    EXPECT_EQ(editor().markedLine(), 2U);
    waitForOutput("Traceback");
    click("dismiss");
    click("seeRace");
    EXPECT_THAT(message(), AllOf(HasSubstr("wins the race"), HasSubstr("my.py did not finish")));

    showCode();
    click("stepThroughFault");
    finishStep();
    EXPECT_TRUE(showing("genes"));
    EXPECT_EQ(walk().setup().parents, held(lastLane().fault->crossing).parents);
    ASSERT_NE(walk().trace().fault, nullptr);
    clickTab("stepPages", 1);
    waitForComparedFault();

    showCode();
    editor().replaceCode("def crossover(a, b):\n    return b\n");
    click("saveScript");
    finishStep();
    EXPECT_EQ(walk().trace().child, walk().setup().parents[1]);
    waitUntil([this] { return editor().markedLine() == 0; });
    trigger("undo"); // which takes back the save everywhere
    finishStep();
    EXPECT_NE(walk().trace().fault, nullptr);
    EXPECT_THAT(editor().code().toStdString(), HasSubstr("a[99]"));
}

TEST_F(ScriptWindow, AnEndlessLoopHoldsUpNeitherTheWindowNorAReset) {
    trigger("ownOperator");
    clickWithFile(
        "openScript",
        scratch().write("my.py", "def crossover(a, b):\n    print('in')\n    while 1: pass"));
    waitForOutput("in");
    click("seeRace");
    click("toStart");
    settle();
    EXPECT_EQ(lastLane().fault, nullptr);
    showPage(0);
    pickOperator("operator", "my.py");
    EXPECT_TRUE(screen<ui::StepsScreen>(ui::ScreenId::Steps).session().busy());
    launch();
    EXPECT_EQ(walk().info().key, "scx"); // quitting did not wait for the script to be given up
}

TEST_F(ScriptWindow, CheckNamesTheOperator) {
    trigger("ownOperator");
    type("scriptModule", QString::fromStdString(sampleOperator("ox_from_the_left")));
    pickOperator("checkAs", "ox");
    waitForOutput("OX (order: from the left)");
    EXPECT_THAT(text("scriptVerdict"), testing::StartsWith("Wrong: OX cannot make"));
    click("stepThroughFault");
    finishStep();
    EXPECT_LT(walk().instance().size(), 7U);
}

TEST_F(ScriptWindow, ALabRunsNothingUntilItsCodeIsAgreedTo) {
    const std::string ran = scratch().path("ran");
    open(strangersLab(ran));
    EXPECT_THAT(message(), HasSubstr("runs only if you agree"));
    click("remedy");
    EXPECT_THAT(editor().code().toStdString(), HasSubstr(ran));
    showPage(1);
    waitForComparedFault();
    launch();
    click("remedy");
    EXPECT_TRUE(editor().isReadOnly());
    EXPECT_FALSE(std::filesystem::exists(ran));

    click("agreeToScript");
    settle();
    finishStep();
    EXPECT_TRUE(std::filesystem::exists(ran));
    EXPECT_EQ(lastLane().history.samples().back().generation, 4U);
    EXPECT_EQ(document().state().pins.at(0).race->lanes.back()->fault, nullptr);
    EXPECT_EQ(walk().trace().fault, nullptr);
}

TEST_F(ScriptWindow, AnExperimentResumesOnlyOnceItsCodeIsAgreedTo) {
    const std::string ran = scratch().path("ran");
    const Recipe recipe{
        .instances = {"circle30"},
        .sweeps = {{.key = "crossover",
                    .values = {Script::of({.file = "my.py", .text = tellTale(ran)}).key()}},
                   {.key = "generations", .values = {std::uint64_t{2}}}},
        .runs = 1};
    std::ignore = ExperimentFolder(scratch().path("theirs"), prepareExperiment(recipe, {}).plan);
    press(Qt::Key_3, Qt::ControlModifier);
    ui::ExperimentSession& session =
        screen<ui::ExperimentScreen>(ui::ScreenId::Experiment).session();
    session.open(scratch().path("theirs"));
    waitUntil([&] { return session.resumable(); });
    trigger("resumeExperiment");
    EXPECT_FALSE(session.active() || std::filesystem::exists(ran));
    click("agreeToScript");
    press(Qt::Key_3, Qt::ControlModifier);
    trigger("resumeExperiment");
    waitUntil([&] { return !session.active(); });
    EXPECT_EQ(session.summary()->findings().results.size(), 1U);
}

TEST_F(ScriptWindow, AScriptJoinsAnExperiment) {
    openScript(scriptTemplate());
    press(Qt::Key_3, Qt::ControlModifier);
    press(Qt::Key_F9);
    pickOperator("planOperators", "my.py");
    type("planGenerations", "1");
    type("planRuns", "1");
    click("startExperiment");
    const ui::ExperimentSession& session =
        screen<ui::ExperimentScreen>(ui::ScreenId::Experiment).session();
    waitUntil([&] { return !session.active(); });
    EXPECT_EQ(session.summary()->plan().configurations.back().label, "my.py");
    EXPECT_FALSE(session.resumable());
}

TEST_F(ScriptWindow, WhatIsTypedSurvivesASaveElsewhereAndAQuit) {
    const std::string path = openScript(scriptTemplate());
    editor().appendPlainText("# unsaved");
    writeFile(path, "def crossover(a, b):\n    print('other')\n    return a");
    waitForOutput("other");
    EXPECT_THAT(editor().code().toStdString(), HasSubstr("# unsaved"));
    launch();
    showCode();
    EXPECT_THAT(editor().code().toStdString(), HasSubstr("# unsaved"));

    EXPECT_THAT(text("scriptNote"), HasSubstr("has changed"));
    EXPECT_TRUE(answering(QMessageBox::Cancel, [this] { trigger("saveScript"); }));
    EXPECT_THAT(readFile(path), HasSubstr("other"));
    EXPECT_TRUE(answering(QMessageBox::Discard, [this] { trigger("saveScript"); }));
    EXPECT_THAT(readFile(path), HasSubstr("# unsaved"));
}

TEST_F(ScriptWindow, WhatIsTypedFollowsAFileThatIsRenamed) {
    const std::string path = openScript(scriptTemplate());
    editor().appendPlainText("# unsaved");
    launch();
    std::filesystem::rename(path, scratch().path("ox.py"));
    trigger("ownOperator");
    clickWithFile("openScript", scratch().path("ox.py"));
    EXPECT_THAT(editor().code().toStdString(), HasSubstr("# unsaved"));
}

TEST_F(ScriptWindow, WhatIsTypedSurvivesACrashAndTheLossOfItsFile) {
    const std::string path = openScript(scriptTemplate());
    editor().appendPlainText("# unsaved");
    waitUntil([this] { return !document().drafts().unwritten(); });
    crash();
    std::filesystem::remove(path);
    launch();
    trigger("ownOperator");
    settle();
    clickWithFile("rescueDraft", scratch().path("new.py"));
    EXPECT_THAT(readFile(scratch().path("new.py")), HasSubstr("# unsaved"));
}

TEST_F(ScriptWindow, OpenTakesAPythonFileForAnOperator) {
    triggerWithFile("open", scratch().write("my.py", scriptTemplate()));
    settle();
    EXPECT_EQ(editor().code().toStdString(), scriptTemplate());
    EXPECT_EQ(opened().instance().name(), "uniform50");
    EXPECT_EQ(race().snapshot()->lanes.size(), 4U);
}

TEST_F(ScriptWindow, AFileThatWasRacedBeforeNeedsNoAgreementUntilItsTextDiffers) {
    // A script stays allowed until the process ends, so this one is never opened.
    const std::string code = "def crossover(a, b):\n    return b # raced before\n";
    ui::preferences::scriptFiles.set({QString::fromStdString(scratch().write("my.py", code))});
    for (const std::string& kept : {code, code + "# altered"}) {
        Lab lab = document().now().lab();
        lab.setup.lanes.back() = {{"crossover", Script::of({.file = "my.py", .text = kept}).key()}};
        lab.race = {.lanes = lab.setup.laneSettings(), .generation = 4};
        open(scratch().write("kept.tourlab", writeLab(lab)));
        EXPECT_EQ(lastLane().fault == nullptr, kept == code);
    }
}

TEST_F(ScriptWindow, WorkWithAnOlderTextOffersTheFileAsItNowIs) {
    const std::string path = openScript(scriptTemplate());
    Lab lab = document().now().lab();
    lab.setup.lanes.back() = {
        {"crossover", Script::of({.file = "my.py", .text = "# older"}).key()}};
    lab.race = {};
    open(scratch().write("older.tourlab", writeLab(lab)));
    click("remedy");
    click("raceOwnFile");
    settle();
    ASSERT_EQ(document().state().scripts().size(), 1U);
    EXPECT_EQ(document().state().scripts()[0]->path(), path);
    EXPECT_EQ(lastLane().history.samples().back().generation, 5U);
}

TEST_F(ScriptWindow, ThePageFitsWithAndWithoutAScript) {
    for (const QSize size : {QSize(960, 540), QSize(1366, 768)}) {
        window().resize(size);
        QTest::qWait(200); // for the text to be scaled
        trigger("ownOperator");
        EXPECT_THAT(layoutFaults(window()), IsEmpty()) << size.width();
        openScript("def crossover(a, b):\n    return a[99]\n");
        EXPECT_THAT(layoutFaults(window()), IsEmpty()) << size.width();
    }
}

} // namespace
} // namespace tourlab::test
