#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/experiment/summary.hpp"

#include <optional>
#include <string>
#include <vector>

namespace tourlab {

/// A plan that tries every combination of some settings' values.
struct SweepGrid {
    struct Factor {
        const Setting* setting;
        std::vector<SettingValue> values; ///< numbers in ascending order, options in the plan's
    };

    std::vector<Factor> factors;
    /// The configuration of each combination, with the last factor changing fastest. Combinations
    /// that would give the same runs share one.
    std::vector<std::size_t> configurations;

    /// Nothing if no setting varies, the method does, or some combination is not in the plan.
    static std::optional<SweepGrid> of(const Plan& plan);
};

/// How the variation in the runs' excess divides among its causes, by an analysis of variance. The
/// shares add up to 1, and hold only for the values that were tried.
struct Importance {
    struct Share {
        const Setting* setting;
        double share;  ///< of the sum of squares
        double margin; ///< half of its 95 % confidence interval, by a jackknife over the seeds
    };

    std::vector<Share> settings; ///< the largest first
    double together = 0;         ///< from combinations, beyond what each setting does alone
    double luck = 0;             ///< between seeds, with the same settings
    bool clearLeader = false;    ///< the first share is larger than each other, at the 5 % level

    /// "Mutation rate matters most: …"
    [[nodiscard]] std::string verdict() const;
};

/// Nothing unless at least two settings vary in a full grid, the results differ, and enough seeds
/// for a verdict have run on all of it.
std::optional<Importance> importanceOf(const Summary& summary);

} // namespace tourlab
