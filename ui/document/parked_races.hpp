#pragma once

#include "core/library/problem.hpp"
#include "core/race/race.hpp"

#include <future>
#include <list>

namespace tourlab::ui {

/// Whether any RaceRecord gives the same snapshots on both problems.
bool givesSameRaces(const Problem& one, const Problem& other);

/// A race with a script is never parked: it holds processes, and may not go the same way again.
bool hasScript(const RaceRecord& record);

/// Keeps the last few races that were left, paused, so that undo need not replay them. Those that
/// do not fit its memory are ended on another thread, since a large race takes a while to stop.
class ParkedRaces {
public:
    /// Pauses the race, and returns the record by which take() finds it.
    RaceRecord park(const Problem& problem, std::unique_ptr<Race> race);
    /// Null if that race is not here.
    std::unique_ptr<Race> take(const Problem& problem, const RaceRecord& record);

private:
    struct Parked {
        Problem problem;
        RaceRecord record;
        std::unique_ptr<Race> race;
        std::size_t bytes;
    };

    void end(std::unique_ptr<Race> race);

    std::vector<std::future<void>> ending_;
    std::list<Parked> parked_; ///< the latest first
};

} // namespace tourlab::ui
