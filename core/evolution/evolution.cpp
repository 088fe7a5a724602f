// One generation of the genetic algorithm: the body of the loop in section 2.9 of Ahmed (2010). The
// constructor, in population.cpp, makes the first population; Solver::advance counts the
// generations; and solve() decides when to end. Each tour is costed as it is made, so there is no
// separate step that evaluates the population.
//
// A Member is a tour's cost and its slot in the TourStore. Copies of a tour share a slot.

#include "core/evolution/evolution.hpp"

#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {

void Evolution::step(const std::stop_token& stop) {
    // Not in the paper: a run that has stalled may restart, if its settings say so.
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
    updateCensus(stop); // not in the paper: only survival by entropy keeps a census of edges
    reportable_ = true;
}

/// Reproduction. The population becomes the parents, and the mating pool is filled with copies of
/// them, in random order. A cheaper tour gets more copies.
void Evolution::select() {
    parents_.swap(population_);
    store_.keepOnly(parents_); // frees the last generation's other tours
    selector_.select(parents_, settings(),
                     streamFor(settings().seed, generation(), Purpose::Selection));
    std::ranges::transform(selector_.pool(), pool_.begin(),
                           [this](std::uint32_t index) { return parents_[index]; });
}

/// Crossover. Each tour of the pool is crossed with the next, with the crossover rate (the paper's
/// Pc) as its chance. That makes as many children as there are parents.
void Evolution::breed(const std::stop_token& stop) {
    bredIn_ = generation();
    applied_.crossoverOptions = schedule_.options();
    breeder_.breed(
        {.settings = applied_, .generation = generation(), .stop = stop, .census = census_.get()},
        pool_, children_);
    // With a brood of more than one, a pair also had children that were not kept.
    countEvaluations(children_.size() + (breeder_.pairsCrossed() * (settings().brood - 1)));
}

/// Survivor selection. Parents and children compete for the places in the next population.
void Evolution::keepSurvivors() {
    chooseSurvivors(parents_, children_, selector_.pool(), settings(), ranking_);
    for (std::size_t place = 0; place < population_.size(); ++place) {
        const std::size_t index = ranking_[place].index;
        population_[place] =
            index < parents_.size() ? parents_[index] : children_[index - parents_.size()];
    }
    if (settings().survival == Survival::Plus) {
        store_.shareCopies(population_); // only saves time
    }
    offerCheapest(population_);
    schedule_.note(population_);
}

/// Mutation. Each survivor, even the best, is mutated with the mutation rate (the paper's Pm) as
/// its chance. If the settings mutate mates or children instead, Breeder has done that.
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
