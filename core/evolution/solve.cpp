#include "core/evolution/solve.hpp"

#include "core/support/input_error.hpp"

#include <fmt/format.h>

#include <chrono>

namespace tourlab {
namespace {

std::optional<StopReason> reasonToStop(const Evolution& run, const SolveOptions& options,
                                       double seconds) {
    if (options.stop.stop_requested()) {
        return StopReason::Interrupted;
    }
    const bool wanted = !options.onGeneration || options.onGeneration(run, seconds);
    if (options.target && reaches(run.best().cost, *options.target)) {
        return StopReason::Target;
    }
    if (run.generation() >= run.settings().generations) {
        return StopReason::Generations;
    }
    if (run.converged()) {
        return StopReason::Converged;
    }
    if (options.timeLimit && seconds >= *options.timeLimit) {
        return StopReason::TimeLimit;
    }
    return wanted ? std::nullopt : std::optional(StopReason::Interrupted);
}

} // namespace

std::optional<Cost> costToStopAt(std::optional<Cost> target, std::optional<Cost> optimum) {
    return target == 0 ? std::nullopt : std::max(target, optimum);
}

void checkBudget(std::optional<std::uint64_t> evaluations, const Settings& settings) {
    if (evaluations && *evaluations < settings.population) {
        throw InputError(fmt::format("{} evaluations do not cover a first population of {}",
                                     *evaluations, settings.population));
    }
}

Solution solve(const Instance& instance, const Settings& settings, const SolveOptions& options) {
    using Clock = std::chrono::steady_clock;
    checkBudget(options.evaluations, settings);
    const Clock::time_point start = Clock::now();
    Evolution run(instance, settings, options.threads, options.stop);
    run.setCheckpoint(options.checkpoint);
    Solution solution{.best = run.best()};
    while (true) {
        solution.seconds = std::chrono::duration<double>(Clock::now() - start).count();
        // A generation's evaluations are known only afterwards, so the one that exceeds the budget
        // is left out of the solution.
        if (options.evaluations && run.evaluations() > *options.evaluations) {
            solution.reason = StopReason::Evaluations;
            return solution;
        }
        if (run.best().cost != solution.best.cost) {
            solution.best = run.best();
        }
        solution.generations = run.generation();
        solution.evaluations = run.evaluations();
        if (const auto reason = reasonToStop(run, options, solution.seconds)) {
            solution.reason = *reason;
            return solution;
        }
        run.advance(options.stop);
    }
}

} // namespace tourlab
