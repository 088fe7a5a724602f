#pragma once

#include "core/analysis/inheritance.hpp"
#include "core/evolution/solver.hpp"
#include "core/problem/instance.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace tourlab {

/// What an operator passes on, measured on many pairs of parents.
struct Profile {
    /// One child's cost, and the mean of its two parents' costs.
    struct Family {
        Cost parents = 0;
        Cost child = 0;
    };

    ByFeature inherited{}; ///< the mean of inheritedShares
    ByFeature chance{};    ///< what random tours would inherit from the same parents
    std::vector<Family> families{};
    Family mean{};
    /// The correlation of children's costs with their parents'. Nothing if either never varies.
    std::optional<double> heritability{};
};

/// Both start at city 1.
using ParentPair = std::array<Tour, 2>;

/// 2,000 pairs of random tours, or fewer of more than 250 cities.
std::vector<ParentPair> randomPairs(std::size_t cities, std::uint64_t seed);

/// The pairs that selection made in a run's latest generation; as many at most as randomPairs
/// gives. Throws InputError if it has bred none.
std::vector<ParentPair> pairsIn(const Solver& run);

/// Crosses each pair once with the settings' operator. Each child is measured as the operator wrote
/// it: not rotated, mutated or improved. If stopped, the profile is unfinished. Throws
/// CrossoverError if a script fails.
Profile profileOf(const Instance& instance, const Settings& settings,
                  std::span<const ParentPair> pairs, const std::stop_token& stop = {});

} // namespace tourlab
