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
    if (!queue_.empty()) {
        const auto lock = scheduler_.lock();
        scheduler_.wake(std::min(queue_.size(), jobs));
    }
}

ExperimentRunner::~ExperimentRunner() {
    stop();
}

void ExperimentRunner::stop() {
    stop_.request_stop();
    scheduler_.join();
}

double ExperimentRunner::effortOf(std::size_t run) const {
    const RunKey key = experiment_.plan.keyOf(run);
    const Settings& settings = experiment_.plan.configurations[key.configuration].settings;
    const std::uint64_t tours = settings.population * ((settings.generations * settings.brood) + 1);
    return static_cast<double>(experiment_.plan.instances[key.instance].cities) *
           static_cast<double>(std::min(tours, experiment_.plan.evaluations.value_or(tours)));
}

const std::string& ExperimentRunner::crossoverOf(std::size_t run) const {
    const Plan& plan = experiment_.plan;
    return plan.configurations[plan.keyOf(run).configuration].settings.crossover;
}

std::optional<Scheduler::Run> ExperimentRunner::nextRun() {
    while (next_ < queue_.size() && !stop_.stop_requested()) {
        if (const std::size_t run = queue_[next_++]; !failedScripts_.contains(crossoverOf(run))) {
            Scheduler::Run next =
                scheduledRun(experiment_, run, stop_.get_token(),
                             [this, run](const RunResult& result) { addResult(run, result); });
            next.onFailure = [this, run](const std::exception& error) { addFailure(run, error); };
            return next;
        }
    }
    return std::nullopt;
}

void ExperimentRunner::addResult(std::size_t run, const RunResult& result) {
    folder_.add(run, result);
    effortDone_ += effortOf(run);
    effortLeft_ -= effortOf(run);
    const std::chrono::duration<double> spent =
        (scheduler_.paused() ? pausedAt_ : Clock::now()) - began_;
    progress_.secondsLeft = std::max(effortLeft_, 0.0) / effortDone_ * spent.count();
    if (++progress_.done == progress_.total) {
        folder_.tidy();
    }
}

void ExperimentRunner::addFailure(std::size_t run, const std::exception& error) {
    const auto* inScript = dynamic_cast<const CrossoverError*>(&error);
    if (inScript == nullptr) {
        progress_.failure = progress_.failure.value_or(terminalText(diagnosticOf(error)));
        stop_.request_stop();
    } else if (failedScripts_.insert(crossoverOf(run)).second) {
        CrossoverFault fault = *inScript->fault();
        fault.cause = experiment_.plan.describe(run) + ": " + fault.cause;
        progress_.faults.push_back(std::make_shared<const CrossoverFault>(std::move(fault)));
    }
}

bool ExperimentRunner::over() const {
    return scheduler_.runsUnderWay() == 0 && (next_ == queue_.size() || stop_.stop_requested());
}

void ExperimentRunner::setPaused(bool paused) {
    const auto lock = scheduler_.lock();
    if (paused && !scheduler_.paused()) {
        pausedAt_ = Clock::now();
    } else if (!paused && scheduler_.paused()) {
        began_ += Clock::now() - pausedAt_;
    }
    scheduler_.setPaused(paused);
}

ExperimentProgress ExperimentRunner::progress() const {
    const auto lock = scheduler_.lock();
    ExperimentProgress progress = progress_;
    progress.over = over();
    return progress;
}

void ExperimentRunner::wait(std::chrono::milliseconds longest) const {
    auto lock = scheduler_.lock();
    scheduler_.wait(lock, longest, [this] { return over(); });
}

void ExperimentRunner::update(RunResults& results) const {
    const auto lock = scheduler_.lock();
    results.insert(folder_.findings().results.begin(), folder_.findings().results.end());
}

} // namespace tourlab
