// optimum_benchmark RUNS INSTANCE...
//
// For each instance with a known optimum: the lower bound and its time, and the expected time in
// which the strongest preset reaches the optimum on one thread and on two.

#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "core/library/problem.hpp"
#include "core/library/user_folders.hpp"
#include "core/search/lower_bound.hpp"
#include "core/support/text.hpp"
#include "tests/benchmarks/stopwatch.hpp"

#include <fmt/format.h>

namespace tourlab::test {
namespace {

void measure(const std::string& name, std::uint64_t runs) {
    const Problem problem = openProblem(name, userTsplibFolder());
    const Cost optimum = problem.optimum.value_or(0);
    LowerBound bound;
    const double bounding =
        secondsOf([&] { bound = findLowerBound(*problem.instance).value_or(bound); });
    fmt::print("{:10} bound {:5.2f} % below{} in {:5.2f} s", name,
               100 * (1 - (bound.cost / optimum)), bound.proved() ? ", proved," : "", bounding);
    std::array<double, 2> seconds{};
    std::uint64_t reached = 0;
    Settings settings = presetNamed("strongest").settings;
    for (settings.seed = 1; settings.seed <= runs; ++settings.seed) {
        for (const std::size_t threads : {1U, 2U}) {
            // Afresh, so that each run pays for its own neighbour lists.
            const Problem own = openProblem(name, userTsplibFolder());
            const Solution solution =
                solve(*own.instance, settings, {.target = optimum, .threads = threads});
            seconds.at(threads - 1) += solution.seconds;
            reached += threads == 1 && solution.reason == StopReason::Target ? 1U : 0U;
        }
    }
    if (runs > 0) {
        fmt::print("; {} of {} optimal, expected {:.3f} s, {:.2f} times as fast on two threads",
                   reached, runs, seconds[0] / static_cast<double>(reached),
                   seconds[0] / seconds[1]);
    }
    fmt::print("\n");
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) try {
    const std::vector<std::string> words(argv, argv + argc);
    for (std::size_t index = 2; index < words.size(); ++index) {
        tourlab::test::measure(words[index], tourlab::parseWhole(words[1]).value_or(0));
    }
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
