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

/// Brings `positions` up to date for `count` cities from position `begin` on.
inline void notePositions(TourView tour, std::span<std::uint32_t> positions, std::size_t begin,
                          std::size_t count) {
    constexpr std::size_t block = 8; // a loop of known length is unrolled
    const auto note = [&](std::size_t position) {
        positions[tour[position]] = static_cast<std::uint32_t>(position);
    };
    for (; count >= block; count -= block, begin += block) {
        for (std::size_t step = 0; step < block; ++step) {
            note(begin + step);
        }
    }
    for (std::size_t step = 0; step < count; ++step) {
        note(begin + step);
    }
}

/// Reverses `length` cities from position `begin` on, wrapping round, and keeps each city's
/// position up to date. `begin` must be below twice the size.
inline void reverseInRing(TourSpan tour, std::span<std::uint32_t> positions, std::size_t begin,
                          std::size_t length) {
    // The cities are moved first and their positions noted after, since a compiler can then move
    // several at a time.
    const std::size_t size = tour.size();
    begin = wrapped(begin, size);
    if (begin + length > size) {
        // Swap inwards until one end reaches the edge of the array. The rest is then in one piece.
        const std::size_t end = begin + length - size;
        const std::size_t swaps = std::min(size - begin, end);
        const TourSpan front = tour.subspan(begin, swaps);
        std::swap_ranges(front.begin(), front.end(), tour.first(end).rbegin());
        notePositions(tour, positions, begin, swaps);
        notePositions(tour, positions, end - swaps, swaps);
        begin = wrapped(begin + swaps, size);
        length -= 2 * swaps;
    }
    std::ranges::reverse(tour.subspan(begin, length));
    notePositions(tour, positions, begin, length);
}

/// A tour in which any stretch can be reversed, in O(n). Only the constructor allocates.
class ArrayRing {
public:
    explicit ArrayRing(std::size_t cities)
        : size_(static_cast<std::uint32_t>(cities)), positions_(cities) {}

    /// Works in `tour`, which holds the result after unload(), starting at any city.
    void load(TourSpan tour) {
        tour_ = tour;
        onward_ = 1;
        mirror_ = 0;
        for (std::uint32_t position = 0; position < size_; ++position) {
            positions_[tour[position]] = position;
        }
    }
    void unload() {
        if (mirror_ != 0) {
            std::ranges::reverse(tour_);
        }
    }

    [[nodiscard]] City beside(City city, bool after) const {
        return tour_[wrapped(positions_[city] + (after ? onward_ : size_ - onward_), size_)];
    }
    /// An unsigned number that rises along the tour, and wraps round once.
    [[nodiscard]] std::uint32_t rankOf(City city) const { return positions_[city] ^ mirror_; }

    /// Reverses the whole tour, in O(1).
    void turn() {
        onward_ = size_ - onward_;
        mirror_ = ~mirror_;
    }

    /// Reverses the stretch from `first` on to `last`.
    void reverse(City first, City last) {
        std::uint32_t begin = positions_[mirror_ != 0 ? last : first];
        const std::uint32_t end = positions_[mirror_ != 0 ? first : last] + 1;
        std::uint32_t length = end - begin + (end <= begin ? size_ : 0);
        if (2 * length > size_) { // reversing the rest, and reading the other way, is less work
            begin = end;
            length = size_ - length;
            turn();
        }
        reverseInRing(tour_, positions_, begin, length);
    }

private:
    TourSpan tour_;
    std::uint32_t size_;
    std::uint32_t onward_ = 1; ///< from a position to the next, modulo the size
    std::uint32_t mirror_ = 0; ///< all ones while the array is read from right to left
    std::vector<std::uint32_t> positions_;
};

} // namespace tourlab
