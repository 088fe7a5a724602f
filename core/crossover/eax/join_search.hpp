#pragma once

#include "core/crossover/brood.hpp"

namespace tourlab {

/// Two edges out and two in, which join a subtour to another.
struct SubtourJoin {
    std::array<Edge, 2> removed{};
    std::array<Edge, 2> added{};
    Cost cost = 0;
    std::size_t cities = 0; ///< in that subtour
};

/// Finds the cheapest way to join a subtour to another, among the edges in the neighbour lists. Of
/// equally cheap joins it takes the first, in the order of the subtour and then of the lists. Only
/// the constructor allocates.
class JoinSearch {
public:
    struct Pieces {
        TourView subtour;
        std::span<const std::uint8_t> inSubtour; ///< 1 or 0 for each city
        std::span<const Links> links;
        TourView everyCity;
    };

    explicit JoinSearch(const Instance& instance);

    /// If stopped, the join may be dearer, or there may be none, which has an infinite cost.
    SubtourJoin cheapest(const Pieces& pieces, const Interrupt& interrupt = {});

private:
    /// This many neighbours nearly always include a city outside the subtour. A subtour that is a
    /// whole cluster needs more.
    static constexpr std::size_t fewNeighbours = 10;

    struct FloatPoint {
        float x;
        float y;
    };

    /// `mayBeCheaper(a, c)` is a quick test of whether adding that edge can beat the best so far.
    void searchNearest(const Pieces& pieces, const Interrupt& interrupt, const auto& mayBeCheaper);
    void searchFurther(const Pieces& pieces, const Interrupt& interrupt);
    [[nodiscard]] float estimate(City a, City c, const Pieces& pieces) const;
    void consider(City a, City c, const Pieces& pieces);

    const Instance& instance_;
    /// The head of each neighbour list, packed to stay in the cache; a short one is filled up with
    /// the city itself.
    std::vector<std::array<City, fewNeighbours>> nearest_;
    std::vector<FloatPoint> points_; ///< empty unless costs are straight lines in the plane
    double tolerance_ = 0;           ///< the largest error in a cost estimated from points_
    SubtourJoin best_;
};

} // namespace tourlab
