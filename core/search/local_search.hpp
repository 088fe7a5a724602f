#pragma once

#include "core/problem/instance.hpp"
#include "core/search/city_queue.hpp"

#include <initializer_list>

namespace tourlab {

enum class SearchMoves : std::uint8_t {
    None,
    TwoOpt,   ///< reverse a stretch of the tour
    OrOpt,    ///< move one, two or three cities elsewhere, either way round
    ThreeOpt, ///< exchange two adjacent stretches, reversing neither
    All,
};

struct SearchOptions {
    SearchMoves moves = SearchMoves::None;
    std::uint32_t neighbours = 10;

    bool operator==(const SearchOptions&) const = default;
};

/// First-improvement local search over neighbour lists, with don't-look bits: a city is looked at
/// again only when one of its edges has changed. Correct on asymmetric costs, where reversing a
/// stretch changes what it costs. Each thread needs its own; only the constructor allocates.
class LocalSearch {
public:
    /// `instance` must outlive it.
    explicit LocalSearch(const Instance& instance);

    /// Improves a tour in place, looking at every city, and leaves it starting at city 1. If
    /// stopped, it keeps the improvements made so far.
    void improve(TourSpan tour, const SearchOptions& options, const Interrupt& interrupt = {});

    /// The same for a child, starting only from the edges that its parents do not both have.
    void improveChild(TourSpan child, TourView first, TourView second, const SearchOptions& options,
                      const Interrupt& interrupt = {});

private:
    void load(TourSpan tour, const SearchOptions& options);
    void descend(const Interrupt& interrupt);
    /// Queues these cities to be looked at again.
    void wake(std::initializer_list<City> cities);

    bool tryTwoOpt(City a);
    bool tryOrOpt(City a);
    bool tryInsertion(City first, City last, std::size_t length);
    bool tryThreeOpt(City a);

    [[nodiscard]] City next(City city) const {
        const std::size_t position = positions_[city] + 1;
        return tour_[position == tour_.size() ? 0 : position];
    }
    [[nodiscard]] City previous(City city) const {
        return tour_[(positions_[city] == 0 ? tour_.size() : positions_[city]) - 1];
    }
    /// How many edges lead from one city on to the other.
    [[nodiscard]] std::size_t steps(City from, City to) const {
        return positions_[to] - std::size_t{positions_[from]} +
               (positions_[to] < positions_[from] ? tour_.size() : 0);
    }
    [[nodiscard]] Cost cost(City from, City to) const { return instance_.cost(from, to); }
    [[nodiscard]] std::span<const Neighbour> neighboursOf(City city) const {
        return neighbours_.of(city, options_.neighbours);
    }

    /// What travelling from `first` to `last` would cost more if it were done backwards.
    Cost reversalCost(City first, City last);
    void reversePositions(std::size_t begin, std::size_t length);
    void reverse(City first, City last);
    /// Reconnects the tour after cutting it before each of three cities, given in the tour's order.
    void exchange(City first, City second, City third);

    const Instance& instance_;
    const NeighbourLists& neighbours_;
    SearchOptions options_;
    Cost leastGain_ = 0;
    TourSpan tour_;
    std::vector<std::uint32_t> positions_;
    CityQueue queue_;
    std::vector<Cost> reversalSums_; ///< running totals of reversalCost along the tour
    bool sumsAreStale_ = true;
};

} // namespace tourlab
