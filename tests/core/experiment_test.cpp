#include "core/evolution/solve.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/experiment/report_formats.hpp"
#include "core/experiment/runner.hpp"
#include "core/formats/files.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

namespace fs = std::filesystem;

Recipe smallRecipe(std::uint32_t runs = 3) {
    return {.instances = {"uniform50", "oneway40"},
            .sweeps = {sweepOf("crossover", "scx,gnx"), sweepOf("generations", "20"),
                       sweepOf("population", "12")},
            .runs = runs};
}

bool sameRuns(const Findings& one, const Findings& other) {
    return std::ranges::equal(one.results, other.results, [](const auto& left, const auto& right) {
        return left.first == right.first && left.second.sameCourseAs(right.second);
    });
}

TEST(Sweep, TakesListsAndRanges) {
    EXPECT_THAT(sweepOf("mutation_rate", "0:0.3:0.1, 0.9").values,
                ElementsAre(0.0, 0.1, 0.2, 0.3, 0.9));
    EXPECT_EQ(sweepOf("population", "10:35:10").values.size(), 3U);
    EXPECT_THAT(errorOf([] { sweepOf("population", "10:5:1"); }), HasSubstr("FROM:TO:STEP"));
    EXPECT_THAT(errorOf([] { sweepOf("population", "5,5"); }), HasSubstr("twice"));
    EXPECT_THAT(errorOf([] { sweepOf("mutation_rate", "0:2:1"); }), HasSubstr("from 0 to 1"));
}

TEST(Experiment, EachRunIsWhatSolveGivesWhateverTheJobsAndShards) {
    const Scratch scratch;
    const Findings whole = finish(smallRecipe(), scratch.file("whole"), {}, 1);
    ASSERT_EQ(whole.results.size(), 12U);
    for (const auto& [run, result] : whole.results) {
        const RunKey key = whole.plan.keyOf(run);
        const BestTour best = solve(*bundled(whole.plan.instances[key.instance].name).instance,
                                    whole.plan.settingsOf(key))
                                  .best;
        EXPECT_EQ(std::pair(result.best().cost, result.best().generation),
                  std::pair(best.cost, best.generation));
    }
    std::vector<fs::path> shards;
    for (std::size_t index = 1; index <= 5; ++index) {
        finish(smallRecipe(), shards.emplace_back(scratch.path(std::to_string(index))),
               {.index = index, .count = 5}, 3);
    }
    EXPECT_TRUE(sameRuns(readFindings(shards), whole));
    shards.pop_back();
    const Findings lacking = readFindings(shards);
    EXPECT_THAT(reportOn(Summary(lacking)).missing,
                ElementsAre("uniform50, GNX, seed 2", "oneway40, GNX, seed 1"));
}

TEST(Experiment, ResumesFromAFileCutAtAnyByte) {
    Scratch scratch;
    const Findings whole = finish(smallRecipe(1), scratch.file());
    const std::string rows = readFile(scratch.file("runs.csv"));
    for (std::size_t length = 0; length < rows.size(); length += 53) {
        scratch.write("runs.csv", rows.substr(0, length));
        EXPECT_TRUE(sameRuns(finish(smallRecipe(1), scratch.file()), whole)) << length;
    }
}

TEST(Experiment, ANameMayBeginWithASpace) {
    Scratch scratch;
    Recipe recipe = smallRecipe(1);
    recipe.instances = {scratch.write(" a.csv", "x,y\n0,0\n0.1,0.7\n3.3,1")};
    EXPECT_EQ(finish(recipe, scratch.file("out")).results.size(), 2U);
}

TEST(Experiment, PausesAndCancelsInMidRun) {
    const Scratch scratch;
    Recipe endless = smallRecipe();
    endless.sweeps[1] = sweepOf("generations", "1000000000");
    endless.target = 0;
    ExperimentRunner runner(prepareExperiment(endless, {}), scratch.file());
    runner.setPaused(true);
    EXPECT_THAT(errorOf([&] { finish(endless, scratch.file()); }), HasSubstr("in use"));
    runner.stop();
    EXPECT_TRUE(runner.progress().over);
    EXPECT_EQ(readFile(scratch.file("runs.csv")), runsHeader());
}

TEST(Experiment, AnotherPlanOrADamagedFolderIsRefusedUntouched) {
    Scratch scratch;
    finish(smallRecipe(), scratch.file());
    std::string rows = readFile(scratch.file("runs.csv"));
    Recipe other = smallRecipe();
    other.sweeps[2] = sweepOf("population", "13");
    EXPECT_THAT(errorOf([&] { finish(other, scratch.file()); }),
                HasSubstr("its population is 12, not 13"));
    EXPECT_EQ(readFile(scratch.file("runs.csv")), rows);

    scratch.write("runs.csv", rows.replace(rows.find(",scx,"), 5, ",erx,"));
    EXPECT_THAT(errorOf([&] { finish(smallRecipe(), scratch.file()); }),
                HasSubstr("runs.csv: line 2"));
    EXPECT_EQ(readFile(scratch.file("runs.csv")), rows);

    fs::remove(scratch.file("plan.json"));
    EXPECT_THAT(errorOf([&] { finish(smallRecipe(), scratch.file()); }), HasSubstr("no plan.json"));
}

TEST(Experiment, ConflictingRunsAreNamedAndLeftOut) {
    Scratch scratch;
    const std::vector<fs::path> folders{scratch.file("a"), scratch.file("b")};
    const Findings findings = finish(smallRecipe(), folders[0]);
    finish(smallRecipe(), folders[1]);
    RunResult altered = findings.results.at(4);
    altered.curve.back().cost -= 1;
    scratch.write("b/runs.csv", runsHeader() + runRow(findings.plan, 4, altered));
    const Findings merged = readFindings(folders);
    EXPECT_EQ(merged.results.size(), 11U);
    EXPECT_THAT(reportOn(Summary(merged)).warnings,
                ElementsAre(HasSubstr("conflicting results: uniform50, GNX, seed 2")));
}

TEST(PlanFile, Format1StillOpensAndItsRunsComeOutTheSame) {
    const fs::path sample = sourceFolder() / "tests/samples/experiment-format-1";
    const Findings stored = readFindings({&sample, 1});
    ASSERT_EQ(stored.results.size(), stored.plan.size());
    Experiment again{.plan = stored.plan, .problems = {}};
    for (const PlannedInstance& instance : stored.plan.instances) {
        again.problems.push_back(reopenInstance(instance, {}));
    }
    for (const auto& [run, result] : stored.results) {
        EXPECT_TRUE(held(performRun(again, run, {})).sameCourseAs(result))
            << stored.plan.describe(run);
    }
}

TEST(PlanFile, Format1ResumesAsFormat1AndReportsWithoutEvaluations) {
    Scratch scratch;
    const fs::path sample = sourceFolder() / "tests/samples/experiment-format-1";
    const Findings stored = readFindings({&sample, 1});
    const std::string rows = readFile(sample / "runs.csv");
    scratch.write("plan.json", readFile(sample / "plan.json"));
    scratch.write("runs.csv", rows.substr(0, rows.size() / 2));
    Experiment again = reopenExperiment(stored.plan, {});
    again.plan.keepsMilestones = true; // as the same command would now make it
    for (const ExperimentRunner runner(again, scratch.file()); !runner.progress().over;) {
        runner.wait(std::chrono::seconds(1));
    }
    const fs::path folder = scratch.file();
    const Findings resumed = readFindings({&folder, 1});
    EXPECT_TRUE(sameRuns(resumed, stored));
    const std::string after = readFile(folder / "runs.csv");
    EXPECT_EQ(std::ranges::count(after, ','), std::ranges::count(rows, ','));
    EXPECT_THAT(reportAsJson(reportOn(Summary(resumed))), HasSubstr("\"mean_evaluations\": null"));
    EXPECT_THAT(errorOf([&] { runsForIohAnalyzer(resumed); }), HasSubstr("format 1"));
}

TEST(PlanFile, Format2StillOpensAndItsRunsComeOutTheSame) {
    const fs::path sample = sourceFolder() / "tests/samples/experiment-format-2";
    const Findings stored = readFindings({&sample, 1});
    EXPECT_EQ(stored.plan.aim, Aim::Ablation);
    EXPECT_EQ(stored.plan.evaluations, 400U);
    const Findings again = findingsOf(reopenExperiment(stored.plan, {}));
    ASSERT_TRUE(sameRuns(again, stored));
    for (const auto& [run, result] : stored.results) {
        EXPECT_EQ(again.results.at(run).milestones, result.milestones);
        EXPECT_EQ(again.results.at(run).evaluations, result.evaluations);
    }
}

TEST(Experiment, AFolderThatHoldsDuplicatesStillResumes) {
    Scratch scratch;
    Recipe recipe = smallRecipe(1);
    recipe.sweeps.push_back(sweepOf("gnx_cuts", "1,2"));
    Plan former = prepareExperiment(recipe, {}).plan;
    ASSERT_EQ(former.configurations.size(), 3U);
    former.configurations.insert(former.configurations.begin() + 1, former.configurations[0]);
    former.configurations[1].settings.crossoverOptions.cuts = 2;
    former.keepsMilestones = false;
    scratch.write("plan.json", writePlan(former));
    const Findings resumed = finish(recipe, scratch.file());
    EXPECT_TRUE(sameRuns(resumed, findingsOf(reopenExperiment(former, {}))));
}

TEST(PlanFile, RefusesNewerFormatsAndRubbish) {
    EXPECT_THAT(errorOf([] { readPlan(R"({"format": 99})", "p"); }),
                HasSubstr("p: format 99 is from a newer TourLab"));
    EXPECT_THAT(errorOf([] { readPlan("{", "p"); }), HasSubstr("not a TourLab plan"));
    EXPECT_THAT(errorOf([] { readPlan(std::string(100'000, '['), "p"); }),
                HasSubstr("nested too deeply"));
}

TEST(Report, SaysWhenThereAreTooFewRunsAndWhenThereAreEnough) {
    const Scratch scratch;
    const Findings few = finish(smallRecipe(5), scratch.file("few"));
    EXPECT_THAT(reportOn(Summary(few)).verdicts,
                testing::Contains(HasSubstr("too few runs to tell")));
    const Findings enough = finish(smallRecipe(6), scratch.file("enough"));
    const Summary summary(enough);
    EXPECT_EQ(summary.comparisons().at(0).verdict, Verdict::FirstIsBetter);
    EXPECT_EQ(summary.comparisons().at(0).adjustedP, 2.0 / 64);
    EXPECT_THAT(reportOn(summary).verdicts,
                ElementsAre(testing::StartsWith("SCX has the lowest"),
                            HasSubstr("clearly better than GNX (p = 0.031)"),
                            HasSubstr("population 12"), HasSubstr("too few instances")));
}

TEST(Report, SetsOurFiguresBesideThePublishedOnlyForThePapersSettings) {
    Findings findings{
        .plan = {.instances = {{.name = "ftv33", .source = "", .cities = 34, .optimum = 1286}},
                 .configurations = {{"SCX", "paper", {}}, {"small", "paper", {.population = 9}}},
                 .runs = 1}};
    findings.results[0] = findings.results[1] = {.curve = {{.cost = 1929}}};
    EXPECT_THAT(tableAsCsv(reportOn(Summary(findings)).tables.at(1)),
                testing::EndsWith("seconds\nftv33,SCX,50.0,0.0,50.0,3.58,46.42,0.0,2.25\n"));
    EXPECT_EQ(readyMadePlanNamed("table3").recipe.instances.size(), 15U);
    EXPECT_EQ(readyMadePlanNamed("table4").recipe.instances.size(), 11U);
    EXPECT_THAT(missingInstances(readyMadePlanNamed("bundled").recipe, {}), IsEmpty());
}

TEST(Report, KeepsAnInstancesNameAsTextInEveryFormat) {
    Scratch scratch;
    Recipe recipe = smallRecipe(1);
    recipe.instances = {scratch.write("a.tsp", squareFile(R"(=x,"<b>\y|../_)"))};
    const Findings findings = finish(recipe, scratch.file("out"));
    const Report report = reportOn(Summary(findings));
    EXPECT_THAT(readFile(scratch.file("out/runs.csv")), HasSubstr(R"("'=x,""<b>\y|../_",scx)"));
    EXPECT_THAT(tableAsCsv(report.tables[0]), HasSubstr("\n\"'=x"));
    EXPECT_THAT(reportAsMarkdown(report), HasSubstr(R"(| =x,"&lt;b&gt;\\y\|../\_ |)"));
    EXPECT_THAT(reportAsLatex(report),
                HasSubstr(R"(\textless{}b\textgreater{}\textbackslash{}y\textbar{}../\_} \\)"));
    EXPECT_THAT(reportAsHtml(report, {}), AllOf(HasSubstr("&lt;b&gt;"), Not(HasSubstr("<b>"))));
}

} // namespace
} // namespace tourlab::test
