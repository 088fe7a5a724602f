#pragma once

#include "core/evolution/generation_report.hpp"

namespace tourlab {

/// How one place in the mating pool was filled. Tours are indices into a report's parents.
struct Draw {
    std::uint32_t tour = 0;
    /// How far round the wheel, from 0 to 1. The tours lie on it in the population's order.
    double pointer = 0;
    std::vector<std::uint32_t> contestants{}; ///< of a tournament, as drawn; `tour` is among them
};

/// Repeats a generation's selection from its random stream, and gives the first draw of every
/// `step`. Evenly spaced pointers come in their order round the wheel, before the pool is shuffled.
///
/// A run draws only a tournament's winner. The other contestants are drawn here, with exactly the
/// chances that they have in a real tournament which that tour wins.
std::vector<Draw> selectionDraws(const GenerationReport& report, std::size_t step = 1);

} // namespace tourlab
