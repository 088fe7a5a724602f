#include "core/evolution/tour_store.hpp"

#include <algorithm>
#include <array>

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

void TourStore::shareCopies(std::span<Member> members) const {
    // Two are remembered, since a tour and its reverse cost the same and so are mixed together.
    std::array recent{members.front(), members.front()};
    for (Member& member : members) {
        if (isEither(member.slot, recent[0].slot, recent[1].slot)) {
            continue;
        }
        if (sameTour(recent[0], member)) {
            member.slot = recent[0].slot;
        } else if (sameTour(recent[1], member)) {
            member.slot = recent[1].slot;
        } else {
            recent = {member, recent[0]};
        }
    }
}

std::uint32_t TourStore::acquire() {
    while (inUse_.at(searchFrom_) != 0) {
        ++searchFrom_;
    }
    inUse_[searchFrom_] = 1;
    return searchFrom_++;
}

bool TourStore::sameCities(std::uint32_t one, std::uint32_t other) const {
    const TourView tour = (*this)[one];
    return std::equal(tour.begin(), tour.end(), (*this)[other].begin());
}

} // namespace tourlab
