#include "core/search/lin_kernighan.hpp"

#include "core/search/ring.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {

/// Finds the next exchange of a chain. Most of a search's time is spent here, so it holds what it
/// needs by value, and reads the tour without branches.
template <class CostOf>
class LinKernighan::ExchangeSearch {
public:
    ExchangeSearch(const LinKernighan& owner, CostOf costOf, City t1)
        : candidates_(owner.candidates_), chain_(owner.chain_), costOf_(costOf),
          leavingPrices_(candidates_.prices().values()),
          enteringPrices_(leavingPrices_.subspan(candidates_.prices().entryOf(0))),
          symmetric_(owner.instance_.symmetric()), leastGain_(owner.leastGain_), tour_(owner.tour_),
          positions_(owner.positions_), size_(static_cast<std::uint32_t>(tour_.size())),
          onward_(owner.backwards_ ? size_ - 1 : 1), mirror_(owner.backwards_ ? ~0U : 0U), t1_(t1),
          t2_(next(t1)), origin_(positions_[t2_] ^ mirror_) {}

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
    // Each of these three returns whether it found an exchange that closes.

    /// t4 stands before t3, so two edges already make a tour, with t2 to t4 reversed.
    bool tryReversal(City t3, double gain) {
        const City t4 = previous(t3);
        gain += price(t3, t4);
        if (gain - price(t1_, t4) > leastGain_) {
            best_ = {t1_, t2_, t3, t4, t4, t4, gain, true};
            return true;
        }
        const City beforeT4 = previous(t4);
        const std::uint32_t end = rankOf(t3);
        for (const auto& [added, t5] : candidates_.into(t4)) {
            if (gain - added <= leastGain_) {
                break;
            }
            if (std::min({t5 ^ t1_, t5 ^ t3, t5 ^ beforeT4}) != 0 &&
                offer(t3, t4, t5, beside(t5, rankOf(t5) < end ? onward_ : size_ - onward_),
                      gain - added)) {
                return true;
            }
        }
        return false;
    }

    /// t4 stands after t3, which cuts off the loop from t2 to t3. The third edge must open it.
    bool tryLoop(City t3, double gain) {
        const City t4 = next(t3);
        gain += price(t3, t4);
        const std::uint32_t end = rankOf(t3);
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
    [[nodiscard]] City beside(City city, std::uint32_t offset) const {
        return tour_[wrapped(positions_[city] + offset, size_)];
    }
    [[nodiscard]] City next(City city) const { return beside(city, onward_); }
    [[nodiscard]] City previous(City city) const { return beside(city, size_ - onward_); }
    /// A number that rises along the tour, from 0 at t2.
    [[nodiscard]] std::uint32_t rankOf(City city) const {
        return (positions_[city] ^ mirror_) - origin_;
    }

    const Candidates& candidates_;
    std::span<const Exchange> chain_;
    CostOf costOf_;
    std::span<const double> leavingPrices_;
    std::span<const double> enteringPrices_;
    bool symmetric_;
    double leastGain_;
    TourView tour_;
    std::span<const std::uint32_t> positions_;
    std::uint32_t size_;
    std::uint32_t onward_; ///< from a position to the next, modulo the size
    std::uint32_t
        mirror_; ///< all ones if the tour is read backwards, which reverses positions' order
    City t1_;
    City t2_;
    std::uint32_t origin_;
    Exchange best_{.gain = -std::numeric_limits<double>::infinity()};
};

LinKernighan::LinKernighan(const Instance& instance, const Candidates& candidates)
    : instance_(instance), candidates_(candidates), longestChain_(instance.symmetric() ? 6 : 12),
      positions_(instance.size()), queue_(instance.size()) {
    chain_.reserve(longestChain_);
    flips_.reserve(3 * longestChain_);
}

void LinKernighan::improve(TourSpan tour, Random& random, const Interrupt& interrupt) {
    tour_ = tour;
    backwards_ = false;
    // Rounding in the prices must not pass for a gain, or chains could go round for ever.
    leastGain_ = instance_.wholeCosts() ? 0.5 : instance_.tourCost(tour) * 1e-12;
    for (std::uint32_t position = 0; position < tour.size(); ++position) {
        positions_[tour[position]] = position;
    }
    queue_.fillShuffled(tour, random);
    while (tour.size() > 3 && !queue_.empty() && !interrupt.requested()) {
        const City city = queue_.pop();
        if (!improveFrom(city) && instance_.symmetric()) {
            backwards_ = !backwards_;
            improveFrom(city);
        }
    }
    if (backwards_) {
        std::ranges::reverse(tour);
    }
    rotateToFirstCity(tour);
}

bool LinKernighan::improveFrom(City t1) {
    chain_.clear();
    flips_.clear();
    const Arc first{t1, next(t1), instance_.cost(t1, next(t1))};
    for (double gain = candidates_.prices().of(first); chain_.size() < longestChain_;) {
        const Exchange exchange = instance_.withCosts([&](auto costOf) {
            return ExchangeSearch<decltype(costOf)>(*this, costOf, t1).best(gain);
        });
        if (!exchange.closes &&
            (exchange.t5 == exchange.t6 || chain_.size() + 1 == longestChain_)) {
            break;
        }
        make(chain_.emplace_back(exchange));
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
        reverse(flips_.back().to, flips_.back().from);
    }
    return false;
}

City LinKernighan::next(City city) const {
    const std::size_t size = tour_.size();
    return tour_[wrapped(positions_[city] + (backwards_ ? size - 1 : 1), size)];
}

void LinKernighan::make(const Exchange& exchange) {
    const auto [t1, t2, t3, t4, t5, t6, gain, closes] = exchange;
    if (t4 != next(t3)) {
        flip(t2, t4);
        if (t5 != t6) {
            flip(t4, t6);
        }
    } else if (t6 == next(t5)) {
        flip(t2, t3);
        flip(t3, t6);
        flip(t5, t2);
    } else {
        flip(t2, t6);
        flip(t5, t3);
    }
}

void LinKernighan::flip(City first, City last) {
    reverse(first, last);
    flips_.push_back({first, last});
}

void LinKernighan::reverse(City first, City last) {
    const std::size_t size = tour_.size();
    std::size_t left = positions_[backwards_ ? last : first];
    const std::size_t right = positions_[backwards_ ? first : last];
    std::size_t length = right + 1 - left + (right < left ? size : 0);
    if (2 * length > size) { // reversing the rest, and reading the other way, is less work
        left = right + 1;
        length = size - length;
        backwards_ = !backwards_;
    }
    reverseInRing(tour_, positions_, left, length);
}

} // namespace tourlab
