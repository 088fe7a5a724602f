#pragma once

#include "core/evolution/scheduler.hpp"
#include "core/race/history.hpp"

#include <array>
#include <list>

namespace tourlab {

/// A survey runs the seeds from 1 to this number.
inline constexpr std::size_t surveySeeds = 20;

struct SeedRun {
    std::vector<Sample> samples; ///< at generations about 9 % apart, and at the last
    bool whole = false;          ///< it has ended, and was not cut short for a first look
};

/// What is known so far of some settings on the survey's seeds. Immutable.
struct SurveyedRuns {
    std::array<std::shared_ptr<const SeedRun>, surveySeeds> runs{}; ///< null where there is none
    bool failed = false; ///< a script has failed, or memory has run out

    [[nodiscard]] std::size_t wholeRuns() const;
};

/// Runs settings on many seeds, on threads that give way to all others. A few seeds are first run
/// for some milliseconds each, and then for longer, so that there is soon something to show.
/// Results are kept for a while after they were last wanted. Only the destructor waits.
class SeedSurvey {
public:
    struct Request {
        std::shared_ptr<const Instance> instance{};
        std::optional<Cost> optimum{}; ///< at which a run ends
        std::vector<Settings> first{}; ///< their seeds are ignored
        std::vector<Settings> later{}; ///< run when there is nothing left to start of `first`
    };

    ~SeedSurvey();

    /// Starts on the request, and stops runs that are not part of it. Settings that have failed are
    /// tried again.
    void want(const Request& request);

    /// On the instance last wanted. Never null.
    [[nodiscard]] std::shared_ptr<const SurveyedRuns> runsOf(const Settings& settings) const;

    /// Whether more results are to come.
    [[nodiscard]] bool busy() const;

private:
    struct Entry {
        std::shared_ptr<const Instance> instance;
        std::optional<Cost> optimum;
        Settings settings;
        std::shared_ptr<const SurveyedRuns> results = std::make_shared<const SurveyedRuns>();
        std::array<std::size_t, surveySeeds> passesMade{};
        std::array<bool, surveySeeds> underWay{};
        std::stop_source stop{};
    };
    using SharedEntry = std::shared_ptr<Entry>;

    // These need the scheduler's lock.
    [[nodiscard]] SharedEntry entryFor(const Settings& settings) const;
    std::optional<Scheduler::Run> nextRun(std::size_t worker);
    /// `seed` counts from 0.
    static Scheduler::Run startRun(const SharedEntry& entry, std::size_t seed, std::size_t pass);

    std::shared_ptr<const Instance> instance_;
    std::optional<Cost> optimum_;
    std::list<SharedEntry> entries_;                 ///< the most recently wanted first
    std::array<std::vector<SharedEntry>, 2> wanted_; ///< first, and later
    // Last, so that its threads end before what they use.
    Scheduler scheduler_{[this](std::size_t worker) { return nextRun(worker); },
                         Scheduler::Priority::Least};
};

} // namespace tourlab
