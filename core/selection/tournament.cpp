#include "core/selection/selection_info.hpp"

namespace tourlab {

/// No tournament is held: one spin, with each tour's chance of winning it, gives the same odds.
/// selectionDraws adds the contestants, for the picture of a generation.
SelectionInfo tournamentSelection() {
    return {.key = "tournament",
            .label = "tournament",
            .help = "Each place goes to the cheapest of a few tours drawn at random, perhaps the "
                    "same one twice.",
            .weigh = [](const Weighing& weighing) { weighByRank(weighing, weighing.contestants); },
            .sampling = Sampling::Wheel,
            .usesContestants = true,
            .value = Selection::Tournament};
}

} // namespace tourlab
