#include "core/search/lin_kernighan.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {

/// Finds the next exchange of a chain that began at `t1`.
template <class Ring, class CostOf>
class LinKernighan::ExchangeSearch {
public:
    ExchangeSearch(const LinKernighan& owner, const Ring& ring, CostOf costOf, City t1)
        : candidates_(owner.candidates_), chain_(owner.chain_), ring_(ring), costOf_(costOf),
          leavingPrices_(candidates_.prices().values()),
          enteringPrices_(leavingPrices_.subspan(candidates_.prices().entryOf(0))),
          symmetric_(owner.instance_.symmetric()), leastGain_(owner.leastGain_), t1_(t1),
          t2_(next(t1)), rankOfT2_(ring.rankOf(t2_)) {}

    /// The first exchange that closes with a gain, or else the most promising. `gain` is the
    /// chain's so far.
    Exchange best(double gain) {
        const City afterT2 = symmetric_ ? next(t2_) : t1_;
        for (const auto& [added, t3] : candidates_.into(t2_)) {
            if (gain - added <= leastGain_) {
                break;
            }
            if (!isEither(t3, t1_, afterT2) &&
                ((symmetric_ && tryReversal(t3, gain - added)) || tryLoop(t3, gain - added))) {
                break;
            }
        }
        return best_;
    }

private:
    using Rank = decltype(std::declval<Ring>().rankOf(0));

    // Each of these three returns whether it found an exchange that closes.

    /// t4 stands before t3, so two edges already make a tour, with t2 to t4 reversed.
    TOURLAB_ALWAYS_INLINE bool tryReversal(City t3, double gain) {
        const City t4 = previous(t3);
        gain += price(t3, t4);
        if (gain - price(t1_, t4) > leastGain_) {
            best_ = {t1_, t2_, t3, t4, t4, t4, gain, true};
            return true;
        }
        const City beforeT4 = previous(t4);
        const Rank end = rankOf(t3);
        for (const auto& [added, t5] : candidates_.into(t4)) {
            if (gain - added <= leastGain_) {
                break;
            }
            if (std::min({t5 ^ t1_, t5 ^ t3, t5 ^ beforeT4}) != 0 &&
                offer(t3, t4, t5, ring_.beside(t5, rankOf(t5) < end), gain - added)) {
                return true;
            }
        }
        return false;
    }

    /// t4 stands after t3, which cuts off the loop from t2 to t3. The third edge must open it.
    TOURLAB_ALWAYS_INLINE bool tryLoop(City t3, double gain) {
        const City t4 = next(t3);
        gain += price(t3, t4);
        const Rank end = rankOf(t3);
        for (const auto& [added, t5] : candidates_.into(t4)) {
            if (gain - added <= leastGain_) {
                break;
            }
            if (rankOf(t5) >= end || (symmetric_ && t4 == t1_ && t5 == t2_)) {
                continue;
            }
            if (offer(t3, t4, t5, next(t5), gain - added) ||
                (symmetric_ && t5 != t2_ && offer(t3, t4, t5, previous(t5), gain - added))) {
                return true;
            }
        }
        return false;
    }

    TOURLAB_ALWAYS_INLINE bool offer(City t3, City t4, City t5, City t6, double gain) {
        gain += price(t5, t6);
        // The closing edge is taken to cost no less than the best candidate into its end.
        const bool closes =
            gain - price(t1_, t6) > leastGain_ && gain > candidates_.into(t6).front().cost;
        if (closes || (gain > best_.gain && !chainAdded(t5, t6))) {
            best_ = {t1_, t2_, t3, t4, t5, t6, gain, closes};
        }
        return closes;
    }

    [[nodiscard]] bool chainAdded(City one, City other) const {
        const auto is = [&](City from, City to) {
            return std::min((one ^ from) | (other ^ to), (one ^ to) | (other ^ from)) == 0;
        };
        return std::ranges::any_of(chain_, [&](const Exchange& made) {
            return is(made.t2, made.t3) || is(made.t4, made.t5);
        });
    }

    [[nodiscard]] double price(City from, City to) const {
        return costOf_(from, to) + (leavingPrices_[from] + enteringPrices_[to]);
    }
    [[nodiscard]] City next(City city) const { return ring_.beside(city, true); }
    [[nodiscard]] City previous(City city) const { return ring_.beside(city, false); }
    /// A number that rises along the tour, from 0 at t2.
    [[nodiscard]] Rank rankOf(City city) const { return ring_.rankOf(city) - rankOfT2_; }

    const Candidates& candidates_;
    std::span<const Exchange> chain_;
    const Ring& ring_;
    CostOf costOf_;
    std::span<const double> leavingPrices_;
    std::span<const double> enteringPrices_;
    bool symmetric_;
    double leastGain_;
    City t1_;
    City t2_;
    Rank rankOfT2_;
    Exchange best_{.gain = -std::numeric_limits<double>::infinity()};
};

LinKernighan::LinKernighan(const Instance& instance, const Candidates& candidates)
    : instance_(instance), candidates_(candidates), longestChain_(instance.symmetric() ? 6 : 12),
      ring_(ArrayRing(instance.size())), queue_(instance.size()) {
    constexpr std::size_t mostCitiesInArray = 3'000;
    if (instance.size() > mostCitiesInArray) {
        ring_ = SegmentRing(instance.size());
    }
    chain_.reserve(longestChain_);
    flips_.reserve(3 * longestChain_);
}

void LinKernighan::make(auto& ring, const Exchange& exchange) {
    const auto flip = [&](City first, City last) {
        if (first != last) {
            ring.reverse(first, last);
            flips_.push_back({first, last});
        }
    };
    const auto [t1, t2, t3, t4, t5, t6, gain, closes] = exchange;
    if (t4 != ring.beside(t3, true)) {
        flip(t2, t4);
        flip(t4, t6);
    } else if (t6 == ring.beside(t5, true)) {
        flip(t2, t3);
        flip(t3, t6);
        flip(t5, t2);
    } else {
        flip(t2, t6);
        flip(t5, t3);
    }
}

bool LinKernighan::improveFrom(auto& ring, City t1) {
    chain_.clear();
    flips_.clear();
    const City t2 = ring.beside(t1, true);
    double gain = candidates_.prices().of({t1, t2, instance_.cost(t1, t2)});
    while (true) {
        const Exchange exchange = instance_.withCosts([&](auto costOf) {
            using Search = ExchangeSearch<std::remove_cvref_t<decltype(ring)>, decltype(costOf)>;
            return Search(*this, ring, costOf, t1).best(gain);
        });
        const bool found = exchange.t5 != exchange.t6;
        if (!exchange.closes && (!found || chain_.size() + 1 == longestChain_)) {
            break;
        }
        make(ring, chain_.emplace_back(exchange));
        gain = exchange.gain;
        if (exchange.closes) {
            for (const Exchange& one : chain_) {
                for (const City city : {one.t1, one.t2, one.t3, one.t4, one.t5, one.t6}) {
                    queue_.push(city);
                }
            }
            return true;
        }
    }
    for (; !flips_.empty(); flips_.pop_back()) {
        ring.reverse(flips_.back().to, flips_.back().from);
    }
    return false;
}

void LinKernighan::improve(TourSpan tour, Random& random, const Interrupt& interrupt) {
    // Rounding in the prices must not pass for a gain, or chains could go round for ever.
    leastGain_ = instance_.wholeCosts() ? 0.5 : instance_.tourCost(tour) * 1e-12;
    queue_.fillShuffled(tour, random);
    const auto descend = [&](auto& ring) {
        ring.load(tour);
        while (tour.size() > 3 && !queue_.empty() && !interrupt.requested()) {
            const City city = queue_.pop();
            if (!improveFrom(ring, city) && instance_.symmetric()) {
                ring.turn();
                improveFrom(ring, city);
            }
        }
        ring.unload();
    };
    std::visit(descend, ring_);
    rotateToFirstCity(tour);
}

} // namespace tourlab
