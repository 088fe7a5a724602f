#include "core/relaxation/one_tree.hpp"

#include "core/relaxation/point_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {
namespace {

/// Prim's algorithm. Between two cities it takes the cheaper direction.
std::vector<Arc> cheapestTreeInFull(const Instance& instance, const Prices& prices,
                                    const Interrupt& interrupt, auto costOf) {
    struct Outsider {
        City city;
        double price = std::numeric_limits<double>::infinity();
        Arc arc{};
    };
    std::vector<Outsider> outside;
    for (City city = 2; city < instance.size(); ++city) {
        outside.push_back({city});
    }
    std::vector<Arc> tree;
    for (City latest = 1; !outside.empty() && !interrupt.requested(); outside.pop_back()) {
        Outsider* nearest = outside.data();
        double least = std::numeric_limits<double>::infinity();
        for (Outsider& one : outside) {
            const auto offer = [&](City from, City to) {
                if (const Arc arc{from, to, costOf(from, to)}; prices.of(arc) < one.price) {
                    one.price = prices.of(arc);
                    one.arc = arc;
                }
            };
            offer(latest, one.city);
            if (!instance.symmetric()) {
                offer(one.city, latest);
            }
            if (one.price < least) {
                least = one.price;
                nearest = &one;
            }
        }
        latest = nearest->city;
        tree.push_back(nearest->arc);
        *nearest = outside.back();
    }
    return tree;
}

} // namespace

std::vector<Arc> cheapestOneTree(const Instance& instance, const Prices& prices,
                                 const Interrupt& interrupt) {
    constexpr std::size_t mostComparedInFull = 1'000;
    const auto inFull = [&](auto costOf) {
        return cheapestTreeInFull(instance, prices, interrupt, costOf);
    };
    std::vector<Arc> tree = instance.points().empty() || instance.size() <= mostComparedInFull
                                ? instance.withCosts(inFull)
                                : cheapestTreeOnPoints(instance, prices, interrupt);
    if (interrupt.requested()) {
        return {};
    }
    std::vector<Arc> out;
    std::vector<Arc> in;
    for (City city = 1; city < instance.size(); ++city) {
        out.push_back({0, city, instance.cost(0, city)});
        in.push_back({city, 0, instance.cost(city, 0)});
    }
    const auto price = [&prices](const Arc& arc) { return prices.of(arc); };
    tree.push_back(*std::ranges::min_element(out, {}, price));
    if (instance.symmetric()) {
        in.erase(in.begin() + tree.back().to - 1);
    }
    tree.push_back(*std::ranges::min_element(in, {}, price));
    return tree;
}

double boundFrom(std::span<const Arc> tree, const Prices& prices) {
    const std::span<const double> values = prices.values();
    double bound = -prices.timesPaid() * std::accumulate(values.begin(), values.end(), 0.0);
    for (const Arc& arc : tree) {
        bound += prices.of(arc);
    }
    return bound;
}

} // namespace tourlab
