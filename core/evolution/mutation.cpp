#include "core/evolution/mutation.hpp"

#include <algorithm>
#include <array>

namespace tourlab {

void Mutator::findNextGene() {
    while (position_ < cities_ && !random_.chance(settings_.mutationRate)) {
        ++position_;
    }
}

void Mutator::apply(TourSpan tour) {
    while (strikes()) {
        if (settings_.mutation == Mutation::Near) {
            moveNear(tour);
        } else {
            move(tour);
        }
        position_ = settings_.mutationScope == MutationScope::PerGene ? position_ + 1 : cities_;
        findNextGene();
    }
}

std::size_t Mutator::otherPosition() {
    const std::size_t other = 1 + random_.below(cities_ - 2);
    return other < position_ ? other : other + 1;
}

void Mutator::move(TourSpan tour) {
    const std::size_t other = otherPosition();
    const std::size_t low = std::min(position_, other);
    const TourSpan stretch = tour.subspan(low, std::max(position_, other) - low + 1);
    Mutation kind = settings_.mutation;
    if (kind == Mutation::Mixed) {
        kind = random_.chance(0.5) ? Mutation::Inversion : Mutation::Segment;
    }
    switch (kind) {
    case Mutation::Swap:
        std::swap(stretch.front(), stretch.back());
        break;
    case Mutation::Insertion:
        std::ranges::rotate(stretch, position_ == low ? stretch.begin() + 1 : stretch.end() - 1);
        break;
    case Mutation::Inversion:
        std::ranges::reverse(stretch);
        break;
    case Mutation::Scramble:
        random_.shuffle(stretch);
        break;
    case Mutation::Segment:
    case Mutation::Mixed:
    case Mutation::Near:
        std::ranges::rotate(stretch, stretch.begin() + static_cast<std::ptrdiff_t>(
                                                           1 + random_.below(stretch.size() - 1)));
        break;
    }
}

/// The position of a random neighbour of `city`; nearer ones are likelier. City 1 counts as
/// standing at the end.
std::size_t Mutator::positionOfNeighbour(TourView tour, City city) {
    const auto nearby = instance_.neighbours().of(city, settings_.search.neighbours);
    const std::size_t one = random_.below(nearby.size());
    const City chosen = nearby[std::min(one, random_.below(nearby.size()))].city;
    return static_cast<std::size_t>(std::ranges::find(tour.subspan(1), chosen) -
                                    tour.subspan(1).begin()) +
           1;
}

/// A blind move: it is chosen without a look at what it does to the tour's cost.
void Mutator::moveNear(TourSpan tour) {
    const auto at = [tour](std::size_t position) {
        return tour.begin() + static_cast<std::ptrdiff_t>(position);
    };
    const bool inversion = instance_.symmetric() && random_.chance(0.5);
    // Each cut lies before its position. Draws that would not make both near edges are repeated.
    for (int attempt = 0; attempt < 8; ++attempt) {
        const std::size_t first = attempt == 0 ? position_ : 1 + random_.below(cities_);
        const std::size_t second = positionOfNeighbour(tour, tour[first - 1]);
        if (second == first) {
            continue;
        }
        if (inversion) {
            const std::size_t shift = random_.below(2); // cut after the two cities, or before them
            const auto cut = [&](std::size_t position) {
                return ((position + shift + cities_ - 1) % cities_) + 1;
            };
            std::reverse(at(std::min(cut(first - 1), cut(second))),
                         at(std::max(cut(first - 1), cut(second))));
            return;
        }
        std::array cuts{first, second, positionOfNeighbour(tour, tour[second - 1])};
        std::ranges::rotate(cuts, std::ranges::min_element(cuts));
        if (cuts[0] < cuts[1] && cuts[1] < cuts[2]) {
            std::rotate(at(cuts[0]), at(cuts[1]), at(cuts[2]));
            return;
        }
    }
}

} // namespace tourlab
