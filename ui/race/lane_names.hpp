#pragma once

#include "core/race/race.hpp"
#include "ui/views/look.hpp"

#include <QString>

#include <span>
#include <vector>

namespace tourlab::ui {

struct LaneName {
    QString brief;  ///< "SCX", or "SCX 2" where lanes share an operator
    QString detail; ///< what sets the lane apart, or else the operator's name in full
    QString help;
    LaneLook look{};
};

std::vector<LaneName> nameLanes(std::span<const Settings> lanes);

/// "paper, mutation rate 0.05, seed 3": enough to set the race up again.
QString describeRace(const RaceSnapshot& race);

} // namespace tourlab::ui
