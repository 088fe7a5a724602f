// Tests on TSPLIB, which may not be shipped. They run when TOURLAB_TSPLIB_DIR names a folder of it.

#include "core/evolution/solve.hpp"
#include "core/formats/files.hpp"
#include "core/library/catalogue.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>

#include <sstream>

namespace tourlab::test {
namespace {

class SlowCorpus : public testing::Test {
protected:
    void SetUp() override {
        if (tsplibCorpus().empty()) {
            GTEST_SKIP() << "TOURLAB_TSPLIB_DIR does not name a folder";
        }
    }
};

using ExpectedRow = std::map<std::string, std::string>;

std::vector<ExpectedRow> expectedRows() {
    const std::string text = readFile(tsplibCorpus() / "expected.csv");
    const std::vector<std::string_view> lines = splitWords(text, "\r\n");
    std::vector<ExpectedRow> rows;
    for (const std::string_view line : std::span(lines).subspan(1)) {
        std::istringstream cells{std::string(line)};
        ExpectedRow& row = rows.emplace_back();
        for (const std::string_view column : splitWords(lines.front(), ",")) {
            std::getline(cells, row[std::string(column)], ',');
        }
    }
    return rows;
}

void expectRowHolds(const ExpectedRow& row, const std::filesystem::path& file) {
    const Problem problem = openProblem(pathText(file));
    const Instance& instance = *problem.instance;
    EXPECT_THAT(problem.warnings, IsEmpty());
    EXPECT_EQ(instance.size(), parseWhole(row.at("dimension")));
    EXPECT_EQ(instance.symmetric(), row.at("kind") == "tsp");
    EXPECT_EQ(instance.tourCost(identityTour(instance.size())),
              parseReal(row.at("identity_tour_cost")));
    EXPECT_EQ(problem.optimum, parseReal(row.at("optimum")));
    if (const auto tour = tsplibCorpus() / (row.at("name") + ".opt.tour"); exists(tour)) {
        EXPECT_EQ(instance.tourCost(openTour(tour, instance)), parseReal(row.at("opt_tour_cost")));
        EXPECT_EQ(instance.tourCost(problem.optimalTour), problem.optimum);
    }
}

TEST_F(SlowCorpus, EveryFileGivesItsExpectedValues) {
    if (!exists(tsplibCorpus() / "expected.csv")) {
        GTEST_SKIP() << "the folder has no expected.csv";
    }
    int checked = 0;
    for (const ExpectedRow& row : expectedRows()) {
        SCOPED_TRACE(row.at("name"));
        const auto file = tsplibCorpus() / (row.at("name") + '.' + row.at("kind"));
        if (row.at("name") == "linhp318" && exists(file)) {
            EXPECT_THAT(errorOf([&] { openProblem(pathText(file)); }), HasSubstr("fixed edges"));
        } else if (exists(file)) {
            expectRowHolds(row, file);
            ++checked;
        }
    }
    EXPECT_GT(checked, 0);
}

/// Excess over ten runs of an independent implementation of the paper's algorithm.
struct Reference {
    const char* instance;
    const char* crossover;
    double mean;
    double deviation;
};

class SlowReference : public SlowCorpus, public testing::WithParamInterface<Reference> {};

TEST_P(SlowReference, MeanExcessAgrees) {
    const Reference& reference = GetParam();
    const Problem problem = openProblem(reference.instance, tsplibCorpus());
    constexpr double runs = 10;
    std::vector<double> excesses;
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const Solution solution =
            solve(*problem.instance, {.crossover = reference.crossover, .seed = seed},
                  {.target = problem.optimum});
        excesses.push_back(held(excessPercent(solution.best.cost, problem.optimum)));
    }
    // Welch's test, at 1 % over the nine comparisons together.
    const auto [mean, variance] = boost::math::statistics::mean_and_sample_variance(excesses);
    const double ours = variance / runs;
    const double theirs = reference.deviation * reference.deviation / (runs - 1);
    const double freedom =
        (runs - 1) * std::pow(ours + theirs, 2) / (ours * ours + theirs * theirs);
    const double critical = quantile(boost::math::students_t(freedom), 1 - (0.01 / 9 / 2));
    EXPECT_NEAR(mean, reference.mean, critical * std::sqrt(ours + theirs));
}

INSTANTIATE_TEST_SUITE_P(
    Slow, SlowReference,
    testing::Values(Reference{"ftv38", "scx", 6.57, 1.57}, Reference{"ftv38", "erx", 8.64, 3.03},
                    Reference{"ftv38", "gnx", 35.48, 7.08}, Reference{"eil51", "scx", 3.62, 1.94},
                    Reference{"eil51", "erx", 3.15, 1.35}, Reference{"eil51", "gnx", 30.56, 5.49},
                    Reference{"berlin52", "scx", 6.14, 1.79},
                    Reference{"berlin52", "erx", 4.05, 2.78},
                    Reference{"berlin52", "gnx", 32.02, 7.52}),
    [](const auto& test) { return std::string(test.param.instance) + '_' + test.param.crossover; });

} // namespace
} // namespace tourlab::test
