#pragma once

#include <stop_token>
#include <utility>

namespace tourlab {

/// While one lives, token() returns its stop token on this thread. This lets a function that has no
/// stop token parameter, such as Crossover::cross, be cancelled while it waits for a script.
class ThreadStop {
public:
    explicit ThreadStop(std::stop_token stop)
        : before_(std::exchange(current(), std::move(stop))) {}
    ~ThreadStop() { current() = std::move(before_); }
    ThreadStop(const ThreadStop&) = delete;
    ThreadStop& operator=(const ThreadStop&) = delete;

    static std::stop_token token() { return current(); }

private:
    static std::stop_token& current() {
        thread_local std::stop_token stop;
        return stop;
    }

    std::stop_token before_;
};

} // namespace tourlab
