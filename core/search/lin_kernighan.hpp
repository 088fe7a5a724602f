#pragma once

#include "core/search/candidates.hpp"
#include "core/search/city_queue.hpp"
#include "core/support/random.hpp"

namespace tourlab {

/// The search of Lin and Kernighan (1973), in steps of three edges. A chain takes the most
/// promising exchange even if it loses, for a few steps, and is undone unless the tour ends up
/// cheaper. On asymmetric costs it uses only the exchange that reverses nothing. Each thread needs
/// its own; only the constructor allocates.
class LinKernighan {
public:
    /// Both must outlive it.
    LinKernighan(const Instance& instance, const Candidates& candidates);

    /// Improves a tour in place, looking at the cities in a random order, and leaves it starting at
    /// city 1. If stopped, it keeps the improvements made so far.
    void improve(TourSpan tour, Random& random, const Interrupt& interrupt = {});

private:
    /// The edges (t1, t2), (t3, t4) and (t5, t6) give way to (t3, t2), (t5, t4) and (t1, t6).
    struct Exchange {
        City t1 = 0;
        City t2 = 0;
        City t3 = 0;
        City t4 = 0;
        City t5 = 0;
        City t6 = 0;
        double gain = 0;     ///< of the chain so far, before its closing edge is paid for
        bool closes = false; ///< whether closing the tour here makes it cheaper
    };

    bool improveFrom(City t1);
    /// The first exchange that closes with a gain, or else the most promising.
    [[nodiscard]] Exchange bestExchange(City t1, double gain) const;
    void extend(const Exchange& begun, Exchange& best) const;
    void offer(Exchange exchange, City t5, City t6, double gain, Exchange& best) const;
    void make(const Exchange& exchange);
    void reverse(City first, City last);
    void flip(City first, City last);

    [[nodiscard]] City beside(City city, bool backwards) const {
        const std::uint32_t position = positions_[city];
        if (backwards) {
            return tour_[(position == 0 ? tour_.size() : position) - 1];
        }
        return tour_[position + 1 == tour_.size() ? 0 : position + 1];
    }
    [[nodiscard]] City next(City city) const { return beside(city, backwards_); }
    [[nodiscard]] City previous(City city) const { return beside(city, !backwards_); }
    /// Whether `city` is met on the way from `first` to `last`, ends included.
    [[nodiscard]] bool between(City first, City city, City last) const {
        const std::uint32_t from = positions_[backwards_ ? last : first];
        return positions_[city] - from <= positions_[backwards_ ? first : last] - from;
    }
    [[nodiscard]] double price(City from, City to) const {
        return candidates_.prices().of({from, to, instance_.cost(from, to)});
    }

    const Instance& instance_;
    const Candidates& candidates_;
    std::size_t longestChain_; ///< in exchanges
    TourSpan tour_;
    bool backwards_ = false; ///< the tour is read from right to left
    double leastGain_ = 0;
    std::vector<std::uint32_t> positions_;
    std::vector<Exchange> chain_;
    std::vector<Edge> flips_; ///< the stretches that the chain has reversed
    CityQueue queue_;
};

} // namespace tourlab
