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

std::int64_t BlockSearch::effectOf(std::uint32_t cycle) const {
    const std::int64_t entering =
        std::ssize(contacts(cycle)) - (2 * std::int64_t{states_[cycle].contactsInside});
    return states_[cycle].inside ? -entering : entering;
}

void BlockSearch::flip(std::uint32_t cycle) {
    const auto list = [this](std::uint32_t one) {
        if (!std::exchange(states_[one].listed, true)) {
            nearby_.push_back(one);
        }
    };
    borders_ += effectOf(cycle);
    const bool entering = states_[cycle].inside = !states_[cycle].inside;
    list(cycle);
    for (const std::uint32_t other : contacts(cycle)) {
        std::uint32_t& inside = states_[other].contactsInside;
        inside = entering ? inside + 1 : inside - 1;
        list(other);
    }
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
        std::optional<std::uint32_t> chosen;
        for (const std::uint32_t cycle : std::span(nearby_).subspan(1)) {
            const State& state = states_[cycle];
            const bool allowed = state.tabuUntil < move || borders_ + effectOf(cycle) < fewest;
            if ((state.inside || state.contactsInside > 0) && allowed &&
                (!chosen || effectOf(cycle) < effectOf(*chosen))) {
                chosen = cycle;
            }
        }
        if (chosen) {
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
