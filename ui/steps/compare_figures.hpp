#pragma once

#include "core/analysis/profile.hpp"
#include "core/crossover/fault.hpp"
#include "ui/charts/picture.hpp"

#include <QString>

#include <optional>
#include <span>
#include <string>

namespace tourlab::ui {

/// One operator's profile, or why it has none.
struct ProfileEntry {
    std::string crossover;
    Profile profile{};
    QString failure{};
    std::optional<Generation> convergedIn{}; ///< if its run ended before the wanted generation
};

/// Bars of the shares that children inherit, in a panel for each feature.
Picture inheritanceFigure(std::span<const ProfileEntry> entries);

/// Children's costs against their parents', in a panel for each operator. With `sameAxes`, the
/// panels can be compared.
Picture heritabilityFigure(std::span<const ProfileEntry> entries, bool sameAxes);

/// How near one operator came to a hidden permutation.
struct SearchEntry {
    std::string crossover;
    ByFeature left;
    bool chosen; ///< the others are drawn pale
};

/// The operators from best to worst, in a panel for each feature that the search may reward.
Picture hiddenSearchFigure(std::span<const SearchEntry> entries);

} // namespace tourlab::ui
