#pragma once

#include "core/experiment/summary.hpp"

namespace tourlab {

/// `from`; `from` with each single change towards `to`; `to` with each single change taken back;
/// and `to`. Throws InputError if the two cannot differ.
std::vector<Configuration> ablationBetween(const Configuration& from, const Configuration& to);

/// What one change of an ablation does. In each comparison the first has the change, so a positive
/// gap is a gain.
struct ChangeEffect {
    std::string change; ///< "survival distinct"
    Comparison alone;   ///< made to the first configuration
    Comparison last;    ///< made after all the others

    [[nodiscard]] bool clear() const {
        return std::min(alone.familyP, last.familyP) < Summary::significance;
    }
    [[nodiscard]] double meanGain() const { return (alone.gap + last.gap) / 2; }
};

/// Those that are clear first, and then by their gains. Empty unless the plan is an ablation that
/// has a run of everything.
std::vector<ChangeEffect> changeEffects(const Summary& summary,
                                        std::optional<std::size_t> instance = {});

} // namespace tourlab
