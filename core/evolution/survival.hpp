#pragma once

#include "core/evolution/tour_store.hpp"

#include <span>

namespace tourlab {

/// A contender for survival: the parents count from 0, and the children follow them.
struct Contender {
    Cost cost = 0;
    std::uint32_t index = 0;
};

/// (mu + lambda) survival. Fills `survivors` with the cheapest of the parents and children,
/// duplicates included, cheapest first; at equal cost a parent comes before a child. `ranking`
/// needs room for all of them, and is left with the survivors at its front.
void keepFittest(std::span<const Member> parents, std::span<const Member> children,
                 std::span<Contender> ranking, std::span<Member> survivors);

} // namespace tourlab
