#include "core/crossover/registry.hpp"
#include "core/evolution/solve.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/lab/lab.hpp"
#include "core/problem/derived.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

/// A ring of roads, and one in `odds` of the others.
Instance sparseRoads(std::size_t cities, std::size_t odds, Random& random) {
    std::vector<Cost> costs(cities * cities, noRoad);
    const std::vector<City> next = successorsIn(randomTour(cities, random));
    for (std::size_t from = 0; from < cities; ++from) {
        for (std::size_t to = 0; to < cities; ++to) {
            if (next[from] == to || random.below(odds) == 0) {
                costs[(from * cities) + to] = costs[(to * cities) + from] =
                    static_cast<Cost>(1 + random.below(999)) / 8;
            }
        }
    }
    return Instance::fromRoads(cities, costs);
}

std::string withGap(const std::string& gap) {
    return "0,14," + gap + ",33\n14,0,11,25\n" + gap + ",11,0,16\n33,25,16,0\n";
}

TEST(MissingRoads, EveryWayOfWritingOneGivesTheSameInstance) {
    for (const char* gap :
         {"Inf", "", "-", "—", "null", "NaN", "#N/A", "-1", "1e6", "2147483647", "1e308"}) {
        const Problem problem = readProblem(withGap(gap), "t");
        EXPECT_THAT(problem.instance->roadMatrix(),
                    ElementsAre(0, 14, noRoad, 33, 14, 0, 11, 25, noRoad, 11, 0, 16, 33, 25, 16, 0))
            << gap;
        EXPECT_EQ(problem.optimum, 74);
    }
}

TEST(MissingRoads, ANumberThatMayBeACostStaysOneUntilItIsNamed) {
    for (const std::string gap : {"0", "9999"}) {
        const Problem unaided = readProblem(withGap(gap), "t");
        EXPECT_EQ(unaided.instance->missingRoads(), 0);
        EXPECT_THAT(unaided.warnings, ElementsAre(HasSubstr("--missing " + gap)));
        EXPECT_EQ(readProblem(withGap(gap), "t", {.missing = gap}).instance->missingRoads(), 1);
    }
}

TEST(MissingRoads, FewerAlwaysRankFirstAndACostComesApart) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        const Instance instance = sparseRoads(4 + random.below(12), 2, random);
        const auto takeApart = [&](const Tour& tour) {
            std::pair<std::size_t, Cost> parts;
            forEachStop(tour, [&](City, City city, City after) {
                parts.first += instance.isMissing(city, after) ? 1U : 0U;
                parts.second += instance.isMissing(city, after) ? 0 : instance.cost(city, after);
            });
            return parts;
        };
        const Tour one = randomTour(instance.size(), random);
        const Tour other = randomTour(instance.size(), random);
        const Cost cost = instance.tourCost(one);
        EXPECT_EQ(cost < instance.tourCost(other), takeApart(one) < takeApart(other));
        EXPECT_EQ(std::pair(instance.penalty().missingIn(cost), instance.penalty().lengthIn(cost)),
                  takeApart(one));
    }
}

TEST(MissingRoads, ARunGetsRidOfThemThoughEveryFirstTourHasSome) {
    Random random(2);
    const Instance instance = sparseRoads(30, 6, random);
    const auto missingAfter = [&](Generation generations) {
        Settings settings;
        settings.generations = generations;
        return instance.penalty().missingIn(solve(instance, settings, {}).best.cost);
    };
    EXPECT_GT(missingAfter(0), 5);
    EXPECT_EQ(missingAfter(300), 0);
}

TEST(MissingRoads, SavingKeepsThemAndKeepsAHugeCostACost) {
    Random random(3);
    for (const Instance& instance :
         {sparseRoads(8, 3, random),
          Instance::fromRoads(3, {0, 1, 2, noRoad, 0, 3, noRoad, noRoad, 0}),
          *readProblem(withGap("2147483647"), "t", {.missing = "none"}).instance}) {
        for (const std::string& text : {writeTsplib(instance), writeTable(instance),
                                        writeLab({.problem = problemOf(instance)})}) {
            EXPECT_EQ(readProblem(text, "t").instance->roadMatrix(), instance.roadMatrix()) << text;
        }
    }
}

TEST(MissingRoads, SaysWhereNoTourAvoidsThem) {
    for (const auto& [text, cause] :
         {std::pair(",a,b,c,d\na,0,1,2,\nb,1,0,3,\nc,2,3,0,\nd,,,,0",
                    "\"d\" cannot be reached by any road"),
          {"from,to,km\na,b,1\nb,c,1\nc,a,1\nd,e,1\ne,f,1\nf,d,1",
           R"("d", "e" and "f" cannot be reached from "a")"},
          {"from,to,km\na,b,1\nb,c,1\nc,a,1\nc,d,1", "only one road leads to \"d\""},
          {"from,to,km\na,b,1\nb,c,1\nc,a,1\nc,d,1\nd,e,1\ne,c,1",
           "the roads make no round trip"}}) {
        EXPECT_THAT(readProblem(text, "t").warnings, ElementsAre(HasSubstr(cause)));
    }
}

TEST(MissingRoads, NoStepOfAnyOperatorShowsThePenalty) {
    Random random(4);
    std::vector<Cost> costs = sparseRoads(9, 4, random).roadMatrix();
    for (Cost& cost : costs) {
        cost =
            cost == noRoad ? cost : 50 + std::fmod(std::floor(cost), 40); // no tour reaches 1,000
    }
    const Problem problem = problemOf(Instance::fromRoads(9, costs));
    for (const CrossoverInfo& info : crossovers()) {
        const Walkthrough walk(randomCase(problem, info.key, 1));
        for (std::size_t step = 0; step <= walk.lastStep(); ++step) {
            EXPECT_THAT(walk.step(step).sentence, Not(hasPattern("[0-9]{4}"))) << info.key;
        }
    }
}

TEST(DerivedInstances, TheFirstCitiesKeepTheirCostsAndGetTheirOwnOptimum) {
    const Problem first = openProblem("europe38", {}, {}, {.firstCities = 3});
    EXPECT_EQ(first.optimum, bundled("europe38").instance->tourCost(identityTour(3)));
    EXPECT_EQ(openOrigin(first.origin).instance->name(), "europe38-first3");
    EXPECT_TRUE(readProblem(withGap("inf"), "t", {.firstCities = 3}).instance->isMissing(0, 2));
    EXPECT_THAT(readProblem(withGap("7"), "t", {.firstCities = 9}).warnings,
                ElementsAre(HasSubstr("only 4 cities")));
}

TEST(DerivedInstances, WholeNumbersKeepTheCostsToScale) {
    for (const std::string& text : {std::string("x,y\n0,0\n0.3,0.4\n0.9,0.1"),
                                    std::string("lat,lon\n1,2\n3,40\n-5,6"), withGap("inf")}) {
        const Instance instance = *readProblem(text, "t").instance;
        const double scale = scaleForSolvers(instance);
        const Instance whole = inWholeNumbers(instance, scale);
        EXPECT_THAT(writeTsplib(whole),
                    AllOf(hasPattern("TYPE : (EUC_2D|EXPLICIT)"), Not(HasSubstr("inf"))));
        EXPECT_TRUE(whole.wholeCosts());
        EXPECT_NEAR(whole.cost(0, 1) / scale / instance.cost(0, 1), 1, 1e-5);
        EXPECT_THAT(errorOf([&] { inWholeNumbers(instance, 1e9); }),
                    HasSubstr("too large for Concorde"));
    }
}

TEST(DerivedInstances, ConcordesGeomIsInMetres) {
    // A degree of the equator, on a sphere of 6,378,388 m, is 111,323.9 m.
    EXPECT_EQ(readProblem("EDGE_WEIGHT_TYPE: GEOM\nNODE_COORD_SECTION\n1 0 0\n2 0 1", "t")
                  .instance->cost(0, 1),
              111324);
}

} // namespace
} // namespace tourlab::test
