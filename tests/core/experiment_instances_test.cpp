#include "core/experiment/runner.hpp"
#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/lab/lab.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

class ExperimentInstances : public testing::Test {
protected:
    using OriginKind = InstanceOrigin::Kind;

    static Recipe briefRecipe() {
        return {.sweeps = {parseSweep(settingNamed("generations"), "5"),
                           parseSweep(settingNamed("population"), "8")},
                .runs = 2};
    }

    static Problem drawnCities(std::uint64_t seed) {
        Random random(seed);
        std::vector<Point> points(25);
        for (Point& point : points) {
            point = {.x = random.unit(), .y = random.unit()};
        }
        return problemOf(Instance::fromPoints(Metric::Exact2d, points));
    }

    [[nodiscard]] Findings findingsIn(const std::string& name) const {
        const std::filesystem::path folder = scratch.file(name);
        return readFindings({&folder, 1});
    }

    [[nodiscard]] Findings run(const Experiment& experiment, const std::string& name,
                               const Shard& shard = {}) const {
        const ExperimentRunner runner(experiment, scratch.file(name), shard);
        while (!runner.progress().over) {
            runner.wait(std::chrono::seconds(1));
        }
        return findingsIn(name);
    }

    static Experiment reopened(const Plan& plan) {
        Experiment experiment{.plan = plan, .problems = {}};
        for (const PlannedInstance& instance : plan.instances) {
            experiment.problems.push_back(reopenInstance(instance, {}));
        }
        return experiment;
    }

    [[nodiscard]] bool hasCopies(const std::string& name) const {
        return std::filesystem::exists(scratch.file(name + "/instances"));
    }

    Scratch scratch;
};

TEST_F(ExperimentInstances, OpenOnesRunAsTheyAreAfterThoseNamed) {
    Recipe recipe = briefRecipe();
    recipe.instances = {"circle30"};
    recipe.reading.exact = true;
    recipe.opened = {drawnCities(1), bundled("grid64"), drawnCities(2)};
    const Experiment experiment = prepareExperiment(recipe, {});
    EXPECT_THAT(experiment.plan.instances,
                ElementsAre(testing::Field(&PlannedInstance::name, "circle30"),
                            testing::Field(&PlannedInstance::name, "untitled"),
                            testing::Field(&PlannedInstance::name, "grid64"),
                            testing::Field(&PlannedInstance::name, "untitled (2)")));
    EXPECT_EQ(experiment.problems[0].instance->metric(), Metric::Exact2d);
    EXPECT_EQ(experiment.problems[2].instance, bundled("grid64").instance);
    EXPECT_EQ(reopenInstance(experiment.plan.instances[1], {}).instance, recipe.opened[0].instance);
    recipe.opened.push_back(drawnCities(1));
    EXPECT_THAT(errorOf([&] { prepareExperiment(recipe, {}); }), HasSubstr("twice"));
}

TEST_F(ExperimentInstances, AFileIsReadAgainAsItWasRead) {
    Recipe recipe = briefRecipe();
    recipe.instances = {scratch.write("p.csv", "1;48,1;11,5\n2;52,5;13,4\n3;50,9;6,9\n4;53,5;10\n"),
                        "circle30"};
    recipe.reading = {.columns = {ColumnRole::Skip, ColumnRole::Latitude, ColumnRole::Longitude},
                      .lastLine = 3,
                      .exact = true};
    const Experiment experiment = prepareExperiment(recipe, {});
    const Plan stored = run(experiment, "out").plan;
    std::filesystem::remove_all(scratch.file("out/instances"));
    const Experiment again = reopened(stored);
    EXPECT_EQ(again.problems[0].origin.kind, OriginKind::File);
    EXPECT_EQ(again.problems[0].origin.reading, recipe.reading);
    for (const std::size_t index : {0U, 1U}) {
        EXPECT_EQ(again.problems[index].instance->costMatrix(),
                  experiment.problems[index].instance->costMatrix());
    }
    scratch.write("p.csv", "1;40;11\n2;52;13\n3;50;6\n");
    EXPECT_THAT(errorOf([&] { reopened(stored); }), HasSubstr("p.csv: its costs are no longer"));
}

TEST_F(ExperimentInstances, AMovedFolderResumesWithoutAnythingItCameFrom) {
    Recipe recipe = briefRecipe();
    recipe.instances = {scratch.write("a.tourlab", writeLab({.problem = drawnCities(1)})),
                        scratch.write("changed.tsp", writeTsplib(*drawnCities(2).instance)),
                        scratch.write("gone.csv", writeTable(*drawnCities(3).instance))};
    recipe.opened = {drawnCities(4)};
    const Experiment experiment = prepareExperiment(recipe, {});
    const Findings whole = run(experiment, "whole");
    ASSERT_EQ(run(experiment, "half", {.index = 1, .count = 2}).results.size(), 4U);

    std::filesystem::rename(scratch.file("half"), scratch.file("moved"));
    scratch.write("a.tourlab", writeLab({.problem = drawnCities(5)}));
    scratch.write("changed.tsp", squareFile());
    std::filesystem::remove(scratch.file("gone.csv"));
    const Experiment again = reopened(findingsIn("moved").plan);
    const Findings resumed = run(again, "moved");

    ASSERT_EQ(resumed.results.size(), 8U);
    for (const auto& [number, result] : resumed.results) {
        EXPECT_TRUE(result.sameCourseAs(whole.results.at(number))) << number;
    }
    for (const Problem& problem : again.problems) {
        EXPECT_EQ(problem.origin.kind, OriginKind::Unsaved);
    }
}

TEST_F(ExperimentInstances, PlacesAreTheSameOnASystemWhoseTrigonometryRoundsOtherwise) {
    const auto experimentOn = [](double latitude) {
        Recipe recipe = briefRecipe();
        recipe.opened = {problemOf(Instance::fromPoints(
            Metric::GreatCircle, {{latitude, 4}, {48, 2}, {41, 12}, {59, 18}}))};
        return prepareExperiment(recipe, {});
    };
    const Experiment here = experimentOn(52);
    Experiment elsewhere = here;
    ++elsewhere.plan.instances[0].fingerprint;
    const Findings half = run(elsewhere, "results", {.index = 1, .count = 2});
    EXPECT_EQ(reopened(half.plan).problems[0].instance->size(), 4U);
    EXPECT_EQ(run(here, "results").results.size(), 2U);
    EXPECT_TRUE(half.plan.differenceFrom(experimentOn(52.0001).plan));
}

TEST_F(ExperimentInstances, AMissingCopyIsNamedAndARerunRestoresIt) {
    Recipe recipe = briefRecipe();
    recipe.opened = {drawnCities(1)};
    const Plan stored = run(prepareExperiment(recipe, {}), "out").plan;
    std::filesystem::remove(stored.instances[0].copy);
    EXPECT_EQ(diagnosticThrownBy([&] { reopened(stored); }).place.file,
              pathText(stored.instances[0].copy));
    std::ignore = run(prepareExperiment(recipe, {}), "out");
    EXPECT_EQ(reopened(stored).problems[0].instance->size(), 25U);
}

TEST_F(ExperimentInstances, CataloguedOnesAreNotCopiedButFoundByTheirCosts) {
    Recipe recipe = briefRecipe();
    recipe.instances = {"ahmed7"};
    const Instance& circle = *bundled("circle30").instance;
    recipe.opened = {
        problemOf(Instance::fromPoints(circle.metric(), circle.points(), {.name = "mine"}))};
    const Plan stored = run(prepareExperiment(recipe, {}), "out").plan;
    EXPECT_FALSE(hasCopies("out"));
    EXPECT_EQ(reopened(stored).problems[1].origin.name, "circle30");
}

TEST_F(ExperimentInstances, ALargeMatrixIsCopiedOnlyIfItHasNoFile) {
    Random random(1);
    Recipe recipe = briefRecipe();
    recipe.opened = {problemOf(randomMatrix(1001, random))};
    std::ignore = run(prepareExperiment(recipe, {}), "unsaved");
    EXPECT_TRUE(hasCopies("unsaved"));
    recipe.opened[0].origin = {.kind = OriginKind::File, .name = scratch.path("large.atsp")};
    std::ignore = run(prepareExperiment(recipe, {}), "file");
    EXPECT_FALSE(hasCopies("file"));
}

TEST_F(ExperimentInstances, TsplibIsNeverCopiedAndIsFoundOnAnotherMachine) {
    if (tsplibCorpus().empty()) {
        GTEST_SKIP() << "TOURLAB_TSPLIB_DIR does not name a folder";
    }
    Recipe recipe = briefRecipe();
    recipe.instances = {"berlin52"};
    recipe.opened = {openProblem("berlin52", tsplibCorpus(), {}, {.exact = true})};
    Plan stored = run(prepareExperiment(recipe, tsplibCorpus()), "out").plan;
    EXPECT_FALSE(hasCopies("out"));
    for (PlannedInstance& instance : stored.instances) {
        instance.origin.name = scratch.path("elsewhere.tsp");
        EXPECT_EQ(reopenInstance(instance, tsplibCorpus()).instance->fingerprint(),
                  instance.fingerprint);
        EXPECT_EQ(diagnosticThrownBy([&] { reopenInstance(instance, scratch.file()); }).kind,
                  Diagnostic::Kind::TsplibMissing);
    }
}

TEST_F(ExperimentInstances, TheSampleFoldersResumeToTheRunsThatTheyHold) {
    for (const std::string name : {"experiment-format-1", "experiment-with-instances"}) {
        std::filesystem::copy(sourceFolder() / "tests/samples" / name, scratch.file(name),
                              std::filesystem::copy_options::recursive);
        const Findings stored = findingsIn(name);
        scratch.write(name + "/runs.csv", runsHeader());
        const Findings resumed = run(reopened(stored.plan), name);
        ASSERT_EQ(resumed.results.size(), stored.plan.size());
        for (const auto& [number, result] : resumed.results) {
            EXPECT_TRUE(result.sameCourseAs(stored.results.at(number))) << name << number;
        }
    }
}

} // namespace
} // namespace tourlab::test
