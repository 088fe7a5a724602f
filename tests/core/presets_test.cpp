#include "core/analysis/insight.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solve.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

#include <cmath>
#include <set>

namespace tourlab::test {
namespace {

double excessUnder(const char* preset, const char* name, std::uint64_t seed,
                   Generation generations = 10'000) {
    const Problem& problem = bundled(name);
    Settings settings = presetNamed(preset).settings;
    settings.seed = seed;
    settings.generations = generations;
    return held(
        excessPercent(solve(*problem.instance, settings, {.target = problem.optimum}).best.cost,
                      problem.optimum));
}

TEST(SlowPresets, MemeticAndEaxFindTheOptimum) {
    for (const char* name : {"oneway40", "grid64", "clusters80", "europe38"}) {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            EXPECT_EQ(excessUnder("memetic", name, seed), 0) << name;
            EXPECT_EQ(excessUnder("eax", name, seed), 0) << name;
        }
    }
}

TEST(SlowPresets, EachRungIsBetterThanTheLast) {
    const auto total = [](const char* preset) {
        const Generation generations = 100'000 / presetNamed(preset).settings.population;
        double sum = 0;
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            sum += excessUnder(preset, "clusters80", seed, generations) +
                   excessUnder(preset, "uniform50", seed, generations);
        }
        return sum;
    };
    EXPECT_LT(total("diverse"), total("paper"));
    EXPECT_LT(total("tuned"), total("diverse"));
}

TEST(Presets, TunedKeepsToThePapersNumberOfChildren) {
    const Settings& tuned = presetNamed("tuned").settings;
    EXPECT_LE(tuned.population * tuned.generations * tuned.brood, 200U * 10'000U);
    EXPECT_EQ(tuned.search.moves, SearchMoves::None);
    EXPECT_EQ(tuned.start, Start::Random);
}

TEST(Presets, StagedEaxWidensItsESetsAndThenEnds) {
    Settings settings = presetNamed("eax").settings;
    settings.population = 10;
    Evolution run(*bundled("uniform50").instance, settings);
    run.advance();
    EXPECT_EQ(held(run.report()).settings.crossoverOptions.eSets, ESets::Single);
    while (!run.converged()) {
        ASSERT_TRUE(run.advance() && run.generation() < 1000);
    }
    EXPECT_EQ(held(run.report()).settings.crossoverOptions.eSets, ESets::Block);
    EXPECT_EQ(solve(*bundled("uniform50").instance, settings).reason, StopReason::Converged);

    settings.population = 20;
    run.change(settings);
    EXPECT_FALSE(run.converged());
}

TEST(Restart, ReplacesAStagnantPopulationAndKeepsTheBest) {
    Evolution run(*bundled("uniform50").instance,
                  {.population = 20, .mutationRate = 0, .restartAfter = 5});
    Cost mean = run.meanCost();
    Cost best = 0;
    while (run.meanCost() <= mean) {
        mean = run.meanCost();
        best = run.best().cost;
        ASSERT_TRUE(run.advance() && run.generation() < 200);
    }
    EXPECT_EQ(run.best().cost, best);
    EXPECT_GT(run.meanCost(), 2 * best);
}

/// Any mixture of settings, kept small.
Settings randomSettings(Random& random) {
    Settings settings;
    for (const Setting& setting : settingTable()) {
        if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
            setting.set(settings, range->least + random.below(5));
        } else if (const auto* options = std::get_if<SettingOptions>(&setting.domain)) {
            setting.set(settings, std::string(options->at(random.below(options->size())).key));
        } else {
            setting.set(settings, random.chance(0.3) ? 1.0 : random.unit());
        }
    }
    return settings;
}

PROPERTY(Evolution, AnyMixtureOfSettingsKeepsToursValidAndCrossoversReplayable) {
    Random random(seed);
    for (int trial = 0; trial < 5; ++trial) {
        const Instance instance = randomInstance(1 + random.below(25), random);
        Evolution run(instance, randomSettings(random));
        for (int generation = 0; generation < 6; ++generation) {
            if (generation == 3) {
                Settings changed = randomSettings(random);
                for (const Setting& setting : settingTable()) {
                    if (!setting.live) {
                        setting.set(changed, setting.get(run.settings()));
                    }
                }
                run.change(changed);
            }
            run.advance();
        }
        for (const Member& member : run.population()) {
            ASSERT_TRUE(!tourFault(run.tour(member), instance.size()) &&
                        run.tour(member).front() == 0U);
            ASSERT_TRUE(instance.tourCost(run.tour(member)) == member.cost);
        }
        const GenerationReport report = held(run.report());
        const Settings& settings = report.settings;
        const bool untouched = settings.search.moves == SearchMoves::None &&
                               settings.mutationTarget != MutationTarget::Children;
        for (const GenerationReport::Child& child : report.children) {
            const Walkthrough walk({.instance = std::make_shared<const Instance>(instance),
                                    .crossover = settings.crossover,
                                    .parents = report.parentsOf(child, instance),
                                    .options = settings.crossoverOptions,
                                    .stream = child.stream,
                                    .sibling = child.sibling});
            ASSERT_TRUE(!untouched || !child.crossed || walk.trace().child == child.tour);
        }
    }
}

TEST(Insight, AgreesWithCountingByHand) {
    const Problem& problem = bundled("europe38");
    Evolution run(*problem.instance, {.crossover = "erx", .population = 12});
    while (run.generation() < 25) {
        run.advance();
    }
    const auto edgesOf = [](TourView tour) {
        std::set<std::pair<City, City>> edges;
        for (City from = tour.back(); const City to : tour) {
            edges.insert({std::min(from, to), std::max(from, to)});
            from = to;
        }
        return edges;
    };
    std::map<std::pair<City, City>, double> shares;
    std::set<std::set<std::pair<City, City>>> distinct;
    for (const Member& member : run.population()) {
        for (const auto& edge : *distinct.insert(edgesOf(run.tour(member))).first) {
            shares[edge] += 1.0 / 12;
        }
    }
    double entropy = 0;
    for (const auto& [edge, share] : shares) {
        entropy -= share * std::log2(share) / 38;
    }
    const auto alive = std::ranges::count_if(
        edgesOf(problem.optimalTour), [&](const auto& edge) { return shares.contains(edge); });

    const Insight insight = examine(run, problem.optimalTour);
    EXPECT_GT(entropy, 0);
    EXPECT_NEAR(insight.entropy, entropy, 1e-9);
    EXPECT_EQ(insight.distinctTours, distinct.size());
    EXPECT_EQ(insight.edges->size(), shares.size());
    EXPECT_EQ(insight.optimalEdgesAlive, static_cast<double>(alive) / 38);
}

TEST(Insight, JudgesChildrenAsTheReportDoes) {
    Evolution run(*bundled("oneway40").instance, {.population = 20});
    EXPECT_EQ(examine(run, {}).inheritedEdges, std::nullopt);
    run.advance();
    const GenerationReport report = held(run.report());
    double better = 0;
    double novel = 0;
    for (const GenerationReport::Child& child : report.children) {
        const auto& first = report.parents[child.parents[0]];
        const auto& second = report.parents[child.parents[1]];
        better += child.cost < std::min(first.cost, second.cost) ? 1 : 0;
        novel += static_cast<double>(
            ParentEdges(first.tour, second.tour, false).newEdges(child.tour).size());
    }
    EXPECT_EQ(examine(run, {}).childrenBeatingBoth, better / 20);
    EXPECT_NEAR(held(examine(run, {}).inheritedEdges), 1 - (novel / 20 / 40), 1e-9);
}

} // namespace
} // namespace tourlab::test
