#pragma once

#include "core/search/candidates.hpp"
#include "core/search/city_queue.hpp"
#include "core/search/segment_ring.hpp"
#include "core/support/random.hpp"

#include <variant>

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

    template <class Ring, class CostOf>
    class ExchangeSearch;

    bool improveFrom(auto& ring, City t1);
    void make(auto& ring, const Exchange& exchange);

    const Instance& instance_;
    const Candidates& candidates_;
    std::size_t longestChain_; ///< in exchanges
    double leastGain_ = 0;
    std::variant<ArrayRing, SegmentRing> ring_; ///< whichever is faster at this size
    std::vector<Exchange> chain_;
    std::vector<Edge> flips_; ///< the stretches that the chain has reversed
    CityQueue queue_;
};

} // namespace tourlab
