#include "core/crossover/eax/join_search.hpp"

#include <bit>
#include <cmath>
#include <limits>

namespace tourlab {
namespace {

/// On a symmetric instance, the cost of the cheapest of the four joins that add the edge (a, c).
Cost leastCost(City a, City c, std::span<const Links> links, const auto& costOf) {
    const City d0 = links[c][0];
    const City d1 = links[c][1];
    const Cost ac = costOf(a, c);
    const Cost d0c = costOf(c, d0);
    const Cost d1c = costOf(c, d1);
    const auto through = [&](City b) {
        const Cost opened = ac - costOf(a, b);
        return std::min(opened + costOf(b, d0) - d0c, opened + costOf(b, d1) - d1c);
    };
    return std::min(through(links[a][0]), through(links[a][1]));
}

} // namespace

JoinSearch::JoinSearch(const Instance& instance) : instance_(instance), nearest_(instance.size()) {
    for (City city = 0; city < instance.size(); ++city) {
        nearest_[city].fill(city);
        std::ranges::transform(instance.neighbours().of(city, fewNeighbours),
                               nearest_[city].begin(), &Neighbour::city);
    }
    if (exactMetricFor(instance.metric()).value_or(instance.metric()) == Metric::Exact2d) {
        const Point origin = instance.points().front();
        double extent = 0;
        for (const Point& point : instance.points()) {
            points_.push_back({.x = static_cast<float>(point.x - origin.x),
                               .y = static_cast<float>(point.y - origin.y)});
            extent = std::max({extent, std::abs(point.x - origin.x), std::abs(point.y - origin.y)});
        }
        // Rounding four edges moves their sum by at most 2, and floats by about 2e-6 of the extent.
        // The last term covers squares too small for a float.
        tolerance_ = (instance.wholeCosts() ? 2 : 0) + (1e-5 * extent) + 1e-15;
    }
}

void JoinSearch::searchNearest(const Pieces& pieces, const Interrupt& interrupt,
                               const auto& mayBeCheaper) {
    for (std::size_t step = 0; step < pieces.subtour.size() && !interrupt.requestedAt(step);
         ++step) {
        const City a = pieces.subtour[step];
        // A bit mask avoids an unpredictable branch for each neighbour, and most cities have no
        // neighbour outside.
        const auto& nearby = nearest_[a];
        std::uint32_t inside = 0;
        for (std::size_t index = 0; index < fewNeighbours; ++index) {
            inside |= std::uint32_t{pieces.inSubtour[nearby[index]]} << index;
        }
        for (std::uint32_t outside = inside ^ ((1U << fewNeighbours) - 1); outside != 0;
             outside &= outside - 1) {
            if (const City c = nearby[static_cast<std::size_t>(std::countr_zero(outside))];
                mayBeCheaper(a, c)) {
                consider(a, c, pieces);
            }
        }
    }
}

SubtourJoin JoinSearch::cheapest(const Pieces& pieces, const Interrupt& interrupt) {
    best_ = {.cost = std::numeric_limits<Cost>::infinity()};
    if (!points_.empty()) {
        searchNearest(pieces, interrupt, [&](City a, City c) {
            return estimate(a, c, pieces) < best_.cost + tolerance_;
        });
    } else if (instance_.symmetric()) {
        instance_.withCosts([&](auto costOf) {
            searchNearest(pieces, interrupt, [&](City a, City c) {
                return leastCost(a, c, pieces.links, costOf) < best_.cost;
            });
        });
    } else {
        searchNearest(pieces, interrupt, [](City /*a*/, City /*c*/) { return true; });
    }
    if (std::isinf(best_.cost)) {
        searchFurther(pieces, interrupt);
    }
    best_.cities = pieces.subtour.size();
    return best_;
}

void JoinSearch::searchFurther(const Pieces& pieces, const Interrupt& interrupt) {
    for (const City a : pieces.subtour) {
        if (interrupt.requested()) {
            return;
        }
        for (const Neighbour& neighbour : instance_.neighbours().of(a)) {
            if (pieces.inSubtour[neighbour.city] == 0) {
                consider(a, neighbour.city, pieces);
            }
        }
    }
    const std::size_t stride = (pieces.subtour.size() / 8) + 1;
    for (const City c : std::isinf(best_.cost) ? pieces.everyCity : TourView()) {
        if (interrupt.requested()) {
            return;
        }
        for (std::size_t index = 0; pieces.inSubtour[c] == 0 && index < pieces.subtour.size();
             index += stride) {
            consider(pieces.subtour[index], c, pieces);
        }
    }
}

/// Nearly leastCost, from the unrounded lengths of the edges. It is all in small arrays of floats,
/// so that a compiler takes the nine square roots a few at a time.
inline float JoinSearch::estimate(City a, City c, const Pieces& pieces) const {
    const auto [b0, b1] = pieces.links[a];
    const auto [d0, d1] = pieces.links[c];
    const auto lengths = [this](const std::array<City, 4>& from, const std::array<City, 4>& to) {
        std::array<float, 4> squares{};
        for (std::size_t edge = 0; edge < 4; ++edge) {
            const float dx = points_[from[edge]].x - points_[to[edge]].x;
            const float dy = points_[from[edge]].y - points_[to[edge]].y;
            squares[edge] = (dx * dx) + (dy * dy);
        }
        for (float& square : squares) {
            square = std::sqrt(square);
        }
        return squares;
    };
    const auto [ab0, ab1, cd0, cd1] = lengths({a, a, c, c}, {b0, b1, d0, d1});
    const auto [b0d0, b1d0, b0d1, b1d1] = lengths({b0, b1, b0, b1}, {d0, d0, d1, d1});
    const float dx = points_[a].x - points_[c].x;
    const float dy = points_[a].y - points_[c].y;
    const float least =
        std::min(std::min(b0d0 - ab0, b1d0 - ab1) - cd0, std::min(b0d1 - ab0, b1d1 - ab1) - cd1);
    return std::sqrt((dx * dx) + (dy * dy)) + least;
}

/// (a, b) and (d, c) give way to (a, c) and (d, b). On an asymmetric instance there is only one
/// choice of b and d.
void JoinSearch::consider(City a, City c, const Pieces& pieces) {
    const std::size_t sides = instance_.symmetric() ? 2 : 1;
    const Cost ac = instance_.cost(a, c);
    for (const City b : std::span(pieces.links[a]).last(sides)) {
        const Cost opened = ac - instance_.cost(a, b);
        for (const City d : std::span(pieces.links[c]).first(sides)) {
            if (const Cost cost = opened + instance_.cost(d, b) - instance_.cost(d, c);
                cost < best_.cost) {
                best_ = {.removed = {{{a, b}, {d, c}}}, .added = {{{a, c}, {d, b}}}, .cost = cost};
            }
        }
    }
}

} // namespace tourlab
