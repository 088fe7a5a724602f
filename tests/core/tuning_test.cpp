#include "core/evolution/equivalence.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/ablation.hpp"
#include "core/experiment/follow_up.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/experiment/report_formats.hpp"
#include "core/race/seed_survey.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/random_settings.hpp"

namespace tourlab::test {
namespace {

std::vector<std::string> labelsOf(std::span<const Configuration> configurations) {
    std::vector<std::string> labels(configurations.size());
    std::ranges::transform(configurations, labels.begin(), &Configuration::label);
    return labels;
}

std::uint64_t evaluationsOf(const Settings& settings, std::size_t threads = 1) {
    return solve(*bundled("circle30").instance, settings, {.threads = threads}).evaluations;
}

TEST(Evaluations, CountEveryChildEvenWhenThePopulationHasSettled) {
    Settings settings{.population = 10, .mutationRate = 0, .generations = 300};
    EXPECT_EQ(evaluationsOf(settings), 10U + 3000);
    settings.mutationRate = 1;
    EXPECT_EQ(evaluationsOf(settings), 10U + 6000);
    settings.mutationTarget = MutationTarget::Children;
    settings.brood = 4;
    EXPECT_EQ(evaluationsOf(settings, 2), 10U + 12'000);
    settings.crossoverRate = 0;
    EXPECT_EQ(evaluationsOf(settings), 10U + 3000);
    settings.mutationRate = 0;
    settings.restartAfter = 100; // nothing improves, so in generations 102 and 203
    EXPECT_EQ(evaluationsOf(settings), 10U + 3000 + 20);
}

TEST(Evaluations, ABudgetEndsARunWithTheLastGenerationWithinIt) {
    Random random(4);
    for (int trial = 0; trial < 40; ++trial) {
        const Instance instance = randomInstance(12, random);
        Settings settings = anySettings(random, 8);
        const std::uint64_t budget = 8 + random.below(200);
        const Solution within = solve(instance, settings, {.evaluations = budget});
        ASSERT_EQ(within.reason, StopReason::Evaluations);
        EXPECT_LE(within.evaluations, budget);
        settings.generations = within.generations;
        EXPECT_EQ(solve(instance, settings).best.tour, within.best.tour);
        ++settings.generations;
        EXPECT_GT(solve(instance, settings).evaluations, budget);
    }
    EXPECT_THAT(errorOf([] { solve(*bundled("circle30").instance, {}, {.evaluations = 199}); }),
                HasSubstr("first population of 200"));
}

TEST(Equivalence, ReducedSettingsGiveTheSameRun) {
    Random random(5);
    for (int trial = 0; trial < 300; ++trial) {
        const Instance instance = randomInstance(10, random);
        Settings settings = anySettings(random, 6);
        settings.generations = 8;
        settings.mutationRate = random.chance(0.4) ? 0 : 0.3;
        settings.crossoverRate = random.chance(0.2) ? 0 : 1;
        settings.restartAfter = random.below(12);
        settings.elites = static_cast<std::uint32_t>(random.below(9));
        settings.tournamentSize = static_cast<std::uint32_t>(1 + random.below(5));
        settings.search.neighbours = static_cast<std::uint32_t>(1 + random.below(5));
        settings.crossoverOptions.cuts = static_cast<std::uint32_t>(1 + random.below(4));
        const Solution given = solve(instance, settings);
        const Solution same = solve(instance, reduced(settings));
        ASSERT_EQ(std::pair(given.best.tour, given.evaluations),
                  std::pair(same.best.tour, same.evaluations))
            << trial;
    }
}

TEST(Configurations, ThoseThatCannotDifferAreDropped) {
    const ConfigurationSet cuts = configurationsOf(
        {.sweeps = {sweepOf("crossover", "scx,pmx,gnx"), sweepOf("gnx_cuts", "1,2,3")}});
    EXPECT_THAT(labelsOf(cuts.kept),
                ElementsAre("SCX", "PMX", "GNX, gnx-cuts 1", "GNX, gnx-cuts 2", "GNX, gnx-cuts 3"));
    EXPECT_EQ(cuts.dropped, 4U);
    EXPECT_THAT(labelsOf(configurationsOf({.sweeps = {sweepOf("mutation_rate", "0,1"),
                                                      sweepOf("mutation", "swap,near")}})
                             .kept),
                ElementsAre("SCX, mutation-rate 0", "SCX, mutation-rate 1, mutation swap",
                            "SCX, mutation-rate 1, mutation near"));
}

TEST(Milestones, GiveTheCostAtAnyRoundGenerationAndNeverAWrongOne) {
    const Experiment experiment = prepareExperiment(
        {.instances = {"uniform200"},
         .sweeps = {sweepOf("crossover", "gnx"), sweepOf("population", "10"),
                    sweepOf("mutation_rate", "0.3"), sweepOf("generations", "700")}},
        {});
    const RunResult result = held(performRun(experiment, 0, {}));
    RunResult formatOne = result;
    formatOne.milestones.clear();
    int untold = 0;
    const auto check = [&](const Evolution& run, double /*seconds*/) {
        const Generation now = run.generation();
        EXPECT_TRUE(result.costAt(now) || roundGenerationFrom(now) != now) << now;
        EXPECT_EQ(result.costAt(now).value_or(run.best().cost), run.best().cost) << now;
        EXPECT_EQ(formatOne.costAt(now).value_or(run.best().cost), run.best().cost) << now;
        untold += result.costAt(now) ? 0 : 1;
        return true;
    };
    solve(*experiment.problems[0].instance, experiment.plan.settingsOf({}),
          {.onGeneration = check});
    EXPECT_GT(untold, 0);
    EXPECT_THAT(errorOf([] { parseGenerations("100, 125"); }), HasSubstr("such as 130"));
}

TEST(Report, HasTheDeviationTheMedianAndTheWorstInShortNumbers) {
    const Findings findings = madeUpFindings(1, 2, 3, [](const RunKey& key) {
        return std::array<Cost, 3>{1000, 1010, 1060}.at(key.repeat) +
               (key.configuration == 0 ? 1 : 0);
    });
    const Report report = reportOn(Summary(findings));
    EXPECT_THAT(
        tableAsCsv(report.tables[0]),
        AllOf(HasSubstr("convergence_seconds,sd_cost,median_cost,worst_cost,mean_evaluations,mean_"
                        "excess_at_most\ni0,c0"),
              HasSubstr(
                  "\ni0,c1,3,1000,1023.3333,0.0,2.33333,7.98539,1,0.0,32.1455,1010.0,1060,,\n")));
    for (const ReportTable& table : tablesToRead(report)) {
        EXPECT_EQ(held(table.rows.front().subject).configuration, 1U) << table.title;
    }
}

TEST(Ablation, FindsTheChangeThatMattersAndOneThatNeedsAnother) {
    Recipe recipe = readyMadePlanNamed("ablation").recipe;
    recipe.instances = {"circle30"};
    Findings findings{.plan = prepareExperiment(recipe, {}).plan};
    ASSERT_EQ(findings.plan.configurations.size(), 8U);
    EXPECT_EQ(findings.plan.configurations.back().label, "SCX, diverse");
    Random random(6);
    for (std::size_t run = 0; run < findings.plan.size(); ++run) {
        const Settings settings = findings.plan.settingsOf(findings.plan.keyOf(run));
        const bool distinct = settings.survival == Survival::Distinct;
        const Cost cost = 9000 + (10 * random.unit()) - (distinct ? 500 : 0) -
                          (distinct && settings.crossoverOptions.scxWraps ? 200 : 0);
        findings.results[run] = {.curve = {{.cost = cost}}};
    }
    const Report report = reportOn(Summary(findings));
    EXPECT_EQ(report.verdicts.at(0),
              "Of the 3 changes, 2 clearly matter: survival distinct and scx-scan wrap.");
    std::vector<std::string> verdicts;
    const ReportTable changes = tablesToRead(report).front();
    verdicts.reserve(changes.rows.size());
    for (const ReportRow& row : changes.rows) {
        verdicts.push_back(row.cells.front().text + ": " + row.cells.back().text);
    }
    EXPECT_THAT(verdicts, ElementsAre("survival distinct: helps either way",
                                      "scx-scan wrap: helps with the others",
                                      "scx-start random: no clear effect"));
    EXPECT_THAT(errorOf([] { configurationsOf({.ablation = true}); }),
                HasSubstr("two configurations that differ"));
}

TEST(Report, NamesTheLeadersSettingsThatItsLabelLeavesOut) {
    const Findings findings = findingsOf(
        prepareExperiment({.instances = {"uniform50"},
                           .sweeps = {sweepOf("mutation", "near"), sweepOf("population", "2,30"),
                                      sweepOf("generations", "5")},
                           .runs = 2},
                          {}));
    EXPECT_THAT(
        reportOn(Summary(findings)).verdicts,
        testing::Contains("Its settings are paper's, except for population 30 and mutation near."));
}

TEST(Confirmation, TakesTheLeadersAndTheUntunedSettingsToSeedsNotYetUsed) {
    Random random(7);
    const Findings findings = madeUpFindings(1, 12, 10, [&](const RunKey& key) {
        const Cost luck = 1000 + (50.0 * static_cast<double>((key.repeat + key.configuration) % 2));
        return (key.configuration == 5 || key.configuration == 8 ? luck : 2000) +
               static_cast<double>(key.configuration) + random.unit();
    });
    const Plan plan = confirmationOf(Summary(findings));
    EXPECT_THAT(labelsOf(plan.configurations), ElementsAre("c0", "c5", "c8"));
    EXPECT_EQ(plan.earlierLeader, 1U);
    EXPECT_EQ(plan.firstSeed, 11U);
    EXPECT_EQ(plan.runs, 30U);
}

TEST(Figure2, BelongsOnlyToThePapersSettingsOnFtv170) {
    const PlannedInstance ftv170{.name = "ftv170", .source = "", .cities = 171, .optimum = 2755};
    const std::vector<PublishedPoint> points = publishedCurveFor(ftv170, {.generations = 1000});
    ASSERT_EQ(points.size(), 13U);
    EXPECT_EQ(points.back().cost, 3357);
    EXPECT_THAT(publishedCurveFor(ftv170, {.population = 50}), IsEmpty());
    EXPECT_THAT(
        publishedCurveFor({.name = "ftv33", .source = "", .cities = 34, .optimum = 1286}, {}),
        IsEmpty());
}

TEST(SeedSurvey, GivesWhatSolveGivesAndDropsWhatIsNoLongerWanted) {
    const std::shared_ptr<const Instance> instance = bundled("uniform50").instance;
    const Settings endless{.generations = 1'000'000'000};
    Settings brief{.crossover = "erx", .population = 8, .generations = 12, .seed = 77};
    SeedSurvey survey;
    survey.want({.instance = instance, .first = {endless}});
    while (!survey.runsOf(endless)->runs[0]) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    EXPECT_FALSE(survey.runsOf(endless)->runs[0]->whole);
    survey.want({.instance = instance, .first = {brief}});
    while (survey.busy()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    const std::shared_ptr<const SurveyedRuns> runs = survey.runsOf(brief);
    for (brief.seed = 1; brief.seed <= surveySeeds; ++brief.seed) {
        EXPECT_EQ(runs->runs.at(brief.seed - 1)->samples.back().best,
                  solve(*instance, brief).best.cost);
    }
    survey.want({.instance = instance, .first = {brief}});
    EXPECT_EQ(survey.runsOf(brief), runs); // another seed is no reason to run again
}

} // namespace
} // namespace tourlab::test
