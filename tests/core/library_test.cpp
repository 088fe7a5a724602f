#include "core/formats/files.hpp"
#include "core/formats/tour_file.hpp"
#include "core/library/bundled.hpp"
#include "core/library/catalogue.hpp"
#include "tests/support/fixtures.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

TEST(Bundled, EachOpensCleanlyWithATourForItsOptimum) {
    for (const BundledInstance& entry : bundledInstances()) {
        const Problem& problem = bundled(std::string(entry.name));
        EXPECT_EQ(problem.instance->name(), entry.name);
        EXPECT_THAT(problem.warnings, IsEmpty());
        EXPECT_EQ(problem.optimum.has_value(), problem.instance->size() <= 200) << entry.name;
        EXPECT_EQ(problem.instance->tourCost(problem.optimalTour), problem.optimum.value_or(0));
    }
}

TEST(Bundled, ThePapersExampleHasItsOptimum) {
    EXPECT_EQ(bundled("ahmed7").optimum, 158);
    EXPECT_EQ(bundled("ahmed7").optimalTour, tourOf({1, 7, 2, 6, 5, 3, 4}));
}

TEST(Bundled, TheCircleAndTheGridMeetALowerBound) {
    // No tour can do better than each city's two cheapest edges.
    for (const char* name : {"circle30", "grid64"}) {
        const Instance& instance = *bundled(name).instance;
        std::vector<Cost> costs = instance.costMatrix();
        Cost bound = 0;
        for (std::size_t city = 0; city < instance.size(); ++city) {
            const auto row = std::span(costs).subspan(city * instance.size(), instance.size());
            std::ranges::sort(row);
            bound += (row[1] + row[2]) / 2;
        }
        EXPECT_EQ(bundled(name).optimum, bound);
    }
}

TEST(Catalogue, KnowsAnInstanceByItsCostsAndNotItsName) {
    const Instance& real = *bundled("uniform50").instance;
    std::vector<Cost> costs = real.costMatrix();
    EXPECT_EQ(problemOf(Instance::fromMatrix(50, costs, {.name = "other"})).optimum,
              bundled("uniform50").optimum);
    costs[7] -= 1; // an edge that the tour 1, 2, ..., n does not use
    EXPECT_EQ(problemOf(Instance::fromMatrix(50, costs, {.name = "uniform50"})).optimum,
              std::nullopt);
}

TEST(Problem, AFalseNameGetsItsOwnOptimum) {
    Scratch scratch;
    EXPECT_EQ(openProblem(scratch.write("berlin52.tsp", squareFile("berlin52"))).optimum, 40);
}

TEST(Problem, TakesTheTourBesideAFileOnlyIfItIsOptimal) {
    Scratch scratch;
    const Problem& circle = bundled("circle30");
    const std::string path =
        scratch.write("c.tsp", readFile(sourceFolder() / "instances/circle30.tsp"));
    scratch.write("c.opt.tour", writeTour(*circle.instance, identityTour(30)));
    EXPECT_THAT(openProblem(path).optimalTour, IsEmpty());
    scratch.write("c.opt.tour", writeTour(*circle.instance, circle.optimalTour));
    EXPECT_EQ(openProblem(path).optimalTour, circle.optimalTour);
    scratch.write("c.opt.tour", "rubbish");
    EXPECT_THAT(openProblem(path).warnings, ElementsAre(HasSubstr("c.opt.tour")));
}

TEST(Problem, FindsANameInTheTsplibFolderOrSaysWhereItLooked) {
    Scratch scratch;
    scratch.write("mine.atsp", squareFile());
    EXPECT_EQ(openProblem("mine", scratch.file()).instance->size(), 4U);
    EXPECT_THAT(errorOf([&] { openProblem("yours", scratch.file()); }),
                AllOf(HasSubstr(scratch.path()), HasSubstr("ahmed7")));
    EXPECT_THAT(errorOf([&] { openProblem(scratch.path()); }), HasSubstr("a folder"));
    EXPECT_THAT(errorOf([&] { openProblem(scratch.write("e.tsp", "\n")); }), HasSubstr("empty"));
}

TEST(Problem, KnowsWhereItCameFromAndHowItWasRead) {
    using Kind = InstanceOrigin::Kind;
    Scratch scratch;
    const ReadOptions exact{.exact = true};
    const std::string file = scratch.write("mine.tsp", squareFile());
    const std::string lab = pathText(sourceFolder() / "tests/samples/lab-format-1.tourlab");
    const auto origin = [&](const std::string& name, const ReadOptions& options) {
        return openProblem(name, scratch.file(), {}, options).origin;
    };
    EXPECT_EQ(origin("mine", exact), (InstanceOrigin{Kind::File, file, exact}));
    EXPECT_EQ(origin("circle30", {}), (InstanceOrigin{Kind::Bundled, "circle30"}));
    EXPECT_EQ(origin("circle30", exact), (InstanceOrigin{Kind::Bundled, "circle30", exact}));
    EXPECT_EQ(origin(lab, {}), (InstanceOrigin{Kind::Lab, lab}));
    EXPECT_EQ(readProblem(squareFile(), "pasted", exact).origin,
              (InstanceOrigin{Kind::Unsaved, "", exact}));
}

TEST(ReadFlags, SpellOptionsAsTheCommandLineDoesAndReadThemBack) {
    const ReadOptions all{
        .columns = {ColumnRole::Skip, ColumnRole::Latitude, ColumnRole::Longitude},
        .separator = ';',
        .decimalMark = ',',
        .firstLine = 3,
        .encoding = "windows-1250",
        .exact = true};
    EXPECT_EQ(flagsOf(all), (ReadFlags{{"columns", "skip,lat,lon"},
                                       {"separator", "semicolon"},
                                       {"decimal", "comma"},
                                       {"lines", "3:"},
                                       {"encoding", "windows-1250"},
                                       {"exact", "true"}}));
    EXPECT_THAT(flagsOf({}), IsEmpty());
    for (const ReadOptions& options :
         {all, ReadOptions{}, ReadOptions{.matrix = true, .separator = ' ', .lastLine = 9},
          ReadOptions{.columns = {ColumnRole::Name}, .matrix = true, .separator = ':'}}) {
        EXPECT_EQ(readOptionsFrom(flagsOf(options)), options);
    }
    EXPECT_THAT(errorOf([] { readOptionsFrom({{"page", "2"}}); }), HasSubstr("\"page\""));
    EXPECT_THAT(errorOf([] { readOptionsFrom({{"exact", "very"}}); }), HasSubstr("true or false"));
}

} // namespace
} // namespace tourlab::test
