#include "core/search/candidates.hpp"

#include "core/relaxation/ascent.hpp"
#include "core/relaxation/assignment.hpp"
#include "core/search/nearest_neighbour.hpp"
#include "core/support/random.hpp"

#include <algorithm>
#include <iterator>

namespace tourlab {

Candidates::Candidates(const Instance& instance, const Interrupt& interrupt)
    : prices_(instance),
      length_(std::min<std::size_t>(instance.symmetric() ? 8 : 12, instance.size() - 1)) {
    const std::size_t size = instance.size();
    std::vector<Neighbour> ranked;
    if (!instance.symmetric()) {
        Assignment cheapest = cheapestAssignment(instance, interrupt);
        prices_ = std::move(cheapest.prices);
        assignment_ = std::move(cheapest.successors);
        for (City city = 0; city < size && !interrupt.requested(); ++city) {
            for (City from = 0; from < size; ++from) {
                if (from != city) {
                    ranked.push_back({prices_.of({from, city, instance.cost(from, city)}), from});
                }
            }
            keepLikeliest(city, ranked, instance);
        }
        return;
    }
    if (size < 3) {
        length_ = 0;
        return;
    }
    Tour tour(size);
    NearestNeighbour builder(instance, interrupt);
    if (interrupt.requested()) {
        return;
    }
    builder.build(0, tour, interrupt);
    Ascent ascent =
        ascend(instance, tour, prices_, std::array{AscentRound{.steps = 100}}, interrupt);
    prices_ = std::move(ascent.prices);
    SparseOneTree tree(size, std::move(ascent.arcs));
    if (!tree.solve(prices_, interrupt)) {
        return;
    }
    for (City city = 0; city < size && !interrupt.requested(); ++city) {
        const auto rank = [&](City other) {
            ranked.push_back(
                {tree.extraCostOf({other, city, instance.cost(other, city)}, prices_), other});
        };
        const auto exits = tree.exitsOf(city);
        for (const SparseOneTree::Exit& exit : exits) {
            rank(exit.city);
        }
        for (const Neighbour& neighbour : instance.neighbours().of(city, 20)) {
            if (std::ranges::count(exits, neighbour.city, &SparseOneTree::Exit::city) == 0) {
                rank(neighbour.city);
            }
        }
        keepLikeliest(city, ranked, instance);
    }
}

void Candidates::keepLikeliest(City city, std::vector<Neighbour>& ranked,
                               const Instance& instance) {
    const std::span<Neighbour> kept = std::span(ranked).first(length_);
    // Ties go by a scrambled order, or all cities would choose the same few.
    const auto order = [city](const Neighbour& one) {
        return std::pair(one.cost, scramble((std::uint64_t{city} << 32U) + one.city));
    };
    std::ranges::partial_sort(ranked, ranked.begin() + std::ssize(kept), {}, order);
    for (Neighbour& one : kept) {
        one.cost = prices_.of({one.city, city, instance.cost(one.city, city)});
    }
    std::ranges::sort(kept, {}, order);
    lists_.insert(lists_.end(), kept.begin(), kept.end());
    ranked.clear();
}

} // namespace tourlab
