#pragma once

#include <QTimer>

#include <functional>
#include <future>
#include <stop_token>

namespace tourlab::ui {

/// Does one piece of work at a time off the window's thread. Work that is started while other work
/// is under way waits for it, and replaces any that was waiting.
class BackgroundJob {
public:
    /// Runs on the window's thread with what the work produced.
    using Delivery = std::function<void()>;
    /// Runs on another thread, and must not throw.
    using Work = std::function<Delivery(const std::stop_token&)>;

    BackgroundJob();
    ~BackgroundJob();
    BackgroundJob(const BackgroundJob&) = delete;
    BackgroundJob& operator=(const BackgroundJob&) = delete;

    /// Starts `work`, and stops any work under way, whose result is never delivered.
    void start(Work work);

    /// Starts `work` once the work under way has finished and been delivered.
    void follow(Work work);

    void cancel();
    /// Waits for all the work, and delivers it.
    void finish();

    [[nodiscard]] bool busy() const { return running_.valid(); }

private:
    void poll();

    QTimer timer_;
    Work waiting_;
    std::stop_source stop_;
    std::future<Delivery> running_;
};

} // namespace tourlab::ui
