#include "core/evolution/selection.hpp"

#include <algorithm>
#include <numeric>

namespace tourlab {

void Selector::resize(std::size_t population) {
    costs_.resize(population);
    expected_.resize(population);
    wheel_.resize(population);
    pool_.resize(population);
}

void Selector::select(std::span<const Member> population, const Settings& settings, Random random) {
    const SelectionInfo& scheme = infoOf(settings.selection);
    std::ranges::transform(population, costs_.begin(), &Member::cost);
    scheme.weigh({.costs = costs_,
                  .copies = expected_,
                  .spare = pool_,
                  .contestants = settings.tournamentSize});
    if (scheme.sampling == Sampling::Remainder) {
        drawByRemainder(random);
    } else {
        drawByWheel(random);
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
