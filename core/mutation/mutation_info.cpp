#include "core/mutation/mutation_info.hpp"

#include "core/support/listed.hpp"

namespace tourlab {

TourSpan MutationSite::drawStretch() const {
    std::size_t other = 1 + random.below(tour.size() - 2);
    other += other < position ? 0 : 1;
    const auto [low, high] = std::minmax(position, other);
    return tour.subspan(low, high - low + 1);
}

void exchangeParts(TourSpan stretch, Random& random) {
    std::ranges::rotate(stretch, stretch.subspan(1 + random.below(stretch.size() - 1)).begin());
}

std::span<const MutationInfo> mutations() {
    static const std::vector<MutationInfo> all = numbered<Mutation>(listedMutations());
    return all;
}

const MutationInfo& infoOf(Mutation mutation) {
    return withValue(mutations(), mutation);
}

} // namespace tourlab
