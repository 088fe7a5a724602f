#pragma once

#include "core/experiment/folder.hpp"
#include "core/support/pause_gate.hpp"

#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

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

    void work(const std::stop_token& stop);
    /// Nothing if it was stopped, or its script has failed. Call it without the lock.
    std::optional<RunResult> perform(std::size_t run, const std::stop_token& stop);
    /// An estimate of a run's work, in arbitrary units, from which the time left is worked out.
    [[nodiscard]] double effortOf(std::size_t run) const;

    Experiment experiment_;
    mutable std::mutex mutex_;
    mutable std::condition_variable_any changed_;
    ExperimentFolder folder_;
    std::vector<std::size_t> queue_;
    std::size_t next_ = 0;
    std::size_t working_ = 0;
    ExperimentProgress progress_;
    std::set<std::string> failedScripts_;
    double effortDone_ = 0;
    double effortLeft_ = 0;
    Clock::time_point began_ = Clock::now(); ///< moved on by the length of each pause
    Clock::time_point pausedAt_;
    PauseGate gate_{mutex_};
    std::stop_source stop_;
    std::vector<std::jthread> threads_; // last, so that they end before what they use
};

} // namespace tourlab
