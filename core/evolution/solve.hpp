#pragma once

#include "core/evolution/solver.hpp"

#include <functional>

namespace tourlab {

class Evolution;

enum class StopReason : std::uint8_t {
    Generations,
    TimeLimit,
    Target,
    Interrupted,
    Converged,
    Evaluations
};

struct SolveOptions {
    /// In seconds. A generation under way gets a quarter of a second more, and is then cut short.
    std::optional<double> timeLimit{};
    std::optional<Cost> target{}; ///< stop at a tour that costs no more
    std::size_t threads = 1;
    /// As `onStep`, for a caller that reads the genetic algorithm's population. It is not called
    /// for another solver, or for a generation that is cut short.
    std::function<bool(const Evolution&, double seconds)> onGeneration{};
    std::stop_token stop{};             ///< ends the run, even in mid-generation
    std::function<void()> checkpoint{}; ///< see Solver::setCheckpoint
    /// A budget. The genetic algorithm ends with the last generation that stays within it, and a
    /// rival uses all of it.
    std::optional<std::uint64_t> evaluations{};
    /// Called after each generation, generation 0 included. False ends the run.
    std::function<bool(const Solver&, double seconds)> onStep{};
    /// Whether the time limit is on the calling thread's compute time, and not on the clock.
    bool limitsComputeTime = false;
};

struct Solution {
    BestTour best;
    Generation generations =
        0; ///< how many were run; one that was cut short counts if it found `best`
    double seconds = 0;
    StopReason reason = StopReason::Generations;
    std::uint64_t evaluations = 0;
};

/// A run stops at the known optimum as well as at a target; a target of 0 means no stop at either.
std::optional<Cost> costToStopAt(std::optional<Cost> target, std::optional<Cost> optimum);

/// The largest budget, which is also the largest generation limit.
inline constexpr std::uint64_t mostEvaluations = 1'000'000'000;

/// A rival's settings with no more generations than a budget needs, so that annealing cools within
/// it. The genetic algorithm's stay as they are.
Settings withinBudget(Settings settings, std::optional<std::uint64_t> evaluations);

/// Throws InputError if a budget does not cover generation 0.
void checkBudget(std::optional<std::uint64_t> evaluations, const Settings& settings);

/// Runs to the first of the generation limit, the budget, the time limit, the target and
/// convergence.
Solution solve(const Instance& instance, const Settings& settings,
               const SolveOptions& options = {});

} // namespace tourlab
