#include "core/crossover/choices.hpp"

#include <algorithm>

namespace tourlab {

std::size_t ScriptedChoices::pick(ChoiceKind kind, std::span<const std::uint32_t> options) {
    // Drawn even when overruled, so that scripting one choice leaves the later draws as they were.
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

std::uint32_t ScriptedChoices::pickBetween(ChoiceKind kind, std::uint32_t low, std::uint32_t high,
                                           std::optional<std::uint32_t> barred) {
    const std::uint32_t drawn = chance_.pickBetween(kind, low, high, barred);
    const std::uint32_t value = wanted(kind).value_or(drawn);
    return taken_[kind].emplace_back(value >= low && value < high && value != barred ? value
                                                                                     : drawn);
}

std::optional<std::uint32_t> ScriptedChoices::wanted(ChoiceKind kind) {
    const std::size_t made = taken_[kind].size();
    return made < script_[kind].size() ? std::optional(script_[kind][made]) : std::nullopt;
}

} // namespace tourlab
