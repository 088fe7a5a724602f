#include "core/race/seed_survey.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/evolution/solve.hpp"
#include "core/support/thread_clock.hpp"
#include "core/support/thread_priority.hpp"

#include <algorithm>
#include <exception>

namespace tourlab {
namespace {

struct SurveyPass {
    std::size_t seeds;
    double seconds; ///< of compute time for each run
};

/// A run that ends within its pass is not made again.
constexpr auto surveyPasses = std::to_array<SurveyPass>(
    {{5, 0.01}, {5, 0.5}, {5, 8}, {surveySeeds, std::numeric_limits<double>::infinity()}});

Settings surveyKey(Settings settings) {
    settings.seed = 0;
    return reduced(std::move(settings));
}

/// Null if it fails.
std::shared_ptr<const SeedRun> surveyRun(const Instance& instance, const Settings& settings,
                                         std::optional<Cost> optimum, double seconds,
                                         const std::stop_token& stop) {
    const double start = threadSeconds();
    SeedRun run;
    Sample latest;
    const auto note = [&](const Evolution& evolution, double /*wallSeconds*/) {
        latest = {.generation = evolution.generation(),
                  .seconds = threadSeconds() - start,
                  .best = evolution.best().cost,
                  .evaluations = evolution.evaluations()};
        if (onLogarithmicGrid(latest.generation, 8)) {
            run.samples.push_back(latest);
        }
        return latest.seconds < seconds;
    };
    try {
        run.whole =
            solve(instance, settings, {.target = optimum, .onGeneration = note, .stop = stop})
                .reason != StopReason::Interrupted;
    } catch (const std::exception&) {
        return nullptr; // the lane itself says why
    }
    if (run.samples.empty() || run.samples.back().generation < latest.generation) {
        run.samples.push_back(latest);
    }
    return std::make_shared<const SeedRun>(std::move(run));
}

} // namespace

std::size_t SurveyedRuns::wholeRuns() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(runs, [](const auto& run) { return run && run->whole; }));
}

SeedSurvey::~SeedSurvey() {
    want({});
}

SeedSurvey::SharedEntry SeedSurvey::entryFor(const Settings& settings) const {
    const Settings key = surveyKey(settings);
    const auto found = std::ranges::find_if(
        entries_, [&](const SharedEntry& entry) { return entry->settings == key; });
    return found == entries_.end() ? nullptr : *found;
}

void SeedSurvey::want(const Request& request) {
    constexpr std::size_t mostKept = 48;
    std::unique_lock lock(mutex_);
    const auto before = std::exchange(wanted_, {});
    if (instance_ != request.instance || optimum_ != request.optimum) {
        entries_.clear();
        instance_ = request.instance;
        optimum_ = request.optimum;
    }
    std::erase_if(entries_, [](const SharedEntry& entry) { return entry->results->failed; });
    for (std::size_t turn = 0; const auto* all : {&request.first, &request.later}) {
        for (const Settings& settings : *all) {
            SharedEntry entry = entryFor(settings);
            if (!entry) {
                entry = std::make_shared<Entry>(Entry{instance_, optimum_, surveyKey(settings)});
            }
            entries_.remove(entry);
            entries_.push_front(entry);
            wanted_.at(turn).push_back(entry);
        }
        ++turn;
    }
    entries_.resize(std::min(entries_.size(), mostKept));
    std::vector<std::stop_source> stale;
    for (const std::vector<SharedEntry>& entries : before) {
        for (const SharedEntry& entry : entries) {
            if (std::ranges::count(wanted_[0], entry) + std::ranges::count(wanted_[1], entry) ==
                0) {
                stale.push_back(std::exchange(entry->stop, {}));
            }
        }
    }
    while (!request.first.empty() &&
           threads_.size() < std::max(std::thread::hardware_concurrency(), 1U)) {
        threads_.emplace_back(
            [this, worker = threads_.size()](const std::stop_token& stop) { work(stop, worker); });
    }
    lock.unlock();
    std::ranges::for_each(stale, [](std::stop_source& source) { source.request_stop(); });
    changed_.notify_all();
}

std::shared_ptr<const SurveyedRuns> SeedSurvey::runsOf(const Settings& settings) const {
    const std::scoped_lock lock(mutex_);
    const SharedEntry entry = entryFor(settings);
    return entry ? entry->results : std::make_shared<const SurveyedRuns>();
}

bool SeedSurvey::busy() const {
    const std::scoped_lock lock(mutex_);
    return std::ranges::any_of(wanted_, [](const std::vector<SharedEntry>& entries) {
        return std::ranges::any_of(entries, [](const SharedEntry& entry) {
            return !entry->results->failed && entry->results->wholeRuns() < surveySeeds;
        });
    });
}

std::optional<SeedSurvey::Job> SeedSurvey::nextJob(std::size_t worker) const {
    // At 12 bytes each, the workers after the first hold 120 MB between them.
    constexpr std::size_t spareCities = 10'000'000;
    const auto isDue = [worker](const Entry& entry, std::size_t seed, std::size_t pass) {
        const auto& run = entry.results->runs.at(seed);
        return !entry.results->failed && !entry.underWay.at(seed) && !(run && run->whole) &&
               entry.passesMade.at(seed) <= pass &&
               worker * entry.settings.population * entry.instance->size() <= spareCities;
    };
    for (const std::vector<SharedEntry>& entries : wanted_) {
        for (std::size_t pass = 0; pass < surveyPasses.size(); ++pass) {
            for (std::size_t seed = 0; seed < surveyPasses.at(pass).seeds; ++seed) {
                const auto due = std::ranges::find_if(
                    entries, [&](const SharedEntry& entry) { return isDue(*entry, seed, pass); });
                if (due != entries.end()) {
                    return Job{.entry = *due, .seed = seed, .pass = pass};
                }
            }
        }
    }
    return std::nullopt;
}

void SeedSurvey::work(const std::stop_token& stop, std::size_t worker) {
    lowerThreadPriorityToLeast();
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return nextJob(worker).has_value(); })) {
        const Job job = nextJob(worker).value_or(Job{});
        Entry& entry = *job.entry;
        entry.underWay.at(job.seed) = true;
        const std::stop_token unwanted = entry.stop.get_token();
        Settings settings = entry.settings;
        settings.seed = job.seed + 1;
        lock.unlock();
        const auto run = surveyRun(*entry.instance, settings, entry.optimum,
                                   surveyPasses.at(job.pass).seconds, unwanted);
        lock.lock();
        entry.underWay.at(job.seed) = false;
        if (!unwanted.stop_requested()) {
            SurveyedRuns results = *entry.results;
            results.runs.at(job.seed) = run;
            results.failed = results.failed || !run;
            entry.results = std::make_shared<const SurveyedRuns>(std::move(results));
            entry.passesMade.at(job.seed) = job.pass + 1;
        }
        changed_.notify_all();
    }
}

} // namespace tourlab
