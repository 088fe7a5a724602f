#pragma once

#include "core/problem/instance.hpp"

#include <optional>
#include <stop_token>

namespace tourlab {

inline constexpr std::size_t maxExactCities = 20;

/// An optimal tour, by the dynamic programme of Held and Karp: O(n² 2ⁿ) time, and 80 MB at 20
/// cities. Nothing if the instance is larger than that, or if stopped.
std::optional<Tour> exactTour(const Instance& instance, const std::stop_token& stop = {});

} // namespace tourlab
