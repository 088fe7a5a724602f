#include "core/selection/selection_info.hpp"

#include "core/support/listed.hpp"

#include <numeric>

namespace tourlab {

void weighByFitness(const Weighing& weighing) {
    const std::span<const Cost> costs = weighing.costs;
    // Fitness relative to the best is in the proportions of 1 / cost, and stays finite.
    const Cost cheapest = std::ranges::min(costs);
    double total = 0;
    for (std::size_t index = 0; index < costs.size(); ++index) {
        weighing.copies[index] = costs[index] == cheapest ? 1 : cheapest / costs[index];
        total += weighing.copies[index];
    }
    const double scale = static_cast<double>(costs.size()) / total;
    for (double& copies : weighing.copies) {
        copies *= scale;
    }
}

void weighByRank(const Weighing& weighing, std::uint32_t contestants) {
    const std::span<std::uint32_t> order = weighing.spare;
    const auto size = static_cast<double>(order.size());
    // The chance that no contestant is among the best `count`. Not std::pow, which libraries round
    // differently.
    const auto noneAmongBest = [=](std::size_t count) {
        double chance = 1;
        for (std::uint32_t contestant = 0; contestant < contestants; ++contestant) {
            chance *= 1 - (static_cast<double>(count) / size);
        }
        return chance;
    };
    const auto costOf = [&](std::uint32_t index) { return weighing.costs[index]; };
    std::iota(order.begin(), order.end(), 0U);
    // Equal costs get equal shares, so their order after the sort does not matter.
    std::ranges::sort(order, {}, costOf);
    for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
        while (last < order.size() && costOf(order[last]) == costOf(order[first])) {
            ++last;
        }
        const double share =
            (noneAmongBest(first) - noneAmongBest(last)) / static_cast<double>(last - first);
        for (std::size_t rank = first; rank < last; ++rank) {
            weighing.copies[order[rank]] = size * share;
        }
    }
}

std::span<const SelectionInfo> selections() {
    static const std::vector<SelectionInfo> all = numbered<Selection>(listedSelections());
    return all;
}

const SelectionInfo& infoOf(Selection selection) {
    return withValue(selections(), selection);
}

} // namespace tourlab
