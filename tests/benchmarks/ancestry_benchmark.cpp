// What tracing a best tour's ancestry costs, beside the bare run: ancestry_benchmark INSTANCE

#include "core/ancestry/ancestry.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/presets.hpp"
#include "tests/benchmarks/stopwatch.hpp"
#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include <iostream>

namespace tourlab::test {
namespace {

void benchmarkAncestry(const Problem& problem, std::string_view preset, const char* crossover) {
    Settings settings = presetNamed(preset).settings;
    settings.crossover = crossover;
    settings.generations = 10'000;
    double running = 0;
    double tracing = 0;
    for (settings.seed = 1; settings.seed <= 3; ++settings.seed) {
        running += secondsOf([&] {
            for (Evolution run(*problem.instance, settings);
                 run.generation() < settings.generations;) {
                run.advance();
            }
        });
        tracing += secondsOf([&] {
            held(traceAncestry(problem.instance, {.settings = settings},
                               {.generation = settings.generations}));
        });
    }
    std::cout << fmt::format("{:<8} {}  run {:6.3f} s  traced {:6.3f} s  {:.2f} times\n", preset,
                             crossover, running / 3, tracing / 3, tracing / running);
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) try {
    using namespace tourlab::test;
    const tourlab::Problem problem =
        tourlab::openProblem(argc > 1 ? argv[1] : "uniform50", tsplibCorpus());
    for (const char* crossover : {"scx", "erx", "gnx"}) {
        benchmarkAncestry(problem, "paper", crossover);
    }
    for (const char* preset : {"diverse", "tuned"}) {
        benchmarkAncestry(problem, preset, "scx");
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
