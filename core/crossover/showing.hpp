#pragma once

#include "core/crossover/crossover_info.hpp"
#include "core/crossover/mating.hpp"
#include "core/crossover/trace.hpp"

namespace tourlab {

/// What the step-through needs of an operator.
class TraceableCrossover {
public:
    virtual ~TraceableCrossover() = default;

    /// One crossover with every decision written down. The choices in `listed` overrule chance.
    virtual Trace trace(const Mating& mating, Random random, const ChoiceList& listed) = 0;
};

std::unique_ptr<TraceableCrossover> makeTraceable(const CrossoverInfo& info,
                                                  const Instance& instance);

/// Copies the parents into a trace, and returns a mating of the copies. If `turned`, they start at
/// city 1, and the trace notes any that had to be turned.
Mating readParentsInto(Trace& trace, const Mating& mating, bool turned);

} // namespace tourlab
