#include "core/crossover/eax/block_search.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <numeric>

namespace tourlab {

BlockSearch::BlockSearch(std::size_t cities)
    : cycleOfEdge_(cities), contacts_(2 * cities), states_(cities) {
    for (auto* list : {&sequence_, &contactBounds_, &bySize_, &nearby_, &best_}) {
        list->reserve(cities + 1);
    }
}

void BlockSearch::prepare(TourView first, const AbCycles& cycles) {
    constexpr std::uint32_t shared = ~0U;
    cycles_ = &cycles;
    std::ranges::fill(cycleOfEdge_, shared);
    for (std::uint32_t cycle = 0; cycle < cycles.size(); ++cycle) {
        AbCycles::forEachSwap(cycles[cycle], [&](const Edge& edge, const Edge& /*added*/) {
            cycleOfEdge_[cycles.links()[edge.from][1] == edge.to ? edge.from : edge.to] = cycle;
        });
    }
    sequence_.clear();
    for (const City city : first) {
        if (cycleOfEdge_[city] != shared) {
            sequence_.push_back(cycleOfEdge_[city]);
        }
    }

    const auto forEachContact = [this](const auto& visit) {
        for (std::size_t index = 0; index < sequence_.size(); ++index) {
            const std::uint32_t next = sequence_[index + 1 < sequence_.size() ? index + 1 : 0];
            if (next != sequence_[index]) {
                visit(sequence_[index], next);
                visit(next, sequence_[index]);
            }
        }
    };
    contactBounds_.assign(cycles.size() + 1, 0);
    forEachContact(
        [this](std::uint32_t cycle, std::uint32_t /*other*/) { ++contactBounds_[cycle]; });
    std::partial_sum(contactBounds_.begin(), contactBounds_.end(), contactBounds_.begin());
    forEachContact([this](std::uint32_t cycle, std::uint32_t other) {
        contacts_[--contactBounds_[cycle]] = other;
    });

    bySize_.resize(cycles.size());
    std::iota(bySize_.begin(), bySize_.end(), 0U);
    std::ranges::sort(bySize_, std::greater{}, [&cycles](std::uint32_t cycle) {
        return std::pair(cycles[cycle].size(), cycle);
    });
}

BlockSearch::State& BlockSearch::listed(std::uint32_t cycle) {
    State& state = states_[cycle];
    if (!state.listed) {
        state = {.effect = static_cast<std::int32_t>(contacts(cycle).size()), .listed = true};
        nearby_.push_back(cycle);
    }
    return state;
}

void BlockSearch::flip(std::uint32_t cycle) {
    State& state = listed(cycle);
    borders_ += state.effect;
    state.effect = -state.effect;
    state.inside = !state.inside;
    for (const std::uint32_t other : contacts(cycle)) {
        State& beside = listed(other);
        beside.contactsInside += state.inside ? 1U : ~0U;
        beside.effect += beside.inside == state.inside ? 2 : -2;
    }
}

std::optional<std::uint32_t> BlockSearch::bestMove(std::uint32_t move, std::int64_t fewest) const {
    // The effect and the index are packed in one number, whose minimum takes no branch to find.
    constexpr std::int64_t barred = std::int64_t{1} << 60U;
    std::int64_t least = barred / 2;
    for (std::uint32_t index = 1; index < nearby_.size(); ++index) {
        const State& state = states_[nearby_[index]];
        const auto apart = static_cast<std::int64_t>(
            (state.contactsInside | static_cast<std::uint32_t>(state.inside)) == 0);
        const auto tabu = static_cast<std::int64_t>(state.tabuUntil >= move) &
                          static_cast<std::int64_t>(borders_ + state.effect >= fewest);
        least = std::min(least, ((apart | tabu) * barred) +
                                    (state.effect * (std::int64_t{1} << 32U)) + index);
    }
    return least < barred / 2 ? std::optional(nearby_[static_cast<std::uint32_t>(least)])
                              : std::nullopt;
}

void BlockSearch::keepAsBest() {
    best_.clear();
    std::ranges::copy_if(nearby_, std::back_inserter(best_),
                         [this](std::uint32_t cycle) { return states_[cycle].inside; });
}

std::span<const std::uint32_t> BlockSearch::around(std::size_t rank, Random random,
                                                   const Interrupt& interrupt) {
    constexpr std::uint32_t patience = 20;
    constexpr std::size_t longestTabu = 10;
    for (const std::uint32_t cycle : nearby_) {
        states_[cycle] = {};
    }
    nearby_.clear();
    borders_ = 0;

    const std::uint32_t central = bySize_[rank];
    flip(central);
    for (std::size_t index = 1, beside = nearby_.size(); index < beside; ++index) {
        if ((*cycles_)[nearby_[index]].size() < (*cycles_)[central].size() && random.chance(0.5)) {
            flip(nearby_[index]);
        }
    }
    keepAsBest();
    std::int64_t fewest = borders_;
    for (std::uint32_t move = 1, lastGain = 0;
         move <= lastGain + patience && !interrupt.requested(); ++move) {
        if (const std::optional<std::uint32_t> chosen = bestMove(move, fewest)) {
            flip(*chosen);
            states_[*chosen].tabuUntil =
                move + 1 + static_cast<std::uint32_t>(random.below(longestTabu));
        }
        if (borders_ < fewest) {
            fewest = borders_;
            lastGain = move;
            keepAsBest();
        }
    }
    return best_;
}

} // namespace tourlab
