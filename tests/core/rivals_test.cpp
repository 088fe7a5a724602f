#include "core/evolution/equivalence.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/settings_json.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/experiment/report.hpp"
#include "core/race/lane_replay.hpp"
#include "core/solvers/cost_change.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

namespace tourlab::test {
namespace {

Settings rivalSettings(std::string_view method, Mutation mutation = Mutation::Inversion) {
    return {.mutation = mutation, .method = std::string(method)};
}

Instance scaledCopy(const Instance& instance, double factor) {
    std::vector<Cost> costs = instance.costMatrix();
    for (Cost& cost : costs) {
        cost *= factor;
    }
    return Instance::fromMatrix(instance.size(), costs);
}

Sweep sweepOver(std::string_view key, std::string_view values) {
    return parseSweep(settingNamed(key), values);
}

std::vector<std::string> labelsIn(const ConfigurationSet& set) {
    std::vector<std::string> labels(set.kept.size());
    std::ranges::transform(set.kept, labels.begin(), &Configuration::label);
    return labels;
}

PROPERTY(CostChange, IsWhatTheMutationAddsToTheCost) {
    Random random(seed);
    const Instance instance = randomInstance(1 + random.below(12), random);
    Tour tour = randomTour(instance.size(), random);
    Tour scratch;
    for (const MutationInfo& info : mutations()) {
        const Settings settings{.mutation = held(info.value)};
        for (int trial = 0; trial < 30; ++trial) {
            const Cost before = instance.tourCost(tour);
            const Cost change = costChange(tour, before, settings, instance, random, scratch);
            mutateOnce(tour, settings, instance, random);
            ASSERT_NEAR(change, instance.tourCost(tour) - before, 1e-6) << info.key;
        }
    }
}

TEST(CostChange, NeedsACopyOfTheTourOnlyWhereTheCostsDoNotAllowAShortcut) {
    const auto copies = [](const char* name, Mutation mutation) {
        const Instance& instance = *bundled(name).instance;
        Tour tour = identityTour(instance.size());
        Tour scratch;
        costChange(tour, 0, {.mutation = mutation}, instance, Random(1), scratch);
        return !scratch.empty();
    };
    for (const Mutation mutation : {Mutation::Swap, Mutation::Insertion, Mutation::Segment}) {
        EXPECT_FALSE(copies("oneway40", mutation));
    }
    EXPECT_FALSE(copies("uniform50", Mutation::Inversion));
    EXPECT_TRUE(copies("oneway40", Mutation::Inversion));
}

PROPERTY(Rivals, UseExactlyTheirBudgetAndReportExactCosts) {
    Random random(seed);
    const Instance whole = randomInstance(1 + random.below(12), random);
    const Instance instance = scaledCopy(whole, random.below(2) == 0 ? 1 : 0.1);
    const Mutation mutation = held(mutations()[random.below(mutations().size())].value);
    const std::uint64_t budget = 1 + random.below(random.below(2) == 0 ? 3 : 900);
    const auto checkCurrent = [&](const Solver& run, double /*seconds*/) {
        const TourView tour = run.currentTour().empty() ? run.best().tour : run.currentTour();
        EXPECT_NEAR(run.meanCost(), instance.tourCost(tour), 1e-6);
        EXPECT_TRUE(reaches(run.best().cost, run.meanCost()));
        return true;
    };
    for (const SolverInfo& rival : rivals()) {
        const Solution solution = solve(instance, rivalSettings(rival.key, mutation),
                                        {.evaluations = budget, .onStep = checkCurrent});
        EXPECT_EQ(solution.evaluations, budget) << rival.key;
        EXPECT_EQ(solution.reason, StopReason::Evaluations);
        EXPECT_EQ(tourFault(solution.best.tour, instance.size()), std::nullopt);
        EXPECT_EQ(solution.best.cost, instance.tourCost(solution.best.tour));
    }
}

PROPERTY(HillClimbing, IsThePlainRuleWhateverTheSizeOfAGeneration) {
    Random random(seed);
    const Instance instance = randomMatrix(3 + random.below(12), random, 20);
    Settings settings =
        rivalSettings("climb", held(mutations()[random.below(mutations().size())].value));
    settings.seed = seed;
    settings.population = static_cast<std::uint32_t>(2 + random.below(50));

    Random stream(seed);
    Tour tour(instance.size());
    randomiseTour(tour, stream);
    for (int evaluation = 1; evaluation < 300; ++evaluation) {
        Tour mutant = tour;
        Random choices(stream.next());
        mutateOnce(mutant, settings, instance, choices);
        tour = instance.tourCost(mutant) <= instance.tourCost(tour) ? mutant : tour;
    }
    EXPECT_EQ(solve(instance, settings, {.evaluations = 300}).best.cost, instance.tourCost(tour));
}

TEST(Rivals, OneSeedGivesOneResultOnEveryPlatform) {
    std::vector<Cost> costs;
    for (const SolverInfo& rival : rivals()) {
        costs.push_back(solve(*bundled("uniform200").instance, rivalSettings(rival.key),
                              {.evaluations = 50'000})
                            .best.cost);
    }
    EXPECT_THAT(costs, ElementsAre(108496, 15815, 15282));
}

TEST(Annealing, ComesWithinFivePerCentInAMillionEvaluations) {
    for (const char* name : {"uniform50", "grid64", "clusters80"}) {
        Settings settings = rivalSettings("anneal");
        for (settings.seed = 1; settings.seed <= 3; ++settings.seed) {
            const Solution solution =
                solve(*bundled(name).instance, settings, {.evaluations = 1'000'000});
            EXPECT_LT(held(excessPercent(solution.best.cost, bundled(name).optimum)), 5) << name;
        }
    }
}

TEST(Annealing, TakesTheSameCourseOnAnyScaleOfCosts) {
    const Instance& instance = *bundled("oneway40").instance;
    const auto bestOn = [](const Instance& costs) {
        return solve(costs, rivalSettings("anneal", Mutation::Segment), {.evaluations = 20'000})
            .best.tour;
    };
    EXPECT_EQ(bestOn(scaledCopy(instance, 0x1p-20)), bestOn(instance));
    EXPECT_EQ(bestOn(scaledCopy(instance, 0x1p20)), bestOn(instance));
}

TEST(Annealing, CoolsEarlyInARunThatOnlyATimeLimitOrATargetWouldEnd) {
    const Problem& problem = bundled("uniform200");
    Settings settings = rivalSettings("anneal");
    settings.generations = mostEvaluations;
    const auto early = [](const Solver& run, double) { return run.evaluations() < 4'000'000; };
    EXPECT_EQ(solve(*problem.instance, settings,
                    {.target = 1.08 * held(problem.optimum), .onStep = early})
                  .reason,
              StopReason::Target);
}

TEST(Annealing, WarmsUpWhenTheLimitIsRaisedAndIsReplayedExactly) {
    const auto& instance = bundled("clusters80").instance;
    Settings settings = rivalSettings("anneal");
    settings.generations = 500;
    Race race(instance, {settings});
    race.runTo(500);
    race.wait();
    const History cold = race.snapshot()->lanes[0]->history;
    EXPECT_EQ(cold.bestAt(500)->tour,
              solve(*instance, rivalSettings("anneal"), {.evaluations = 100'000}).best.tour);

    settings.generations = 10'000;
    race.change({settings});
    race.runTo(900);
    race.wait();
    const History warm = race.snapshot()->lanes[0]->history;
    EXPECT_GT(warm.samples().back().mean, 1.05 * cold.samples().back().mean);

    LaneReplay replay(instance, laneOf(race.record(), 0));
    while (replay.run().generation() < 900) {
        replay.advance();
    }
    EXPECT_TRUE(std::ranges::equal(replay.run().currentTour(), *warm.insightAt(900).current));
}

TEST(Rivals, ReadNoneOfTheGeneticAlgorithmsSettings) {
    const Settings busy{.crossover = "erx",
                        .mutationRate = 0,
                        .mutation = Mutation::Inversion,
                        .brood = 5,
                        .method = "anneal"};
    EXPECT_EQ(reduced(busy), rivalSettings("anneal"));
    EXPECT_EQ(reduced(rivalSettings("random")), rivalSettings("random", Settings{}.mutation));
}

TEST(Rivals, SavedSettingsNameTheMethodOnlyForARival) {
    EXPECT_FALSE(jsonOf(Settings{}).contains("method"));
    EXPECT_EQ(settingsIn(jsonOf(rivalSettings("climb"))), rivalSettings("climb"));
}

TEST(RivalsInExperiments, RunOnceEachUnderTheirOwnNamesAndWithOneBudget) {
    const ConfigurationSet set = configurationsOf(
        {.sweeps = {sweepOver("crossover", "scx,erx"), sweepOver("generations", "100"),
                    sweepOver("method", "ga,random,anneal"), sweepOver("population", "50,80")}});
    EXPECT_THAT(labelsIn(set),
                ElementsAre("SCX, population 50", "SCX, population 80", "ERX, population 50",
                            "ERX, population 80", "Random search", "Annealing (swap)"));
    EXPECT_EQ(set.dropped, 0U);
    EXPECT_EQ(set.evaluations, 8'000U);
}

TEST(RivalsInExperiments, GetNoBudgetIfThePlanIsAboutTheLengthOfARun) {
    const ConfigurationSet set = configurationsOf(
        {.sweeps = {sweepOver("method", "climb"), sweepOver("generations", "10,20")}});
    EXPECT_THAT(labelsIn(set), ElementsAre("Hill climbing (swap, generations 10)",
                                           "Hill climbing (swap, generations 20)"));
    EXPECT_EQ(set.evaluations, std::nullopt);
}

TEST(RivalsInExperiments, WorkIsNotCalledEqualIfAnotherLimitComesFirst) {
    const Recipe recipe{.instances = {"uniform50"},
                        .sweeps = {sweepOver("method", "ga,anneal"), sweepOver("brood", "5"),
                                   sweepOver("generations", "2")},
                        .evaluations = 10'000};
    EXPECT_THAT(reportOn(Summary(findingsOf(prepareExperiment(recipe, {})))).verdicts,
                testing::Contains(AllOf(hasPattern("They made 400 and 22[0-9][0-9] evaluations"),
                                        Not(HasSubstr("equal")))));
}

TEST(RivalsInExperiments, TheBudgetFitsEveryPopulationAndNoAblationSpansMethods) {
    Recipe recipe{.sweeps = {sweepOver("method", "ga,anneal"), sweepOver("population", "10,200"),
                             sweepOver("generations", "10")}};
    EXPECT_EQ(configurationsOf(recipe).evaluations, 2'000U);
    recipe.ablation = true;
    EXPECT_THAT(errorOf([&] { configurationsOf(recipe); }), HasSubstr("two methods"));
}

TEST(RivalsInExperiments, TheReportSaysWhenARivalBeatsTheGeneticAlgorithm) {
    const Experiment experiment = prepareExperiment(
        {.instances = {"uniform50"},
         .sweeps = {sweepOver("crossover", "gnx"), sweepOver("method", "ga,anneal")},
         .evaluations = 10'000,
         .rivalMutation = Mutation::Inversion},
        {});
    Findings findings{.plan = readPlan(writePlan(experiment.plan), "plan.json")};
    for (std::size_t run = 0; run < findings.plan.size(); ++run) {
        findings.results.emplace(run, held(performRun(experiment, run, {})));
    }
    EXPECT_THAT(reportOn(Summary(findings)).verdicts,
                testing::Contains(HasSubstr(
                    "At equal evaluations, Annealing (inversion) beats the genetic algorithm")));
    EXPECT_EQ(
        findings.results.at(10).best().cost,
        solve(*bundled("uniform50").instance, rivalSettings("anneal"), {.evaluations = 10'000})
            .best.cost);
}

} // namespace
} // namespace tourlab::test
