#pragma once

#include "core/crossover/fault.hpp"
#include "core/race/history.hpp"

namespace tourlab {

class Evolution;

/// One lane's run, timed and recorded. Only one thread may use it at a time.
///
/// The population is examined at generations about 19 % apart, and otherwise only where that is
/// free or cheap: when the race pauses or ends, or while examining has taken under 3 % of the time.
class LaneRunner {
public:
    /// Makes generation 0. `instance` and `optimalTour`, which may be empty, must outlive it.
    LaneRunner(const Instance& instance, const Settings& settings, const RunControl& control,
               TourView optimalTour);

    /// Takes the settings, and runs to `generation` or to their own limit. `resting` says that the
    /// race pauses or ends there, so there is time to examine the population.
    void runTo(Generation generation, const Settings& settings, bool resting,
               const std::stop_token& stop);

    [[nodiscard]] const Solver& solver() const { return *run_; }
    [[nodiscard]] const History& history() const { return history_; }
    /// Set once its script has failed, after which the lane stays where it is.
    [[nodiscard]] const SharedFault& fault() const { return fault_; }

    /// Compute time spent on examining the population, which the history's times leave out.
    [[nodiscard]] double examiningSeconds() const { return examiningSeconds_; }

    // As in 0.3.0, for the genetic algorithm only. core/compat defines them.
    LaneRunner(const Instance& instance, TourView optimalTour, const Settings& settings,
               const std::stop_token& stop);
    void setCheckpoint(std::function<void()> checkpoint);
    [[nodiscard]] const Evolution& run() const;

private:
    /// The thread's compute time since the previous call, in seconds.
    double lap();
    void record();
    void examinePopulation();

    double clock_;
    double seconds_ = 0;
    double examiningSeconds_ = 0;
    TourView optimalTour_;
    std::unique_ptr<Solver> run_;
    History history_;
    SharedFault fault_;
};

} // namespace tourlab
