#include "core/evolution/solver.hpp"

#include "core/evolution/setting_table.hpp"
#include "core/support/listed.hpp"
#include "core/support/named.hpp"

namespace tourlab {

Solver::Solver(const Instance& instance, Settings settings, const RunControl& control)
    : instance_(instance), settings_(std::move(settings)),
      best_{.tour = identityTour(instance.size())}, checkpoint_(control.checkpoint) {
    checkSettings(settings_, instance.size());
}

bool Solver::advance(const std::stop_token& stop) {
    ++generation_;
    if (converged()) {
        return true;
    }
    step(stop);
    return !stop.stop_requested();
}

void Solver::change(const Settings& settings, const std::stop_token& stop) {
    checkChange(settings_, settings, instance_.size());
    const Settings before = settings_;
    settings_ = settings;
    settingsChanged(before, stop);
}

void Solver::offer(TourView tour, Cost cost) {
    if (!reaches(best_.cost, cost)) {
        std::ranges::copy(tour, best_.tour.begin());
        best_.cost = cost;
        best_.generation = generation_;
    }
}

std::span<const SolverInfo> solvers() {
    static const std::vector<SolverInfo> all = listedSolvers();
    return all;
}

std::unique_ptr<Solver> makeSolver(const Instance& instance, const Settings& settings,
                                   const RunControl& control) {
    return namedIn(solvers(), "method", settings.method).create(instance, settings, control);
}

} // namespace tourlab
