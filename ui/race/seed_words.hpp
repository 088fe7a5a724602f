#pragma once

#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// Who wins how often, on the seeds that every lane has finished. Lanes that have failed are left
/// out.
struct SeedWins {
    std::size_t seeds = 0;
    std::size_t ties = 0;
    std::vector<std::size_t> byLane{};
};

SeedWins winsOf(std::span<const LaneSeeds> lanes);

/// The final costs of the runs that have ended, ascending.
std::vector<Cost> finalCosts(const SurveyedRuns& runs);

/// Who wins how often and, once every run has ended, whether the lead and the last change are more
/// than luck.
QString seedsText(const RaceView& view);

} // namespace tourlab::ui
