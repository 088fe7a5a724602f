#include "core/search/branching.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace tourlab {
namespace {

/// A subproblem: the tours that use all the required arcs, and no arc outside `arcs`.
struct Branch {
    std::vector<Arc> arcs;
    std::size_t required = 0; ///< how many arcs, at the front, are required
    Prices prices;
};

class Brancher {
public:
    Brancher(const Instance& instance, Tour& tour)
        : instance_(instance), tour_(tour), bestCost_(instance.tourCost(tour)) {}

    bool searchAll(Branch root, const std::stop_token& stop) {
        constexpr std::uint64_t mostWork = 500'000'000;
        for (open_.push_back(std::move(root)); !open_.empty();) {
            if (work_ > mostWork || stop.stop_requested()) {
                return false;
            }
            Branch branch = std::move(open_.back());
            open_.pop_back();
            if (propagate(branch)) {
                explore(std::move(branch));
            }
        }
        return true;
    }

private:
    [[nodiscard]] bool cannotImprove(double bound, const Prices& prices) const {
        return std::isinf(bound) || reaches(bestCost_, safeBound(instance_, bound, prices));
    }

    /// For each price, how many of the arcs pay it.
    [[nodiscard]] static std::vector<int> degreesOf(std::span<const Arc> arcs,
                                                    const Prices& prices) {
        std::vector<int> degrees(prices.values().size());
        for (const Arc& arc : arcs) {
            ++degrees[arc.from];
            ++degrees[prices.entryOf(arc.to)];
        }
        return degrees;
    }

    /// Where a city has all the required arcs that a tour needs, drops its other arcs. Where it has
    /// only just enough arcs left, requires them. Repeats until nothing changes. False if no tour
    /// is left.
    static bool propagate(Branch& branch) {
        const auto tourDegree = static_cast<int>(branch.prices.timesPaid());
        for (std::size_t before = 0; before != (2 * branch.arcs.size()) - branch.required;) {
            before = (2 * branch.arcs.size()) - branch.required;
            const auto hasFew = [&](const std::vector<int>& degrees, const Arc& arc, int most) {
                return std::pair(degrees[arc.from] <= most,
                                 degrees[branch.prices.entryOf(arc.to)] <= most);
            };
            const auto free = branch.arcs.begin() + static_cast<std::ptrdiff_t>(branch.required);
            const std::vector<int> taken = degreesOf({branch.arcs.begin(), free}, branch.prices);
            branch.arcs.erase(std::remove_if(free, branch.arcs.end(),
                                             [&](const Arc& arc) {
                                                 return hasFew(taken, arc, tourDegree - 1) !=
                                                        std::pair(true, true);
                                             }),
                              branch.arcs.end());
            const std::vector<int> left = degreesOf(branch.arcs, branch.prices);
            if (std::ranges::max(taken) > tourDegree || std::ranges::min(left) < tourDegree) {
                return false;
            }
            for (std::size_t index = branch.required; index < branch.arcs.size(); ++index) {
                if (hasFew(left, branch.arcs[index], tourDegree) != std::pair(false, false)) {
                    std::swap(branch.arcs[index], branch.arcs[branch.required++]);
                }
            }
        }
        return true;
    }

    void takeTour(std::span<const Arc> arcs) {
        std::vector<std::vector<City>> onward(instance_.size());
        for (const Arc& arc : arcs) {
            onward[arc.from].push_back(arc.to);
            if (instance_.symmetric()) {
                onward[arc.to].push_back(arc.from);
            }
        }
        Tour tour{0, onward[0].front()};
        while (tour.size() < instance_.size()) {
            const std::vector<City>& next = onward[tour.back()];
            tour.push_back(next.front() == tour[tour.size() - 2] ? next.back() : next.front());
        }
        if (instance_.tourCost(tour) < bestCost_) {
            bestCost_ = instance_.tourCost(tour_ = std::move(tour));
        }
    }

    void explore(Branch branch) {
        const std::size_t steps = work_ == 0 ? 200 : 40;
        work_ += steps * (branch.arcs.size() + (4 * instance_.size()));
        SparseOneTree graph(instance_.size(), branch.arcs, branch.required);
        const double bound =
            climb(graph, branch.prices, {.steps = steps, .enough = bestCost_, .firstStride = 0.5});
        if (cannotImprove(bound, branch.prices)) {
            return;
        }
        const std::vector<int> degrees = degreesOf(graph.tree(), branch.prices);
        if (std::ranges::max(degrees) == static_cast<int>(branch.prices.timesPaid())) {
            takeTour(graph.tree());
            return;
        }
        const auto free = branch.arcs.begin() + static_cast<std::ptrdiff_t>(branch.required);
        branch.arcs.erase(std::remove_if(free, branch.arcs.end(),
                                         [&](const Arc& arc) {
                                             return cannotImprove(
                                                 bound + graph.extraCostOf(arc, branch.prices),
                                                 branch.prices);
                                         }),
                          branch.arcs.end());
        split(std::move(branch), graph.tree(), degrees);
    }

    /// Makes two branches, one that requires an edge and one that forbids it. The edge is the
    /// tree's dearest that is not required yet, at a city with too many edges.
    void split(Branch branch, std::span<const Arc> tree, std::span<const int> degrees) {
        const auto tourDegree = static_cast<int>(branch.prices.timesPaid());
        const auto free = std::span(branch.arcs).subspan(branch.required);
        Arc* chosen = nullptr;
        for (const Arc& arc : tree) {
            if (std::max(degrees[arc.from], degrees[branch.prices.entryOf(arc.to)]) <= tourDegree ||
                (chosen != nullptr && arc.cost <= chosen->cost)) {
                continue;
            }
            const auto found = std::ranges::find_if(
                free, [&arc](const Arc& one) { return one.from == arc.from && one.to == arc.to; });
            chosen = found == free.end() ? chosen : &*found;
        }
        if (chosen == nullptr) {
            throw std::logic_error("after propagation, a city has too many required edges");
        }
        std::swap(*chosen, free.front());
        Branch without = branch;
        without.arcs.erase(without.arcs.begin() + static_cast<std::ptrdiff_t>(branch.required++));
        open_.push_back(std::move(without));
        open_.push_back(std::move(branch));
    }

    const Instance& instance_;
    Tour& tour_;
    Cost bestCost_;
    std::vector<Branch> open_;
    std::uint64_t work_ = 0;
};

} // namespace

Cost safeBound(const Instance& instance, double bound, const Prices& prices) {
    const std::span<const double> values = prices.values();
    const double sizes =
        std::accumulate(values.begin(), values.end(), std::abs(bound),
                        [](double sum, double price) { return sum + (4 * std::abs(price)); });
    const double safe = std::max(bound - (sizes * 2e-16 * static_cast<double>(values.size())), 0.0);
    return instance.wholeCosts() ? std::ceil(safe) : safe;
}

bool proveOptimal(const Instance& instance, const Prices& prices, Tour& tour,
                  const std::stop_token& stop) {
    Branch root{.arcs = {}, .prices = prices};
    for (City from = 0; from < instance.size(); ++from) {
        for (City to = instance.symmetric() ? from + 1 : 0; to < instance.size(); ++to) {
            if (from != to) {
                root.arcs.push_back({from, to, instance.cost(from, to)});
            }
        }
    }
    return Brancher(instance, tour).searchAll(std::move(root), stop);
}

} // namespace tourlab
