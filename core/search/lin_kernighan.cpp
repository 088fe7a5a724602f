#include "core/search/lin_kernighan.hpp"

#include "core/search/ring.hpp"

#include <algorithm>

namespace tourlab {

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
    for (double gain = price(t1, next(t1)); chain_.size() < longestChain_;) {
        const Exchange exchange = bestExchange(t1, gain);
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

LinKernighan::Exchange LinKernighan::bestExchange(City t1, double gain) const {
    const City t2 = next(t1);
    Exchange best{.gain = -std::numeric_limits<double>::infinity()};
    for (const auto& [added, t3] : candidates_.into(t2)) {
        if (gain - added <= leastGain_ || best.closes) {
            break;
        }
        if (t3 == t1 || (t3 == next(t2) && instance_.symmetric())) {
            continue;
        }
        if (instance_.symmetric()) {
            const City t4 = previous(t3);
            const Exchange two{t1, t2, t3, t4, t4, t4, gain - added + price(t3, t4), true};
            if (two.gain - price(t1, t4) > leastGain_) {
                return two;
            }
            extend(two, best);
        }
        if (const City t4 = next(t3); !best.closes) {
            extend({t1, t2, t3, t4, t4, t4, gain - added + price(t3, t4)}, best);
        }
    }
    return best;
}

void LinKernighan::offer(Exchange exchange, City t5, City t6, double gain, Exchange& best) const {
    exchange.t5 = t5;
    exchange.t6 = t6;
    exchange.gain = gain + price(t5, t6);
    // The closing edge is seldom cheaper than the best that is known into its end.
    exchange.closes = exchange.gain > candidates_.into(t6).front().cost &&
                      exchange.gain - price(exchange.t1, t6) > leastGain_;
    const auto addedIt = [&](const Exchange& one) {
        return std::minmax(t5, t6) == std::minmax(one.t2, one.t3) ||
               std::minmax(t5, t6) == std::minmax(one.t4, one.t5);
    };
    if (!best.closes &&
        (exchange.closes || (exchange.gain > best.gain && std::ranges::none_of(chain_, addedIt)))) {
        best = exchange;
    }
}

void LinKernighan::extend(const Exchange& begun, Exchange& best) const {
    const auto [t1, t2, t3, t4, unused5, unused6, gain, closes] = begun;
    const bool symmetric = instance_.symmetric();
    const bool cutsOffLoop = t4 == next(t3); // from t2 to t3, which the third edge must open
    for (const auto& [added, t5] : candidates_.into(t4)) {
        if (gain - added <= leastGain_ || best.closes) {
            break;
        }
        if (t5 == t3 || t5 == t1 || (symmetric && (t5 == next(t4) || t5 == previous(t4)))) {
            continue;
        }
        if (!cutsOffLoop) {
            offer(begun, t5, between(t2, t5, t4) ? next(t5) : previous(t5), gain - added, best);
        } else if (between(t2, t5, t3)) {
            offer(begun, t5, next(t5), gain - added, best);
            if (symmetric && t5 != t2) {
                offer(begun, t5, previous(t5), gain - added, best);
            }
        }
    }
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
