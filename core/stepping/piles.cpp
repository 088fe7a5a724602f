#include "core/stepping/piles.hpp"

#include "core/evolution/child_drafts.hpp"

#include <map>
#include <set>

namespace tourlab {
namespace {

/// "A" to "Z", then "AA"; without I and O, which look like cities.
std::string lettersFor(std::size_t number) {
    constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    std::string name(1, letters[number % letters.size()]);
    if (number >= letters.size()) {
        name.insert(0, 1, letters[((number / letters.size()) - 1) % letters.size()]);
    }
    return name;
}

/// `runs` counts the copies of each distinct tour. Merges neighbouring counts into groups of at
/// most `size` tours, and leaves the first in a group of its own.
std::vector<std::size_t> groupSizes(const std::vector<std::size_t>& runs, std::size_t size) {
    std::vector<std::size_t> sizes;
    for (const std::size_t run : runs) {
        if (sizes.size() > 1 && sizes.back() + run <= size) {
            sizes.back() += run;
        } else {
            sizes.push_back(run);
        }
    }
    return sizes;
}

} // namespace

TourIndex::Kind TourIndex::kindOf(TourView tour) {
    std::uint64_t identity = 0;
    forEachStop(tour, [&](City /*before*/, City city, City after) {
        const bool turn = instance_.symmetric() && after < city;
        identity += Random(turn ? after : city).fork(turn ? city : after).state();
    });
    for (auto [known, end] = byIdentity_.equal_range(identity); known != end; ++known) {
        if (sameCycle(kinds_[known->second].tour, tour, instance_.symmetric())) {
            return known->second;
        }
    }
    kinds_.push_back({.tour = {tour.begin(), tour.end()},
                      .cost = instance_.tourCost(tour),
                      .identity = identity});
    return byIdentity_.emplace(identity, static_cast<Kind>(kinds_.size() - 1))->second;
}

std::vector<TourIndex::Entries> TourIndex::groups(Entries entries, std::size_t most,
                                                  bool oneByOne) const {
    std::ranges::stable_sort(entries, {}, [this](const Entry& entry) {
        return std::pair(costOf(entry.kind), entry.kind);
    });
    const bool apart = oneByOne && entries.size() <= most;
    std::vector<std::size_t> runs;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (index == 0 || apart || entries[index].kind != entries[index - 1].kind) {
            runs.push_back(0);
        }
        ++runs.back();
    }
    std::size_t least = 1;
    for (std::size_t enough = entries.size(); least < enough;) {
        if (const std::size_t size = (least + enough) / 2; groupSizes(runs, size).size() <= most) {
            enough = size;
        } else {
            least = size + 1;
        }
    }
    std::vector<Entries> result;
    auto next = entries.begin();
    for (const std::size_t size : groupSizes(runs, least)) {
        const auto end = next + static_cast<std::ptrdiff_t>(size);
        result.emplace_back(next, end);
        next = end;
    }
    return result;
}

Pile TourIndex::pileOf(std::span<const Entry> group) {
    std::set<Kind> kinds;
    for (const Entry& entry : group) {
        kinds.insert(entry.kind);
    }
    Known& shown = kinds_[group.front().kind];
    if (kinds.size() == 1 && shown.name.empty()) {
        shown.name = lettersFor(named_++);
    }
    const auto [cheapest, dearest] =
        std::ranges::minmax(kinds, {}, [this](Kind kind) { return costOf(kind); });
    return {.tour = shown.tour,
            .cost = shown.cost,
            .cheapest = costOf(cheapest),
            .dearest = costOf(dearest),
            .name = kinds.size() == 1 ? shown.name : "",
            .identity = shown.identity,
            .count = static_cast<std::uint32_t>(group.size()),
            .distinct = static_cast<std::uint32_t>(kinds.size()),
            .member = group.front().member};
}

GenerationStory::Census TourIndex::censusOf(const Entries& entries) const {
    GenerationStory::Census census{.best = costOf(entries.front().kind)};
    std::map<Kind, std::uint32_t> counts;
    for (const Entry& entry : entries) {
        census.commonest = std::max(census.commonest, ++counts[entry.kind]);
        census.best = std::min(census.best, costOf(entry.kind));
    }
    census.distinct = static_cast<std::uint32_t>(counts.size());
    return census;
}

} // namespace tourlab
