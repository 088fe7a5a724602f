#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solve.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/plain_ga.hpp"
#include "tests/support/property.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

const Instance& fifty() {
    return *bundled("uniform50").instance;
}

std::vector<Tour> toursOf(const Evolution& run) {
    std::vector<Tour> tours;
    for (const Member& member : run.population()) {
        tours.emplace_back(run.tour(member).begin(), run.tour(member).end());
    }
    return tours;
}

void advanceTo(Evolution& run, Generation generation) {
    while (run.generation() < generation) {
        run.advance();
    }
}

TEST(Settings, ThePaperPresetIsThePapers) {
    const Settings& paper = presetNamed("paper").settings;
    EXPECT_EQ(paper.population, 200U);
    EXPECT_EQ(paper.crossoverRate, 1);
    EXPECT_EQ(paper.mutationRate, 0.01);
    EXPECT_EQ(paper.generations, 10'000U);
    EXPECT_EQ(paper.crossoverOptions.cuts, 2U);
}

TEST(Settings, EachRowChangesOnlyItselfAndReadsWhatItWrites) {
    for (const Setting& setting : settingTable()) {
        SettingValue other = 0.75;
        if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
            other = range->most;
        } else if (const auto* options = std::get_if<SettingOptions>(&setting.domain)) {
            other = std::string(options->back().key);
        }
        Settings settings;
        setting.set(settings, setting.parse(formatSetting(other)));
        EXPECT_EQ(setting.get(settings), other) << setting.key;
        EXPECT_THAT(differences(settings, {}), ElementsAre(&setting));
    }
}

TEST(Settings, RefusalsNameTheSettingAndItsRange) {
    EXPECT_EQ(errorOf([] { (void)settingNamed("mutation_rate").parse("1.5"); }),
              "mutation-rate must be a number from 0 to 1, not \"1.5\"");
    EXPECT_THAT(errorOf([] { checkSettings({.population = 1}, 5); }), HasSubstr("from 2 to"));
    EXPECT_THAT(errorOf([] { checkSettings({.population = 100'000}, 100'000); }),
                HasSubstr("at most 2000"));
}

TEST(Evolution, EveryOperatorStartsFromTheSamePopulation) {
    const auto first = toursOf(Evolution(fifty(), {.seed = 5}));
    for (const CrossoverInfo& info : crossovers()) {
        EXPECT_EQ(toursOf(Evolution(fifty(), {.crossover = std::string(info.key), .seed = 5})),
                  first);
    }
    EXPECT_NE(toursOf(Evolution(fifty(), {.seed = 6})), first);
}

TEST(Evolution, ThreadsDoNotChangeTheResult) {
    for (const CrossoverInfo& info : crossovers()) {
        const Settings settings{.crossover = std::string(info.key), .mutationRate = 0.2};
        Evolution alone(fifty(), settings);
        Evolution shared(fifty(), settings, 3);
        advanceTo(alone, 25);
        advanceTo(shared, 25);
        EXPECT_EQ(toursOf(alone), toursOf(shared)) << info.key;
    }
}

TEST(Evolution, ThreadsDoNotChangeTheResultOfAnyPreset) {
    for (const Preset& preset : presets()) {
        Settings settings = preset.settings;
        settings.population = 45;
        Evolution alone(*bundled("uniform200").instance, settings);
        Evolution shared(*bundled("uniform200").instance, settings, 3);
        advanceTo(alone, 3);
        advanceTo(shared, 3);
        EXPECT_EQ(toursOf(alone), toursOf(shared)) << preset.key;
    }
}

TEST(Evolution, SeedsKeepTheirResults) {
    // Users quote seeds, so a change that moves these figures breaks their results.
    const auto result = [](const char* crossover) {
        const BestTour best = solve(fifty(), {.crossover = crossover, .generations = 300}).best;
        return std::pair(best.cost, best.generation);
    };
    EXPECT_THAT(result("scx"), testing::Pair(7210, 88U));
    EXPECT_THAT(result("erx"), testing::Pair(7397, 93U));
    EXPECT_THAT(result("gnx"), testing::Pair(10166, 281U));
}

PROPERTY(Evolution, NoShortcutChangesWhatThePlainAlgorithmFinds) {
    Random random(seed);
    const Instance instance = randomInstance(3 + random.below(12), random);
    const Settings settings{.crossover = std::array{"scx", "erx", "gnx"}.at(random.below(3)),
                            .population = static_cast<std::uint32_t>(2 + random.below(20)),
                            .mutationRate = 0.1,
                            .generations = 40,
                            .seed = seed};
    const BestTour found = solve(instance, settings).best;
    const BestTour expected = runPlainGa(instance, settings);
    ASSERT_TRUE(found.tour == expected.tour && found.generation == expected.generation);
}

PROPERTY(Evolution, ErxMakesOfOneCycleWhatItsShortcutSays) {
    Random random(seed);
    const Instance instance = randomInstance(3 + random.below(9), random);
    const CrossoverInfo& erx = crossoverNamed("erx");
    const Tour tour = randomTour(instance.size(), random);
    Tour reversed = tour;
    std::ranges::reverse(std::span(reversed).subspan(1));
    const Trace trace = erx.create(instance)->trace(
        {.first = tour, .second = random.chance(0.5) ? tour : reversed}, Random(seed), {});
    ASSERT_TRUE(trace.child == (erx.reversesOneCycle(Random(seed)) ? reversed : tour));
}

TEST(Evolution, KeepsTheBestTourThroughHeavyMutation) {
    Evolution run(fifty(), {.mutationRate = 1, .mutationScope = MutationScope::PerGene});
    for (Cost before = run.best().cost; run.generation() < 10; before = run.best().cost) {
        run.advance();
        EXPECT_LE(run.best().cost, before);
        EXPECT_EQ(fifty().tourCost(run.best().tour), run.best().cost);
    }
    for (const Member& member : run.population()) {
        EXPECT_EQ(tourFault(run.tour(member), 50), std::nullopt);
        EXPECT_EQ(fifty().tourCost(run.tour(member)), member.cost);
        EXPECT_GT(member.cost, run.best().cost);
    }
}

TEST(Evolution, WithoutCrossoverOrMutationNothingImproves) {
    const Settings still{.crossoverRate = 0, .mutationRate = 0, .generations = 50};
    EXPECT_EQ(solve(fifty(), still).best.generation, 0U);
}

TEST(Evolution, RunsOnTinyAndFreeInstances) {
    for (const CrossoverInfo& info : crossovers()) {
        for (std::size_t cities = 1; cities <= 5; ++cities) {
            const Instance free = Instance::fromMatrix(cities, std::vector<Cost>(cities * cities));
            const Solution solution = solve(free, {.crossover = std::string(info.key),
                                                   .population = 2,
                                                   .mutationRate = 1,
                                                   .generations = 5});
            EXPECT_EQ(solution.best.cost, 0);
            EXPECT_EQ(tourFault(solution.best.tour, cities), std::nullopt);
        }
    }
}

TEST(Evolution, ShrinksToItsCheapestAndGrowsWithRandomTours) {
    Evolution run(fifty(), {.mutationRate = 0.5});
    advanceTo(run, 3);
    std::vector<Member> ranked(run.population().begin(), run.population().end());
    std::ranges::sort(ranked, {}, &Member::cost);

    run.change({.population = 2});
    EXPECT_EQ(run.meanCost(), (ranked[0].cost + ranked[1].cost) / 2);
    const std::vector<Tour> kept = toursOf(run);
    run.change({.population = 500});
    EXPECT_EQ(toursOf(run).at(1), kept.at(1));
    EXPECT_GT(run.meanCost(), 1.3 * ranked[1].cost);
    EXPECT_TRUE(run.advance());
    EXPECT_EQ(errorOf([&] { run.change({.seed = 2}); }), "seed cannot change during a run");
}

TEST(Evolution, ItsReportAccountsForTheWholeGeneration) {
    for (const CrossoverInfo& info : crossovers()) {
        Evolution run(fifty(), {.crossover = std::string(info.key),
                                .population = 30,
                                .crossoverRate = 0.8,
                                .mutationRate = 0.3});
        EXPECT_FALSE(run.report());
        advanceTo(run, 12);
        const GenerationReport report = held(run.report());

        std::vector<Cost> survivors;
        const auto count = [&survivors](const GenerationReport::Entrant& entrant) {
            if (entrant.survived) {
                survivors.push_back(entrant.mutatedCost.value_or(entrant.cost));
            }
        };
        std::ranges::for_each(report.parents, count);
        std::ranges::for_each(report.children, count);
        std::vector<Cost> living;
        for (const Member& member : run.population()) {
            living.push_back(member.cost);
        }
        EXPECT_THAT(survivors, testing::UnorderedElementsAreArray(living));

        for (const GenerationReport::Child& child : report.children) {
            const Mating mating{.first = report.parents[child.parents[0]].tour,
                                .second = report.parents[child.parents[1]].tour};
            EXPECT_EQ(child.crossed ? info.create(fifty())->trace(mating, child.stream, {}).child
                                    : report.parents[child.parents[0]].tour,
                      child.tour);
        }
    }
}

TEST(Solve, StopsAtTheFirstLimitThatItMeets) {
    EXPECT_EQ(solve(fifty(), {.generations = 7}).generations, 7U);
    EXPECT_EQ(solve(fifty(), {}, {.timeLimit = 0}).reason, StopReason::TimeLimit);

    const Solution reached = solve(fifty(), {}, {.target = 15'000});
    EXPECT_EQ(reached.reason, StopReason::Target);
    EXPECT_LE(reached.best.cost, 15'000);
    EXPECT_EQ(reached.generations, reached.best.generation);

    const auto untilThree = [](const Evolution& run, double) { return run.generation() < 3; };
    EXPECT_EQ(solve(fifty(), {}, {.onGeneration = untilThree}).generations, 3U);
}

TEST(Evolution, EqualSurvivorsAreNotReportedAsMutants) {
    Settings settings;
    settings.mutationRate = 0;
    Evolution run(*bundled("ahmed7").instance, settings);
    run.advance();
    const GenerationReport report = held(run.report());
    for (const GenerationReport::Child& child : report.children) {
        EXPECT_FALSE(child.mutatedCost);
    }
}

} // namespace
} // namespace tourlab::test
