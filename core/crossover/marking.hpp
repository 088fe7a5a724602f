#pragma once

#include "core/crossover/showing.hpp"

namespace tourlab {

/// A search for the choices with which an operator makes a student's child.
struct Inquiry {
    Mating mating;
    TourView aim;     ///< the student's child
    ChoiceList given; ///< cuts or positions that are fixed
    /// Crosses with these choices. Choices of a city need not be listed, since they follow `aim`.
    std::function<void(const ChoiceList&)> attempt;
    /// Whether the search should go on: false once the child is made, or time has run out.
    std::function<bool()> open;
};

/// What marking needs of an operator.
class MarkableCrossover : public TraceableCrossover {
public:
    /// Crosses with the `listed` choices, and writes the child as Trace::built would hold it. Where
    /// the rule leaves a city to chance, it takes the one in `aim` if it may. Returns the choices
    /// that repeat this crossover.
    virtual ChoiceList attempt(const Mating& mating, const ChoiceList& listed, TourView aim,
                               TourSpan built);

    /// Calls Inquiry::attempt with one list of choices after another. Returns whether the search is
    /// exhaustive: if any choices make the student's child, one of those lists does.
    virtual bool inquire(const Inquiry& inquiry);
};

std::unique_ptr<MarkableCrossover> makeMarkable(const CrossoverInfo& info,
                                                const Instance& instance);

} // namespace tourlab
