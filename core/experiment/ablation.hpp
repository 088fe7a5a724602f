#pragma once

#include "core/experiment/summary.hpp"

namespace tourlab {

/// The configurations that show which of the changes from `from` to `to` matter. In order: `from`;
/// `from` with each one change made; `to` with each one change taken back; and `to`. Throws
/// InputError if the two would give the same runs.
std::vector<Configuration> ablationBetween(const Configuration& from, const Configuration& to);

/// What one change of an ablation does. In each comparison, the first configuration is the one with
/// the change, so a positive gap is a gain.
struct ChangeEffect {
    std::string change; ///< "survival distinct"
    Comparison alone;   ///< when it is the only change made
    Comparison last;    ///< when it is made after all the others

    /// Whether either comparison is statistically significant.
    [[nodiscard]] bool clear() const {
        return std::min(alone.familyP, last.familyP) < Summary::significance;
    }
    [[nodiscard]] double meanGain() const { return (alone.gap + last.gap) / 2; }
};

/// The effect of each change: significant ones first, and then the largest gain first. Empty unless
/// the plan is an ablation and every configuration has results.
std::vector<ChangeEffect> changeEffects(const Summary& summary,
                                        std::optional<std::size_t> instance = {});

} // namespace tourlab
