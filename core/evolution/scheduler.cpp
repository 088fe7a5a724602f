#include "core/evolution/scheduler.hpp"

#include "core/support/thread_priority.hpp"

#include <algorithm>

namespace tourlab {

void Scheduler::wake(std::size_t threads) {
    const std::size_t cores = std::max(std::thread::hardware_concurrency(), 1U);
    while (threads_.size() < (threads > 0 ? threads : cores)) {
        threads_.emplace_back(
            [this, worker = threads_.size()](const std::stop_token& stop) { work(stop, worker); });
    }
    changed_.notify_all();
}

void Scheduler::wait(std::unique_lock<std::mutex>& lock, std::chrono::milliseconds longest,
                     const std::function<bool()>& done) const {
    changed_.wait_for(lock, longest, done);
}

void Scheduler::work(const std::stop_token& stop, std::size_t worker) {
    if (priority_ == Priority::Least) {
        lowerThreadPriorityToLeast();
    }
    std::unique_lock lock(mutex_);
    std::optional<Run> run;
    const auto takeRun = [&] {
        run = stop.stop_requested() ? std::nullopt : next_(worker);
        return run.has_value();
    };
    while (changed_.wait(lock, stop, takeRun) && run) {
        ++underWay_;
        make(*run, lock);
        --underWay_;
        changed_.notify_all();
    }
}

void Scheduler::make(Run& run, std::unique_lock<std::mutex>& lock) {
    try {
        run.options.checkpoint = [&] { gate_.pass(run.options.stop); };
        lock.unlock();
        const Solution solution = solve(*run.instance, run.settings, run.options);
        lock.lock();
        run.onEnd(solution);
    } catch (const std::exception& error) {
        if (!lock.owns_lock()) {
            lock.lock();
        }
        run.onFailure(error);
    }
}

} // namespace tourlab
