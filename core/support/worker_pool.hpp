#pragma once

#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace tourlab {

/// A fixed team of threads that run one task together. The caller is worker 0, so a team of one
/// starts no thread.
class WorkerPool {
public:
    using Task = std::function<void(std::size_t worker)>;

    explicit WorkerPool(std::size_t size);

    [[nodiscard]] std::size_t size() const { return threads_.size() + 1; }

    /// Calls `task` once on each worker and returns when all finish. `task` must not throw.
    void run(const Task& task);

private:
    void serve(const std::stop_token& stop, std::size_t worker);

    std::mutex mutex_;
    std::condition_variable_any started_;
    std::condition_variable finished_;
    const Task* task_ = nullptr;
    std::uint64_t round_ = 0;
    std::size_t busy_ = 0;
    /// Declared last, so that the threads are joined before the members that they use are gone.
    std::vector<std::jthread> threads_;
};

} // namespace tourlab
