#include "core/evolution/mutation.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/scheduler.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/race/race.hpp"
#include "tests/support/fixtures.hpp"

#include <map>

namespace tourlab::test {
namespace {

void expectValid(const BestTour& best, const Instance& instance) {
    ASSERT_TRUE(std::ranges::is_permutation(best.tour, identityTour(instance.size())));
    EXPECT_EQ(best.tour.front(), 0U);
    EXPECT_TRUE(reaches(best.cost, instance.tourCost(best.tour)) &&
                reaches(instance.tourCost(best.tour), best.cost));
}

/// A run that is stopped at its `checkpoints`th checkpoint.
Solution stoppedAt(std::size_t checkpoints, const Instance& instance, const Settings& settings) {
    std::stop_source stop;
    const auto countDown = [&] {
        if (--checkpoints == 0) {
            stop.request_stop();
        }
    };
    return solve(instance, settings, {.stop = stop.get_token(), .checkpoint = countDown});
}

TEST(Solvers, EachKeepsAValidBestTourAndRepeatsItsCourse) {
    for (const SolverInfo& info : solvers()) {
        for (const char* name : {"uniform50", "oneway40", "ahmed7"}) {
            const Instance& instance = *bundled(name).instance;
            const Settings settings{.generations = 30, .method = std::string(info.key)};
            const Solution solution = solve(instance, settings);
            expectValid(solution.best, instance);
            EXPECT_GT(solution.evaluations, solution.generations) << info.key;
            EXPECT_EQ(solve(instance, settings, {.threads = 3}).best.tour, solution.best.tour);

            Race race(bundled(name).instance, {settings});
            race.runTo(30);
            race.wait();
            EXPECT_EQ(race.snapshot()->lanes[0]->history.bestAt(30)->tour, solution.best.tour);
            expectValid(stoppedAt(1, instance, settings).best, instance);
        }
    }
}

TEST(Solvers, AnUnknownMethodIsRefusedWithThoseThatExist) {
    EXPECT_THAT([] { solve(*bundled("ahmed7").instance, {.method = "magic"}); },
                testing::ThrowsMessage<InputError>(
                    AllOf(HasSubstr("method must be ga"), HasSubstr("magic"))));
}

TEST(Stopping, AtAnyCheckpointGivesAValidTour) {
    const Instance& instance = *bundled("uniform50").instance;
    for (const Preset& preset : presets()) {
        Settings settings = preset.settings;
        settings.population = 10;
        for (std::size_t checkpoints = 1; checkpoints < 60; checkpoints += 3) {
            const Solution solution = stoppedAt(checkpoints, instance, settings);
            EXPECT_EQ(solution.reason, StopReason::Interrupted) << preset.key;
            EXPECT_LE(solution.best.generation, solution.generations);
            expectValid(solution.best, instance);
        }
    }
}

TEST(Stopping, InTheFirstPopulationGivesTheBestOfItsToursSoFar) {
    const Instance& instance = *bundled("uniform50").instance;
    const Solution stopped = stoppedAt(41, instance, {});
    EXPECT_EQ(stopped.evaluations, 40U);
    EXPECT_EQ(stopped.best.tour, solve(instance, {.population = 40, .generations = 0}).best.tour);
}

TEST(Stopping, ATimeLimitCutsTheFirstPopulationShort) {
    // The checkpoint outlasts the limit and the grace after it, however fast the machine is.
    std::size_t calls = 0;
    const auto dawdle = [&calls] {
        std::this_thread::sleep_for(std::chrono::milliseconds(++calls == 5 ? 300 : 0));
    };
    const Instance& instance = *bundled("uniform50").instance;
    const Solution solution = solve(instance, {}, {.timeLimit = 0, .checkpoint = dawdle});
    EXPECT_EQ(solution.reason, StopReason::TimeLimit);
    EXPECT_LT(solution.evaluations, 5U);
    expectValid(solution.best, instance);
}

TEST(Stopping, APauseHoldsARaceInItsFirstPopulationAndShowsItsBestTour) {
    // Its first population would take minutes.
    const Problem& problem = bundled("uniform1000");
    Race race(problem.instance, {{.population = 50'000, .start = Start::Improved}});
    while (!race.snapshot()) {
        race.runTo(0);
        race.pause();
        race.wait();
    }
    const History& history = race.snapshot()->lanes[0]->history;
    EXPECT_LT(history.samples().back().evaluations, 50'000U);
    expectValid(*history.bestAt(0), *problem.instance);
}

TEST(Scheduler, MakesEachRunOnceAndGoesOnAfterAFailure) {
    const std::shared_ptr<const Instance> instance = bundled("uniform50").instance;
    std::uint64_t seed = 0;
    std::map<std::uint64_t, Cost> costs;
    std::vector<std::uint64_t> failed;
    Scheduler scheduler(
        [&](std::size_t /*worker*/) -> std::optional<Scheduler::Run> {
            if (seed == 8) {
                return std::nullopt;
            }
            const std::uint64_t own = ++seed;
            return Scheduler::Run{
                .instance = instance,
                .settings = {.population = own == 3 ? 0U : 20U, .generations = 10, .seed = own},
                .options = {},
                .onEnd = [&, own](const Solution& solution) { costs[own] = solution.best.cost; },
                .onFailure = [&, own](const std::exception&) { failed.push_back(own); }};
        },
        Scheduler::Priority::Normal);
    auto lock = scheduler.lock();
    scheduler.wake(3);
    scheduler.wait(lock, std::chrono::minutes(5),
                   [&] { return costs.size() + failed.size() == 8; });
    EXPECT_THAT(failed, ElementsAre(3));
    EXPECT_EQ(costs.size(), 7U);
    for (const auto& [own, cost] : costs) {
        EXPECT_EQ(cost,
                  solve(*instance, {.population = 20, .generations = 10, .seed = own}).best.cost);
    }
}

TEST(Declarations, EveryMutationLeavesATourFromCityOneAndSometimesAnother) {
    for (const MutationInfo& info : mutations()) {
        Random random(1);
        int changed = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Instance instance = randomInstance(1 + random.below(14), random);
            const Tour before = randomTour(instance.size(), random);
            Tour tour = before;
            mutateOnce(tour, {.mutationRate = 0, .mutation = held(info.value)}, instance, random);
            ASSERT_TRUE(std::ranges::is_permutation(tour, before) && tour.front() == 0) << info.key;
            changed += tour != before ? 1 : 0;
        }
        EXPECT_GT(changed, 0) << info.key;
    }
}

TEST(Declarations, EachKeyLeadsToItsOwnDeclaration) {
    Settings settings;
    for (const MutationInfo& info : mutations()) {
        settingNamed("mutation").set(settings, std::string(info.key));
        EXPECT_EQ(&infoOf(settings.mutation), &info);
    }
    for (const SelectionInfo& info : selections()) {
        settingNamed("selection").set(settings, std::string(info.key));
        EXPECT_EQ(&infoOf(settings.selection), &info);
    }
    EXPECT_EQ(infoOf(Mutation::Segment).key, "segment");
    EXPECT_EQ(infoOf(Selection::Rank).key, "rank");
}

} // namespace
} // namespace tourlab::test
