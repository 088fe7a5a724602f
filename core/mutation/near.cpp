#include "core/mutation/mutation_info.hpp"

#include <algorithm>
#include <array>

namespace tourlab {
namespace {

/// The position of a random neighbour of `city`; nearer ones are likelier. City 1 counts as
/// standing at the end.
std::size_t positionOfNeighbour(const MutationSite& site, City city) {
    const auto nearby = site.instance.neighbours().of(city, site.neighbours);
    const std::size_t one = site.random.below(nearby.size());
    const City chosen = nearby[std::min(one, site.random.below(nearby.size()))].city;
    const TourView rest = site.tour.subspan(1);
    return static_cast<std::size_t>(std::ranges::find(rest, chosen) - rest.begin()) + 1;
}

/// The move is chosen without a look at what it does to the tour's cost.
void joinNearCities(const MutationSite& site) {
    const TourSpan tour = site.tour;
    const std::size_t cities = tour.size();
    const auto at = [tour](std::size_t position) {
        return tour.begin() + static_cast<std::ptrdiff_t>(position);
    };
    const bool inversion = site.instance.symmetric() && site.random.chance(0.5);
    // Each cut lies before its position. Draws that would not make both near edges are repeated.
    for (int attempt = 0; attempt < 8; ++attempt) {
        const std::size_t first = attempt == 0 ? site.position : 1 + site.random.below(cities);
        const std::size_t second = positionOfNeighbour(site, tour[first - 1]);
        if (second == first) {
            continue;
        }
        if (inversion) {
            const std::size_t shift = site.random.below(2); // cut after the two cities, or before
            const auto cut = [&](std::size_t position) {
                return ((position + shift + cities - 1) % cities) + 1;
            };
            std::reverse(at(std::min(cut(first - 1), cut(second))),
                         at(std::max(cut(first - 1), cut(second))));
            return;
        }
        std::array cuts{first, second, positionOfNeighbour(site, tour[second - 1])};
        std::ranges::rotate(cuts, std::ranges::min_element(cuts));
        if (cuts[0] < cuts[1] && cuts[1] < cuts[2]) {
            std::rotate(at(cuts[0]), at(cuts[1]), at(cuts[2]));
            return;
        }
    }
}

} // namespace

MutationInfo nearMutation() {
    return {.key = "near",
            .label = "near",
            .help = "An inversion or a segment move that joins cities near to each other.",
            .mutate = joinNearCities,
            .usesNeighbours = true,
            .value = Mutation::Near};
}

} // namespace tourlab
