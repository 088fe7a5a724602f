#include "core/mutation/mutation_info.hpp"

namespace tourlab {

MutationInfo swapMutation() {
    return {.key = "swap",
            .label = "swap",
            .help = "Two cities change places.",
            .mutate =
                [](const MutationSite& site) {
                    const TourSpan stretch = site.drawStretch();
                    std::swap(stretch.front(), stretch.back());
                },
            .value = Mutation::Swap,
            .rule = "Exchange the cities at I and J."};
}

} // namespace tourlab
