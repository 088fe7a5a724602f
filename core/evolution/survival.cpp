#include "core/evolution/survival.hpp"

#include <algorithm>

namespace tourlab {

void keepFittest(std::span<const Member> parents, std::span<const Member> children,
                 std::span<Contender> ranking, std::span<Member> survivors) {
    const auto member = [&](std::size_t index) {
        return index < parents.size() ? parents[index] : children[index - parents.size()];
    };
    for (std::uint32_t index = 0; index < ranking.size(); ++index) {
        ranking[index] = {.cost = member(index).cost, .index = index};
    }
    // The index makes the order total, so that every standard library gives the same one.
    const auto before = [](const Contender& one, const Contender& other) {
        return one.cost < other.cost || (one.cost == other.cost && one.index < other.index);
    };
    const auto cutOff = ranking.begin() + std::ssize(survivors);
    std::nth_element(ranking.begin(), cutOff, ranking.end(), before);
    std::sort(ranking.begin(), cutOff, before);
    for (std::size_t place = 0; place < survivors.size(); ++place) {
        survivors[place] = member(ranking[place].index);
    }
}

} // namespace tourlab
