#include "core/evolution/solve.hpp"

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

Solution solve(const Instance& instance, const Settings& settings, const SolveOptions& options) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    Evolution run(instance, settings, options.threads, options.stop);
    run.setCheckpoint(options.checkpoint);
    while (true) {
        const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
        if (const auto reason = reasonToStop(run, options, seconds)) {
            return {.best = run.best(),
                    .generations = run.generation(),
                    .seconds = seconds,
                    .reason = *reason};
        }
        run.advance(options.stop);
    }
}

} // namespace tourlab
