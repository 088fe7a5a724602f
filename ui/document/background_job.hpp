#pragma once

#include "core/support/diagnostic.hpp"

#include <QTimer>

#include <functional>
#include <future>
#include <stop_token>
#include <thread>

namespace tourlab::ui {

/// Called by long work, with how many of its steps are done.
using ProgressReport = std::function<void(std::uint64_t done)>;

/// Does one piece of work at a time off the window's thread. Work that is started while other work
/// is under way waits for it, and replaces any that was waiting.
class BackgroundJob {
public:
    /// Runs on the window's thread with what the work produced.
    using Delivery = std::function<void()>;
    /// Runs on another thread.
    using Work = std::function<Delivery(const std::stop_token&)>;
    using Failure = std::function<void(const Diagnostic&)>;

    /// If the work throws, `failed` is called in place of its delivery.
    explicit BackgroundJob(Failure failed = {});
    ~BackgroundJob();
    BackgroundJob(const BackgroundJob&) = delete;
    BackgroundJob& operator=(const BackgroundJob&) = delete;

    /// Starts `work`, and stops any work under way, whose result is never delivered.
    void start(Work work);
    /// As start if the work is `slow`. Otherwise it is done and delivered before this returns.
    void startIf(bool slow, Work work);
    /// Starts `work` once the work under way has finished and been delivered.
    void follow(Work work);
    void cancel();
    /// Waits for all the work, and delivers it.
    void finish();
    /// Calls `show` again and again while there is work, so that it can show the progress.
    void whileBusy(const std::function<void()>& show) {
        timer_.callOnTimeout([this, show] {
            if (busy() && !stop_.stop_requested()) {
                show();
            }
        });
    }

    [[nodiscard]] bool busy() const { return running_.valid(); }

private:
    [[nodiscard]] Delivery attempt(const Work& work, const std::stop_token& stop) const;
    void poll();

    Failure failed_;
    QTimer timer_;
    Work waiting_;
    std::stop_source stop_;
    Work work_; ///< that is running; kept here so that it is destroyed on the owner's thread
    std::future<Delivery> running_;
    std::jthread thread_; ///< last, so that it ends before the members above do
};

} // namespace tourlab::ui
