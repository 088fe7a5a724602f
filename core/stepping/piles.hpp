#pragma once

#include "core/stepping/generation_story.hpp"

#include <unordered_map>

namespace tourlab {

/// Tells equal tours from different ones, and sorts them into piles.
class TourIndex {
public:
    /// A number for each distinct tour, which equal tours share.
    using Kind = std::uint32_t;

    /// One tour in a list of them.
    struct Entry {
        Kind kind = 0;
        std::uint32_t member = 0;
    };
    using Entries = std::vector<Entry>;

    explicit TourIndex(const Instance& instance) : instance_(instance) {}

    /// `tour` starts at city 1.
    Kind kindOf(TourView tour);
    [[nodiscard]] Cost costOf(Kind kind) const { return kinds_[kind].cost; }

    /// Sorts the entries by cost and groups them, one group for each pile. Each entry has a group
    /// of its own if there are no more than `most` and `oneByOne` is set. Otherwise equals share
    /// one, and neighbours do too until there are `most` groups; the cheapest kind is never mixed
    /// with another.
    [[nodiscard]] std::vector<Entries> groups(Entries entries, std::size_t most,
                                              bool oneByOne) const;

    /// The pile shows the group's first tour. A kind gets the next name when it first has a pile to
    /// itself.
    Pile pileOf(std::span<const Entry> group);

    [[nodiscard]] GenerationStory::Census censusOf(const Entries& entries) const;

private:
    struct Known {
        Tour tour;
        Cost cost;
        std::uint64_t identity;
        std::string name{};
    };

    const Instance& instance_;
    std::vector<Known> kinds_;
    std::unordered_multimap<std::uint64_t, Kind> byIdentity_;
    std::size_t named_ = 0;
};

} // namespace tourlab
