#include "core/mutation/mutation_info.hpp"

namespace tourlab {

MutationInfo segmentMutation() {
    return {
        .key = "segment",
        .label = "segment move",
        .help = "A stretch of the tour moves elsewhere, in the same direction.",
        .mutate = [](const MutationSite& site) { exchangeParts(site.drawStretch(), site.random); },
        .value = Mutation::Segment};
}

} // namespace tourlab
