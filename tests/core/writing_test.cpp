#include "core/formats/instance_writers.hpp"
#include "core/formats/tour_file.hpp"
#include "core/problem/generators.hpp"
#include "core/problem/layout.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

#include <set>

namespace tourlab::test {
namespace {

/// Any metric, with fractions of every length, and names that other readers would trip on.
Instance awkwardInstance(Random& random) {
    const std::size_t cities = 1 + random.below(9);
    const auto metric =
        static_cast<Metric>(random.below(static_cast<std::size_t>(Metric::GreatCircle) + 1));
    const auto number = [&random] {
        return random.chance(0.5) ? static_cast<double>(random.below(80'000)) / 1000
                                  : random.unit() * 80;
    };
    std::vector<std::string> names{"a, \"b\"", "# 1",   "% 2",       "=SUM(A1)", "Total",
                                   "x",        "1,234", "Köln; 3 4", "EOF"};
    random.shuffle(std::span(names));
    names.resize(random.chance(0.7) ? cities : 0);
    if (metric == Metric::Explicit) {
        std::vector<Cost> costs(cities * cities);
        std::ranges::generate(costs, number);
        return Instance::fromMatrix(
            cities, costs,
            {.name = "n", .cityNames = cities > 1 ? names : std::vector<std::string>()});
    }
    std::vector<Point> points(cities);
    for (Point& point : points) {
        point = {number() - 40, number(), coordinateCount(metric) == 3 ? number() : 0};
    }
    return Instance::fromPoints(metric, points, {.name = "n", .cityNames = names});
}

PROPERTY(Writing, EitherFormatGivesTheSameCostsAndNamesBack) {
    Random random(seed);
    for (int round = 0; round < 5; ++round) {
        const Instance instance = awkwardInstance(random);
        for (const char* file : {"n.csv", "n.tsp"}) {
            const std::string text = writeInstance(instance, file);
            SCOPED_TRACE(text);
            const Problem read = readProblem(text, file);
            ASSERT_TRUE(read.instance->costMatrix() == instance.costMatrix());
            ASSERT_TRUE(instance.details().cityNames.empty() ||
                        read.instance->details().cityNames == instance.details().cityNames);
        }
        const Tour tour = randomTour(instance.size(), random);
        ASSERT_TRUE(readTour(writeRouteCsv(instance, tour), "r", tour.size()) == tour);
    }
}

TEST(Writing, ARouteKeepsTheUsersNamesAsText) {
    const Instance instance = Instance::fromPoints(Metric::Exact2d, {{0, 0}, {3, 4}, {3, 0}},
                                                   {.cityNames = {"Depot", "=1+1", "a,b"}});
    EXPECT_EQ(writeRouteCsv(instance, tourOf({1, 3, 2})),
              "stop,city,name,x,y,cost_so_far,cost_to_next\n1,1,Depot,0,0,0,3\n2,3,\"a,b\",3,0,3,"
              "4\n3,2,'=1+1,3,4,7,5\n");
}

TEST(Generators, GiveTheSizeAskedForAndFollowTheSeed) {
    for (const Generator& generator : generators()) {
        SCOPED_TRACE(generator.key);
        for (const std::size_t cities : {1U, 2U, 37U}) {
            EXPECT_EQ(generate(generator.key, cities, 1).instance().size(), cities);
        }
        const Instance instance = generate(generator.key, 37, 1).instance();
        EXPECT_EQ(instance.symmetric(), !generator.asymmetric);
        EXPECT_EQ(instance.fingerprint(), generate(generator.key, 37, 1).instance().fingerprint());
        EXPECT_NE(instance.fingerprint(), generate(generator.key, 37, 2).instance().fingerprint());
    }
    EXPECT_EQ(problemOf(generate("grid", 16, 5).instance()).optimum, 1600);
    EXPECT_NEAR(held(problemOf(generate("circle", 12, 5).instance()).optimum), 12 * 258.8, 6);
    EXPECT_THAT(errorOf([] { generate("asymmetric", 5001, 1); }), HasSubstr("limit of 5000"));
    EXPECT_THAT(errorOf([] { generate("spiral", 5, 1); }), HasSubstr("uniform, clustered"));
}

TEST(Sketch, DeletingACityLeavesTheOtherCostsAsTheyWere) {
    Sketch sketch = generate("asymmetric", 5, 1);
    const Instance before = sketch.instance();
    sketch.remove(1);
    sketch.add({5, 5});
    const Instance after = sketch.instance();
    EXPECT_EQ(after.cost(0, 1), before.cost(0, 2));
    EXPECT_EQ(after.cost(3, 1), before.cost(4, 2));
}

TEST(Projection, TakesPlacesOffTheMapAsTheyWentOn) {
    for (const Metric metric : {Metric::Geo, Metric::GreatCircle, Metric::Euclidean2d}) {
        const std::vector<Point> places{{38.43, -9.08}, {60.1, 24.58}};
        const Projection projection(metric, places);
        EXPECT_EQ(projection.offMap(projection.onMap(places[0]), 0.01), places[0]);
    }
}

} // namespace
} // namespace tourlab::test
