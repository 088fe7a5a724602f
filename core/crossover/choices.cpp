#include "core/crossover/choices.hpp"

#include <algorithm>

namespace tourlab {

std::size_t ScriptedChoices::pick(ChoiceKind kind, std::span<const std::uint32_t> options) {
    // Drawn even when overruled, so that scripting one choice leaves the later draws as they were.
    std::size_t index = chance_.pick(kind, options);
    if (options.size() == 1) {
        return index;
    }
    std::vector<std::uint32_t>& taken = taken_[kind];
    if (const auto& wanted = script_[kind]; taken.size() < wanted.size()) {
        if (const auto found = std::ranges::find(options, wanted[taken.size()]);
            found != options.end()) {
            index = static_cast<std::size_t>(found - options.begin());
        }
    }
    taken.push_back(options[index]);
    return index;
}

} // namespace tourlab
