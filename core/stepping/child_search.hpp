#pragma once

#include "core/stepping/crossover_case.hpp"

#include <chrono>
#include <cstdint>
#include <stop_token>

namespace tourlab {

/// When a search must give up. It counts work and never reads the clock, so that a busy machine
/// changes no verdict.
struct SearchLimit {
    std::uint64_t work; ///< about one for each city of each attempt
    std::stop_token stop{};
};

/// About as much work as an ordinary machine does in that time.
constexpr std::uint64_t workIn(std::chrono::milliseconds time) {
    return 100'000 * static_cast<std::uint64_t>(time.count());
}

/// The result of searchForChild. Each crossover in it lists all the choices that it would leave
/// to chance.
struct ChildSearch {
    std::optional<CrossoverCase> found{};     ///< makes the child
    std::optional<CrossoverCase> rewritten{}; ///< makes it from another city, or backwards
    std::optional<CrossoverCase> nearest{};   ///< agrees with the child for longest
    bool complete = true;                     ///< whether the search was exhaustive
    std::uint64_t work = 0;                   ///< that it took
};

/// Looks for the choices with which a case's operator makes `child`, or either child of a pair.
/// `given` holds cuts or positions that it must use.
///
/// A child must be written as the operator writes it. But where both parents start at city 1 it may
/// be turned to do so too, as in a run; and a child that is only a set of edges may start anywhere.
/// Unless `thorough`, the search spends no time on `rewritten`.
ChildSearch searchForChild(const CrossoverCase& setup, const ChoiceList& given, TourView child,
                           const SearchLimit& limit, bool thorough);

/// Whether both parents start at city 1, as they do in a run.
bool isAsInARun(const CrossoverCase& crossing);

/// `tour` from the city at which `model` starts, in the direction that agrees with it for longer if
/// `eitherWay`.
Tour alignedWith(TourView tour, TourView model, bool eitherWay);

} // namespace tourlab
