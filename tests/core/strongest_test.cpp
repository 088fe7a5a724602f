#include "core/evolution/evolution.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/problem/exact.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

Settings strongestUpTo(std::uint32_t population, std::uint32_t largest) {
    Settings settings = presetNamed("strongest").settings;
    settings.population = population;
    settings.largestPopulation = largest;
    return settings;
}

TEST(LinKernighan, LeavesATourThatIsNoDearer) {
    Random random(1);
    for (int trial = 0; trial < 150; ++trial) {
        const Instance instance = randomInstance(2 + random.below(40), random);
        const Candidates candidates(instance, {});
        Tour tour = randomTour(instance.size(), random);
        const Cost before = instance.tourCost(tour);
        LinKernighan(instance, candidates).improve(tour, random);
        ASSERT_TRUE(std::ranges::is_permutation(tour, identityTour(instance.size()))) << trial;
        ASSERT_EQ(tour.front(), 0U);
        ASSERT_TRUE(reaches(instance.tourCost(tour), before)) << trial;
    }
}

TEST(LinKernighan, StartsFarCloserToTheOptimumThanTwoOpt) {
    const Problem& problem = bundled("uniform200");
    const auto meanExcess = [&](Start start) {
        return held(excessPercent(
            Evolution(*problem.instance, {.population = 10, .start = start}).meanCost(),
            problem.optimum));
    };
    EXPECT_LT(3 * meanExcess(Start::LinKernighan), meanExcess(Start::Improved));
}

TEST(Strongest, FindsTheOptimumOfSmallInstancesOfEveryKind) {
    Random random(2);
    for (int trial = 0; trial < 30; ++trial) {
        const Instance instance = randomInstance(2 + random.below(11), random);
        EXPECT_TRUE(reaches(solve(instance, strongestUpTo(16, 32)).best.cost,
                            instance.tourCost(held(exactTour(instance)))))
            << trial;
    }
}

TEST(Strongest, DoublesItsPopulationKeepsItsBestAndThenEnds) {
    const Instance& instance = *bundled("uniform200").instance;
    Evolution run(instance, strongestUpTo(3, 20));
    std::vector<std::size_t> sizes{3};
    while (!run.converged() && run.generation() < 2000) {
        run.advance();
        if (run.population().size() != sizes.back()) {
            sizes.push_back(run.population().size());
            EXPECT_TRUE(held(run.report()).restarted);
        }
        ASSERT_EQ(cheapestOf(run.population()).cost, run.best().cost);
    }
    EXPECT_THAT(sizes, ElementsAre(3, 6, 12, 20));
    const Solution threaded = solve(instance, strongestUpTo(3, 20), {.threads = 3});
    EXPECT_EQ(threaded.reason, StopReason::Converged);
    EXPECT_EQ(std::pair(threaded.best.tour, threaded.evaluations),
              std::pair(run.best().tour, run.evaluations()));
}

} // namespace
} // namespace tourlab::test
