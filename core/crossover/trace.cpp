#include "core/crossover/trace.hpp"

#include "core/support/text.hpp"

#include <algorithm>

namespace tourlab {

std::string numbersInWords(std::span<const std::uint32_t> items) {
    const std::size_t shown = items.size() <= 9 ? items.size() : 8;
    std::vector<std::string> words;
    for (const std::uint32_t item : items.first(shown)) {
        words.push_back(std::to_string(item + 1));
    }
    if (shown < items.size()) {
        words.push_back(std::to_string(items.size() - shown) + " more");
    }
    return listInWords(words);
}

} // namespace tourlab
