#pragma once

#include "core/evolution/tour_store.hpp"

#include <span>

namespace tourlab {

/// Writes how many copies of each tour a mating pool of the population's size should hold, in
/// proportion to fitness 1 / cost. Tours that cost nothing share the pool between them.
void expectCopies(std::span<const Member> population, std::span<double> expected);

/// Stochastic remainder selection. Fills `pool` with indices into `expected`, in random order: each
/// gets the whole part of its count for certain, and one more with the chance of the fraction.
void selectByRemainder(std::span<const double> expected, Random random,
                       std::span<std::uint32_t> pool);

} // namespace tourlab
