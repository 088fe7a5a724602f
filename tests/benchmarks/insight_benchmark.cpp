// What looking inside the population adds to a lane's compute time at full speed:
// insight_benchmark INSTANCE...

#include "core/race/lane_runner.hpp"
#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include <iostream>

namespace tourlab::test {
namespace {

void benchmarkInsights(const std::string& name) {
    const Problem problem = openProblem(name, tsplibCorpus());
    for (const char* crossover : {"scx", "erx", "gnx"}) {
        const Settings settings{.crossover = crossover};
        LaneRunner lane(*problem.instance, problem.optimalTour, settings, {});
        // Rounds far shorter than a race's, which is the worst case: each is a chance to look.
        for (Generation end = 10; end <= settings.generations; end += 10) {
            lane.runTo(end, settings, false, {});
        }
        std::cout << fmt::format("{:<12} {}  {:4.1f} %\n", name, crossover,
                                 100 * lane.examiningSeconds() /
                                     lane.history().samples().back().seconds);
    }
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) try {
    for (const char* name : std::span(argv + 1, argv + argc)) {
        tourlab::test::benchmarkInsights(name);
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
