#pragma once

#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"

#include <span>

namespace tourlab {

/// A contender for survival: the parents count from 0, and the children follow them.
struct Contender {
    Cost cost = 0;
    std::uint32_t index = 0;
};

/// Chooses as many survivors as there are parents, and leaves them at the front of `ranking`, which
/// needs room for all the parents and children. At equal cost a parent comes before a child.
/// `firstParents` gives each child's first parent.
void chooseSurvivors(std::span<const Member> parents, std::span<const Member> children,
                     std::span<const std::uint32_t> firstParents, const Settings& settings,
                     std::span<Contender> ranking);

} // namespace tourlab
