#include "core/race/seed_survey.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/support/thread_clock.hpp"

#include <algorithm>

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

} // namespace

std::size_t SurveyedRuns::wholeRuns() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(runs, [](const auto& run) { return run && run->whole; }));
}

SeedSurvey::~SeedSurvey() {
    const auto lock = scheduler_.lock();
    for (std::vector<SharedEntry>& entries : wanted_) {
        for (const SharedEntry& entry : std::exchange(entries, {})) {
            entry->stop.request_stop();
        }
    }
}

SeedSurvey::SharedEntry SeedSurvey::entryFor(const Settings& settings) const {
    const Settings key = surveyKey(settings);
    const auto found = std::ranges::find_if(
        entries_, [&](const SharedEntry& entry) { return entry->settings == key; });
    return found == entries_.end() ? nullptr : *found;
}

void SeedSurvey::want(const Request& request) {
    constexpr std::size_t mostKept = 48;
    auto lock = scheduler_.lock();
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
    if (!request.first.empty() || !request.later.empty()) {
        scheduler_.wake();
    }
    lock.unlock();
    std::ranges::for_each(stale, [](std::stop_source& source) { source.request_stop(); });
}

std::shared_ptr<const SurveyedRuns> SeedSurvey::runsOf(const Settings& settings) const {
    const auto lock = scheduler_.lock();
    const SharedEntry entry = entryFor(settings);
    return entry ? entry->results : std::make_shared<const SurveyedRuns>();
}

bool SeedSurvey::busy() const {
    const auto lock = scheduler_.lock();
    return std::ranges::any_of(wanted_, [](const std::vector<SharedEntry>& entries) {
        return std::ranges::any_of(entries, [](const SharedEntry& entry) {
            return !entry->results->failed && entry->results->wholeRuns() < surveySeeds;
        });
    });
}

std::optional<Scheduler::Run> SeedSurvey::nextRun(std::size_t worker) {
    // A large population runs on fewer threads: at 12 bytes for each city of each tour, those after
    // the first hold 120 MB between them.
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
                    return startRun(*due, seed, pass);
                }
            }
        }
    }
    return std::nullopt;
}

Scheduler::Run SeedSurvey::startRun(const SharedEntry& entry, std::size_t seed, std::size_t pass) {
    entry->underWay.at(seed) = true;
    const std::stop_token unwanted = entry->stop.get_token();
    const auto run = std::make_shared<SeedRun>();
    const auto onStep = [run, pass, start = threadSeconds()](const Solver& solver,
                                                             double /*wallSeconds*/) {
        std::vector<Sample>& samples = run->samples;
        if (!samples.empty() && !onLogarithmicGrid(samples.back().generation, 8)) {
            samples.pop_back();
        }
        samples.push_back({.generation = solver.generation(),
                           .seconds = threadSeconds() - start,
                           .best = solver.best().cost,
                           .evaluations = solver.evaluations()});
        return samples.back().seconds < surveyPasses.at(pass).seconds;
    };
    // A null run has failed. The lane that has the same settings says why.
    const auto store = [=](const std::shared_ptr<const SeedRun>& made) {
        entry->underWay.at(seed) = false;
        if (!unwanted.stop_requested()) {
            SurveyedRuns results = *entry->results;
            results.runs.at(seed) = made;
            results.failed = results.failed || !made;
            entry->results = std::make_shared<const SurveyedRuns>(std::move(results));
            entry->passesMade.at(seed) = pass + 1;
        }
    };
    Settings settings = entry->settings;
    settings.seed = seed + 1;
    return {.instance = entry->instance,
            .settings = settings,
            .options = {.target = entry->optimum, .stop = unwanted, .onStep = onStep},
            .onEnd =
                [=](const Solution& solution) {
                    run->whole = solution.reason != StopReason::Interrupted;
                    store(run);
                },
            .onFailure = [=](const std::exception& /*error*/) { store(nullptr); }};
}

} // namespace tourlab
