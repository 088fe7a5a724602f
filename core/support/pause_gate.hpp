#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <stop_token>
#include <utility>

namespace tourlab {

/// Holds workers where they are while their owner is paused. It shares the owner's mutex, so that a
/// pause changes together with the owner's state: every call but pass() needs that mutex held.
class PauseGate {
public:
    /// `onHold` is called, with the mutex held, each time a worker is about to wait.
    explicit PauseGate(std::mutex& mutex, std::function<void()> onHold = {})
        : mutex_(mutex), onHold_(std::move(onHold)) {}

    /// Workers still pass during `grace`, so that they can reach a better place to stop.
    void close(std::chrono::milliseconds grace = {});
    void open();

    [[nodiscard]] bool closed() const { return closed_; }
    /// How many workers are waiting; 0 as soon as it opens.
    [[nodiscard]] std::size_t held() const { return closed_ ? waiting_ : 0; }

    /// For a worker, without the mutex. Returns when the gate is open or `stop` fires. An open gate
    /// costs one atomic load.
    void pass(const std::stop_token& stop) {
        if (closed_) {
            hold(stop);
        }
    }

private:
    void hold(const std::stop_token& stop);

    std::mutex& mutex_;
    std::function<void()> onHold_;
    std::condition_variable_any opened_;
    std::atomic<bool> closed_ = false;
    std::chrono::steady_clock::time_point holdFrom_;
    std::size_t waiting_ = 0;
};

} // namespace tourlab
