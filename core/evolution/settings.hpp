#pragma once

#include "core/crossover/options.hpp"
#include "core/mutation/mutation_info.hpp"
#include "core/search/local_search.hpp"
#include "core/selection/selection_info.hpp"

#include <cstdint>
#include <string>

namespace tourlab {

/// Generation 0 is the first population.
using Generation = std::uint64_t;

/// What the mutation rate is the chance of.
enum class MutationScope : std::uint8_t { PerTour, PerGene };
enum class MutationTarget : std::uint8_t { Survivors, Mate, Children };
enum class Survival : std::uint8_t { Plus, Distinct, Generational, Parent, Entropy };
enum class Start : std::uint8_t { Random, Nearest, Improved, LinKernighan };

/// With an instance, these determine a run. The defaults are the paper's. Each field has a row in
/// settingTable(), which gives its range and meaning.
struct Settings {
    std::string crossover = "scx";
    std::uint32_t population = 200;
    double crossoverRate = 1.0;
    double mutationRate = 0.01;
    MutationScope mutationScope = MutationScope::PerTour;
    CrossoverOptions crossoverOptions{};
    Generation generations = 10'000;
    std::uint64_t seed = 1;
    Mutation mutation = Mutation::Swap;
    MutationTarget mutationTarget = MutationTarget::Survivors;
    Selection selection = Selection::Remainder;
    std::uint32_t tournamentSize = 3;
    Survival survival = Survival::Plus;
    std::uint32_t elites = 2;
    std::uint32_t brood = 1;
    Start start = Start::Random;
    Generation restartAfter = 0;
    SearchOptions search{};
    std::uint32_t largestPopulation = 0;
    std::uint32_t patience = 0;
    std::string method = "ga"; ///< the key of a solver

    bool operator==(const Settings&) const = default;
};

} // namespace tourlab
