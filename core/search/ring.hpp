#pragma once

#include "core/problem/tour.hpp"

#include <algorithm>

namespace tourlab {

/// Reverses `length` cities from position `begin` on, wrapping round, and keeps each city's
/// position up to date.
inline void reverseInRing(TourSpan tour, std::span<std::uint32_t> positions, std::size_t begin,
                          std::size_t length) {
    const std::size_t size = tour.size();
    std::size_t left = begin % size;
    std::size_t right = (begin + length + size - 1) % size;
    for (std::size_t swaps = length / 2; swaps > 0;) {
        // In runs within which neither end wraps round.
        const std::size_t run = std::min({swaps, size - left, right + 1});
        for (std::size_t step = 0; step < run; ++step) {
            const City one = tour[left + step];
            const City other = tour[right - step];
            tour[left + step] = other;
            tour[right - step] = one;
            positions[other] = static_cast<std::uint32_t>(left + step);
            positions[one] = static_cast<std::uint32_t>(right - step);
        }
        swaps -= run;
        left = left + run == size ? 0 : left + run;
        right = run > right ? size - 1 : right - run;
    }
}

} // namespace tourlab
