#include "core/relaxation/ascent.hpp"

#include "core/support/random.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace tourlab {
namespace {

double dotProduct(std::span<const double> one, std::span<const double> other) {
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

/// How much more often than a tour the tree pays each price.
void findSurplus(std::span<const Arc> tree, const Prices& prices, std::span<double> surplus) {
    std::ranges::fill(surplus, -prices.timesPaid());
    for (const Arc& arc : tree) {
        ++surplus[arc.from];
        ++surplus[prices.entryOf(arc.to)];
    }
}

/// Sorts the arcs by their ends, and keeps one of each. If stopped, the result means nothing.
void dropRepeats(std::vector<Arc>& arcs, const Instance& instance, const Interrupt& interrupt) {
    // A counting sort by the first end, since one sort of millions of arcs could not be stopped.
    std::vector<std::ptrdiff_t> starts(instance.size() + 1);
    for (Arc& arc : arcs) {
        if (instance.symmetric() && arc.to < arc.from) {
            std::swap(arc.from, arc.to);
        }
        ++starts[arc.from];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Arc> sorted(arcs.size());
    for (std::size_t index = 0; index < arcs.size() && !interrupt.requestedAt(index); ++index) {
        *(sorted.begin() + --starts[arcs[index].from]) = arcs[index];
    }
    arcs.clear();
    for (City city = 0; city < instance.size() && !interrupt.requested(); ++city) {
        const std::span<Arc> out(sorted.begin() + starts[city], sorted.begin() + starts[city + 1]);
        std::ranges::sort(out, {}, &Arc::to);
        std::ranges::unique_copy(out, std::back_inserter(arcs), {}, &Arc::to);
    }
}

/// For each city, the six cheapest edges out of it at these prices, and on an asymmetric instance
/// those into it. On a symmetric one they come from the neighbour lists. Some are listed twice.
std::vector<Arc> cheapArcs(const Instance& instance, const Prices& prices,
                           const Interrupt& interrupt) {
    std::vector<Arc> arcs;
    if (instance.symmetric() && !instance.prepareNeighbours(interrupt)) {
        return arcs;
    }
    std::vector<Arc> offers;
    const auto keepCheapest = [&](City city) {
        const auto end = offers.begin() + std::min<std::ptrdiff_t>(6, std::ssize(offers));
        // Ties go by a scrambled order, or all cities would choose the same few.
        std::ranges::partial_sort(offers, end, {}, [&](const Arc& arc) {
            return std::pair(prices.of(arc),
                             scramble((std::uint64_t{city} << 32U) + arc.from + arc.to));
        });
        arcs.insert(arcs.end(), offers.begin(), end);
        offers.clear();
    };
    for (City city = 0; city < instance.size() && !interrupt.requested(); ++city) {
        if (instance.symmetric()) {
            for (const Neighbour& neighbour : instance.neighbours().of(city)) {
                offers.push_back({city, neighbour.city, neighbour.cost});
            }
            keepCheapest(city);
            continue;
        }
        for (const bool out : {true, false}) {
            for (City other = 0; other < instance.size(); ++other) {
                const Edge edge = out ? Edge{city, other} : Edge{other, city};
                if (other != city) {
                    offers.push_back({edge.from, edge.to, instance.cost(edge.from, edge.to)});
                }
            }
            keepCheapest(city);
        }
    }
    return arcs;
}

} // namespace

double climb(SparseOneTree& graph, Prices& prices, const Climb& limits,
             const Interrupt& interrupt) {
    if (!graph.solve(prices, interrupt)) {
        return std::numeric_limits<double>::infinity();
    }
    double best = boundFrom(graph.tree(), prices);
    std::vector<double> surplus(prices.values().size());
    findSurplus(graph.tree(), prices, surplus);
    std::vector<double> direction = surplus;
    Prices trial = prices;
    double stride = limits.firstStride;
    std::size_t failures = 0;
    const std::size_t patience = std::clamp<std::size_t>(limits.steps / 50, 2, 20);
    for (std::size_t step = 0;
         step < limits.steps && best < limits.enough && !interrupt.requested(); ++step) {
        const double squares = dotProduct(direction, direction);
        if (dotProduct(surplus, surplus) == 0 || squares == 0) {
            break; // the tree is a tour
        }
        const double length = stride * (limits.enough - best) / squares;
        std::ranges::transform(
            prices.values(), direction, trial.values().begin(),
            [length](double price, double along) { return price + (length * along); });
        graph.solve(trial, interrupt);
        const double bound = boundFrom(graph.tree(), trial);
        findSurplus(graph.tree(), trial, surplus);
        const double agreement = dotProduct(surplus, direction);
        const double apart = dotProduct(surplus, surplus) - (2 * agreement) + squares;
        // The mix that makes the next direction shortest, within limits.
        const double most = limits.mix;
        const double share =
            apart > 0 ? std::clamp((squares - agreement) / apart, most / 10, most) : most;
        std::ranges::transform(
            direction, surplus, direction.begin(),
            [share](double old, double fresh) { return old + (share * (fresh - old)); });
        if (bound > best || dotProduct(surplus, surplus) == 0) {
            best = bound;
            prices = trial;
            stride = agreement >= 0 ? std::min(stride * 1.1, 2.0) : stride;
            failures = 0;
        } else if (++failures == patience) {
            stride *= 0.66;
            failures = 0;
        }
    }
    graph.solve(prices, interrupt);
    return best;
}

Ascent ascend(const Instance& instance, TourView tour, Prices start,
              std::span<const AscentRound> rounds, const Interrupt& interrupt) {
    std::vector<Arc> needed = cheapestOneTree(instance, start, interrupt);
    Ascent best{.prices = start, .bound = boundFrom(needed, start)};
    // With a tour among the edges, the bound on them can never exceed that tour's cost.
    for (City from = tour.back(); const City to : tour) {
        needed.push_back({from, to, instance.cost(from, to)});
        from = to;
    }
    const Cost ceiling = instance.tourCost(tour);
    Prices prices = std::move(start);
    for (std::size_t round = 0;
         round < rounds.size() && best.bound < ceiling && !interrupt.requested(); ++round) {
        std::vector<Arc> arcs = cheapArcs(instance, prices, interrupt);
        arcs.insert(arcs.end(), needed.begin(), needed.end());
        dropRepeats(arcs, instance, interrupt);
        if (interrupt.requested()) {
            break;
        }
        SparseOneTree graph(instance.size(), std::move(arcs));
        // The target is capped, since a tour with a missing road costs far more than the bound.
        const double enough = best.bound > 0 ? std::min(ceiling, 1.5 * best.bound) : ceiling;
        climb(graph, prices,
              {.steps = rounds[round].steps,
               .enough = enough,
               .firstStride = round == 0 ? 0.1 : 0.05,
               .mix = rounds[round].mix},
              interrupt);
        const std::vector<Arc> tree = cheapestOneTree(instance, prices, interrupt);
        needed.insert(needed.end(), tree.begin(), tree.end());
        if (const double bound = boundFrom(tree, prices); bound > best.bound) {
            best.bound = bound;
            best.prices = prices;
        }
    }
    dropRepeats(needed, instance, interrupt);
    best.arcs = std::move(needed);
    return best;
}

} // namespace tourlab
