#include "core/solvers/rival.hpp"

#include "core/evolution/mutation.hpp"
#include "core/solvers/cost_change.hpp"

#include <algorithm>

namespace tourlab {

Rival::Rival(const Instance& instance, const Settings& settings, const RunControl& control)
    : Solver(instance, settings, control), random_(settings.seed), budget_(control.evaluations) {
    Tour tour(instance.size());
    randomiseTour(tour, random_);
    offer(tour, instance.tourCost(tour));
    countEvaluations(1);
}

void Rival::step(const std::stop_token& stop) {
    const std::uint64_t population = settings().population;
    const std::uint64_t due = (generation() == 1 ? 0 : evaluations()) + population;
    const Generation left = std::max(settings().generations, generation()) - generation();
    const Interrupt interrupt = interruptBy(stop);
    beginGeneration(due + (left * population), interrupt);

    // An evaluation may take O(n), so a large instance is interrupted between any two.
    const std::uint64_t batch = 1 + (100'000 / instance().size());
    const std::uint64_t end = std::min(due, budget_);
    while (evaluations() < end && !interrupt.requested()) {
        const std::uint64_t count = std::min(batch, end - evaluations());
        for (std::uint64_t tried = 0; tried < count; ++tried) {
            tryTour(random_);
        }
        countEvaluations(count);
    }
    endGeneration();
}

void MutationWalk::beginGeneration(std::uint64_t /*planned*/, const Interrupt& interrupt) {
    if (infoOf(settings().mutation).usesNeighbours) {
        instance().prepareNeighbours(interrupt);
    }
}

void MutationWalk::tryTour(Random& random) {
    // Judging the mutation and making it draw the same choices, each from a copy of this stream.
    Random choices(random.next());
    const Cost change = costChange(tour_, cost_, settings(), instance(), choices, scratch_);
    if (change > 0) {
        if (!acceptsRise(change, random)) {
            return;
        }
        // A best tour is copied only when the walk leaves it, and not at each step down to it.
        if (cost_ < best().cost) {
            offerTour();
        }
    }
    mutateOnce(tour_, settings(), instance(), choices);
    cost_ += change;
    moved_ = true;
}

void MutationWalk::endGeneration() {
    if (moved_) {
        offerTour();
    }
}

void MutationWalk::offerTour() {
    if (!instance().wholeCosts()) {
        cost_ = instance().tourCost(tour_); // a running sum of fractions drifts
    }
    offer(tour_, cost_);
    moved_ = false;
}

} // namespace tourlab
