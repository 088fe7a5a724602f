#include "core/race/lane_replay.hpp"

#include <iterator>

namespace tourlab {

LaneRecord laneOf(const RaceRecord& race, std::size_t lane) {
    LaneRecord record{.settings = race.lanes.at(lane)};
    std::ranges::copy_if(race.changes, std::back_inserter(record.changes),
                         [lane](const SettingChange& change) { return change.lane == lane; });
    return record;
}

LaneReplay::LaneReplay(std::shared_ptr<const Instance> instance, LaneRecord lane,
                       const std::stop_token& stop)
    : instance_(std::move(instance)), lane_(std::move(lane)),
      run_(makeSolver(*instance_, lane_.settings, {.stop = stop})) {}

void LaneReplay::makeChanges(const std::stop_token& stop) {
    const auto anyDue = [this] {
        return changesMade_ < lane_.changes.size() &&
               lane_.changes[changesMade_].generation <= run_->generation();
    };
    if (!anyDue() || stop.stop_requested()) {
        return;
    }
    Settings settings = run_->settings();
    while (anyDue()) {
        const SettingChange& change = lane_.changes[changesMade_++];
        settingNamed(change.key).set(settings, change.value);
    }
    run_->change(settings, stop);
}

bool LaneReplay::advance(const std::stop_token& stop) {
    makeChanges(stop);
    return !stop.stop_requested() && run_->advance(stop);
}

} // namespace tourlab
