#pragma once

#include "core/evolution/generation_report.hpp"
#include "core/support/interrupt.hpp"

#include <limits>
#include <memory>

namespace tourlab {

/// The cheapest tour that a run has seen. It is kept aside, since mutation can destroy it.
struct BestTour {
    Tour tour{};
    Cost cost = std::numeric_limits<Cost>::infinity();
    Generation generation = 0; ///< when it was found
};

/// How a run is carried out. None of it changes the run's course.
struct RunControl {
    std::size_t threads = 1;
    std::stop_token stop{};             ///< cuts short the making of generation 0
    std::function<void()> checkpoint{}; ///< see Solver::setCheckpoint
    /// For a generation 0 that takes long: may be told of each tour, on the thread that has made
    /// it.
    std::function<void(TourView, Cost)> onFirstTour{};
    /// A rival makes no more evaluations than this, even if that cuts a generation short.
    std::uint64_t evaluations = std::numeric_limits<std::uint64_t>::max();
};

/// Something that improves tours, one step at a time; a step is called a generation. The
/// constructor makes generation 0. A run's course depends only on the instance, the settings, and
/// the changes made at given generations.
///
/// After a call whose stop token has fired, best() is still a valid tour, but the run cannot go on.
class Solver {
public:
    virtual ~Solver() = default;
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    /// Runs one generation. False if stopped. Throws CrossoverError if a Python script fails.
    bool advance(const std::stop_token& stop = {});

    /// Takes new values for the live settings. Throws InputError if another setting differs.
    void change(const Settings& settings, const std::stop_token& stop = {});

    /// From now on, long work calls `checkpoint` often, on any of the run's threads. By waiting, it
    /// can hold the run in mid-generation.
    void setCheckpoint(std::function<void()> checkpoint) { checkpoint_ = std::move(checkpoint); }
    void checkpoint() const {
        if (checkpoint_) {
            checkpoint_();
        }
    }

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Settings& settings() const { return settings_; }
    [[nodiscard]] Generation generation() const { return generation_; }
    /// How many tours the solver has had to cost.
    [[nodiscard]] std::uint64_t evaluations() const { return evaluations_; }
    [[nodiscard]] const BestTour& best() const { return best_; }

    /// Of the tours that it is working on.
    [[nodiscard]] virtual Cost meanCost() const { return best_.cost; }
    /// The one tour that it is working on, if that can be worse than its best; otherwise empty.
    [[nodiscard]] virtual TourView currentTour() const { return {}; }
    /// Whether further generations would change nothing.
    [[nodiscard]] virtual bool converged() const { return false; }
    /// The latest generation's parents and children, if it had any.
    [[nodiscard]] virtual std::optional<GenerationReport> report() const { return std::nullopt; }

protected:
    /// `instance` must outlive the run. Throws InputError for settings that checkSettings refuses.
    /// A subclass's constructor must offer at least one tour, even if it is stopped.
    Solver(const Instance& instance, Settings settings, const RunControl& control);

    /// The work of one generation, whose number generation() already has. It must count at least
    /// one evaluation, since a budget of N evaluations also ends a run at generation N. Work that
    /// can last over a tenth of a second must ask `interruptBy(stop)` as it goes.
    virtual void step(const std::stop_token& stop) = 0;
    /// Called once settings() has its new values.
    virtual void settingsChanged(const Settings& /*before*/, const std::stop_token& /*stop*/) {}

    /// Makes `tour`, which starts at city 1, the best tour if it is cheaper than that.
    void offer(TourView tour, Cost cost);
    void countEvaluations(std::uint64_t count) { evaluations_ += count; }
    [[nodiscard]] Interrupt interruptBy(const std::stop_token& stop) const {
        return {stop, &checkpoint_};
    }

private:
    const Instance& instance_;
    Settings settings_;
    Generation generation_ = 0;
    std::uint64_t evaluations_ = 0;
    BestTour best_;
    std::function<void()> checkpoint_;
};

/// A solver's declaration.
struct SolverInfo {
    std::string_view key;   ///< the value of Settings::method
    std::string_view label; ///< its name
    std::string_view help;  ///< what it does, in a sentence
    std::unique_ptr<Solver> (*create)(const Instance&, const Settings&, const RunControl&);
    bool mutates = false; ///< for a rival: whether it moves by the settings' mutation
};

/// SolverInfo::create for a class whose constructor takes the same arguments.
template <class Class>
std::unique_ptr<Solver> createSolver(const Instance& instance, const Settings& settings,
                                     const RunControl& control) {
    return std::make_unique<Class>(instance, settings, control);
}

/// In the order of the list in core/CMakeLists.txt.
std::span<const SolverInfo> solvers();

/// Every solver but the first, which is the genetic algorithm.
inline std::span<const SolverInfo> rivals() {
    return solvers().subspan(1);
}

/// Null unless the settings name a rival.
const SolverInfo* rivalIn(const Settings& settings);

/// Whether a run improves tours by local search, whose moves do not count as evaluations.
bool searchesLocally(const Settings& settings);

/// What a run is called: "SCX" after its crossover, or "Annealing" for a rival.
std::string_view nameOfRun(const Settings& settings);

/// Starts a run of the solver that the settings name. Throws InputError if they are refused.
std::unique_ptr<Solver> makeSolver(const Instance& instance, const Settings& settings,
                                   const RunControl& control = {});

} // namespace tourlab
