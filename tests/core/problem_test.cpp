#include "core/problem/exact.hpp"
#include "core/problem/layout.hpp"
#include "tests/support/fixtures.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab::test {
namespace {

TEST(Metric, RoundsAsTsplibPrescribes) {
    const Point far{.x = 3.2, .y = -4.4, .z = 12.5};
    EXPECT_EQ(distance(Metric::Euclidean2d, {}, far), 5);
    EXPECT_EQ(distance(Metric::Euclidean3d, {}, far), 14);
    EXPECT_EQ(distance(Metric::Ceiling2d, {}, far), 6);
    EXPECT_EQ(distance(Metric::Manhattan2d, {}, far), 8);
    EXPECT_EQ(distance(Metric::Manhattan3d, {}, far), 20);
    EXPECT_EQ(distance(Metric::Maximum2d, {}, far), 4);
    EXPECT_EQ(distance(Metric::Maximum3d, {}, far), 13);
    EXPECT_EQ(distance(Metric::Att, {}, {.x = 10}), 4);
    EXPECT_EQ(distance(Metric::Att, {}, {.x = 30, .y = 10}), 10);
    EXPECT_EQ(distance(Metric::Euclidean2d, {}, {.x = 2.5}), 3);
}

TEST(Metric, GeoTruncatesDegreesAndReadsMinutes) {
    // From 50 minutes south to 50 minutes north is 5/3 of a degree of 111.3 km.
    EXPECT_EQ(distance(Metric::Geo, {.x = -0.50}, {.x = 0.50}), 186);
}

TEST(Instance, TellsSymmetryFromTheCostsAndIgnoresTheDiagonal) {
    EXPECT_TRUE(Instance::fromMatrix(2, {-1, 5, 5, 9999}).symmetric());
    const Instance oneWay = Instance::fromMatrix(2, {0, 5, 6, 0});
    EXPECT_FALSE(oneWay.symmetric());
    EXPECT_EQ(oneWay.tourCost(identityTour(2)), 11);
}

TEST(Instance, RefusesCostsItCannotSum) {
    EXPECT_THAT(errorOf([] { Instance::fromMatrix(2, {0, -1, 1, 0}); }),
                HasSubstr("from city 1 to city 2 is -1"));
    EXPECT_THAT(errorOf([] { Instance::fromMatrix(2, {0, 1e16, 1, 0}); }), HasSubstr("too large"));
    EXPECT_THAT(errorOf([] { Instance::fromPoints(Metric::Geo, {{.x = std::nan("")}}); }),
                HasSubstr("not a number"));
    EXPECT_THAT(errorOf([] { Instance::fromPoints(Metric::Att, {}); }), HasSubstr("at least one"));
}

TEST(Tour, ParsingNamesTheRepeatedAndTheMissingCity) {
    EXPECT_EQ(parseTour("(2, 1 3)", 3), tourOf({2, 1, 3}));
    EXPECT_EQ(errorOf([] { parseTour("1,2,2,4", 4); }), "city 2 is repeated and city 3 is missing");
    EXPECT_EQ(errorOf([] { parseTour("1", 4); }),
              "3 cities are missing, of which the first is city 2");
    EXPECT_THAT(errorOf([] { parseTour("1,x", 2); }), HasSubstr("\"x\" is not a city"));
}

TEST(Tour, ExcessNeedsAnOptimumToDivideBy) {
    EXPECT_EQ(excessPercent(150, 100), 50);
    EXPECT_EQ(excessPercent(0, 0), 0);
    EXPECT_EQ(excessPercent(0.1 + 0.2, 0.3), 0);
    EXPECT_EQ(excessPercent(5, 0), std::nullopt);
    EXPECT_EQ(excessPercent(5, std::nullopt), std::nullopt);
}

TEST(Exact, AgreesWithTryingEveryTour) {
    Random random(1);
    for (std::size_t cities = 1; cities <= 8; ++cities) {
        const Instance instance = randomMatrix(cities, random);
        Tour tour = identityTour(cities);
        Cost cheapest = instance.tourCost(tour);
        while (std::next_permutation(tour.begin() + 1, tour.end())) {
            cheapest = std::min(cheapest, instance.tourCost(tour));
        }
        const Tour exact = held(exactTour(instance));
        EXPECT_EQ(tourFault(exact, cities), std::nullopt);
        EXPECT_EQ(instance.tourCost(exact), cheapest);
    }
}

TEST(Exact, GivesUpWhenTooLargeOrStopped) {
    Random random(1);
    EXPECT_EQ(exactTour(randomMatrix(21, random)), std::nullopt);
    // NOLINTNEXTLINE(misc-const-correctness): only libstdc++ has a const request_stop
    std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(exactTour(randomMatrix(10, random), stop.get_token()), std::nullopt);
}

TEST(Layout, PutsNorthUpAndEastRight) {
    const Layout layout = layoutOf(Instance::fromPoints(
        Metric::Geo, {{.x = 40, .y = 10}, {.x = 60, .y = 10}, {.x = 40, .y = 30}}));
    EXPECT_EQ(layout.kind, LayoutKind::Geographic);
    EXPECT_GT(layout.points[1].y, layout.points[0].y);
    EXPECT_EQ(layout.points[1].x, layout.points[0].x);
    EXPECT_GT(layout.points[2].x, layout.points[0].x);
}

TEST(Layout, RecoversACircleFromItsCostsAlone) {
    const Problem& circle = bundled("circle30");
    const Layout layout = layoutOf(Instance::fromMatrix(30, circle.instance->costMatrix()));
    EXPECT_EQ(layout.kind, LayoutKind::Schematic);
    const auto apart = [&](std::size_t one, std::size_t other) {
        const Point& from = layout.points[circle.optimalTour[one % 30]];
        const Point& to = layout.points[circle.optimalTour[other % 30]];
        return std::hypot(from.x - to.x, from.y - to.y);
    };
    for (std::size_t place = 0; place < 30; ++place) {
        EXPECT_LT(5 * apart(place, place + 1), apart(place, place + 15));
    }
}

TEST(Layout, KeepsCitiesApartWhenEveryCostIsZero) {
    const Layout layout = layoutOf(Instance::fromMatrix(3, std::vector<Cost>(9)));
    EXPECT_GT(std::hypot(layout.points[0].x - layout.points[1].x,
                         layout.points[0].y - layout.points[1].y),
              0.01);
}

} // namespace
} // namespace tourlab::test
