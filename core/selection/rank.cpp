#include "core/selection/selection_info.hpp"

namespace tourlab {

/// Linear ranking from 2 copies down to 0, which gives the same shares as a tournament of two.
SelectionInfo rankSelection() {
    return {.key = "rank",
            .label = "rank",
            .help = "Only the order of costs counts: shares fall in equal steps, from nearly two "
                    "copies for the best tour to nearly none for the worst.",
            .weigh = [](const Weighing& weighing) { weighByRank(weighing, 2); },
            .sampling = Sampling::Remainder,
            .value = Selection::Rank};
}

} // namespace tourlab
