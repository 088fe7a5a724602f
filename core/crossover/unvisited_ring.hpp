#pragma once

#include "core/problem/tour.hpp"

namespace tourlab {

/// A parent's cities in order, from which visited ones are unlinked, so that "the first unvisited
/// city after this one" needs no scan.
class UnvisitedRing {
public:
    struct Link {
        City previous;
        City next;
    };

    explicit UnvisitedRing(std::size_t cities)
        : end_(static_cast<City>(cities)), links_(cities + 1) {}

    /// Stands between the last city and the first, unless the ring wraps round.
    [[nodiscard]] City end() const { return end_; }

    void reset(TourView parent, bool wrap) {
        const City closing = wrap ? parent.back() : end_;
        City previous = closing;
        for (const City city : parent) {
            links_[previous].next = city;
            links_[city].previous = previous;
            previous = city;
        }
        if (!wrap) {
            links_[previous].next = end_;
        }
    }

    /// Unlinks `city`, and returns the unvisited cities on either side of it.
    Link leave(City city) {
        const Link link = links_[city];
        links_[link.previous].next = link.next;
        links_[link.next].previous = link.previous;
        return link;
    }

private:
    City end_;
    std::vector<Link> links_;
};

} // namespace tourlab
