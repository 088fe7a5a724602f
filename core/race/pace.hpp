#pragma once

#include <cmath>

namespace tourlab {

/// Where a paced race should be `seconds` after it stood at `generation`.
///
/// Most of what there is to see happens in the first few dozen generations, so the pace starts at
/// three generations a second and grows with the generation: at speed 1, generation 20 comes after
/// 4 seconds and generation 10,000 after 27.
inline double pacedGeneration(double generation, double seconds, double speed) {
    constexpr double startingRate = 3;
    constexpr double growth = 0.25;
    constexpr double offset = startingRate / growth;
    return ((generation + offset) * std::exp(growth * speed * seconds)) - offset;
}

} // namespace tourlab
