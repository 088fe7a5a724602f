#pragma once

#include "core/evolution/settings.hpp"
#include "core/support/random.hpp"

namespace tourlab {

/// What a random stream is for. The numbers decide every seed's result: never change them.
enum class Purpose : std::uint8_t {
    Newcomers = 0,
    Selection = 1,
    Pairing = 2,
    Crossover = 3,
    Mutation = 4,
};

/// The stream for one purpose in one generation. Work done tour by tour forks it by the tour's
/// index, so that any one crossover can be replayed, skipped or moved to another thread without
/// changing the rest.
constexpr Random streamFor(std::uint64_t seed, Generation generation, Purpose purpose) {
    return Random(seed).fork(generation).fork(static_cast<std::uint64_t>(purpose));
}

} // namespace tourlab
