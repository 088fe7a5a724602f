#include "core/mutation/mutation_info.hpp"

namespace tourlab {

MutationInfo scrambleMutation() {
    return {.key = "scramble",
            .label = "scramble",
            .help = "The cities of one stretch are shuffled.",
            .mutate = [](const MutationSite& site) { site.random.shuffle(site.drawStretch()); },
            .value = Mutation::Scramble};
}

} // namespace tourlab
