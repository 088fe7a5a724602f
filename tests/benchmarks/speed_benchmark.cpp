// The ratios in docs/speed.md that need no window. Each benchmark times both sides in turn, so that
// whatever else the machine does falls on both. TSPLIB comes from TOURLAB_TSPLIB_DIR.
#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/runner.hpp"
#include "core/problem/generators.hpp"
#include "core/stepping/marking.hpp"
#include "tests/benchmarks/stopwatch.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/plain_ga.hpp"

#include <benchmark/benchmark.h>

namespace tourlab::test {
namespace {

void paperRun(benchmark::State& state, const char* crossover) try {
    const Problem problem = openProblem("kroA100", tsplibCorpus());
    Settings settings{.crossover = crossover};
    double plain = 0;
    double ours = 0;
    for (; state.KeepRunning(); ++settings.seed) {
        BestTour expected;
        BestTour found;
        plain += secondsOf([&] { expected = runPlainGa(*problem.instance, settings); });
        const double seconds = secondsOf([&] { found = solve(*problem.instance, settings).best; });
        ours += seconds;
        state.SetIterationTime(seconds);
        if (found.tour != expected.tour) {
            state.SkipWithError("the two found different tours");
        }
    }
    state.counters["times_faster"] = plain / ours;
} catch (const InputError& error) {
    state.SkipWithError(error.what());
}

/// Crosses random parents: enough different pairs that no branch predictor learns them.
class RandomCrossings {
public:
    RandomCrossings(const char* crossover, std::size_t cities)
        : instance_(generate("uniform", cities, 1).instance()),
          crossover_(crossoverNamed(crossover).create(instance_)), child_(cities) {
        for (std::size_t parent = 0; parent <= citiesInRound / cities; ++parent) {
            parents_.push_back(randomTour(cities, random_));
        }
    }

    /// The seconds that one child takes, over a round of them.
    double timeChild() {
        const double seconds = secondsOf([this] {
            for (std::size_t pair = 1; pair < parents_.size(); ++pair) {
                crossover_->cross({.first = parents_[pair - 1], .second = parents_[pair]},
                                  Random(random_.next()), child_);
            }
        });
        return seconds / static_cast<double>(parents_.size() - 1);
    }

private:
    static constexpr std::size_t citiesInRound = 200'000;

    Instance instance_;
    std::unique_ptr<Crossover> crossover_;
    Random random_{1};
    std::vector<Tour> parents_;
    Tour child_;
};

void oneChild(benchmark::State& state, const char* crossover) {
    std::array<RandomCrossings, 3> sizes{
        {{crossover, 100}, {crossover, 1'000}, {crossover, 10'000}}};
    std::array<double, 3> seconds{};
    while (state.KeepRunning()) {
        for (std::size_t size = 0; size < sizes.size(); ++size) {
            seconds[size] += sizes[size].timeChild();
        }
    }
    const auto rounds = static_cast<double>(state.iterations());
    state.counters["ns_a_city_100"] = seconds[0] / rounds * 1e7;
    state.counters["ns_a_city_1000"] = seconds[1] / rounds * 1e6;
    state.counters["growth_to_10000"] = seconds[2] / seconds[1];
}

void experimentOnTwoCores(benchmark::State& state) {
    const Experiment experiment =
        prepareExperiment({.instances = {"uniform50", "clusters80"},
                           .sweeps = {parseSweep(settingNamed("crossover"), "scx,erx,gnx"),
                                      parseSweep(settingNamed("generations"), "2000")},
                           .runs = 25},
                          {});
    std::array<double, 2> seconds{};
    while (state.KeepRunning()) {
        for (std::size_t jobs = 1; jobs <= 2; ++jobs) {
            const Scratch scratch;
            seconds[jobs - 1] += secondsOf([&] {
                ExperimentRunner(experiment, scratch.path("runs"), {}, jobs)
                    .wait(std::chrono::hours(1));
            });
        }
    }
    state.counters["times_faster"] = seconds[0] / seconds[1];
    state.counters["runs_a_second"] = static_cast<double>(experiment.plan.size()) *
                                      static_cast<double>(state.iterations()) / seconds[1];
}

/// The slowest of many markings at 20 cities, as a share of the second that one may take. Half of
/// the children are right, and half have two cities swapped, which is the hardest kind to rule out.
void marking(benchmark::State& state, const std::string& key) {
    const Problem problem = madeUpProblem(20);
    std::chrono::duration<double> slowest{};
    double notSure = 0;
    for (std::uint64_t seed = 0; state.KeepRunning(); ++seed) {
        const CrossoverCase setup = randomCase(problem, key, seed);
        Tour child = Walkthrough(setup).built();
        if (Random random(seed); seed % 2 == 1) {
            const std::size_t place = random.below(child.size() - 1);
            std::swap(child[place], child[place + 1]);
        }
        const auto start = std::chrono::steady_clock::now();
        notSure += markChild(setup, {}, formatTour(child)).grade == Grade::NotSure ? 1 : 0;
        slowest = std::max<std::chrono::duration<double>>(slowest,
                                                          std::chrono::steady_clock::now() - start);
    }
    state.counters["slowest/1s"] = slowest.count();
    state.counters["notSure"] = notSure;
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) {
    using namespace tourlab;
    for (const std::string crossover : {"scx", "erx", "gnx"}) {
        benchmark::RegisterBenchmark(
            ("paperRun/" + crossover).c_str(),
            [crossover](benchmark::State& state) { test::paperRun(state, crossover.c_str()); })
            ->Iterations(5)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    }
    for (const CrossoverInfo& info : crossovers()) {
        const std::string key(info.key);
        benchmark::RegisterBenchmark(
            ("oneChild/" + key).c_str(),
            [key](benchmark::State& state) { test::oneChild(state, key.c_str()); })
            ->Iterations(key == "eax" ? 3 : 50)
            ->Unit(benchmark::kMillisecond);
        if (info.heritage != Heritage::Control) {
            benchmark::RegisterBenchmark(
                ("marking/" + key).c_str(),
                [key](benchmark::State& state) { test::marking(state, key); })
                ->Iterations(100)
                ->Unit(benchmark::kMillisecond);
        }
    }
    benchmark::RegisterBenchmark("experimentOnTwoCores", test::experimentOnTwoCores)
        ->Iterations(5)
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
