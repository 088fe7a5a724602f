#pragma once

#include "core/search/ring.hpp"

namespace tourlab {

/// As ArrayRing, with the same results, but a reversal takes O(√n) on average and reading takes a
/// little longer. The array is cut into segments, and a reversal changes only their order and
/// direction. When the cuts have become many, the array is written out afresh.
class SegmentRing {
public:
    explicit SegmentRing(std::size_t cities);

    void load(TourSpan tour);
    void unload();

    [[nodiscard]] City beside(City city, bool after) const {
        const bool onward = after != backwards_; // in order_
        const auto index = segmentOf_[city];
        const Segment& segment = segments_[index];
        const std::uint32_t position = positions_[city] + (onward != segment.reversed ? 1U : ~0U);
        if (position - segment.begin < segment.end - segment.begin) {
            return tour_[position];
        }
        const std::size_t count = order_.size();
        const Segment& other =
            segments_[order_[wrapped(ranks_[index] + (onward ? 1 : count - 1), count)]];
        return tour_[onward != other.reversed ? other.begin : other.end - 1];
    }

    [[nodiscard]] std::uint64_t rankOf(City city) const {
        const auto index = segmentOf_[city];
        const std::uint64_t rank =
            (std::uint64_t{ranks_[index]} << 32U) |
            (segments_[index].reversed ? ~positions_[city] : positions_[city]);
        return backwards_ ? ~rank : rank;
    }

    void turn() { backwards_ = !backwards_; }
    void reverse(City first, City last);

private:
    struct Segment {
        std::uint32_t begin; ///< in tour_
        std::uint32_t end;
        bool reversed;
    };

    void cutEvenly();
    /// Puts the cities of tour_ in the order of the segments.
    void writeOut();
    /// Makes `city` the last of its segment, or else the first, going by order_.
    void cutBeside(City city, bool after);

    std::uint32_t evenLength_;
    std::size_t mostSegments_;
    TourSpan tour_;
    Tour spare_;
    bool backwards_ = false; ///< order_ is read from right to left
    std::vector<std::uint32_t> positions_;
    std::vector<std::uint32_t> segmentOf_;
    std::vector<Segment> segments_;
    std::vector<std::uint32_t> order_; ///< indices in segments_
    std::vector<std::uint32_t> ranks_; ///< each segment's place in order_
};

} // namespace tourlab
