#include "core/selection/selection_info.hpp"

namespace tourlab {

SelectionInfo rouletteSelection() {
    return {
        .key = "roulette",
        .label = "roulette",
        .help =
            "The same shares, but each place is a new spin of a wheel, so luck counts for more.",
        .weigh = weighByFitness,
        .sampling = Sampling::Wheel,
        .value = Selection::Roulette};
}

} // namespace tourlab
