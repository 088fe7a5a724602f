#include "core/evolution/mutation.hpp"

namespace tourlab {

void Mutator::findNextGene() {
    while (position_ < cities_ && !random_.chance(settings_.mutationRate)) {
        ++position_;
    }
}

void Mutator::apply(TourSpan tour, const Interrupt& interrupt) {
    while (strikes()) {
        infoOf(settings_.mutation)
            .mutate({.tour = tour,
                     .position = position_,
                     .random = random_,
                     .instance = instance_,
                     .neighbours = settings_.search.neighbours});
        const bool goesOn =
            settings_.mutationScope == MutationScope::PerGene && !interrupt.requested();
        position_ = goesOn ? position_ + 1 : cities_;
        findNextGene();
    }
}

} // namespace tourlab
