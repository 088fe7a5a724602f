#include "ui/document/background_job.hpp"

#include <chrono>
#include <utility>

namespace tourlab::ui {

BackgroundJob::BackgroundJob(Failure failed) : failed_(std::move(failed)) {
    // Polling keeps all that the threads share in the standard library, where ThreadSanitizer can
    // see it. The timer runs only while there is work.
    timer_.setInterval(5);
    timer_.callOnTimeout([this] { poll(); });
}

BackgroundJob::~BackgroundJob() {
    stop_.request_stop();
}

void BackgroundJob::start(Work work) {
    cancel();
    follow(std::move(work));
}

void BackgroundJob::startIf(bool slow, Work work) {
    cancel();
    if (slow) {
        follow(std::move(work));
    } else if (const Delivery deliver = attempt(work, {})) {
        deliver();
    }
}

BackgroundJob::Delivery BackgroundJob::attempt(const Work& work,
                                               const std::stop_token& stop) const {
    try {
        return work(stop);
    } catch (const std::exception& error) {
        return failed_ ? Delivery([this, cause = diagnosticOf(error)] { failed_(cause); })
                       : nullptr;
    }
}

void BackgroundJob::follow(Work work) {
    if (busy()) {
        waiting_ = std::move(work);
        return;
    }
    stop_ = {};
    work_ = std::move(work);
    std::packaged_task<Delivery()> task(
        [this, stop = stop_.get_token()] { return attempt(work_, stop); });
    running_ = task.get_future();
    // Each thread joins the one before. If the window did, it would wait for a thread of low
    // priority to get its turn to end.
    thread_ =
        std::jthread([task = std::move(task), before = std::move(thread_)]() mutable { task(); });
    timer_.start();
}

void BackgroundJob::cancel() {
    stop_.request_stop();
    waiting_ = nullptr;
}

void BackgroundJob::finish() {
    while (busy()) {
        running_.wait();
        poll();
    }
}

void BackgroundJob::poll() {
    if (running_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return;
    }
    timer_.stop();
    const bool wanted = !stop_.stop_requested();
    const Delivery deliver = running_.get();
    work_ = nullptr;
    if (waiting_) {
        follow(std::exchange(waiting_, nullptr));
    }
    if (wanted && deliver) {
        deliver();
    }
}

} // namespace tourlab::ui
