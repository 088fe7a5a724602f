#include "core/experiment/plan_file.hpp"
#include "core/experiment/report_formats.hpp"
#include "core/problem/exact.hpp"
#include "core/relaxation/assignment.hpp"
#include "core/relaxation/point_tree.hpp"
#include "core/search/branching.hpp"
#include "core/search/lower_bound.hpp"
#include "tests/support/experiments.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

/// Whole or fractional, symmetric or not, with ties and zeros or without, and with roads missing or
/// not.
Instance anyCosts(std::size_t cities, Random& random) {
    const bool symmetric = random.chance(0.5);
    const double scale = std::array{1.0, 1.0, 0.1, 1e-7, 12345.678}.at(random.below(5));
    const std::size_t levels = random.chance(0.3) ? 3 : 1000;
    const double missing = random.chance(0.3) ? 0.5 : 0;
    std::vector<Cost> costs(cities * cities);
    for (std::size_t from = 0; from < cities; ++from) {
        for (std::size_t to = 0; to < cities; ++to) {
            const Cost fresh =
                random.chance(missing) ? noRoad : scale * static_cast<double>(random.below(levels));
            costs[(from * cities) + to] =
                symmetric && to < from ? costs[(to * cities) + from] : fresh;
        }
    }
    return Instance::fromRoads(cities, std::move(costs));
}

TEST(SlowLowerBound, IsNeverAboveTheOptimumAndBranchingFindsThat) {
    Random random(1);
    int gapsClosedByBranching = 0;
    for (int trial = 0; trial < 400; ++trial) {
        const Instance instance = anyCosts(2 + random.below(11), random);
        const Cost optimum = instance.tourCost(held(exactTour(instance)));
        const LowerBound plain = held(heldKarpBound(instance));
        ASSERT_LE(plain.cost, optimum) << trial;
        gapsClosedByBranching += plain.proved() ? 0 : 1;
        const LowerBound full = held(findLowerBound(instance));
        ASSERT_LE(full.cost, optimum) << trial;
        ASSERT_TRUE(full.proved()) << trial;
        ASSERT_TRUE(reaches(instance.tourCost(full.optimalTour), optimum)) << trial;
        // From a poor tour and no prices, the branching must find the optimum by itself.
        if (Tour tour = identityTour(instance.size()); instance.size() > 2) {
            ASSERT_TRUE(proveOptimal(instance, Prices(instance), tour, {})) << trial;
            ASSERT_TRUE(std::ranges::is_permutation(tour, identityTour(instance.size())));
            ASSERT_TRUE(reaches(instance.tourCost(tour), optimum)) << trial;
        }
    }
    EXPECT_GT(gapsClosedByBranching, 10);
}

TEST(SlowLowerBound, IsCloseOnBundledInstancesAndProvesTheSmallOnes) {
    const Problem& large = bundled("uniform200");
    EXPECT_THAT(held(findLowerBound(*large.instance)).cost / held(large.optimum),
                AllOf(testing::Gt(0.98), testing::Le(1)));
    for (const char* name : {"europe38", "oneway40", "uniform50", "grid64"}) {
        const LowerBound bound = held(findLowerBound(*bundled(name).instance));
        EXPECT_TRUE(bound.proved()) << name;
        EXPECT_EQ(bound.cost, bundled(name).optimum) << name;
    }
}

TEST(LowerBound, GivesNothingOnceStopped) {
    std::stop_source stop; // NOLINT(misc-const-correctness): only libstdc++ takes a const one
    stop.request_stop();
    EXPECT_EQ(findLowerBound(*bundled("uniform200").instance, stop.get_token()), std::nullopt);
    EXPECT_EQ(findLowerBound(*bundled("oneway40").instance, stop.get_token()), std::nullopt);
}

TEST(OneTree, TheSearchOverBoxesFindsAsCheapATreeAsComparingEveryPair) {
    Random random(2);
    for (const Metric metric :
         {Metric::Euclidean2d, Metric::Euclidean3d, Metric::Ceiling2d, Metric::Manhattan2d,
          Metric::Maximum2d, Metric::Maximum3d, Metric::Att, Metric::Geo, Metric::GeoMetres,
          Metric::Exact2d, Metric::GreatCircle}) {
        std::vector<Point> points(150);
        for (Point& point : points) { // some of them coincide
            point = {static_cast<double>(random.below(30)) * 2.5,
                     static_cast<double>(random.below(30)) * 5.1,
                     coordinateCount(metric) == 3 ? 40 * random.unit() : 0};
        }
        const Instance instance = Instance::fromPoints(metric, points);
        Prices prices(instance);
        std::ranges::generate(prices.values(),
                              [&] { return (random.unit() - 0.5) * instance.cost(1, 2) / 5; });
        const std::vector<Arc> full = cheapestOneTree(instance, prices);
        const std::vector<Arc> boxed = cheapestTreeOnPoints(instance, prices, {});
        ASSERT_EQ(boxed.size() + 2, full.size());
        EXPECT_NEAR(boundFrom(boxed, prices),
                    boundFrom(std::span(full).first(boxed.size()), prices), 1e-6)
            << metricName(metric);
    }
}

TEST(Assignment, ItsPricesProveItCheapest) {
    Random random(3);
    for (int trial = 0; trial < 20; ++trial) {
        const Instance instance =
            randomMatrix(3 + random.below(30), random, trial % 2 == 0 ? 4 : 1000);
        const auto [successors, prices] = cheapestAssignment(instance);
        ASSERT_TRUE(std::ranges::is_permutation(successors, identityTour(instance.size())));
        for (City from = 0; from < instance.size(); ++from) {
            ASSERT_NE(successors[from], from);
            for (City to = 0; to < instance.size(); ++to) {
                const double price = prices.of({from, to, instance.cost(from, to)});
                ASSERT_TRUE(from == to || (to == successors[from] ? price == 0 : price >= 0));
            }
        }
    }
}

TEST(LowerBound, ReachesAReportButNeverEndsARun) {
    Random random(4);
    const Recipe recipe{.presets = {"memetic"},
                        .sweeps = {sweepOf("population", "10"), sweepOf("generations", "15")},
                        .runs = 1,
                        .opened = {problemOf(randomPoints(24, random))},
                        .bounds = true};
    Findings findings = findingsOf(prepareExperiment(recipe, {}));
    findings.plan = readPlan(writePlan(findings.plan), "plan.json");
    EXPECT_EQ(findings.results.at(0).generations, 15U);
    EXPECT_THAT(reportAsJson(reportOn(Summary(findings))), HasSubstr("\"optimal_runs\": 1"));

    findings.plan.instances[0].boundProved = false;
    findings.plan.instances[0].lowerBound = findings.results.at(0).best().cost / 1.02499;
    const Report report = reportOn(Summary(findings));
    EXPECT_THAT(report.verdicts,
                testing::Contains(HasSubstr("at most 2.50 % above the best possible")));
    EXPECT_THAT(reportAsJson(report), HasSubstr("\"optimal_runs\": null"));
}

} // namespace
} // namespace tourlab::test
