#include "core/support/worker_pool.hpp"

namespace tourlab {

WorkerPool::WorkerPool(std::size_t size) {
    for (std::size_t worker = 1; worker < size; ++worker) {
        threads_.emplace_back([this, worker](const std::stop_token& stop) { serve(stop, worker); });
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
    lock.lock();
    finished_.wait(lock, [this] { return busy_ == 0; });
}

void WorkerPool::serve(const std::stop_token& stop, std::size_t worker) {
    std::uint64_t served = 0;
    std::unique_lock lock(mutex_);
    while (started_.wait(lock, stop, [&] { return round_ != served; })) {
        served = round_;
        const Task& task = *task_;
        lock.unlock();
        task(worker);
        lock.lock();
        if (--busy_ == 0) {
            finished_.notify_one();
        }
    }
}

} // namespace tourlab
