#include "core/evolution/presets.hpp"

#include "core/support/named.hpp"

namespace tourlab {

namespace {

Settings diverseSettings() {
    Settings settings;
    settings.crossoverOptions.scxWraps = true;
    settings.crossoverOptions.scxStartsAnywhere = true;
    settings.survival = Survival::Distinct;
    return settings;
}

/// A small population settles quickly, so the paper's 2,000,000 children pay for many restarts.
Settings tunedSettings() {
    Settings settings = diverseSettings();
    settings.population = 10;
    settings.generations = 200'000;
    settings.restartAfter = 400;
    settings.crossoverRate = 0.2;
    settings.mutation = Mutation::Near;
    settings.mutationTarget = MutationTarget::Children;
    settings.mutationRate = 1;
    settings.search.neighbours = 6;
    return settings;
}

Settings memeticSettings() {
    Settings settings = diverseSettings();
    settings.population = 60;
    settings.restartAfter = 60;
    settings.mutation = Mutation::Segment;
    settings.mutationTarget = MutationTarget::Mate;
    settings.mutationRate = 1;
    settings.search.moves = SearchMoves::All;
    return settings;
}

Settings eaxSettings() {
    Settings settings{.crossover = "eax", .population = 300, .mutationRate = 0};
    settings.crossoverOptions.eSets = ESets::Staged;
    settings.selection = Selection::Everyone;
    settings.survival = Survival::Entropy;
    settings.brood = 30;
    settings.start = Start::Improved;
    return settings;
}

/// A small population is quick and often enough. Each time it converges, a larger one follows.
Settings strongestSettings() {
    Settings settings = eaxSettings();
    settings.start = Start::LinKernighan;
    settings.population = 16;
    settings.brood = 20;
    settings.patience = 6;
    settings.largestPopulation = 512;
    return settings;
}

} // namespace

std::span<const Preset> presets() {
    static const std::vector<Preset> all{
        {"paper", "The algorithm of Ahmed (2010), as written", {}},
        {"diverse", "SCX wraps round and starts anywhere, and duplicates give way",
         diverseSettings()},
        {"tuned",
         "Mutations that join near cities, and restarts, in the paper's number of children",
         tunedSettings()},
        {"memetic", "Local search improves every child", memeticSettings()},
        {"eax", "The genetic algorithm of Nagata and Kobayashi (2013)", eaxSettings()},
        {"strongest",
         "Lin-Kernighan makes the first tours, and EAX combines them in ever larger populations",
         strongestSettings()},
    };
    return all;
}

const Preset& presetNamed(std::string_view key) {
    return namedIn(presets(), "preset", key);
}

} // namespace tourlab
