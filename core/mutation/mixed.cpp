#include "core/mutation/mutation_info.hpp"

#include <algorithm>

namespace tourlab {

MutationInfo mixedMutation() {
    return {.key = "mixed",
            .label = "mixed",
            .help = "An inversion or a segment move, with even chances.",
            .mutate =
                [](const MutationSite& site) {
                    const TourSpan stretch = site.drawStretch();
                    if (site.random.chance(0.5)) {
                        std::ranges::reverse(stretch);
                    } else {
                        exchangeParts(stretch, site.random);
                    }
                },
            .value = Mutation::Mixed};
}

} // namespace tourlab
