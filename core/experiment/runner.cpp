#include "core/experiment/runner.hpp"

#include "core/support/diagnostic.hpp"

#include <algorithm>

namespace tourlab {

ExperimentRunner::ExperimentRunner(Experiment experiment, const std::filesystem::path& folder,
                                   const Shard& shard, std::size_t jobs)
    : experiment_(std::move(experiment)), folder_(folder, experiment_.plan, experiment_.problems),
      queue_(folder_.findings().missing(shard)) {
    Plan& plan = experiment_.plan;
    plan.configurations = folder_.findings().plan.configurations;
    plan.keepsMilestones = folder_.findings().plan.keepsMilestones;
    std::ranges::sort(queue_, {},
                      [&plan](std::size_t run) { return std::pair(plan.keyOf(run).repeat, run); });
    for (const std::size_t run : queue_) {
        effortLeft_ += effortOf(run);
    }
    progress_.total = (plan.size() + shard.count - shard.index) / shard.count;
    progress_.done = progress_.total - queue_.size();
    progress_.over = queue_.empty();
    const std::size_t threads = std::min(
        queue_.size(), jobs > 0 ? jobs : std::max(std::thread::hardware_concurrency(), 1U));
    working_ = threads;
    for (std::size_t job = 0; job < threads; ++job) {
        threads_.emplace_back([this] { work(stop_.get_token()); });
    }
}

ExperimentRunner::~ExperimentRunner() {
    stop();
}

void ExperimentRunner::stop() {
    stop_.request_stop();
    threads_.clear();
}

double ExperimentRunner::effortOf(std::size_t run) const {
    const RunKey key = experiment_.plan.keyOf(run);
    const Settings& settings = experiment_.plan.configurations[key.configuration].settings;
    const std::uint64_t tours = settings.population * ((settings.generations * settings.brood) + 1);
    return static_cast<double>(experiment_.plan.instances[key.instance].cities) *
           static_cast<double>(std::min(tours, experiment_.plan.evaluations.value_or(tours)));
}

std::optional<RunResult> ExperimentRunner::perform(std::size_t run, const std::stop_token& stop) {
    const std::string key = experiment_.plan.settingsOf(experiment_.plan.keyOf(run)).crossover;
    if (const std::scoped_lock lock(mutex_); failedScripts_.contains(key)) {
        return std::nullopt;
    }
    try {
        return performRun(experiment_, run, stop, [&] { gate_.pass(stop); });
    } catch (const CrossoverError& error) {
        CrossoverFault fault = *error.fault();
        fault.cause = experiment_.plan.describe(run) + ": " + fault.cause;
        if (const std::scoped_lock lock(mutex_); failedScripts_.insert(key).second) {
            progress_.faults.push_back(std::make_shared<const CrossoverFault>(std::move(fault)));
        }
        return std::nullopt;
    }
}

void ExperimentRunner::work(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    try {
        while (next_ < queue_.size() && !stop.stop_requested()) {
            const std::size_t run = queue_[next_++];
            lock.unlock();
            const auto result = perform(run, stop);
            lock.lock();
            if (result && !progress_.failure) {
                folder_.add(run, *result);
                ++progress_.done;
                effortDone_ += effortOf(run);
                effortLeft_ -= effortOf(run);
                const std::chrono::duration<double> spent =
                    (gate_.closed() ? pausedAt_ : Clock::now()) - began_;
                progress_.secondsLeft = std::max(effortLeft_, 0.0) / effortDone_ * spent.count();
            }
        }
        if (working_ == 1 && progress_.done == progress_.total) {
            folder_.tidy();
        }
    } catch (const std::exception& error) {
        if (!lock.owns_lock()) {
            lock.lock();
        }
        progress_.failure = progress_.failure.value_or(terminalText(diagnosticOf(error)));
    }
    progress_.over = --working_ == 0;
    const bool failed = progress_.failure.has_value();
    lock.unlock();
    if (failed) {
        stop_.request_stop();
    }
    changed_.notify_all();
}

void ExperimentRunner::setPaused(bool paused) {
    const std::scoped_lock lock(mutex_);
    if (paused && !gate_.closed()) {
        pausedAt_ = Clock::now();
        gate_.close();
    } else if (!paused && gate_.closed()) {
        began_ += Clock::now() - pausedAt_;
        gate_.open();
    }
}

ExperimentProgress ExperimentRunner::progress() const {
    const std::scoped_lock lock(mutex_);
    return progress_;
}

void ExperimentRunner::wait(std::chrono::milliseconds longest) const {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, longest, [this] { return progress_.over; });
}

void ExperimentRunner::update(RunResults& results) const {
    const std::scoped_lock lock(mutex_);
    results.insert(folder_.findings().results.begin(), folder_.findings().results.end());
}

} // namespace tourlab
