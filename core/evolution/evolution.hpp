#pragma once

#include "core/evolution/breeder.hpp"
#include "core/evolution/generation_report.hpp"
#include "core/evolution/selection.hpp"
#include "core/evolution/stagnation.hpp"
#include "core/evolution/survival.hpp"

#include <limits>

namespace tourlab {

/// The cheapest tour that a run has seen. It is kept aside, since mutation can destroy it.
struct BestTour {
    Tour tour{};
    Cost cost = std::numeric_limits<Cost>::infinity();
    Generation generation = 0; ///< when it was found
};

/// One run of the genetic algorithm; with the default settings, that of Ahmed (2010). Its course
/// depends only on the instance, the settings and the changes made at given generations; never on
/// the number of threads.
///
/// A call whose stop token fires abandons the run, which may then only be destroyed.
class Evolution {
public:
    /// A child of the latest generation, with its parents as they were selected.
    struct Family {
        Member first;
        Member second;
        Member child;
        bool crossed;
    };

    /// A view of the latest generation that made children. It points into the run's own data.
    struct Working {
        Generation generation;
        const Settings& settings; ///< as they applied
        bool restarted;           ///< the population was restarted just before it
        std::span<const Member> parents;
        std::span<const std::uint32_t> pool; ///< indices into `parents`
        std::span<const Member> children;
        std::span<const Breeder::Birth> births;
        std::span<const Contender> survivors; ///< for each place in the population, before mutation
        std::size_t kept = 0; ///< how many parents, at the front, were kept through that restart
    };

    /// Makes generation 0, which depends only on the seed, the start and the population size.
    /// `instance` must outlive the run. Throws InputError for settings that checkSettings refuses.
    Evolution(const Instance& instance, Settings settings, std::size_t threads = 1,
              const std::stop_token& stop = {});

    /// Runs one generation, without allocating unless the operator is a script or the population
    /// grows. False if stopped.
    /// Throws CrossoverError if a script fails.
    bool advance(const std::stop_token& stop = {});

    /// Takes new values for the live settings; throws InputError if another differs. A smaller
    /// population keeps its cheapest tours, and a larger one gains new tours.
    void change(const Settings& settings, const std::stop_token& stop = {});

    /// From now on `checkpoint` is called before each tour is made, on the thread that makes it. By
    /// waiting, it can hold the run in mid-generation.
    void setCheckpoint(std::function<void()> checkpoint) {
        breeder_.setCheckpoint(std::move(checkpoint));
    }

    /// Calls the checkpoint, so that other long work on this run can be paused too.
    void checkpoint() const { breeder_.checkpoint(); }

    /// Whether a staged operator has been through both stages, with no restart to come. Further
    /// generations then change nothing.
    [[nodiscard]] bool converged() const;

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Settings& settings() const { return settings_; }
    [[nodiscard]] Generation generation() const { return generation_; }
    /// The tours that the algorithm has had to cost: each tour made from scratch, each child of
    /// each brood, and each survivor that was mutated. A cost that a shortcut knew counts too; the
    /// moves of a local search do not.
    [[nodiscard]] std::uint64_t evaluations() const { return evaluations_; }
    [[nodiscard]] const BestTour& best() const { return best_; }
    [[nodiscard]] Cost meanCost() const;
    [[nodiscard]] std::span<const Member> population() const { return population_; }
    [[nodiscard]] TourView tour(const Member& member) const { return store_[member.slot]; }

    /// How many children the latest generation has: 0 at generation 0, and just after a change.
    [[nodiscard]] std::size_t families() const { return reportable_ ? children_.size() : 0; }
    [[nodiscard]] Family family(std::size_t index) const;

    /// What happened in the latest generation that bred. Nothing while there are no families.
    [[nodiscard]] std::optional<GenerationReport> report() const;
    /// The same without a copy, valid until the run goes on or changes.
    [[nodiscard]] std::optional<Working> working() const;

private:
    /// Keeps the first `kept` tours, and fills the population up to `size` with new tours from the
    /// random stream of generation `newcomersOf`. Allocates only if the size or the settings
    /// change.
    void refill(std::uint32_t size, std::size_t kept, Generation newcomersOf,
                const std::stop_token& stop);
    /// The size that the population starts again with, now that it has converged; or 0.
    [[nodiscard]] std::uint32_t grownSize() const;
    void restartIfStagnant(const std::stop_token& stop);
    void takeCensus(const std::stop_token& stop);
    void select();
    void breed(const std::stop_token& stop);
    void keepSurvivors();
    void mutateSurvivors(const std::stop_token& stop);
    void updateCensus();
    /// Updates the best tour, and returns the cheapest cost in the population.
    Cost noteBest();
    [[nodiscard]] std::optional<StagedOptions> stages() const;
    [[nodiscard]] const Member& contender(std::size_t index) const {
        return index < parents_.size() ? parents_[index] : children_[index - parents_.size()];
    }

    const Instance& instance_;
    Settings settings_;
    Generation generation_ = 0;
    std::uint64_t evaluations_ = 0;
    BestTour best_;
    Stagnation stagnation_;
    TourStore store_;
    Selector selector_;
    Breeder breeder_;
    std::unique_ptr<EdgeCensus> census_; ///< only for survival by entropy
    std::vector<Member> population_;

    // The latest generation's intermediate results, kept to avoid allocation and read by report().
    bool reportable_ = false;
    Generation bredIn_ = 0;
    Generation restartedIn_ = 0;
    std::size_t keptAtRestart_ = 0;
    Settings applied_;
    std::vector<Member> parents_;
    std::vector<Member> pool_;
    std::vector<Member> children_;
    std::vector<Contender> ranking_;
};

} // namespace tourlab
