#include "core/evolution/tour_store.hpp"

#include <algorithm>

namespace tourlab {

void TourStore::reserve(std::size_t slots) {
    if (slots <= inUse_.size()) {
        return;
    }
    auto larger = std::make_unique_for_overwrite<Block>(slots * cities_);
    for (std::uint32_t slot = 0; slot < inUse_.size(); ++slot) {
        if (inUse_[slot] != 0) {
            std::ranges::copy((*this)[slot], &larger[slot * cities_]);
        }
    }
    block_ = std::move(larger);
    inUse_.resize(slots);
}

void TourStore::keepOnly(std::span<const Member> members) {
    std::ranges::fill(inUse_, 0);
    for (const Member& member : members) {
        inUse_[member.slot] = 1;
    }
    searchFrom_ = 0;
}

std::uint32_t TourStore::acquire() {
    while (inUse_.at(searchFrom_) != 0) {
        ++searchFrom_;
    }
    inUse_[searchFrom_] = 1;
    return searchFrom_++;
}

bool TourStore::sameTour(const Member& one, const Member& other) const {
    if (one.slot == other.slot) {
        return true;
    }
    const TourView tour = (*this)[one.slot];
    return one.cost == other.cost &&
           std::equal(tour.begin(), tour.end(), (*this)[other.slot].begin());
}

} // namespace tourlab
