#include "core/evolution/evolution.hpp"

namespace tourlab {

SolverInfo gaSolver() {
    return {.key = "ga",
            .label = "Genetic algorithm",
            .help = "A population of tours is improved by selection, crossover and mutation.",
            .create = createSolver<Evolution>};
}

} // namespace tourlab
