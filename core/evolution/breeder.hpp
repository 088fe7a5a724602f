#pragma once

#include "core/crossover/running.hpp"
#include "core/evolution/edge_entropy.hpp"
#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"
#include "core/search/lin_kernighan.hpp"
#include "core/search/nearest_neighbour.hpp"
#include "core/search/patching.hpp"
#include "core/support/worker_pool.hpp"

#include <stop_token>

namespace tourlab {

/// Makes tours, on one thread or several: newcomers, which are made from scratch for a new or
/// larger population, and each generation's children.
class Breeder {
public:
    /// What all the work of one generation shares.
    struct Round {
        const Settings& settings;
        Generation generation;
        const std::stop_token& stop;        ///< if it fires, tours are left unfinished
        const EdgeCensus* census = nullptr; ///< set if broods are judged by entropy
        std::function<void(TourView, Cost)> onNewcomer{}; ///< called on the thread that made it
    };

    /// How a child came about.
    struct Birth {
        bool crossed = false;
        std::uint32_t sibling = 0; ///< which of its brood it was
    };

    Breeder(const Instance& instance, const CrossoverInfo& crossover, TourStore& store,
            std::size_t threads);

    /// See Solver::setCheckpoint.
    void setCheckpoint(std::function<void()> checkpoint) { checkpoint_ = std::move(checkpoint); }
    void checkpoint() const {
        if (checkpoint_) {
            checkpoint_();
        }
    }
    /// Gets ready for these settings. The only call that allocates.
    void prepare(const Settings& settings, const std::stop_token& stop = {});

    [[nodiscard]] const CrossoverInfo& crossover() const { return crossover_; }

    /// Fills `members` from index `first` on with new tours. If it is stopped, those that it has
    /// not made cost infinity.
    void populate(const Round& round, std::span<Member> members, std::size_t first);

    /// Crosses each tour of the pool with the next, wrapping round. A pair that is not crossed, or
    /// whose whole brood is ruled out, passes on its first parent.
    void breed(const Round& round, std::span<const Member> pool, std::span<Member> children);

    /// One for each of the latest children.
    [[nodiscard]] std::span<const Birth> births() const { return births_; }
    /// How many of the latest pairs had a brood, whether or not one of it was kept.
    [[nodiscard]] std::uint64_t pairsCrossed() const { return pairsCrossed_; }

private:
    struct Worker {
        std::unique_ptr<RunnableCrossover> crossover{};
        std::unique_ptr<LocalSearch> search{};
        std::unique_ptr<NearestNeighbour> builder{};
        Tour mate{};
        std::unique_ptr<LinKernighan> linKernighan{};
        std::unique_ptr<Patcher> patcher{};
    };

    /// Calls `work(worker, index)` for each index in pending_.
    void workOnPending(const Round& round, std::size_t effortForEach, const auto& work);

    void makeNewcomer(const Round& round, Worker& worker, std::uint32_t index, Random random,
                      TourSpan tour) const;

    /// The making of one child.
    struct Pairing {
        std::uint32_t index;
        const Member& first;
        const Member& mate;
        Member& child;
    };

    static Pairing pairingOf(std::uint32_t index, std::span<const Member> pool,
                             std::span<Member> children);
    /// `spare` holds the mate if that is mutated.
    [[nodiscard]] Mating matingOf(const Round& round, const Pairing& pairing, TourSpan spare,
                                  const Interrupt& interrupt) const;
    /// `cross(judge)` makes the child, or with a judge the best of a brood, and returns which.
    void makeChild(const Round& round, Worker& worker, const Pairing& pairing, const auto& cross);
    /// For a script, which is asked for many children at once.
    void breedInBatches(const Round& round, std::span<const Member> pool,
                        std::span<Member> children);
    void makeBatch(const Round& round, Worker& worker, std::span<const Pairing> pairings);

    const Instance& instance_;
    const CrossoverInfo& crossover_;
    TourStore& store_;
    std::unique_ptr<Candidates> candidates_;
    /// The newcomers of generation 0, by index, if a growing population will want them again.
    std::vector<Tour> firstTours_;
    std::vector<Worker> workers_;
    std::vector<std::uint32_t> pending_; ///< the indices that need real work
    std::vector<Birth> births_;
    std::uint64_t pairsCrossed_ = 0;
    std::function<void()> checkpoint_;
    WorkerPool pool_;
};

} // namespace tourlab
