#pragma once

#include "core/evolution/breeder.hpp"
#include "core/evolution/schedule.hpp"
#include "core/evolution/selection.hpp"
#include "core/evolution/solver.hpp"
#include "core/evolution/survival.hpp"

namespace tourlab {

/// The genetic algorithm; with the default settings, that of Ahmed (2010). evolution.cpp has one
/// generation, as in the paper's section 2.9. population.cpp makes and resizes the population.
///
/// A generation allocates nothing, unless the operator is a Python script or the population grows.
/// Its evaluations are each new tour, each child of each brood, and each survivor that is mutated.
/// A cost that a shortcut knew counts too; the moves of a local search do not.
class Evolution final : public Solver {
public:
    /// A child of the latest generation, with its parents as they were selected.
    struct Family {
        Member first;
        Member second;
        Member child;
        bool crossed;
    };

    /// The latest generation that made children. It points into the run's own data.
    struct GenerationView {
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
    Evolution(const Instance& instance, Settings settings, const RunControl& control);
    Evolution(const Instance& instance, Settings settings, std::size_t threads = 1,
              const std::stop_token& stop = {})
        : Evolution(instance, std::move(settings), RunControl{.threads = threads, .stop = stop}) {}

    [[nodiscard]] bool converged() const override { return schedule_.ended(population_.size()); }
    [[nodiscard]] Cost meanCost() const override;
    [[nodiscard]] std::span<const Member> population() const { return population_; }
    [[nodiscard]] TourView tour(const Member& member) const { return store_[member.slot]; }

    /// How many children the latest generation has: 0 at generation 0, and just after a change.
    [[nodiscard]] std::size_t families() const { return reportable_ ? children_.size() : 0; }
    [[nodiscard]] Family family(std::size_t index) const;

    /// Nothing while there are no families.
    [[nodiscard]] std::optional<GenerationReport> report() const override;
    /// The same without a copy, valid until the run goes on or changes.
    [[nodiscard]] std::optional<GenerationView> latestGeneration() const;

    // Their names in 0.3.0.
    using Working = GenerationView;
    [[nodiscard]] std::optional<Working> working() const { return latestGeneration(); }

private:
    void step(const std::stop_token& stop) override;
    void select();
    void breed(const std::stop_token& stop);
    void keepSurvivors();
    void mutateSurvivors(const std::stop_token& stop);
    void offerCheapest(std::span<const Member> members);

    /// A smaller population keeps its cheapest tours, and a larger one gains new tours.
    void settingsChanged(const Settings& before, const std::stop_token& stop) override;
    void restart(const Schedule::Restart& restart, const std::stop_token& stop);
    /// Keeps the first `kept` tours, and fills the population up to `size` with new tours from the
    /// random stream of generation `round.generation`. Allocates only if the size or the settings
    /// change.
    void refill(std::uint32_t size, std::size_t kept, const Breeder::Round& round);
    void takeCensus(const std::stop_token& stop);
    void updateCensus(const std::stop_token& stop);

    TourStore store_;
    Selector selector_;
    Breeder breeder_;
    Schedule schedule_;
    std::unique_ptr<EdgeCensus> census_; ///< only for survival by entropy
    std::vector<Member> population_;

    // The latest generation's intermediate results, kept to avoid allocation and read by report().
    bool reportable_ = false;
    Generation bredIn_ = 0;
    Generation restartedIn_ = 0;
    std::size_t keptAtRestart_ = 0;
    Settings applied_; ///< with the population's real size, and the current stage's options
    std::vector<Member> parents_;
    std::vector<Member> pool_;
    std::vector<Member> children_;
    std::vector<Contender> ranking_;
};

} // namespace tourlab
