#include "core/evolution/solve.hpp"

#include "core/evolution/evolution.hpp"
#include "core/support/input_error.hpp"
#include "core/support/thread_clock.hpp"

#include <fmt/format.h>

#include <chrono>

namespace tourlab {
namespace {

/// Lets a short generation end, so that its result can be repeated with a limit on generations.
constexpr double graceSeconds = 0.25;

class Stopwatch {
public:
    explicit Stopwatch(const SolveOptions& options) : options_(options) {}

    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

    /// Whether the time limit has been passed by `margin` seconds.
    [[nodiscard]] bool past(double margin) const {
        if (!options_.timeLimit) {
            return false;
        }
        // Compute time is slow to read, and does not run ahead of the clock.
        const double end = *options_.timeLimit + margin;
        return seconds() >= end &&
               (!options_.limitsComputeTime || threadSeconds() - computeStart_ >= end);
    }

private:
    const SolveOptions& options_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double computeStart_ = threadSeconds();
};

/// Tells the caller of a generation, and returns whether it wants the run to go on.
bool announce(const Solver& run, const SolveOptions& options, double seconds, bool whole) {
    const auto* evolution =
        options.onGeneration && whole ? dynamic_cast<const Evolution*>(&run) : nullptr;
    return (!options.onStep || options.onStep(run, seconds)) &&
           (evolution == nullptr || options.onGeneration(*evolution, seconds));
}

/// After a whole generation.
std::optional<StopReason> reasonToStop(const Solver& run, const SolveOptions& options,
                                       const Stopwatch& stopwatch) {
    if (options.target && reaches(run.best().cost, *options.target)) {
        return StopReason::Target;
    }
    if (run.evaluations() == options.evaluations && rivalIn(run.settings()) != nullptr) {
        return StopReason::Evaluations;
    }
    if (run.generation() >= run.settings().generations) {
        return StopReason::Generations;
    }
    if (run.converged()) {
        return StopReason::Converged;
    }
    return stopwatch.past(0) ? std::optional(StopReason::TimeLimit) : std::nullopt;
}

} // namespace

std::optional<Cost> costToStopAt(std::optional<Cost> target, std::optional<Cost> optimum) {
    return target == 0 ? std::nullopt : std::max(target, optimum);
}

Settings withinBudget(Settings settings, std::optional<std::uint64_t> evaluations) {
    if (evaluations > 0 && settings.population > 0 && rivalIn(settings) != nullptr) {
        settings.generations = std::min(settings.generations,
                                        1 + ((evaluations.value_or(1) - 1) / settings.population));
    }
    return settings;
}

void checkBudget(std::optional<std::uint64_t> evaluations, const Settings& settings) {
    const std::uint32_t first = rivalIn(settings) != nullptr ? 1 : settings.population;
    if (evaluations && *evaluations < first) {
        throw InputError(fmt::format("{} evaluations do not cover a first population of {}",
                                     *evaluations, first));
    }
}

Solution solve(const Instance& instance, const Settings& settings, const SolveOptions& options) {
    checkBudget(options.evaluations, settings);
    const Stopwatch stopwatch(options);
    std::stop_source source;
    const std::stop_token stop = source.get_token();
    const std::stop_callback forward(options.stop, [&] { source.request_stop(); });
    const auto checkpoint = [&] {
        if (options.checkpoint) {
            options.checkpoint();
        }
        if (stopwatch.past(graceSeconds)) {
            source.request_stop();
        }
    };
    const std::unique_ptr<Solver> run =
        makeSolver(instance, withinBudget(settings, options.evaluations),
                   {.threads = options.threads,
                    .stop = stop,
                    .checkpoint = checkpoint,
                    .evaluations = options.evaluations.value_or(RunControl{}.evaluations)});
    Solution solution{.best = run->best(), .evaluations = run->evaluations()};
    for (;; run->advance(stop)) {
        solution.seconds = stopwatch.seconds();
        // A generation's evaluations are known only afterwards, so the one that exceeds the budget
        // is left out of the solution.
        if (options.evaluations && run->evaluations() > *options.evaluations) {
            solution.reason = StopReason::Evaluations;
            return solution;
        }
        const bool whole = !stop.stop_requested();
        const bool improved = run->best().cost != solution.best.cost;
        if (improved) {
            solution.best = run->best();
        }
        if (whole || improved) {
            solution.generations = run->generation();
            solution.evaluations = run->evaluations();
        }
        run->checkpoint();
        if (options.stop.stop_requested()) {
            solution.reason = StopReason::Interrupted;
            return solution;
        }
        const bool wanted = announce(*run, options, solution.seconds, whole);
        const auto reason = whole ? reasonToStop(*run, options, stopwatch) : StopReason::TimeLimit;
        if (reason || !wanted) {
            solution.reason = reason.value_or(StopReason::Interrupted);
            return solution;
        }
    }
}

} // namespace tourlab
