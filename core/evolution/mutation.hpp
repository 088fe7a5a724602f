#pragma once

#include "core/evolution/settings.hpp"
#include "core/evolution/tour_store.hpp"

namespace tourlab {

/// Reciprocal exchange: swaps two cities, never city 1, with the chance and scope in `settings`.
/// Returns `member` itself if chance spares it, and otherwise a mutated copy in a new slot.
Member mutate(const Member& member, const Instance& instance, const Settings& settings,
              Random random, TourStore& store);

} // namespace tourlab
