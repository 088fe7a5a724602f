#include "core/search/local_search.hpp"

#include "core/search/ring.hpp"

#include <algorithm>

namespace tourlab {

LocalSearch::LocalSearch(const Instance& instance)
    : instance_(instance), neighbours_(instance.neighbours()), positions_(instance.size()),
      queue_(instance.size()), reversalSums_(instance.size() + 1) {}

void LocalSearch::load(TourSpan tour, const SearchOptions& options) {
    tour_ = tour;
    options_ = options;
    sumsAreStale_ = true;
    // Rounding in fractional costs must not pass for a gain, or moves could go round for ever.
    leastGain_ = instance_.tourCost(tour) * 1e-13;
    for (std::uint32_t position = 0; position < tour.size(); ++position) {
        positions_[tour[position]] = position;
    }
}

void LocalSearch::improve(TourSpan tour, const SearchOptions& options, const Interrupt& interrupt) {
    load(tour, options);
    for (const City city : tour) {
        wake({city});
    }
    descend(interrupt);
}

void LocalSearch::improveChild(TourSpan child, TourView first, TourView second,
                               const SearchOptions& options, const Interrupt& interrupt) {
    load(child, options);
    for (const TourView parent : {first, second}) {
        for (City from = parent.back(); const City to : parent) {
            if (next(from) != to && (!instance_.symmetric() || next(to) != from)) {
                wake({from, to});
            }
            from = to;
        }
    }
    descend(interrupt);
}

void LocalSearch::wake(std::initializer_list<City> cities) {
    for (const City city : cities) {
        queue_.push(city);
    }
}

void LocalSearch::descend(const Interrupt& interrupt) {
    const auto uses = [this](SearchMoves moves) {
        return options_.moves == moves || options_.moves == SearchMoves::All;
    };
    while (!queue_.empty() && !interrupt.requested()) {
        const City city = queue_.pop();
        if ((uses(SearchMoves::TwoOpt) && tryTwoOpt(city)) ||
            (uses(SearchMoves::ThreeOpt) && tryThreeOpt(city)) ||
            (uses(SearchMoves::OrOpt) && tryOrOpt(city))) {
            wake({city});
        }
    }
    queue_.clear();
    rotateToFirstCity(tour_);
}

// Each search replaces an edge at `a` with a cheaper one. Every improving move does that at one of
// its cities, so a scan of a neighbour list can stop at the first neighbour that is no cheaper.

bool LocalSearch::tryTwoOpt(City a) {
    const City b = next(a);
    const City z = previous(a);
    const Cost onward = cost(a, b);
    const Cost backward = instance_.symmetric() ? cost(z, a) : 0;
    for (const auto& [ac, c] : neighboursOf(a)) {
        if (ac >= std::max(onward, backward)) {
            break;
        }
        if (const City d = next(c);
            ac < onward &&
            onward + cost(c, d) - ac - cost(b, d) - reversalCost(b, c) > leastGain_) {
            reverse(b, c);
            wake({b, c, d});
            return true;
        }
        if (const City y = previous(c);
            ac < backward && backward + cost(y, c) - ac - cost(z, y) > leastGain_) {
            reverse(a, y);
            wake({z, y, c});
            return true;
        }
    }
    return false;
}

bool LocalSearch::tryOrOpt(City a) {
    City first = a;
    City last = a;
    for (std::size_t length = 1; length <= 3 && length + 2 <= tour_.size(); ++length) {
        if (tryInsertion(first, a, length) || (length > 1 && tryInsertion(a, last, length))) {
            return true;
        }
        first = previous(first);
        last = next(last);
    }
    return false;
}

bool LocalSearch::tryInsertion(City first, City last, std::size_t length) {
    const City before = previous(first);
    const City after = next(last);
    const Cost saved = cost(before, first) + cost(last, after) - cost(before, after);
    for (const bool turned : {false, true}) {
        const City entry = turned ? last : first;
        const City exit = turned ? first : last;
        for (const auto& [toD, d] : neighboursOf(exit)) {
            if (toD >= saved) {
                break;
            }
            const City c = previous(d);
            if (steps(first, d) > length && saved + cost(c, d) - cost(c, entry) - toD -
                                                    (turned ? reversalCost(first, last) : 0) >
                                                leastGain_) {
                exchange(first, after, d);
                if (turned) {
                    reverse(first, last);
                }
                wake({before, after, first, last, c, d});
                return true;
            }
        }
    }
    return false;
}

bool LocalSearch::tryThreeOpt(City a) {
    // a [b ... c] [d ... e] f   becomes   a [d ... e] [b ... c] f
    const City b = next(a);
    const Cost ab = cost(a, b);
    for (const auto& [ad, d] : neighboursOf(a)) {
        if (ad >= ab) {
            break;
        }
        const City c = previous(d);
        const Cost gain = ab - ad + cost(c, d);
        const std::size_t toD = steps(b, d);
        for (const auto& [cf, f] : neighboursOf(c)) {
            if (cf >= gain) {
                break;
            }
            if (const City e = previous(f);
                steps(b, f) > toD && gain - cf + cost(e, f) - cost(e, b) > leastGain_) {
                exchange(b, d, f);
                wake({b, c, d, e, f});
                return true;
            }
        }
    }
    return false;
}

Cost LocalSearch::reversalCost(City first, City last) {
    if (instance_.symmetric()) {
        return 0;
    }
    if (std::exchange(sumsAreStale_, false)) {
        for (std::size_t position = 0; const City from : tour_) {
            const City to = next(from);
            reversalSums_[position + 1] =
                reversalSums_[position] + (cost(to, from) - cost(from, to));
            ++position;
        }
    }
    const Cost sum = reversalSums_[positions_[last]] - reversalSums_[positions_[first]];
    return positions_[last] < positions_[first] ? sum + reversalSums_.back() : sum;
}

void LocalSearch::reversePositions(std::size_t begin, std::size_t length) {
    reverseInRing(tour_, positions_, begin, length);
    sumsAreStale_ = true;
}

void LocalSearch::reverse(City first, City last) {
    const std::size_t length = steps(first, last) + 1;
    if (instance_.symmetric() && 2 * length > tour_.size()) {
        reversePositions(positions_[last] + std::size_t{1},
                         tour_.size() - length); // the same cycle, for less work
    } else {
        reversePositions(positions_[first], length);
    }
}

void LocalSearch::exchange(City first, City second, City third) {
    // Swapping any two of the three stretches gives the same cycle, so leave the longest in place.
    std::array starts{first, second, third};
    const std::array lengths{steps(first, second), steps(second, third), steps(third, first)};
    std::ranges::rotate(starts,
                        starts.begin() + (std::ranges::max_element(lengths) - lengths.begin()));
    const std::size_t begin = positions_[starts[1]];
    const std::size_t left = steps(starts[1], starts[2]);
    const std::size_t right = steps(starts[2], starts[0]);
    reversePositions(begin, left);
    reversePositions(begin + left, right);
    reversePositions(begin, left + right);
}

} // namespace tourlab
