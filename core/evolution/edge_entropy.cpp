#include "core/evolution/edge_entropy.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

/// False if stopped.
bool forEachUntilStopped(auto items, const Interrupt& interrupt, const auto& visit) {
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (interrupt.requestedAt(index)) {
            return false;
        }
        visit(items[index]);
    }
    return true;
}

} // namespace

EdgeCensus::EdgeCensus(const Instance& instance)
    : symmetric_(instance.symmetric()), comparer_(instance), heads_(instance.size()) {}

void EdgeCensus::reset(std::size_t population) {
    std::ranges::fill(heads_, none);
    nodes_.clear();
    nodes_.reserve(std::min(population, heads_.size()) * heads_.size());
    free_ = none;
    terms_.assign(population + 2, 0);
    for (std::size_t count = 1; count < terms_.size(); ++count) {
        const double share = static_cast<double>(count) / static_cast<double>(population);
        terms_[count] = -share * std::log(share);
    }
}

std::uint32_t EdgeCensus::countOf(const Edge& edge) const {
    std::uint32_t node = heads_[edge.from];
    while (node != none && nodes_[node].to != edge.to) {
        node = nodes_[node].next;
    }
    return node == none ? 0 : nodes_[node].count;
}

/// The link that leads to the edge's node, or else the one that ends its list.
std::uint32_t& EdgeCensus::linkTo(const Edge& edge) {
    std::uint32_t* link = &heads_[edge.from];
    while (*link != none && nodes_[*link].to != edge.to) {
        link = &nodes_[*link].next;
    }
    return *link;
}

void EdgeCensus::increase(const Edge& edge) {
    std::uint32_t& link = linkTo(edge);
    if (link == none) {
        if (free_ == none) {
            free_ = static_cast<std::uint32_t>(nodes_.size());
            // reset() has reserved the room, so `link` stays valid.
            nodes_.push_back({.to = 0, .count = 0, .next = none});
        }
        link = std::exchange(free_, nodes_[free_].next);
        nodes_[link] = {.to = edge.to, .count = 0, .next = none};
    }
    ++nodes_[link].count;
}

void EdgeCensus::decrease(const Edge& edge) {
    std::uint32_t& link = linkTo(edge);
    if (Node& node = nodes_[link]; --node.count == 0) {
        const std::uint32_t freed = std::exchange(link, node.next);
        node.next = std::exchange(free_, freed);
    }
}

void EdgeCensus::add(TourView tour, const Interrupt& interrupt) {
    City from = tour.back();
    forEachUntilStopped(tour, interrupt, [&](City to) {
        increase(symmetric_ && to < from ? Edge{.from = to, .to = from}
                                         : Edge{.from = from, .to = to});
        from = to;
    });
}

void EdgeCensus::replace(TourView old, TourView fresh, const Interrupt& interrupt) {
    const ChildChange change = comparer_.compareInAnyOrder(old, fresh);
    if (forEachUntilStopped(change.removed, interrupt, [&](const Edge& edge) { decrease(edge); })) {
        forEachUntilStopped(change.added, interrupt, [&](const Edge& edge) { increase(edge); });
    }
}

double EdgeCensus::entropyChange(const ChildChange& change, const Interrupt& interrupt) const {
    double sum = 0;
    forEachUntilStopped(change.removed, interrupt, [&](const Edge& edge) {
        const std::uint32_t count = countOf(edge);
        sum += terms_[count - 1] - terms_[count];
    });
    forEachUntilStopped(change.added, interrupt, [&](const Edge& edge) {
        const std::uint32_t count = countOf(edge);
        sum += terms_[count + 1] - terms_[count];
    });
    return sum;
}

std::optional<double> EntropyJudge::merit(const ChildChange& change) const {
    if (change.gain <= 0 || change.gain == gainOfMate_) {
        return std::nullopt;
    }
    constexpr double leastLoss = 1e-7;
    return change.gain / std::max(-census_.entropyChange(change, interrupt_), leastLoss);
}

} // namespace tourlab
