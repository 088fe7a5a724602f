#include "core/relaxation/one_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {
namespace {

constexpr double beyondAnyWeight = std::numeric_limits<double>::infinity();

} // namespace

SparseOneTree::SparseOneTree(std::size_t cities, std::vector<Arc> arcs, std::size_t required)
    : arcs_(std::move(arcs)), required_(required), bounds_(cities + 1), exits_(2 * arcs_.size()),
      weights_(arcs_.size(), -beyondAnyWeight), keys_(cities), parents_(cities), turns_(cities),
      places_(cities) {
    for (const Arc& arc : arcs_) {
        ++bounds_[arc.from];
        ++bounds_[arc.to];
    }
    std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
    for (std::uint32_t index = 0; const Arc& arc : arcs_) {
        exits_[--bounds_[arc.from]] = {.city = arc.to, .arc = index};
        exits_[--bounds_[arc.to]] = {.city = arc.from, .arc = index++};
    }
}

void SparseOneTree::lift(City city, std::uint32_t place) {
    for (; place > 0 && keys_[city] < keys_[heap_[(place - 1) / 2]]; place = (place - 1) / 2) {
        places_[heap_[place] = heap_[(place - 1) / 2]] = place;
    }
    places_[heap_[place] = city] = place;
}

/// The gap sinks to the bottom, where the last city fills it and rises as far as it must.
City SparseOneTree::takeNearest() {
    const City nearest = heap_.front();
    const City last = heap_.back();
    std::uint32_t place = 0;
    for (std::uint32_t child = 1; child + 1 < heap_.size(); child = (2 * place) + 1) {
        child += keys_[heap_[child + 1]] < keys_[heap_[child]] ? 1U : 0U;
        places_[heap_[place] = heap_[child]] = place;
        place = child;
    }
    if (place + 1 < heap_.size()) {
        lift(last, place);
    }
    heap_.pop_back();
    return nearest;
}

void SparseOneTree::grow() {
    std::ranges::fill(keys_, beyondAnyWeight);
    keys_[0] = -beyondAnyWeight; // like a city that has joined, it takes no more edges
    heap_.assign(1, 1);
    for (std::uint32_t turn = 0; !heap_.empty(); ++turn) {
        const City city = takeNearest();
        keys_[city] = -beyondAnyWeight;
        turns_[city] = turn;
        if (turn > 0) {
            tree_.push_back(arcs_[parents_[city].arc]);
            requiredTaken_ += parents_[city].arc < required_ ? 1U : 0U;
        }
        for (std::uint32_t index = bounds_[city]; index < bounds_[city + 1]; ++index) {
            const auto [other, arc] = exits_[index];
            if (weights_[arc] >= keys_[other]) {
                continue;
            }
            if (std::exchange(keys_[other], weights_[arc]) == beyondAnyWeight) {
                places_[other] = static_cast<std::uint32_t>(heap_.size());
                heap_.push_back(other);
            }
            parents_[other] = {.city = city, .arc = arc};
            lift(other, places_[other]);
        }
    }
}

bool SparseOneTree::addFirstCity(bool symmetric) {
    std::array<std::uint32_t, 2> chosen{none, none};
    firstWeights_ = {beyondAnyWeight, beyondAnyWeight};
    for (const Exit& exit : std::span(exits_).first(bounds_[1])) {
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

bool SparseOneTree::solve(const Prices& prices) {
    for (std::size_t arc = required_; arc < arcs_.size(); ++arc) {
        weights_[arc] = prices.of(arcs_[arc]);
    }
    tree_.clear();
    requiredTaken_ = 0;
    grow();
    return addFirstCity(prices.symmetric()) && requiredTaken_ == required_;
}

double SparseOneTree::extraCostOf(const Arc& arc, const Prices& prices) const {
    double replaced = -beyondAnyWeight;
    if (arc.from == 0 || arc.to == 0) {
        replaced = prices.symmetric() ? std::max(firstWeights_[0], firstWeights_[1])
                                      : firstWeights_.at(arc.to == 0 ? 1 : 0);
    } else {
        for (City one = arc.from, other = arc.to; one != other;) {
            City& later = turns_[one] > turns_[other] ? one : other;
            replaced = std::max(replaced, weights_[parents_[later].arc]);
            later = parents_[later].city;
        }
    }
    return std::max(prices.of(arc) - replaced, 0.0);
}

} // namespace tourlab
