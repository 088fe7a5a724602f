#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "tests/document/desk.hpp"

#include <QFileInfo>
#include <QSettings>

namespace tourlab::test {
namespace {

class Keeping : public DeskTest {
protected:
    Desk& desk() { return *desk_; }

    /// Ends the program, if it is running, and starts it again. Returns whether it resumed.
    bool launch() {
        if (desk_) {
            EXPECT_EQ(desk_->keeper.finish(), "");
        }
        desk_.reset();
        desk_ = std::make_unique<Desk>();
        return desk_->resume();
    }

    std::vector<std::string> earlierTitles() {
        desk_->keeper.finish();
        std::vector<std::string> titles;
        for (const ui::KeptWork& work : desk_->keeper.earlierWork()) {
            titles.push_back(work.title.toStdString());
        }
        return titles;
    }

    static void keepSample(const std::string& sample, const std::string& name) {
        std::filesystem::create_directories(userDataFolder() / "recovery");
        writeFile(userDataFolder() / "recovery" / name,
                  readFile(sourceFolder() / "tests/samples" / sample));
    }

private:
    std::unique_ptr<Desk> desk_;
};

TEST_F(Keeping, WorkThatWasReplacedOutlivesTheProgram) {
    EXPECT_FALSE(launch());
    desk().drawTriangle();
    const std::string drawing = desk().picture();
    desk().open("circle30");
    desk().advance(2);
    ui::pinRace(desk().document);
    desk().editor.addCity({1, 1});
    desk().open("grid64");
    desk().open("europe38");

    EXPECT_TRUE(launch());
    EXPECT_THAT(earlierTitles(),
                ElementsAre("circle30 (edited), 31 cities",
                            "Before “Add a city”: circle30, pinned runs", "drawing, 3 cities"));
    desk().keeper.reopen(desk().keeper.earlierWork().back());
    EXPECT_EQ(desk().picture(), drawing);
}

TEST_F(Keeping, AnyCommandThatTakesSomethingAwayLeavesACopy) {
    launch();
    const auto expectKept = [this](const std::function<void()>& command) {
        const std::string before = desk().picture();
        command();
        launch();
        desk().keeper.reopen(desk().keeper.earlierWork().at(0));
        EXPECT_EQ(desk().picture(), before);
    };
    desk().set("population", 8U);
    desk().advance(2);
    desk().set("mutation_rate", 0.5);
    desk().advance(2);
    expectKept([this] { ui::resetRace(desk().document); });
    expectKept([this] { ui::setSetup(desk().document, "Paper", {}); });
    ui::pinRace(desk().document);
    expectKept([this] { ui::unpin(desk().document, "A"); });
    for (const City city : {4U, 2U, 7U, 9U}) {
        desk().editor.visit(city);
    }
    expectKept([this] { desk().editor.visit(2); });
    desk().steps.setParents({identityTour(7), exampleParents()[1]});
    expectKept([this] { desk().steps.dealExercise(1); });
    desk().steps.editCost(0, 4, 95);
    expectKept([this] { desk().steps.openExample(); });
    desk().steps.setParents({identityTour(7), identityTour(7)});
    expectKept([this] {
        desk().document.undo();
        desk().steps.setCrossover("cx");
    });
    desk().editor.clearRoute();
    ui::unpin(desk().document);
    expectKept([this] {
        for (int deleted = 0; deleted < 5; ++deleted) {
            desk().editor.removeCity(0);
        }
    });
}

TEST_F(Keeping, ALongUndoKeepsWhatItTookBack) {
    launch();
    desk().drawTriangle();
    for (int city = 1; city <= 4; ++city) {
        desk().editor.addCity({.x = 7.0 * city, .y = 9});
    }
    for (int command = 0; command < 5; ++command) {
        desk().document.undo();
    }
    desk().set("seed", 2U); // which ends the way forward
    EXPECT_THAT(earlierTitles(), ElementsAre("Before “Undo”: drawing, 7 cities"));
}

TEST_F(Keeping, APlanThatWasUndoneStaysListed) {
    launch();
    desk().document.perform(
        {"Plan", ui::Part::Plan, [](ui::DocumentState& state) { state.plan.runs = 444; }});
    desk().document.undo();
    desk().set("seed", 2U);
    EXPECT_EQ(ui::listedPlans(desk().document.drafts()).back().runs, 444);
}

TEST_F(Keeping, OnlyMereSettingsAreEverDropped) {
    launch();
    desk().drawTriangle();
    desk().set("population", 4U);
    for (int round = 0; round < 12; ++round) {
        desk().open("circle30");
        desk().open("ahmed7");
    }
    EXPECT_THAT(earlierTitles(),
                AllOf(testing::SizeIs(20), testing::Contains(HasSubstr("drawing"))));
}

TEST_F(Keeping, ALessonStillGivesBackWhatItBorrowedAfterARestart) {
    launch();
    desk().open("circle30");
    desk().advance(3);
    const std::string work = desk().picture();
    ui::beginLesson(desk().document, lessonIndex("edges"));
    launch();
    launch();
    EXPECT_TRUE(desk().state().fitsLesson());
    ui::leaveLesson(desk().document);
    EXPECT_EQ(desk().picture(), work);
}

TEST_F(Keeping, TwoWindowsKeepApart) {
    launch();
    desk().drawTriangle();
    desk().keeper.finish();
    {
        Desk second;
        EXPECT_FALSE(second.resume());
        second.editor.generate("grid", 4, 1);
        second.editor.visit(0);
        second.keeper.finish();
    }
    EXPECT_THAT(earlierTitles(), ElementsAre(HasSubstr("a tour by hand")));
    desk().editor.addCity({1, 1});
    launch();
    EXPECT_EQ(desk().editor.drawing().size(), 4U);
    EXPECT_THAT(earlierTitles(), ElementsAre(HasSubstr("a tour by hand")));
}

TEST_F(Keeping, ACopyThatTheFirstReleaseLeftAfterACrashIsResumed) {
    keepSample("lab-format-1.tourlab", "0123.tourlab");
    EXPECT_TRUE(launch());
    EXPECT_EQ(desk().document.race().generation(), 60U);
    EXPECT_TRUE(desk().document.unsaved());
}

TEST_F(Keeping, TheSampleNoteSaysWhereItsWorkCameFrom) {
    keepSample("lab-format-2.tourlab", "0123.tourlab");
    keepSample("kept-work-format-1.json", "0123.json");
    EXPECT_TRUE(launch());
    EXPECT_EQ(desk().state().opened->problem.origin,
              (InstanceOrigin{.kind = InstanceOrigin::Kind::File,
                              .name = "/data/depots.tsp",
                              .reading = {.exact = true}}));
    EXPECT_EQ(desk().state().file, "/data/week3.tourlab");
}

TEST_F(Keeping, DraftsInTheSamplePreferencesOpenAndMoveToTheDataFolder) {
    const std::filesystem::path preferences =
        QFileInfo(QSettings().fileName()).filesystemFilePath();
    std::filesystem::create_directories(preferences.parent_path());
    writeFile(preferences, readFile(sourceFolder() / "tests/samples/preferences-format-1.conf"));
    for (int round = 0; round < 2; ++round) {
        launch();
        ui::Drafts& drafts = desk().document.drafts();
        EXPECT_EQ(desk().state().plan.varied.back().values, "17");
        EXPECT_EQ(ui::listedPlans(drafts).back().runs, 44);
        EXPECT_TRUE(
            drafts.value("script//data/mine.py").toStringList().value(0).endsWith("# not saved"));
        drafts.set("field/answer", "1 4 6");
        desk().keeper.finish();
        QSettings().clear();
    }
}

TEST_F(Keeping, TwoWindowsKeepEachOthersDraftsThroughACrash) {
    launch();
    Desk second;
    second.resume();
    desk().document.drafts().set("field/first", "1 2");
    second.document.drafts().set("field/second", "3 4");
    runUntil([&] { return !desk().keeper.busy() && !second.keeper.busy(); });
    EXPECT_THAT(ui::Drafts().keys("field/"), ElementsAre("field/first", "field/second"));
}

TEST_F(Keeping, ADamagedCopyIsNeitherResumedNorWrittenOver) {
    keepSample("kept-work-format-1.json", "0123.tourlab");
    EXPECT_FALSE(launch());
    desk().drawTriangle();
    EXPECT_THAT(earlierTitles(), ElementsAre("Recovered work"));
}

TEST_F(Keeping, AFolderThatCannotBeWrittenIsReportedAndTriedAgain) {
    const std::string obstacle = scratch().write("data", "");
    launch();
    desk().drawTriangle();
    desk().open("circle30");
    EXPECT_NE(desk().keeper.finish(), "");
    std::filesystem::remove(obstacle);
    EXPECT_THAT(earlierTitles(), ElementsAre("drawing, 3 cities"));
}

} // namespace
} // namespace tourlab::test
