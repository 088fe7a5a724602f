#include "core/evolution/selection.hpp"

#include <algorithm>
#include <numeric>

namespace tourlab {

void Selector::resize(std::size_t population) {
    expected_.resize(population);
    wheel_.resize(population);
    pool_.resize(population);
}

void Selector::select(std::span<const Member> population, const Settings& settings, Random random) {
    switch (settings.selection) {
    case Selection::Remainder:
        weighByFitness(population);
        drawByRemainder(random);
        break;
    case Selection::Roulette:
        weighByFitness(population);
        drawByWheel(random);
        break;
    case Selection::Rank: // linear from 2 down to 0, which is what a contest of two comes to
        weighByRank(population, 2);
        drawByRemainder(random);
        break;
    case Selection::Tournament: // a spin with each tour's odds of winning replaces the contest
        weighByRank(population, settings.tournamentSize);
        drawByWheel(random);
        break;
    case Selection::Everyone:
        std::ranges::fill(expected_, 1);
        drawByRemainder(random);
        break;
    }
}

void Selector::weighByFitness(std::span<const Member> population) {
    // Fitness relative to the best is in the proportions of 1 / cost, and stays finite.
    const Cost cheapest = cheapestOf(population).cost;
    double total = 0;
    for (std::size_t index = 0; index < population.size(); ++index) {
        const Cost cost = population[index].cost;
        expected_[index] = cost == cheapest ? 1 : cheapest / cost;
        total += expected_[index];
    }
    const double scale = static_cast<double>(population.size()) / total;
    for (double& copies : expected_) {
        copies *= scale;
    }
}

void Selector::weighByRank(std::span<const Member> population, std::uint32_t contestants) {
    const auto size = static_cast<double>(population.size());
    // The chance that no contestant is among the best `count`. Not std::pow, which libraries round
    // differently.
    const auto noneAmongBest = [=](std::size_t count) {
        double chance = 1;
        for (std::uint32_t contestant = 0; contestant < contestants; ++contestant) {
            chance *= 1 - (static_cast<double>(count) / size);
        }
        return chance;
    };
    const auto costOf = [population](std::uint32_t index) { return population[index].cost; };
    std::iota(pool_.begin(), pool_.end(), 0U);
    // Equal costs get equal shares, so their order after the sort does not matter.
    std::ranges::sort(pool_, {}, costOf);
    for (std::size_t first = 0, last = 0; first < pool_.size(); first = last) {
        while (last < pool_.size() && costOf(pool_[last]) == costOf(pool_[first])) {
            ++last;
        }
        const double share =
            (noneAmongBest(first) - noneAmongBest(last)) / static_cast<double>(last - first);
        for (std::size_t rank = first; rank < last; ++rank) {
            expected_[pool_[rank]] = size * share;
        }
    }
}

void Selector::drawByRemainder(Random& random) {
    // The fractions are laid end to end and sampled at unit spacing from a random offset. Unlike
    // tossing a coin for each until the pool is full, that gives each exactly its chance.
    double fractions = random.unit();
    std::size_t filled = 0;
    for (std::uint32_t index = 0; index < expected_.size(); ++index) {
        auto copies = static_cast<std::int32_t>(expected_[index]); // signed converts faster
        fractions += expected_[index] - static_cast<double>(copies);
        if (fractions >= 1) {
            fractions -= 1;
            ++copies;
        }
        for (; copies > 0 && filled < pool_.size(); --copies) {
            pool_[filled++] = index;
        }
    }
    if (filled < pool_.size()) { // rounding can leave the fractions a hair short of the last place
        pool_.back() =
            static_cast<std::uint32_t>(std::ranges::max_element(expected_) - expected_.begin());
    }
    random.shuffle(std::span(pool_));
}

void Selector::drawByWheel(Random& random) {
    std::partial_sum(expected_.begin(), expected_.end(), wheel_.begin());
    for (std::uint32_t& index : pool_) {
        const auto stop =
            std::upper_bound(wheel_.begin(), wheel_.end() - 1, random.unit() * wheel_.back());
        index = static_cast<std::uint32_t>(stop - wheel_.begin());
    }
}

} // namespace tourlab
