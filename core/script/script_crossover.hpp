#pragma once

#include "core/crossover/crossover.hpp"
#include "core/script/script.hpp"

namespace tourlab {

/// A script as an operator. A failure is thrown as CrossoverError, except by `trace`, which keeps
/// it in Trace::fault.
std::unique_ptr<Crossover> makeScriptCrossover(Script& script, const Instance& instance);

} // namespace tourlab
