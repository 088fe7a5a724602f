#include "core/relaxation/point_tree.hpp"

#include "core/problem/box_tree.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

class PointForest {
public:
    PointForest(const Instance& instance, const BoxTree& tree, const Prices& prices,
                const Interrupt& interrupt)
        : instance_(instance), tree_(tree), prices_(prices), interrupt_(interrupt),
          summaries_(tree.boxes().size()), unionParents_(identityTour(instance.size())),
          groups_(unionParents_) {}

    /// Joins each group of cities to its nearest, which at least halves their number.
    void joinGroups(std::vector<Arc>& arcs) {
        summariseBoxes();
        std::vector<Offer> offers(instance_.size());
        for (const City city : tree_.cities()) {
            if (!search(city, offers[groups_[city]])) {
                return;
            }
        }
        // In order of price, so that where equally cheap offers form a cycle, only one is dropped.
        std::erase_if(offers, [](const Offer& offer) { return std::isinf(offer.price); });
        std::ranges::stable_sort(offers, {}, &Offer::price);
        for (const Offer& offer : offers) {
            if (const City one = rootOf(offer.arc.from); one != rootOf(offer.arc.to)) {
                unionParents_[one] = rootOf(offer.arc.to);
                arcs.push_back(offer.arc);
            }
        }
    }

private:
    static constexpr City mixed = ~City{0};

    /// The cheapest edge found from a group to another.
    struct Offer {
        double price = std::numeric_limits<double>::infinity();
        Arc arc{};
    };

    /// Of the cities in a box.
    struct Summary {
        City group = mixed;
        double lowestPrice = 0;

        void add(const Summary& other) {
            group = group == other.group ? group : mixed;
            lowestPrice = std::min(lowestPrice, other.lowestPrice);
        }
    };

    City rootOf(City city) {
        while (unionParents_[city] != city) {
            city = unionParents_[city] = unionParents_[unionParents_[city]];
        }
        return city;
    }

    void summariseBoxes() {
        for (const City city : tree_.cities()) {
            groups_[city] = rootOf(city);
        }
        const auto ofCity = [&](City city) {
            return Summary{groups_[city], prices_.values()[city]};
        };
        for (std::size_t index = summaries_.size(); index-- > 0;) {
            const BoxTree::Box& box = tree_.boxes()[index];
            Summary& summary = summaries_[index];
            if (box.firstHalf != 0) {
                summary = summaries_[box.firstHalf];
                summary.add(summaries_[box.firstHalf + 1]);
                continue;
            }
            summary = ofCity(tree_.citiesIn(box).front());
            for (const City city : tree_.citiesIn(box)) {
                summary.add(ofCity(city));
            }
        }
    }

    /// False if stopped.
    bool search(City city, Offer& best) {
        const auto leastPaid = [&](std::uint32_t index) {
            return prices_.values()[city] + summaries_[index].lowestPrice;
        };
        const auto ranked = [&](std::uint32_t index) {
            return std::pair(tree_.roughLeastCost(city, tree_.boxes()[index]) + leastPaid(index),
                             index);
        };
        pending_.assign(1, {-std::numeric_limits<double>::infinity(), 0});
        while (!pending_.empty()) {
            const auto [least, index] = pending_.back();
            pending_.pop_back();
            const BoxTree::Box& box = tree_.boxes()[index];
            // The closer bound takes longer, so it is tried only where a tie is likely.
            if (summaries_[index].group == groups_[city] || least >= best.price ||
                ((box.onePlace || least + 1 >= best.price) &&
                 tree_.leastCost(city, box) + leastPaid(index) >= best.price)) {
                continue;
            }
            if (box.firstHalf != 0) {
                const std::pair one = ranked(box.firstHalf);
                const std::pair other = ranked(box.firstHalf + 1);
                pending_.push_back(std::max(one, other));
                pending_.push_back(std::min(one, other));
            } else if (interrupt_.requested()) {
                return false;
            } else {
                offerEdges(city, tree_.citiesIn(box), best);
            }
        }
        return true;
    }

    void offerEdges(City city, TourView others, Offer& best) const {
        for (const City other : others) {
            if (groups_[other] == groups_[city]) {
                continue;
            }
            if (const Arc arc{city, other, instance_.cost(city, other)};
                prices_.of(arc) < best.price) {
                best = {.price = prices_.of(arc), .arc = arc};
            }
        }
    }

    const Instance& instance_;
    const BoxTree& tree_;
    const Prices& prices_;
    const Interrupt& interrupt_;
    std::vector<Summary> summaries_; ///< for each box
    std::vector<City> unionParents_;
    std::vector<City> groups_; ///< each city's root as the round began
    /// Boxes to search, each after the least price of an edge into it.
    std::vector<std::pair<double, std::uint32_t>> pending_;
};

} // namespace

std::vector<Arc> cheapestTreeOnPoints(const Instance& instance, const Prices& prices,
                                      const Interrupt& interrupt) {
    Tour cities = identityTour(instance.size());
    cities.erase(cities.begin());
    const BoxTree tree(instance, std::move(cities), interrupt);
    PointForest forest(instance, tree, prices, interrupt);
    std::vector<Arc> arcs;
    while (arcs.size() + 2 < instance.size() && !interrupt.requested()) {
        forest.joinGroups(arcs);
    }
    return arcs;
}

} // namespace tourlab
