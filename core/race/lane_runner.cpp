#include "core/race/lane_runner.hpp"

#include "core/support/thread_clock.hpp"

namespace tourlab {

LaneRunner::LaneRunner(const Instance& instance, const Settings& settings,
                       const RunControl& control, TourView optimalTour)
    : clock_(threadSeconds()), optimalTour_(optimalTour),
      run_(makeSolver(instance, settings, control)) {
    if (!control.stop.stop_requested()) {
        record();
    }
}

void LaneRunner::runTo(Generation generation, const Settings& settings, bool resting,
                       const std::stop_token& stop) {
    if (fault_) {
        return;
    }
    lap();
    const Generation end = std::min(generation, settings.generations);
    // A lane at its limit waits, so that only the last values given there ever take effect.
    if (run_->generation() < end && settings != run_->settings()) {
        run_->change(settings, stop);
    }
    try {
        while (run_->generation() < end && !stop.stop_requested() && run_->advance(stop)) {
            record();
        }
    } catch (const CrossoverError& error) {
        fault_ = error.fault();
        return;
    }
    if (!stop.stop_requested() && history_.insights().back().generation < run_->generation() &&
        (resting || examiningSeconds_ < 0.03 * seconds_)) {
        examinePopulation();
    }
}

double LaneRunner::lap() {
    const double before = std::exchange(clock_, threadSeconds());
    return clock_ - before;
}

void LaneRunner::record() {
    const double spent = lap();
    seconds_ += run_->converged() ? 0 : spent;
    history_.record({.generation = run_->generation(),
                     .seconds = seconds_,
                     .best = run_->best().cost,
                     .mean = run_->meanCost(),
                     .evaluations = run_->evaluations()},
                    run_->best());
    if (onLogarithmicGrid(run_->generation(), 4)) {
        examinePopulation();
    }
}

void LaneRunner::examinePopulation() {
    Insight insight = examine(*run_, optimalTour_);
    insight.seconds = seconds_;
    history_.record(std::move(insight));
    examiningSeconds_ += lap();
}

} // namespace tourlab
