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

void Selector::select(std::span<const Member> population, const Settings& settings, Random random,
                      std::vector<Pointer>* pointers) {
    const SelectionInfo& scheme = infoOf(settings.selection);
    std::ranges::transform(population, costs_.begin(), &Member::cost);
    scheme.weigh({.costs = costs_,
                  .copies = expected_,
                  .spare = pool_,
                  .contestants = settings.tournamentSize});
    if (scheme.sampling == Sampling::Remainder) {
        drawByRemainder(random, pointers);
    } else {
        drawByWheel(random, pointers);
    }
}

void Selector::drawByRemainder(Random& random, std::vector<Pointer>* pointers) {
    // The fractions are laid end to end and sampled at unit spacing from a random offset. Unlike
    // tossing a coin for each until the pool is full, that gives each exactly its chance. It
    // is the same as one spin of the whole wheel, with a pointer for each place at unit spacing.
    const double offset = random.unit();
    double fractions = offset;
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
    for (std::size_t place = 0; pointers != nullptr && place < pool_.size(); ++place) {
        const double along = static_cast<double>(place + 1) - offset;
        pointers->push_back(
            {.position = along / static_cast<double>(pool_.size()), .tour = pool_[place]});
    }
    random.shuffle(std::span(pool_));
}

void Selector::drawByWheel(Random& random, std::vector<Pointer>* pointers) {
    std::partial_sum(expected_.begin(), expected_.end(), wheel_.begin());
    for (std::uint32_t& index : pool_) {
        const double spin = random.unit();
        const auto stop = std::upper_bound(wheel_.begin(), wheel_.end() - 1, spin * wheel_.back());
        index = static_cast<std::uint32_t>(stop - wheel_.begin());
        if (pointers != nullptr) {
            pointers->push_back({.position = spin, .tour = index});
        }
    }
}

} // namespace tourlab
