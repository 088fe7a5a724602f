#include "core/mutation/mutation_info.hpp"

#include <algorithm>

namespace tourlab {

MutationInfo inversionMutation() {
    return {.key = "inversion",
            .label = "inversion",
            .help = "A stretch of the tour is reversed, which replaces only two edges.",
            .mutate = [](const MutationSite& site) { std::ranges::reverse(site.drawStretch()); },
            .value = Mutation::Inversion};
}

} // namespace tourlab
