#pragma once

#include "core/race/race.hpp"
#include "core/race/race_setup.hpp"

#include <QString>

#include <span>
#include <vector>

namespace tourlab::ui {

struct LaneName {
    QString brief;  ///< the user's name for it; or "SCX", or "SCX 2" where lanes share an operator
    QString detail; ///< what its own settings change, or else its operator's idea
    QString crossover; ///< "SCX: Sequential constructive"
};

/// `given` is as RaceSetup::names, and `common` as RaceSetup::common.
std::vector<LaneName> nameLanes(std::span<const Settings> lanes,
                                const std::map<std::size_t, std::string>& given = {},
                                const Settings& common = {});
std::vector<LaneName> nameLanes(const RaceSetup& setup);

/// "paper, mutation rate 0.05, seed 3": enough to set the race up again.
QString describeRace(const RaceSnapshot& race, std::span<const LaneName> names);

} // namespace tourlab::ui
