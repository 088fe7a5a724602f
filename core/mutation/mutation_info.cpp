#include "core/mutation/mutation_info.hpp"

#include "core/support/listed.hpp"

namespace tourlab {

std::size_t MutationSite::drawOther() const {
    if (other) {
        return *other;
    }
    const std::size_t drawn = 1 + random.below(tour.size() - 2);
    return drawn < position ? drawn : drawn + 1;
}

TourSpan MutationSite::drawStretch() const {
    const std::size_t second = drawOther();
    const auto [low, high] = std::minmax(position, second);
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
