#pragma once

#include "core/evolution/settings.hpp"

#include <QString>

#include <span>
#include <vector>

namespace tourlab::ui {

struct LaneName {
    QString brief;  ///< "SCX", or "SCX 2" where lanes share an operator
    QString detail; ///< what sets the lane apart, or else the operator's name in full
    QString help;
};

std::vector<LaneName> nameLanes(std::span<const Settings> lanes);

/// "seed 3, mutation rate 0.05": the seed, and what is not as in the paper.
QString describeRun(const Settings& settings);

} // namespace tourlab::ui
