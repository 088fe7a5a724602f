#include "core/evolution/solver.hpp"

#include "core/crossover/registry.hpp"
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

const SolverInfo* rivalIn(const Settings& settings) {
    const auto found = std::ranges::find(rivals(), settings.method, &SolverInfo::key);
    return found == rivals().end() ? nullptr : &*found;
}

bool searchesLocally(const Settings& settings) {
    return rivalIn(settings) == nullptr &&
           (settings.search.moves != SearchMoves::None || settings.start == Start::Improved ||
            settings.start == Start::LinKernighan);
}

std::string_view nameOfRun(const Settings& settings) {
    const SolverInfo* rival = rivalIn(settings);
    return rival != nullptr ? rival->label : crossoverNamed(settings.crossover).name;
}

std::unique_ptr<Solver> makeSolver(const Instance& instance, const Settings& settings,
                                   const RunControl& control) {
    return namedIn(solvers(), "method", settings.method).create(instance, settings, control);
}

} // namespace tourlab
