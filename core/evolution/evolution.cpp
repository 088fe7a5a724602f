#include "core/evolution/evolution.hpp"

#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {

void Evolution::step(const std::stop_token& stop) {
    if (const auto due = schedule_.takeRestart(generation(), population_.size())) {
        restart(*due, stop);
    }
    if (stop.stop_requested()) {
        return;
    }
    select();
    breed(stop);
    if (stop.stop_requested()) {
        offerCheapest(children_);
        return;
    }
    keepSurvivors();
    mutateSurvivors(stop);
    updateCensus(stop);
    reportable_ = true;
}

/// Fills the mating pool with copies of the population's tours, more of those that are cheaper.
void Evolution::select() {
    parents_.swap(population_);
    store_.keepOnly(parents_);
    selector_.select(parents_, settings(),
                     streamFor(settings().seed, generation(), Purpose::Selection));
    std::ranges::transform(selector_.pool(), pool_.begin(),
                           [this](std::uint32_t index) { return parents_[index]; });
}

/// Crosses each tour of the pool with the next, which makes as many children as there are parents.
void Evolution::breed(const std::stop_token& stop) {
    bredIn_ = generation();
    applied_.crossoverOptions = schedule_.options();
    breeder_.breed(
        {.settings = applied_, .generation = generation(), .stop = stop, .census = census_.get()},
        pool_, children_);
    countEvaluations(children_.size() + (breeder_.pairsCrossed() * (settings().brood - 1)));
}

/// Parents and children compete for the places in the next population.
void Evolution::keepSurvivors() {
    chooseSurvivors(parents_, children_, selector_.pool(), settings(), ranking_);
    for (std::size_t place = 0; place < population_.size(); ++place) {
        const std::size_t index = ranking_[place].index;
        population_[place] =
            index < parents_.size() ? parents_[index] : children_[index - parents_.size()];
    }
    if (settings().survival == Survival::Plus) {
        store_.shareCopies(population_);
    }
    offerCheapest(population_);
    schedule_.note(population_);
}

/// Each survivor may be mutated, even the best. Breeder makes any mutation of mates or children.
void Evolution::mutateSurvivors(const std::stop_token& stop) {
    if (settings().mutationTarget != MutationTarget::Survivors) {
        return;
    }
    const Random streams = streamFor(settings().seed, generation(), Purpose::Mutation);
    const Interrupt interrupt = interruptBy(stop);
    bool improved = false;
    for (std::size_t index = 0; index < population_.size(); ++index) {
        if (Mutator mutator(settings(), instance(), streams.fork(index));
            mutator.strikes() && !interrupt.requested()) {
            Member& member = population_[index];
            const TourView original = tour(member);
            member.slot = store_.acquire();
            std::ranges::copy(original, store_[member.slot].begin());
            mutator.apply(store_[member.slot], interrupt);
            member.cost = instance().tourCost(tour(member));
            countEvaluations(1);
            improved = improved || member.cost < best().cost;
        }
    }
    if (improved) {
        offerCheapest(population_);
    }
}

void Evolution::offerCheapest(std::span<const Member> members) {
    const Member cheapest = cheapestOf(members);
    offer(tour(cheapest), cheapest.cost);
}

} // namespace tourlab
