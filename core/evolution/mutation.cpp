#include "core/evolution/mutation.hpp"

#include <algorithm>

namespace tourlab {
namespace {

void swapWithAnother(TourSpan tour, std::size_t position, Random& random) {
    const std::size_t other = 1 + random.below(tour.size() - 2);
    std::swap(tour[position], tour[other < position ? other : other + 1]);
}

/// The first position from `position` on that chance strikes, or `end`.
std::size_t nextStruck(std::size_t position, std::size_t end, double rate, Random& random) {
    while (position < end && !random.chance(rate)) {
        ++position;
    }
    return position;
}

} // namespace

Member mutate(const Member& member, const Instance& instance, const Settings& settings,
              Random random, TourStore& store) {
    const std::size_t cities = instance.size();
    if (cities < 3) {
        return member;
    }
    const double rate = settings.mutationRate;
    const bool perGene = settings.mutationScope == MutationScope::PerGene;
    std::size_t position = cities;
    if (perGene) {
        position = nextStruck(1, cities, rate, random);
    } else if (random.chance(rate)) {
        position = 1 + random.below(cities - 1);
    }
    if (position == cities) {
        return member;
    }

    const std::uint32_t slot = store.acquire();
    const TourSpan mutant = store[slot];
    std::ranges::copy(store[member.slot], mutant.begin());
    while (position < cities) {
        swapWithAnother(mutant, position, random);
        position = perGene ? nextStruck(position + 1, cities, rate, random) : cities;
    }
    return {.slot = slot, .cost = instance.tourCost(mutant)};
}

} // namespace tourlab
