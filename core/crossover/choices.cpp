#include "core/crossover/choices.hpp"

#include <algorithm>

namespace tourlab {

std::size_t ListedChoices::pick(ChoiceKind kind, std::span<const std::uint32_t> options) {
    // Drawn even when overruled, so that listing one choice leaves the later draws as they were.
    std::size_t index = chance_.pick(kind, options);
    if (options.size() == 1) {
        return index;
    }
    if (const auto found = std::ranges::find(options, wanted(kind)); found != options.end()) {
        index = static_cast<std::size_t>(found - options.begin());
    }
    taken_[kind].push_back(options[index]);
    return index;
}

std::uint32_t ListedChoices::pickBetween(ChoiceKind kind, std::uint32_t low, std::uint32_t high,
                                         std::optional<std::uint32_t> barred) {
    const std::uint32_t drawn = chance_.pickBetween(kind, low, high, barred);
    const std::uint32_t value = wanted(kind).value_or(drawn);
    return taken_[kind].emplace_back(value >= low && value < high && value != barred ? value
                                                                                     : drawn);
}

void ListedChoices::tossForEach(ChoiceKind kind, std::span<std::uint8_t> marks) {
    chance_.tossForEach(kind, marks);
    if (const auto found = listed_.find(kind); found != listed_.end()) {
        std::ranges::fill(marks, 0);
        for (const std::uint32_t index : found->second) {
            if (index < marks.size()) {
                marks[index] = 1;
            }
        }
    }
    std::vector<std::uint32_t>& taken = taken_[kind];
    for (std::uint32_t index = 0; index < marks.size(); ++index) {
        if (marks[index] != 0) {
            taken.push_back(index);
        }
    }
}

void ListedChoices::settleCuts(std::span<std::uint32_t> cuts, std::size_t cities) {
    const auto found = listed_.find(ChoiceKind::Cut);
    if (found == listed_.end() || cuts.empty() || found->second.size() != cuts.size()) {
        return;
    }
    std::vector<std::uint32_t> sorted = found->second;
    std::ranges::sort(sorted);
    if (sorted.back() <= cities && std::ranges::adjacent_find(sorted) == sorted.end()) {
        std::ranges::copy(found->second, cuts.begin());
        taken_[ChoiceKind::Cut] = found->second;
    }
}

std::optional<std::uint32_t> ListedChoices::wanted(ChoiceKind kind) {
    if (kind == ChoiceKind::NextCity && !aim_.empty()) {
        return aim_[position_];
    }
    const std::size_t made = taken_[kind].size();
    const auto found = listed_.find(kind);
    return found != listed_.end() && made < found->second.size()
               ? std::optional(found->second[made])
               : std::nullopt;
}

} // namespace tourlab
