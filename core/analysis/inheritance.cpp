#include "core/analysis/inheritance.hpp"

namespace tourlab {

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

} // namespace tourlab
