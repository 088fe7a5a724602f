#include "core/relaxation/one_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {
namespace {

constexpr double infiniteWeight = std::numeric_limits<double>::infinity();

} // namespace

SparseOneTree::SparseOneTree(std::size_t cities, std::vector<Arc> arcs, std::size_t required)
    : arcs_(std::move(arcs)), required_(required), exitStarts_(cities + 1),
      exits_(2 * arcs_.size()), weights_(arcs_.size(), -infiniteWeight), keys_(cities),
      parents_(cities), joinOrder_(cities), heapIndices_(cities) {
    for (const Arc& arc : arcs_) {
        ++exitStarts_[arc.from];
        ++exitStarts_[arc.to];
    }
    cheaper_.resize(std::ranges::max(exitStarts_));
    std::partial_sum(exitStarts_.begin(), exitStarts_.end(), exitStarts_.begin());
    for (std::uint32_t index = 0; const Arc& arc : arcs_) {
        exits_[--exitStarts_[arc.from]] = {.city = arc.to, .arc = index};
        exits_[--exitStarts_[arc.to]] = {.city = arc.from, .arc = index++};
    }
}

void SparseOneTree::siftUp(Waiting city, std::uint32_t index) {
    for (; index > 0 && city.key < heap_[(index - 1) / 2].key; index = (index - 1) / 2) {
        heap_[index] = heap_[(index - 1) / 2];
        heapIndices_[heap_[index].city] = index;
    }
    heap_[index] = city;
    heapIndices_[city.city] = index;
}

/// Pops the heap. The root's gap sinks to the bottom, where the last city fills it and rises as far
/// as it must.
City SparseOneTree::takeNearest() {
    const City nearest = heap_.front().city;
    const Waiting last = heap_.back();
    std::uint32_t index = 0;
    for (std::uint32_t child = 1; child + 1 < heap_.size(); child = (2 * index) + 1) {
        child += heap_[child + 1].key < heap_[child].key ? 1U : 0U;
        heap_[index] = heap_[child];
        heapIndices_[heap_[child].city] = index;
        index = child;
    }
    if (index + 1 < heap_.size()) {
        siftUp(last, index);
    }
    heap_.pop_back();
    return nearest;
}

void SparseOneTree::grow(const Interrupt& interrupt) {
    std::ranges::fill(keys_, infiniteWeight);
    keys_[0] = -infiniteWeight; // like a city that has joined, it takes no more edges
    heap_.assign(1, {.key = 0, .city = 1});
    for (std::uint32_t turn = 0; !heap_.empty() && !interrupt.requestedAt(turn); ++turn) {
        const City city = takeNearest();
        keys_[city] = -infiniteWeight;
        joinOrder_[city] = turn;
        if (turn > 0) {
            tree_.push_back(arcs_[parents_[city].arc]);
            requiredTaken_ += parents_[city].arc < required_ ? 1U : 0U;
        }
        // Which exits lower a key is unpredictable, so they are gathered first, without a branch.
        std::size_t count = 0;
        for (const Exit exit : exitsOf(city)) {
            cheaper_[count] = exit;
            count += weights_[exit.arc] < keys_[exit.city] ? 1U : 0U;
        }
        for (const auto [other, arc] : std::span(cheaper_).first(count)) {
            if (weights_[arc] >= keys_[other]) { // an arc the other way came first
                continue;
            }
            if (std::exchange(keys_[other], weights_[arc]) == infiniteWeight) {
                heapIndices_[other] = static_cast<std::uint32_t>(heap_.size());
                heap_.emplace_back();
            }
            parents_[other] = {.city = city, .arc = arc};
            siftUp({.key = weights_[arc], .city = other}, heapIndices_[other]);
        }
    }
}

bool SparseOneTree::addFirstCity(bool symmetric) {
    std::array<std::uint32_t, 2> chosen{none, none};
    firstWeights_ = {infiniteWeight, infiniteWeight};
    for (const Exit& exit : exitsOf(0)) {
        const bool second =
            symmetric ? firstWeights_[1] > firstWeights_[0] : arcs_[exit.arc].to == 0;
        if (weights_[exit.arc] < firstWeights_.at(second ? 1 : 0)) {
            firstWeights_.at(second ? 1 : 0) = weights_[exit.arc];
            chosen.at(second ? 1 : 0) = exit.arc;
        }
    }
    for (const std::uint32_t arc : chosen) {
        if (arc != none) {
            tree_.push_back(arcs_[arc]);
            requiredTaken_ += arc < required_ ? 1U : 0U;
        }
    }
    return tree_.size() == keys_.size();
}

bool SparseOneTree::solve(const Prices& prices, const Interrupt& interrupt) {
    for (std::size_t arc = required_; arc < arcs_.size(); ++arc) {
        weights_[arc] = prices.of(arcs_[arc]);
    }
    tree_.clear();
    requiredTaken_ = 0;
    grow(interrupt);
    return addFirstCity(prices.symmetric()) && requiredTaken_ == required_;
}

double SparseOneTree::extraCostOf(const Arc& arc, const Prices& prices) const {
    double replaced = -infiniteWeight;
    if (arc.from == 0 || arc.to == 0) {
        replaced = prices.symmetric() ? std::max(firstWeights_[0], firstWeights_[1])
                                      : firstWeights_.at(arc.to == 0 ? 1 : 0);
    } else {
        for (City one = arc.from, other = arc.to; one != other;) {
            City& later = joinOrder_[one] > joinOrder_[other] ? one : other;
            replaced = std::max(replaced, weights_[parents_[later].arc]);
            later = parents_[later].city;
        }
    }
    return std::max(prices.of(arc) - replaced, 0.0);
}

} // namespace tourlab
