#include "core/search/segment_ring.hpp"

#include <cmath>

namespace tourlab {

SegmentRing::SegmentRing(std::size_t cities)
    : evenLength_(2 * static_cast<std::uint32_t>(std::sqrt(cities))),
      mostSegments_((cities / evenLength_) + evenLength_ + 3), spare_(cities), positions_(cities),
      segmentOf_(cities), ranks_(mostSegments_) {
    segments_.reserve(mostSegments_);
    order_.reserve(mostSegments_);
}

void SegmentRing::load(TourSpan tour) {
    tour_ = tour;
    backwards_ = false;
    cutEvenly();
}

void SegmentRing::unload() {
    writeOut();
    if (backwards_) {
        std::ranges::reverse(tour_);
    }
}

void SegmentRing::cutEvenly() {
    segments_.clear();
    order_.clear();
    const auto size = static_cast<std::uint32_t>(tour_.size());
    for (std::uint32_t begin = 0, index = 0; begin < size; begin += evenLength_, ++index) {
        const std::uint32_t end = std::min(begin + evenLength_, size);
        segments_.push_back({.begin = begin, .end = end, .reversed = false});
        order_.push_back(index);
        ranks_[index] = index;
        for (std::uint32_t position = begin; position < end; ++position) {
            positions_[tour_[position]] = position;
            segmentOf_[tour_[position]] = index;
        }
    }
}

void SegmentRing::writeOut() {
    auto out = spare_.begin();
    for (const std::uint32_t index : order_) {
        const auto [begin, end, reversed] = segments_[index];
        const TourView cities = tour_.subspan(begin, end - begin);
        out = reversed ? std::ranges::reverse_copy(cities, out).out
                       : std::ranges::copy(cities, out).out;
    }
    std::ranges::copy(spare_, tour_.begin());
}

void SegmentRing::cutBeside(City city, bool after) {
    const std::uint32_t index = segmentOf_[city];
    Segment& kept = segments_[index];
    const std::uint32_t cut = positions_[city] + (after != kept.reversed ? 1 : 0);
    if (cut == kept.begin || cut == kept.end) {
        return;
    }
    // The smaller part becomes the new segment, since its cities must be relabelled.
    const bool upper = kept.end - cut < cut - kept.begin;
    Segment part = kept;
    (upper ? part.begin : part.end) = cut;
    (upper ? kept.end : kept.begin) = cut;
    const auto added = static_cast<std::uint32_t>(segments_.size());
    segments_.push_back(part);
    for (std::uint32_t position = part.begin; position < part.end; ++position) {
        segmentOf_[tour_[position]] = added;
    }
    const std::uint32_t rank = ranks_[index] + (upper != part.reversed ? 1 : 0);
    order_.insert(order_.begin() + rank, added);
    for (std::uint32_t& other : std::span(ranks_).first(added)) {
        other += other >= rank ? 1 : 0;
    }
    ranks_[added] = rank;
}

void SegmentRing::reverse(City first, City last) {
    if (segmentOf_[first] == segmentOf_[last] && rankOf(first) <= rankOf(last)) {
        const auto [low, high] = std::minmax(positions_[first], positions_[last]);
        reverseInRing(tour_, positions_, low, high + 1 - low);
        return;
    }
    if (segments_.size() + 2 > mostSegments_) {
        writeOut();
        cutEvenly();
    }
    if (backwards_) {
        std::swap(first, last);
    }
    cutBeside(first, false);
    cutBeside(last, true);
    const std::size_t count = order_.size();
    std::size_t begin = ranks_[segmentOf_[first]];
    const std::size_t end = ranks_[segmentOf_[last]] + 1;
    std::size_t length = end - begin + (end <= begin ? count : 0);
    if (2 * length > count) {
        begin = end;
        length = count - length;
        turn();
    }
    reverseInRing(order_, ranks_, begin, length);
    for (std::size_t rank = begin; rank < begin + length; ++rank) {
        bool& reversed = segments_[order_[wrapped(rank, count)]].reversed;
        reversed = !reversed;
    }
}

} // namespace tourlab
