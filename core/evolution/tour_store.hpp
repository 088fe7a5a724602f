#pragma once

#include "core/problem/tour.hpp"

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace tourlab {

/// A tour in a TourStore, with its cost.
struct Member {
    std::uint32_t slot = 0;
    Cost cost = 0;
};

/// The first of those that cost least. There must be one.
inline Member cheapestOf(std::span<const Member> members) {
    // A running minimum would make each step wait for the last; this branch is nearly never taken.
    auto cheapest = members.begin();
    for (auto next = cheapest; next != members.end();) {
        cheapest = next;
        next = std::find_if(next + 1, members.end(), [cost = next->cost](const Member& member) {
            return member.cost < cost;
        });
    }
    return *cheapest;
}

/// Room for all the tours of a generation, in one block. A tour is never changed once written, so
/// copies of it share a slot, survival moves no cities, and a whole generation can still be read
/// after it has ended.
class TourStore {
public:
    explicit TourStore(std::size_t cities) : cities_(cities) {}

    /// Makes room for at least `slots` tours and keeps those in use. The only call that allocates.
    void reserve(std::size_t slots);

    /// Frees every slot but those of `members`.
    void keepOnly(std::span<const Member> members);

    /// Gives equal tours one slot, if they stand near each other in `members`.
    void shareCopies(std::span<Member> members) const;
    /// A free slot, of which there must be one.
    std::uint32_t acquire();

    [[nodiscard]] TourSpan operator[](std::uint32_t slot) {
        return {&block_[slot * cities_], cities_};
    }
    [[nodiscard]] TourView operator[](std::uint32_t slot) const {
        return {&block_[slot * cities_], cities_};
    }

    [[nodiscard]] bool sameTour(const Member& one, const Member& other) const {
        return one.slot == other.slot ||
               (one.cost == other.cost && sameCities(one.slot, other.slot));
    }

private:
    [[nodiscard]] bool sameCities(std::uint32_t one, std::uint32_t other) const;

    // Not a vector, which would write zeros: slots that are never used then cost no memory.
    using Block = City[]; // NOLINT(modernize-avoid-c-arrays)

    std::size_t cities_;
    std::unique_ptr<Block> block_;
    std::vector<std::uint8_t> inUse_;
    std::uint32_t searchFrom_ = 0;
};

} // namespace tourlab
