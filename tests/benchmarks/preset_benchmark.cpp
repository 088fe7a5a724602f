// How good a preset's tours are: preset_benchmark PRESET RUNS [INSTANCE...] [SETTING=VALUE...]
// Seeds count from 1, or from seed=N. With no instance it runs the paper's 26.

#include "core/evolution/presets.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solve.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include <iostream>

namespace tourlab::test {
namespace {

constexpr std::string_view papersInstances =
    "br17 ftv33 ftv35 ftv38 p43 ftv44 ftv47 ry48p ft53 ftv55 ftv64 ft70 ftv70 kro124p ftv170 "
    "bayg29 eil51 berlin52 eil76 pr76 kroA100 kroC100 eil101 lin105 brg180 d198";

struct Tally {
    double excess = 0;
    double seconds = 0;
    double slowest = 0;
    int optimal = 0;
    int runs = 0;

    void add(double runExcess, double runSeconds) {
        excess += runExcess;
        seconds += runSeconds;
        slowest = std::max(slowest, runSeconds);
        optimal += runExcess == 0 ? 1 : 0;
        ++runs;
    }

    void print(std::string_view name) const {
        std::cout << fmt::format("{:<10} mean excess {:7.4f} %  optimal {:3} of {:3}  mean {:6.2f} "
                                 "s  slowest {:6.2f} s\n",
                                 name, excess / runs, optimal, runs, seconds / runs, slowest)
                  << std::flush;
    }
};

void benchmarkPreset(const std::vector<std::string_view>& arguments) {
    const std::uint64_t runs = arguments.size() < 2 ? 0 : parseWhole(arguments[1]).value_or(0);
    if (runs == 0) {
        throw InputError("usage: preset_benchmark PRESET RUNS [INSTANCE...] [SETTING=VALUE...]");
    }
    Settings settings = presetNamed(arguments[0]).settings;
    std::vector<std::string_view> names;
    for (const std::string_view argument : std::span(arguments).subspan(2)) {
        if (const auto parts = splitWords(argument, "="); parts.size() == 2) {
            settingNamed(parts[0]).set(settings, settingNamed(parts[0]).parse(parts[1]));
        } else {
            names.push_back(argument);
        }
    }
    Tally all;
    for (const std::string_view name : names.empty() ? splitWords(papersInstances) : names) {
        const Problem problem = openProblem(std::string(name), tsplibCorpus());
        Tally one;
        for (Settings seeded = settings; seeded.seed < settings.seed + runs; ++seeded.seed) {
            const Solution solution = solve(*problem.instance, seeded, {.target = problem.optimum});
            for (Tally* tally : {&one, &all}) {
                tally->add(held(excessPercent(solution.best.cost, problem.optimum)),
                           solution.seconds);
            }
        }
        one.print(name);
    }
    all.print("all");
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) try {
    tourlab::test::benchmarkPreset({argv + 1, argv + argc});
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
