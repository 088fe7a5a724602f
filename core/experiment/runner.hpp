#pragma once

#include "core/crossover/fault.hpp"
#include "core/experiment/folder.hpp"

#include <set>

namespace tourlab {

struct ExperimentProgress {
    std::size_t done = 0; ///< of this shard, including runs from before
    std::size_t total = 0;
    bool over = false; ///< finished, failed or stopped; no thread is at work
    std::optional<double> secondsLeft{};
    std::optional<std::string> failure{};
    /// One for each script that has failed. That script's other runs are skipped; the rest go on.
    std::vector<SharedFault> faults{};
};

/// Makes the runs that a folder lacks, on several threads. Seeds are the outer loop, so an
/// unfinished experiment has about as many runs of everything. Destroying it cancels: the runs
/// under way are dropped, and those that have ended are on disk.
class ExperimentRunner {
public:
    /// Starts at once. Throws InputError if the folder is refused. `jobs` of 0 is one for each
    /// core.
    ExperimentRunner(Experiment experiment, const std::filesystem::path& folder,
                     const Shard& shard = {}, std::size_t jobs = 0);
    ~ExperimentRunner();

    /// Cancels, and returns when every thread has ended.
    void stop();

    /// Takes effect within the runs under way, between two children.
    void setPaused(bool paused);

    /// The plan as stored in the folder.
    [[nodiscard]] const Plan& plan() const { return folder_.findings().plan; }

    [[nodiscard]] ExperimentProgress progress() const;

    /// Returns when the experiment is over, or after `longest`.
    void wait(std::chrono::milliseconds longest) const;

    /// Adds to `results` the runs that it lacks.
    void update(RunResults& results) const;

private:
    using Clock = std::chrono::steady_clock;

    // These need the scheduler's lock.
    std::optional<Scheduler::Run> nextRun();
    void addResult(std::size_t run, const RunResult& result);
    void addFailure(std::size_t run, const std::exception& error);
    [[nodiscard]] bool over() const;

    [[nodiscard]] const std::string& crossoverOf(std::size_t run) const;
    /// An estimate of a run's work, in arbitrary units, from which the time left is worked out.
    [[nodiscard]] double effortOf(std::size_t run) const;

    Experiment experiment_;
    ExperimentFolder folder_;
    std::vector<std::size_t> queue_;
    std::size_t next_ = 0;
    ExperimentProgress progress_;
    std::set<std::string> failedScripts_;
    double effortDone_ = 0;
    double effortLeft_ = 0;
    Clock::time_point began_ = Clock::now(); ///< moved on by the length of each pause
    Clock::time_point pausedAt_;
    std::stop_source stop_;
    // Last, so that its threads end before what they use.
    Scheduler scheduler_{[this](std::size_t /*worker*/) { return nextRun(); },
                         Scheduler::Priority::Normal};
};

} // namespace tourlab
