#pragma once

#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"

#include <span>

namespace tourlab {

/// Fills a mating pool as large as the population.
class Selector {
public:
    /// The only call that allocates.
    void resize(std::size_t population);

    void select(std::span<const Member> population, const Settings& settings, Random random);

    /// Indices into the population, in random order.
    [[nodiscard]] std::span<const std::uint32_t> pool() const { return pool_; }

    /// How many copies of each tour the pool holds on average.
    [[nodiscard]] std::span<const double> expectedCopies() const { return expected_; }

private:
    void drawByRemainder(Random& random);
    void drawByWheel(Random& random);

    std::vector<Cost> costs_;
    std::vector<double> expected_;
    std::vector<double> wheel_;
    std::vector<std::uint32_t> pool_;
};

} // namespace tourlab
