#pragma once

#include "core/analysis/inheritance.hpp"
#include "core/evolution/settings.hpp"

#include <cstddef>
#include <optional>
#include <stop_token>

namespace tourlab {

/// The length of the hidden permutation.
inline constexpr std::size_t hiddenCities = 30;

/// How many searches are averaged, for each feature.
inline constexpr std::size_t hiddenTrials = 12;

/// Shows what kind of problem suits an operator, by Cicirello's "permutation in a haystack": a
/// plain genetic algorithm looks for a hidden permutation, guided only by the distanceBetween it
/// and each guess in one feature. Of the settings it takes the operator, its variant and the seed.
///
/// Returns the mean distance that is left, for each feature. Nothing if the operator needs costs,
/// since there are none, or if stopped. Throws CrossoverError if a script fails. One that fails
/// only on parents that do not start at city 1 gets a search in which all lists do, as in a run.
std::optional<ByFeature> distancesLeft(const Settings& settings, const std::stop_token& stop = {});

} // namespace tourlab
