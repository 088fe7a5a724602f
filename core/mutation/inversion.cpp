#include "core/mutation/mutation_info.hpp"

#include <algorithm>

namespace tourlab {

MutationInfo inversionMutation() {
    return {.key = "inversion",
            .label = "inversion",
            .help = "A stretch of the tour is reversed. That replaces two edges, and on one-way "
                    "costs every edge between them too.",
            .mutate = [](const MutationSite& site) { std::ranges::reverse(site.drawStretch()); },
            .value = Mutation::Inversion,
            .rule = "Reverse the stretch from the one to the other, both included."};
}

} // namespace tourlab
