#pragma once

#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"
#include "core/support/worker_pool.hpp"

#include <stop_token>

namespace tourlab {

/// Makes a generation's children from its mating pool, on one thread or several.
class Breeder {
public:
    Breeder(const Instance& instance, const CrossoverInfo& crossover, std::size_t threads);

    /// Makes room for this many children. The only call that allocates.
    void reserve(std::size_t children);

    /// Crosses each tour of the pool with the next, wrapping round; a pair that is not crossed
    /// passes on its first parent. If stopped, the children are unfinished.
    void breed(std::span<const Member> pool, const Settings& settings, Generation generation,
               TourStore& store, std::span<Member> children, const std::stop_token& stop);

    /// Whether chance lets pair `index` of a generation be crossed.
    static bool crosses(const Settings& settings, Generation generation, std::size_t index);

    /// The stream from which the operator makes that pair's child.
    static Random streamOfChild(const Settings& settings, Generation generation, std::size_t index);

private:
    const Instance& instance_;
    bool copiesIdenticalParents_;
    std::vector<std::unique_ptr<Crossover>> operators_; ///< one for each worker
    std::vector<std::uint32_t> pending_;                ///< the pairs that need real work
    WorkerPool workers_;
};

} // namespace tourlab
