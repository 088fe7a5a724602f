#pragma once

#include "core/crossover/crossover.hpp"

#include <cstdint>
#include <string>

namespace tourlab {

/// Generation 0 is the first, random population.
using Generation = std::uint64_t;

/// What the mutation rate is the chance of.
enum class MutationScope : std::uint8_t { PerTour, PerGene };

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

    bool operator==(const Settings&) const = default;
};

} // namespace tourlab
