#pragma once

#include "core/evolution/scheduler.hpp"
#include "core/experiment/plan.hpp"

#include <map>

namespace tourlab {

struct Improvement {
    Generation generation = 0;
    Cost cost = 0;
    double seconds = 0; ///< of compute time
};

/// An improvement, with the evaluations that had been made by the end of its generation.
struct Milestone {
    Generation generation = 0;
    Cost cost = 0;
    std::uint64_t evaluations = 0;

    bool operator==(const Milestone&) const = default;
};

/// Rounds up to a round generation, one with at most two significant digits: 2,500 for 2,417.
Generation roundGenerationFrom(Generation generation);

struct RunResult {
    Generation generations = 0;
    double seconds = 0;
    /// The first population's best, then improvements at generations about 19 % apart: the last one
    /// in each such interval. Never empty.
    std::vector<Improvement> curve{};
    // A folder of format 1 lacks the next two.
    std::optional<std::uint64_t> evaluations{};
    /// The first population's best, then the last improvement up to each round generation.
    std::vector<Milestone> milestones{};

    [[nodiscard]] const Improvement& best() const { return curve.back(); }

    /// The best cost by the end of a generation; nothing if the kept improvements do not determine
    /// it. With milestones, it is known at every round generation.
    [[nodiscard]] std::optional<Cost> costAt(Generation generation) const;

    /// Whether two runs have the same curve and number of generations, however long they took.
    [[nodiscard]] bool sameCourseAs(const RunResult& other) const;
};

/// Finished runs by their number in the plan.
using RunResults = std::map<std::size_t, RunResult>;

/// One of the experiment's runs, for the calling thread to make at once. Unless it is stopped, it
/// ends with a call of `onResult`. The experiment must outlive it.
Scheduler::Run scheduledRun(const Experiment& experiment, std::size_t run,
                            const std::stop_token& stop,
                            const std::function<void(const RunResult&)>& onResult);

/// Makes one run on the calling thread. `carryOn` is called between children, and may wait. Nothing
/// if stopped.
std::optional<RunResult> performRun(const Experiment& experiment, std::size_t run,
                                    const std::stop_token& stop,
                                    const std::function<void()>& carryOn = {});

// runs.csv: a header, and a row for each run.

std::string runsHeader();
/// The header for the plan's format: format 1 has fewer columns.
std::string runsHeader(const Plan& plan);
std::string runRow(const Plan& plan, std::size_t run, const RunResult& result);

/// Ignores a last line that has no line end, which an interrupted write leaves. Throws InputError,
/// naming `file` and the line, for any other damage.
RunResults readRuns(const Plan& plan, std::string_view text, const std::string& file);

} // namespace tourlab
