#include "core/relaxation/point_tree.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

namespace tourlab {
namespace {

class PointForest {
public:
    PointForest(const Instance& instance, const Prices& prices)
        : instance_(instance), prices_(prices), order_(identityTour(instance.size())),
          unionParents_(order_), groups_(order_) {
        for (const Point& point : instance.points()) {
            points_.push_back(placeInSpace(instance.metric(), point));
        }
        // Two points far enough apart for rounding not to count give the cost of a unit of length.
        const Point distant = isGeographic(instance.metric()) ? Point{0, 1} : Point{1e9, 0};
        const std::array<double, 3> from = placeInSpace(instance.metric(), {});
        const std::array<double, 3> to = placeInSpace(instance.metric(), distant);
        const bool greatest =
            instance.metric() == Metric::Maximum2d || instance.metric() == Metric::Maximum3d;
        costOfUnit_ = distance(instance.metric(), {}, distant) /
                      std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) *
                      (isGeographic(instance.metric()) ? 0.98 : 0.999999) /
                      (greatest ? std::numbers::sqrt3 : 1);
        order_.erase(order_.begin());
        split();
    }

    /// Joins each group of cities to its nearest, which at least halves their number.
    void joinGroups(std::vector<Arc>& tree, const std::stop_token& stop) {
        markBoxes();
        std::vector<Offer> offers(points_.size());
        for (const City city : order_) {
            if (stop.stop_requested()) {
                return;
            }
            search(city, offers[groups_[city]]);
        }
        // In order of price, so that a cycle of equal offers loses only one of its equals.
        std::ranges::stable_sort(offers, {}, &Offer::price);
        for (const Offer& offer : offers) {
            if (const City one = rootOf(offer.arc.from); one != rootOf(offer.arc.to)) {
                unionParents_[one] = rootOf(offer.arc.to);
                tree.push_back(offer.arc);
            }
        }
    }

private:
    static constexpr City mixed = ~City{0};
    static constexpr std::uint32_t mostInLeaf = 8;

    struct Offer {
        double price = std::numeric_limits<double>::infinity();
        Arc arc{};
    };

    struct Box {
        std::uint32_t begin; ///< in order_
        std::uint32_t end;
        std::uint32_t firstHalf = 0; ///< 0 in a leaf; the second half follows it
        City group = mixed;
        double lowestPrice = std::numeric_limits<double>::infinity();
        std::array<double, 3> low{};
        std::array<double, 3> high{};
    };

    [[nodiscard]] TourSpan citiesIn(const Box& box) {
        return std::span(order_).subspan(box.begin, box.end - box.begin);
    }

    void split() {
        boxes_.push_back({0, static_cast<std::uint32_t>(order_.size())});
        for (std::size_t index = 0; index < boxes_.size(); ++index) {
            Box box = boxes_[index];
            const TourSpan cities = citiesIn(box);
            box.low = box.high = points_[cities.front()];
            std::size_t widest = 0;
            for (std::size_t axis = 0; axis < 3; ++axis) {
                for (const City city : cities) {
                    box.low[axis] = std::min(box.low[axis], points_[city][axis]);
                    box.high[axis] = std::max(box.high[axis], points_[city][axis]);
                    box.lowestPrice = std::min(box.lowestPrice, prices_.values()[city]);
                }
                widest = box.high[axis] - box.low[axis] > box.high[widest] - box.low[widest]
                             ? axis
                             : widest;
            }
            if (cities.size() > mostInLeaf) {
                std::ranges::sort(
                    cities, {}, [&](City city) { return std::pair(points_[city][widest], city); });
                box.firstHalf = static_cast<std::uint32_t>(boxes_.size());
                boxes_.push_back({box.begin, (box.begin + box.end) / 2});
                boxes_.push_back({(box.begin + box.end) / 2, box.end});
            }
            boxes_[index] = box;
        }
    }

    City rootOf(City city) {
        while (unionParents_[city] != city) {
            city = unionParents_[city] = unionParents_[unionParents_[city]];
        }
        return city;
    }

    void markBoxes() {
        for (const City city : order_) {
            groups_[city] = rootOf(city);
        }
        for (Box& box : boxes_) {
            const City first = groups_[order_[box.begin]];
            const bool one = std::ranges::all_of(citiesIn(box),
                                                 [&](City city) { return groups_[city] == first; });
            box.group = one ? first : mixed;
        }
    }

    /// No edge from the city into the box has a lower price.
    [[nodiscard]] double leastPrice(City city, const Box& box) const {
        double squares = 0;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double gap = std::max(
                {box.low[axis] - points_[city][axis], points_[city][axis] - box.high[axis], 0.0});
            squares += gap * gap;
        }
        const double cost =
            std::max((costOfUnit_ * std::sqrt(squares)) - (instance_.wholeCosts() ? 1 : 0), 0.0);
        return cost + (prices_.values()[city] + box.lowestPrice);
    }

    void search(City city, Offer& best) {
        pending_.assign(1, {-std::numeric_limits<double>::infinity(), 0});
        while (!pending_.empty()) {
            const auto [least, index] = pending_.back();
            pending_.pop_back();
            const Box& box = boxes_[index];
            if (box.group == groups_[city] || least >= best.price) {
                continue;
            }
            if (box.firstHalf != 0) {
                const std::pair one(leastPrice(city, boxes_[box.firstHalf]), box.firstHalf);
                const std::pair other(leastPrice(city, boxes_[box.firstHalf + 1]),
                                      box.firstHalf + 1);
                pending_.push_back(std::max(one, other));
                pending_.push_back(std::min(one, other));
                continue;
            }
            for (const City other : citiesIn(box)) {
                if (const Arc arc{city, other, instance_.cost(city, other)};
                    groups_[other] != groups_[city] && prices_.of(arc) < best.price) {
                    best = {.price = prices_.of(arc), .arc = arc};
                }
            }
        }
    }

    const Instance& instance_;
    const Prices& prices_;
    std::vector<std::array<double, 3>> points_;
    double costOfUnit_ = 1; ///< a lower bound on cost per unit of length
    Tour order_;            ///< each box's cities stand together
    std::vector<Box> boxes_;
    std::vector<City> unionParents_;
    std::vector<City> groups_; ///< each city's root as the round began
    std::vector<std::pair<double, std::uint32_t>> pending_;
};

} // namespace

std::vector<Arc> cheapestTreeOnPoints(const Instance& instance, const Prices& prices,
                                      const std::stop_token& stop) {
    PointForest forest(instance, prices);
    std::vector<Arc> tree;
    while (tree.size() + 2 < instance.size() && !stop.stop_requested()) {
        forest.joinGroups(tree, stop);
    }
    return tree;
}

} // namespace tourlab
