#include "core/support/pause_gate.hpp"

namespace tourlab {

void PauseGate::close(std::chrono::milliseconds grace) {
    holdFrom_ = std::chrono::steady_clock::now() + grace;
    closed_ = true;
}

void PauseGate::open() {
    if (closed_.exchange(false)) {
        opened_.notify_all();
    }
}

void PauseGate::hold(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    if (std::chrono::steady_clock::now() >= holdFrom_) {
        ++waiting_;
        if (onHold_) {
            onHold_();
        }
        opened_.wait(lock, stop, [this] { return !closed_; });
        --waiting_;
    }
}

} // namespace tourlab
