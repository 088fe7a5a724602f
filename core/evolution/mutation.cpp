#include "core/evolution/mutation.hpp"

namespace tourlab {
namespace {

void mutateAt(std::size_t position, TourSpan tour, const Settings& settings,
              const Instance& instance, Random& random) {
    const MutationSite site{.tour = tour,
                            .position = position,
                            .random = random,
                            .instance = instance,
                            .neighbours = settings.search.neighbours};
    infoOf(settings.mutation).mutate(site);
}

} // namespace

void mutateOnce(TourSpan tour, const Settings& settings, const Instance& instance, Random& random) {
    if (tour.size() >= 3) {
        mutateAt(1 + random.below(tour.size() - 1), tour, settings, instance, random);
    }
}

void Mutator::findNextGene() {
    while (position_ < cities_ && !random_.chance(settings_.mutationRate)) {
        ++position_;
    }
}

void Mutator::apply(TourSpan tour, const Interrupt& interrupt) {
    while (strikes()) {
        mutateAt(position_, tour, settings_, instance_, random_);
        const bool goesOn =
            settings_.mutationScope == MutationScope::PerGene && !interrupt.requested();
        position_ = goesOn ? position_ + 1 : cities_;
        findNextGene();
    }
}

} // namespace tourlab
