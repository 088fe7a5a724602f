#pragma once

#include "core/problem/tour.hpp"

#include <algorithm>

// A tour as a ring: an array that wraps round, with each city's position in it.
namespace tourlab {

/// `position` modulo `size`, for a position below twice the size. It has no branch and no division.
template <class Unsigned>
constexpr Unsigned wrapped(Unsigned position, Unsigned size) {
    return std::min(position, position - size);
}

/// Reverses `length` cities from position `begin` on, wrapping round, and keeps each city's
/// position up to date. `begin` must be below twice the size.
inline void reverseInRing(TourSpan tour, std::span<std::uint32_t> positions, std::size_t begin,
                          std::size_t length) {
    // The cities are moved first and their positions noted after, since a compiler can then move
    // several at a time.
    const auto notePositions = [&](std::size_t from, std::size_t count) {
        for (std::size_t position = from; position < from + count; ++position) {
            positions[tour[position]] = static_cast<std::uint32_t>(position);
        }
    };
    const std::size_t size = tour.size();
    begin = wrapped(begin, size);
    if (begin + length > size) {
        // Swap inwards until one end reaches the edge of the array. The rest is then in one piece.
        const std::size_t end = begin + length - size;
        const std::size_t swaps = std::min(size - begin, end);
        const TourSpan front = tour.subspan(begin, swaps);
        std::swap_ranges(front.begin(), front.end(), tour.first(end).rbegin());
        notePositions(begin, swaps);
        notePositions(end - swaps, swaps);
        begin = wrapped(begin + swaps, size);
        length -= 2 * swaps;
    }
    std::ranges::reverse(tour.subspan(begin, length));
    notePositions(begin, length);
}

} // namespace tourlab
