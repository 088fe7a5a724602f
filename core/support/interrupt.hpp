#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>
#include <utility>

namespace tourlab {

/// How long work is paused and stopped from outside. The work calls requested() often, at least
/// every few tenths of a second, on any of its threads.
class Interrupt {
public:
    Interrupt() = default;
    /// `checkpoint` pauses the work by blocking. It may be empty, and must outlive this object.
    Interrupt(std::stop_token stop, const std::function<void()>* checkpoint = nullptr)
        : stop_(std::move(stop)), checkpoint_(checkpoint) {}

    /// Waits while the work is paused, and then says whether it should stop.
    [[nodiscard]] bool requested() const {
        if (checkpoint_ != nullptr && *checkpoint_) {
            (*checkpoint_)();
        }
        return stop_.stop_requested();
    }

    /// requested() at every 4,096th step, and otherwise false: for a loop whose steps are too short
    /// to pay for asking.
    [[nodiscard]] bool requestedAt(std::size_t step) const {
        return step % 4096 == 4095 && requested();
    }

private:
    std::stop_token stop_;
    const std::function<void()>* checkpoint_ = nullptr;
};

} // namespace tourlab
