#include "core/mutation/mutation_info.hpp"

#include <algorithm>

namespace tourlab {

MutationInfo inversionMutation() {
    return {.key = "inversion",
            .label = "inversion",
            .help = "A stretch of the tour is reversed. That replaces two edges, or more if costs "
                    "are one-way.",
            .mutate = [](const MutationSite& site) { std::ranges::reverse(site.drawStretch()); },
            .value = Mutation::Inversion,
            .rule = "Reverse the stretch from I to J, both included."};
}

} // namespace tourlab
