#include "core/selection/selection_info.hpp"

namespace tourlab {

/// Stochastic remainder selection, as in the paper.
SelectionInfo remainderSelection() {
    return {.key = "remainder",
            .label = "remainder",
            .help = "A tour's share is in proportion to 1 / cost. One that is due 1.4 copies gets "
                    "one for certain, and a second with a chance of 0.4.",
            .weigh = weighByFitness,
            .sampling = Sampling::Remainder,
            .value = Selection::Remainder};
}

} // namespace tourlab
