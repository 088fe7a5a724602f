#include "core/selection/selection_info.hpp"

namespace tourlab {

SelectionInfo rouletteSelection() {
    return {.key = "roulette",
            .label = "roulette",
            .help = "A tour's share is in proportion to 1 / cost. Each place is a new spin of the "
                    "wheel, so luck counts for much.",
            .weigh = weighByFitness,
            .sampling = Sampling::Wheel,
            .value = Selection::Roulette};
}

} // namespace tourlab
