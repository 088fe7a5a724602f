#pragma once

#include "core/evolution/solve.hpp"
#include "core/support/pause_gate.hpp"

#include <thread>

namespace tourlab {

/// Makes whole runs, several at a time. Each thread asks the owner for the next run whenever it is
/// free, so the owner can change its mind, and a million runs need no queue.
///
/// The owner guards its own state with lock(). It is held during the calls of `NextRun`, `onEnd`
/// and `onFailure`, and must be held for every call but join().
class Scheduler {
public:
    struct Run {
        std::shared_ptr<const Instance> instance;
        Settings settings;
        SolveOptions options; ///< its `stop` cancels the run; the scheduler sets its checkpoint
        std::function<void(const Solution&)> onEnd;
        /// In place of `onEnd`, or after it if that throws.
        std::function<void(const std::exception&)> onFailure{};
    };

    /// Called on the thread that will make the run; `worker` numbers it from 0.
    using NextRun = std::function<std::optional<Run>(std::size_t worker)>;

    enum class Priority : std::uint8_t { Normal, Least };

    Scheduler(NextRun next, Priority priority) : next_(std::move(next)), priority_(priority) {}

    [[nodiscard]] std::unique_lock<std::mutex> lock() const { return std::unique_lock(mutex_); }

    /// Says that there may be runs to make, and starts threads until there are `threads`; 0 is one
    /// for each core.
    void wake(std::size_t threads = 0);

    /// A pause holds the runs under way where they are.
    void setPaused(bool paused) { paused ? gate_.close() : gate_.open(); }
    [[nodiscard]] bool paused() const { return gate_.closed(); }
    [[nodiscard]] std::size_t runsUnderWay() const { return underWay_; }

    /// Releases `lock` until `done`, which is asked each time a run ends, or for `longest`.
    void wait(std::unique_lock<std::mutex>& lock, std::chrono::milliseconds longest,
              const std::function<bool()>& done) const;

    /// Waits for the runs under way, which the owner should first cancel, and starts no more. The
    /// destructor does this too.
    void join() { threads_.clear(); }

private:
    void work(const std::stop_token& stop, std::size_t worker);
    void make(Run& run, std::unique_lock<std::mutex>& lock);

    NextRun next_;
    Priority priority_;
    mutable std::mutex mutex_;
    mutable std::condition_variable_any changed_;
    PauseGate gate_{mutex_};
    std::size_t underWay_ = 0;
    std::vector<std::jthread> threads_; // last, so that they end before what they use
};

} // namespace tourlab
