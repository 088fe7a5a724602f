#include "core/mutation/mutation_info.hpp"

#include <algorithm>

namespace tourlab {

MutationInfo insertionMutation() {
    return {
        .key = "insertion",
        .label = "insertion",
        .help = "One city moves to another place in the tour.",
        .mutate =
            [](const MutationSite& site) {
                const TourSpan stretch = site.drawStretch();
                const bool forwards = stretch.front() == site.tour[site.position];
                std::ranges::rotate(stretch, forwards ? stretch.begin() + 1 : stretch.end() - 1);
            },
        .value = Mutation::Insertion,
        .rule =
            "Move the city at I to J. The cities between shift by one place, to close the gap."};
}

} // namespace tourlab
