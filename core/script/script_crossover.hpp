#pragma once

#include "core/script/script.hpp"

namespace tourlab {

/// A script as an operator. A failure is thrown as CrossoverError, except by `trace`, which keeps
/// it in Trace::fault. Calls that take no stop token use the thread's; see ThreadStop.
std::unique_ptr<Crossover> makeScriptCrossover(Script& script, const Instance& instance);

} // namespace tourlab
