#include "core/evolution/presets.hpp"
#include "core/lessons/lessons.hpp"
#include "tests/document/desk.hpp"

namespace tourlab::test {
namespace {

class Commands : public DeskTest, protected Desk {
protected:
    /// A race with a change in mid-run, a pin and a tour by hand.
    std::string makeWork() {
        set("population", 12U);
        advance(4);
        set("mutation_rate", 0.5);
        advance(3);
        ui::pinRace(document);
        editor.visit(3);
        advance(2);
        return picture();
    }
};

TEST_F(Commands, UndoOfOneCityBringsBackTheRaceAndItsPins) {
    const std::string work = makeWork();
    const auto snapshot = document.race().snapshot();
    editor.addCity({5, 5});
    EXPECT_EQ(document.race().record().generation, 0U);
    EXPECT_THAT(state().pins, IsEmpty());
    document.undo();
    EXPECT_EQ(document.race().snapshot(), snapshot); // the very race, with no replay
    EXPECT_EQ(picture(), work);
}

TEST_F(Commands, UndoOfAPinLeavesTheRaceWhereItHasGot) {
    advance(2);
    ui::pinRace(document);
    advance(3);
    document.undo();
    settle();
    EXPECT_THAT(state().pins, IsEmpty());
    EXPECT_EQ(document.race().generation(), 5U);
}

TEST_F(Commands, UndoOfALiveSettingGoesBackToItsGenerationAndRedoToTheLatest) {
    advance(3);
    set("mutation_rate", 0.5);
    advance(4);
    const std::string latest = picture();
    document.undo();
    settle();
    EXPECT_EQ(document.race().generation(), 3U);
    EXPECT_THAT(document.race().changes(), IsEmpty());
    document.redo();
    EXPECT_EQ(picture(), latest);
}

TEST_F(Commands, ARenamedInstanceKeepsItsRaceAndPins) {
    makeWork();
    editor.rename("mine");
    settle();
    EXPECT_EQ(state().opened->instance().name(), "mine");
    EXPECT_EQ(document.race().generation(), 9U);
    EXPECT_EQ(state().pins.size(), 1U);
}

TEST_F(Commands, UndoingALanesNameLeavesTheRaceWhereItIs) {
    advance(2);
    ui::nameLane(document, 0, "Mine");
    advance(3);
    document.undo();
    settle();
    EXPECT_THAT(state().setup.names, IsEmpty());
    EXPECT_EQ(document.race().generation(), 5U);
    document.redo();
    EXPECT_EQ(state().setup.names.at(0), "Mine");
}

TEST_F(Commands, LessonsBorrowTheWindowAndGiveItBack) {
    steps.editCost(0, 4, 95);
    const std::string work = makeWork();
    ui::beginLesson(document, lessonIndex("repeats"));
    ui::beginLesson(document, lessonIndex("stall"));
    EXPECT_EQ(state().setup, lessonNamed("stall").race);
    EXPECT_TRUE(state().fitsLesson() && state().view.edges);
    advance(2);
    set("population", 9U);
    EXPECT_TRUE(state().fitsLesson());
    set("crossover", "ox", 0);
    EXPECT_FALSE(state().fitsLesson());
    ui::leaveLesson(document);
    EXPECT_EQ(picture(), work);
    document.undo();
    EXPECT_EQ(held(state().lesson).index, lessonIndex("stall"));
}

TEST_F(Commands, ALessonsSettingsDoNotOutliveIt) {
    set("population", 30U);
    ui::beginLesson(document, lessonIndex("pressure"));
    open("circle30");
    EXPECT_FALSE(state().lesson);
    EXPECT_EQ(state().setup, (RaceSetup{.common = {.population = 30}}));
}

TEST_F(Commands, ARefusedSettingChangesNothingAndSaysWhy) {
    open("uniform1000");
    const int done = document.commandsDone();
    QString said;
    QObject::connect(&document, &ui::Document::message, &document,
                     [&said](ui::Severity, const QString& text) { said = text; });
    set("population", std::get<WholeRange>(settingNamed("population").domain).most + 1);
    EXPECT_EQ(state().setup, RaceSetup{});
    EXPECT_EQ(document.commandsDone(), done);
    EXPECT_THAT(said.toStdString(), HasSubstr("opulation"));
}

TEST_F(Commands, TypedCutsStayWhenTheOperatorChanges) {
    steps.setCrossover("pmx");
    steps.choose({2, 6});
    for (const char* key : {"ox", "scx", "gnx"}) {
        steps.setCrossover(key);
    }
    EXPECT_THAT(steps.view().walk().drawnAt(0), ElementsAre(2, 6));
    steps.choose({1, 2, 4});
    steps.setCrossover("pmx"); // which cannot make three
    EXPECT_EQ(steps.view().walk().drawnAt(0).size(), 2U);
    steps.setCrossover("gnx");
    EXPECT_THAT(steps.view().walk().drawnAt(0), ElementsAre(1, 2, 4));
}

TEST_F(Commands, SettingsAndPinsOnABundledInstanceAreWork) {
    advance(1);
    EXPECT_FALSE(document.unsaved());
    ui::pinRace(document);
    EXPECT_TRUE(document.unsaved());
    document.save(QString::fromStdString(scratch().path("a.tourlab")));
    advance(1);
    EXPECT_FALSE(document.unsaved());
    set("seed", 2U);
    EXPECT_TRUE(document.unsaved());
    document.undo();
    EXPECT_FALSE(document.unsaved());
}

TEST_F(Commands, WorkKnowsWhenOtherWorkHasBeenSavedOverItsLab) {
    const QString path = QString::fromStdString(scratch().path("a.tourlab"));
    steps.editCost(0, 4, 95);
    document.save(path);
    open("circle30");
    EXPECT_TRUE(state().file.isEmpty());
    document.save(path);
    document.undo();
    EXPECT_EQ(state().file, path);
    EXPECT_TRUE(document.unsaved());
    EXPECT_FALSE(document.fileTimeOf(state()).isValid());
}

TEST_F(Commands, AListenerMayAnswerARedoWithACommand) {
    set("seed", 2U);
    document.undo();
    QObject::connect(
        &document, &ui::Document::changed, &document, [this] { steps.editCost(0, 4, 95); },
        Qt::SingleShotConnection);
    document.redo();
    EXPECT_EQ(document.commandsDone(), 2);
    EXPECT_EQ(document.undoText(), "Edit a cost");
    EXPECT_EQ(state().setup.common.seed, 2U);
}

TEST_F(Commands, TheOptimumOfADrawingIsFoundBehindTheEdit) {
    editor.generate("circle", 15, 1);
    EXPECT_EQ(state().opened->problem.optimum, std::nullopt);
    settle();
    const Problem& problem = state().opened->problem;
    EXPECT_EQ(problem.optimum, problemOf(*problem.instance).optimum);
    EXPECT_EQ(problem.optimalTour.size(), 15U);
}

class SlowCommands : public Commands {};

TEST_F(SlowCommands, TheHistoryForgetsItsOldestStepsBeforeItFillsTheMemory) {
    ui::setSetup(document, "One lane",
                 {.common = {.population = 2}, .lanes = {{{"crossover", "cx"}}}});
    editor.generate("uniform", 1000, 1); // whose costs take 8 MB
    for (int city = 0; city < 90; ++city) {
        editor.removeCity(0);
    }
    int undone = 0;
    for (; !document.undoText().isEmpty(); ++undone) {
        document.undo();
    }
    EXPECT_THAT(undone, AllOf(testing::Gt(50), testing::Lt(90)));
    EXPECT_EQ(state().opened->instance().size(), 910U + static_cast<std::size_t>(undone));
}

} // namespace
} // namespace tourlab::test
