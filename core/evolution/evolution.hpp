#pragma once

#include "core/evolution/breeder.hpp"
#include "core/evolution/generation_report.hpp"
#include "core/evolution/survival.hpp"

#include <limits>

namespace tourlab {

/// The cheapest tour that a run has seen. It is kept aside, since mutation can destroy it.
struct BestTour {
    Tour tour{};
    Cost cost = std::numeric_limits<Cost>::infinity();
    Generation generation = 0; ///< when it was found
};

/// One run of the genetic algorithm of Ahmed (2010). Its course depends only on the instance, the
/// settings and the changes made at given generations; never on the number of threads.
///
/// A call whose stop token fires abandons the run: after it only best() and generation() are
/// meaningful.
class Evolution {
public:
    /// Makes generation 0, which depends only on the seed and the population size. `instance` must
    /// outlive the run. Throws InputError for settings that checkSettings refuses.
    Evolution(const Instance& instance, Settings settings, std::size_t threads = 1,
              const std::stop_token& stop = {});

    /// Runs one generation, without allocating. False if stopped.
    bool advance(const std::stop_token& stop = {});

    /// Takes new values for the live settings; throws InputError if another differs. A smaller
    /// population keeps its cheapest tours, and a larger one gains random tours.
    void change(const Settings& settings, const std::stop_token& stop = {});

    [[nodiscard]] const Settings& settings() const { return settings_; }
    [[nodiscard]] Generation generation() const { return generation_; }
    [[nodiscard]] const BestTour& best() const { return best_; }
    [[nodiscard]] Cost meanCost() const;
    [[nodiscard]] std::span<const Member> population() const { return population_; }
    [[nodiscard]] TourView tour(const Member& member) const { return store_[member.slot]; }

    /// What happened in the latest generation. Nothing at generation 0 or just after a change.
    [[nodiscard]] std::optional<GenerationReport> report() const;

private:
    void resizePopulation(const std::stop_token& stop);
    void select(Generation generation);
    void mutateSurvivors(Generation generation, const std::stop_token& stop);
    void noteBest(std::span<const Member> members, Generation generation);

    const Instance& instance_;
    Settings settings_;
    Generation generation_ = 0;
    bool reportable_ = false;
    BestTour best_;
    TourStore store_;
    Breeder breeder_;
    std::vector<Member> population_;

    // The latest generation's working, kept to avoid allocation and read by report().
    std::vector<Member> parents_;
    std::vector<double> expectedCopies_;
    std::vector<std::uint32_t> chosen_; ///< the mating pool, as indices into parents_
    std::vector<Member> pool_;
    std::vector<Member> children_;
    std::vector<Contender> ranking_;
};

} // namespace tourlab
