#include "core/mutation/mutation_info.hpp"

namespace tourlab {

MutationInfo scrambleMutation() {
    return {.key = "scramble",
            .label = "scramble",
            .help = "The cities of one stretch are shuffled.",
            .mutate = [](const MutationSite& site) { site.random.shuffle(site.drawStretch()); },
            .value = Mutation::Scramble,
            .rule = "Put the stretch from I to J, both included, in a random order.",
            .shuffles = true};
}

} // namespace tourlab
