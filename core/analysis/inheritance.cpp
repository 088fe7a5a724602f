#include "core/analysis/inheritance.hpp"

namespace tourlab {

namespace {

/// Counts the pairs that are in different orders, with a Fenwick tree of the positions seen so far.
std::uint64_t pairsOutOfOrder(TourView one, TourView other) {
    const std::vector<std::uint32_t> positions = positionsIn(other);
    std::vector<std::uint32_t> seen(one.size() + 1);
    std::uint64_t pairs = 0;
    for (const City city : one) {
        const std::size_t fromEnd = one.size() - positions[city];
        for (std::size_t node = fromEnd; node > 0; node &= node - 1) {
            pairs += seen[node];
        }
        for (std::size_t node = fromEnd; node < seen.size(); node += node & (~node + 1)) {
            ++seen[node];
        }
    }
    return pairs;
}

/// How many pairs of cities both tours have in the same order.
double pairsInOrder(TourView one, TourView other) {
    const std::uint64_t pairs = std::uint64_t{one.size()} * (one.size() - 1) / 2;
    return static_cast<double>(pairs - pairsOutOfOrder(one, other));
}

} // namespace

ParentEdges::ParentEdges(TourView first, TourView second, bool symmetric)
    : successors_{successorsIn(first), successorsIn(second)}, symmetric_(symmetric) {}

Origin ParentEdges::origin(City from, City to) const {
    const auto has = [&](const std::vector<City>& next) {
        return next[from] == to || (symmetric_ && next[to] == from);
    };
    return originOf(has(successors_[0]), has(successors_[1]));
}

std::vector<Edge> ParentEdges::newEdges(TourView child) const {
    std::vector<Edge> edges;
    for (std::size_t position = 0; position < child.size(); ++position) {
        const Edge edge{.from = child[position], .to = child[(position + 1) % child.size()]};
        if (origin(edge.from, edge.to) == Origin::Neither) {
            edges.push_back(edge);
        }
    }
    return edges;
}

std::string_view featureName(Feature feature) {
    constexpr auto names = std::to_array<std::string_view>({"edges", "order", "positions"});
    return names.at(static_cast<std::size_t>(feature));
}

std::uint64_t distanceBetween(TourView one, TourView other, Feature feature, bool symmetric) {
    if (feature == Feature::Order) {
        return pairsOutOfOrder(one, other);
    }
    std::uint64_t lacking = 0;
    if (feature == Feature::Positions) {
        for (std::size_t position = 0; position < one.size(); ++position) {
            lacking += one[position] != other[position] ? 1U : 0U;
        }
        return lacking;
    }
    const std::vector<City> next = successorsIn(other);
    forEachStop(one, [&](City /*before*/, City city, City after) {
        lacking += next[city] == after || (symmetric && next[after] == city) ? 0U : 1U;
    });
    return lacking;
}

ByFeature inheritedShares(TourView first, TourView second, TourView child, bool symmetric) {
    const auto cities = static_cast<double>(child.size());
    ByFeature shares;
    const std::size_t newEdges = ParentEdges(first, second, symmetric).newEdges(child).size();
    shares[Feature::Edges] = 1 - (static_cast<double>(newEdges) / cities);

    // A pair on which the parents differ is out of order with one of them. A pair on which they
    // agree is out of order with both or with neither.
    const double agreed = pairsInOrder(first, second);
    const double disputed = (cities * (cities - 1) / 2) - agreed;
    const double kept = (pairsInOrder(child, first) + pairsInOrder(child, second) - disputed) / 2;
    shares[Feature::Order] = agreed > 0 ? kept / agreed : 1;

    double placed = 0;
    for (std::size_t position = 0; position < child.size(); ++position) {
        placed += isEither(child[position], first[position], second[position]) ? 1 : 0;
    }
    shares[Feature::Positions] = placed / cities;
    return shares;
}

ByFeature sharesByChance(TourView first, TourView second, bool symmetric) {
    if (first.size() < 3) { // there is only one tour
        return {{1, 1, 1}};
    }
    const auto cities = static_cast<double>(first.size());
    const double others = cities - 1;
    const auto differing = [&](Feature feature) {
        return static_cast<double>(distanceBetween(first, second, feature, symmetric));
    };
    ByFeature shares;
    shares[Feature::Edges] =
        (cities + differing(Feature::Edges)) * (symmetric ? 2 : 1) / others / cities;
    // City 1 keeps its position, and stays before all the others.
    const double agreed = pairsInOrder(first, second);
    shares[Feature::Order] = (others + ((agreed - others) / 2)) / agreed;
    shares[Feature::Positions] = (2 + (differing(Feature::Positions) / others)) / cities;
    return shares;
}

} // namespace tourlab
