#include "core/race/lane_runner.hpp"

#include "core/evolution/evolution.hpp"

namespace tourlab {

LaneRunner::LaneRunner(const Instance& instance, TourView optimalTour, const Settings& settings,
                       const std::stop_token& stop)
    : LaneRunner(instance, settings, {.stop = stop}, optimalTour) {}

void LaneRunner::setCheckpoint(std::function<void()> checkpoint) {
    run_->setCheckpoint(std::move(checkpoint));
}

const Evolution& LaneRunner::run() const {
    return dynamic_cast<const Evolution&>(*run_);
}

} // namespace tourlab
