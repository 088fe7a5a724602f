#include "core/support/worker_pool.hpp"

#include <chrono>

namespace tourlab {

WorkerPool::WorkerPool(std::size_t size)
    : spins_(size > 1 && size <= std::thread::hardware_concurrency()) {
    for (std::size_t worker = 1; worker < size; ++worker) {
        threads_.emplace_back([this, worker](const std::stop_token& stop) { serve(stop, worker); });
    }
}

void WorkerPool::spinUntil(const auto& ready) const {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point end = Clock::now() + std::chrono::microseconds(200);
    while (spins_ && !ready() && Clock::now() < end) {
    }
}

void WorkerPool::run(const Task& task) {
    std::unique_lock lock(mutex_);
    task_ = &task;
    busy_ = threads_.size();
    ++round_;
    lock.unlock();
    started_.notify_all();
    task(0);
    const auto finished = [this] { return busy_ == 0; };
    spinUntil(finished);
    if (!finished()) {
        lock.lock();
        finished_.wait(lock, finished);
    }
}

void WorkerPool::serve(const std::stop_token& stop, std::size_t worker) {
    for (std::uint64_t served = 0;; ++served) {
        const auto started = [&] { return round_ != served; };
        spinUntil(started);
        if (!started()) {
            if (std::unique_lock lock(mutex_); !started_.wait(lock, stop, started)) {
                return;
            }
        }
        (*task_)(worker);
        if (const std::scoped_lock lock(mutex_); --busy_ == 0) {
            finished_.notify_one();
        }
    }
}

} // namespace tourlab
