#include "core/stepping/subtours.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <map>
#include <set>

namespace tourlab {

std::vector<std::vector<Edge>> subtoursAfter(const Walkthrough& walk, std::size_t index) {
    const auto key = [symmetric = walk.instance().symmetric()](const Edge& edge) {
        return symmetric && edge.to < edge.from ? std::pair(edge.to, edge.from)
                                                : std::pair(edge.from, edge.to);
    };
    const Tour& parent = walk.trace().parents[0];
    std::set<std::pair<City, City>> edges;
    for (City from = parent.back(); const City to : parent) {
        edges.insert(key({.from = std::exchange(from, to), .to = to}));
    }
    for (std::size_t step = 0; step <= index; ++step) {
        if (const EdgeSwap& swap = walk.step(step).swap; swap.applied) {
            for (const Edge& edge : swap.removed) {
                edges.erase(key(edge));
            }
            for (const Edge& edge : swap.added) {
                edges.insert(key(edge));
            }
        }
    }
    boost::disjoint_sets_with_storage<> sets(parent.size());
    for (const auto& [from, to] : edges) {
        sets.union_set(std::size_t{from}, std::size_t{to});
    }
    std::map<std::size_t, std::size_t> numbers;
    std::vector<std::vector<Edge>> subtours;
    for (const auto& [from, to] : edges) {
        const std::size_t number =
            numbers.try_emplace(sets.find_set(std::size_t{from}), numbers.size()).first->second;
        subtours.resize(numbers.size());
        subtours[number].push_back({.from = from, .to = to});
    }
    return subtours;
}

} // namespace tourlab
