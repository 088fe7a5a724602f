#include "core/selection/selection_info.hpp"

#include <algorithm>

namespace tourlab {

SelectionInfo everyoneSelection() {
    return {.key = "everyone",
            .label = "everyone",
            .help = "Each tour gets one copy, so selection favours none.",
            .weigh = [](const Weighing& weighing) { std::ranges::fill(weighing.copies, 1); },
            .sampling = Sampling::Remainder,
            .value = Selection::Everyone};
}

} // namespace tourlab
