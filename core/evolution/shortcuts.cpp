#include "core/evolution/shortcuts.hpp"

#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {

Shortcuts::Shortcuts(const Breeder::Round& round, const Instance& instance,
                     const CrossoverInfo& crossover, TourStore& store)
    : settings_(round.settings), instance_(instance), store_(store),
      mutations_(streamFor(settings_.seed, round.generation, Purpose::Mutation)),
      crossovers_(streamFor(settings_.seed, round.generation, Purpose::Crossover)),
      copiesIdenticalParents_(crossover.copiesIdenticalParents != nullptr &&
                              crossover.copiesIdenticalParents(settings_.crossoverOptions)) {
    const auto isUsual = [this](const OperatorSetting& setting) {
        return setting.in(settings_.crossoverOptions) == setting.usual;
    };
    // With a brood or local search, the child need not be just the parent or its reverse.
    if (std::ranges::all_of(crossover.settings, isUsual) && settings_.brood == 1 &&
        round.census == nullptr && settings_.search.moves == SearchMoves::None &&
        instance.size() > 2) {
        reversesOneCycle_ = crossover.reversesOneCycle;
    }
}

bool Shortcuts::areMirrored(const Member& one, const Member& other) {
    if (mirrored_ && std::minmax(one.slot, other.slot) ==
                         std::minmax((*mirrored_)[0].slot, (*mirrored_)[1].slot)) {
        return true;
    }
    const TourView rest = store_[one.slot].subspan(1);
    if (!std::equal(rest.begin(), rest.end(), store_[other.slot].rbegin())) {
        return false;
    }
    mirrored_ = {one, other};
    return true;
}

const Member& Shortcuts::mirrorOf(const Member& member) {
    for (std::size_t side = 0; mirrored_ && side < 2; ++side) {
        if ((*mirrored_)[side].slot == member.slot) {
            return (*mirrored_)[1 - side];
        }
    }
    Member mirror{.slot = store_.acquire(), .cost = member.cost};
    const TourSpan tour = store_[mirror.slot];
    tour[0] = 0;
    std::ranges::reverse_copy(store_[member.slot].subspan(1), tour.begin() + 1);
    if (!instance_.symmetric() || !instance_.wholeCosts()) {
        mirror.cost = instance_.tourCost(tour);
    }
    return mirrored_.emplace(std::array{member, mirror})[1];
}

} // namespace tourlab
