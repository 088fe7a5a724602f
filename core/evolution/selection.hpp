#pragma once

#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"

#include <span>

namespace tourlab {

/// Fills a mating pool as large as the population.
class Selector {
public:
    /// Where a pointer fell, from 0 to 1 round a wheel of the tours' shares, and on which tour.
    struct Pointer {
        double position;
        std::uint32_t tour;
    };

    /// The only call of a run that allocates.
    void resize(std::size_t population);

    /// To show the draws, give `pointers`, which gains one for each place. A run gives none.
    void select(std::span<const Member> population, const Settings& settings, Random random,
                std::vector<Pointer>* pointers = nullptr);

    /// Indices into the population, in random order.
    [[nodiscard]] std::span<const std::uint32_t> pool() const { return pool_; }

    /// How many copies of each tour the pool holds on average.
    [[nodiscard]] std::span<const double> expectedCopies() const { return expected_; }

private:
    void drawByRemainder(Random& random, std::vector<Pointer>* pointers);
    void drawByWheel(Random& random, std::vector<Pointer>* pointers);

    std::vector<Cost> costs_;
    std::vector<double> expected_;
    std::vector<double> wheel_;
    std::vector<std::uint32_t> pool_;
};

} // namespace tourlab
