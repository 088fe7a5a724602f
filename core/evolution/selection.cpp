#include "core/evolution/selection.hpp"

#include <algorithm>

namespace tourlab {

void expectCopies(std::span<const Member> population, std::span<double> expected) {
    // Fitness relative to the best is in the same proportions, and stays finite.
    const Cost cheapest = std::ranges::min(population, {}, &Member::cost).cost;
    double total = 0;
    for (std::size_t index = 0; index < population.size(); ++index) {
        const Cost cost = population[index].cost;
        expected[index] = cost == cheapest ? 1 : cheapest / cost;
        total += expected[index];
    }
    const double scale = static_cast<double>(population.size()) / total;
    for (double& copies : expected) {
        copies *= scale;
    }
}

void selectByRemainder(std::span<const double> expected, Random random,
                       std::span<std::uint32_t> pool) {
    // The fractions are laid end to end and sampled at unit spacing from a random offset. Unlike
    // tossing a coin for each until the pool is full, that gives each exactly its chance.
    double fractions = random.unit();
    std::size_t filled = 0;
    for (std::uint32_t index = 0; index < expected.size(); ++index) {
        auto copies = static_cast<std::size_t>(expected[index]);
        fractions += expected[index] - static_cast<double>(copies);
        if (fractions >= 1) {
            fractions -= 1;
            ++copies;
        }
        for (; copies > 0 && filled < pool.size(); --copies) {
            pool[filled++] = index;
        }
    }
    // Rounding can leave the fractions a hair short of the last place.
    const auto fittest = std::ranges::max_element(expected) - expected.begin();
    std::ranges::fill(pool.subspan(filled), static_cast<std::uint32_t>(fittest));
    random.shuffle(pool);
}

} // namespace tourlab
