#pragma once

#include "core/evolution/settings.hpp"

namespace tourlab {

/// One tour's encounter with mutation, of the kind and with the chance and scope in the settings.
/// City 1 never moves.
class Mutator {
public:
    /// Draws whether chance strikes at all, so that a tour which is spared need not be copied.
    Mutator(const Settings& settings, const Instance& instance, Random random)
        : settings_(settings), instance_(instance), cities_(instance.size()), random_(random),
          position_(cities_) {
        if (cities_ < 3) {
            return;
        }
        if (settings.mutationScope == MutationScope::PerGene) {
            position_ = 1;
            findNextGene();
        } else if (random_.chance(settings.mutationRate)) {
            position_ = 1 + random_.below(cities_ - 1);
        }
    }

    [[nodiscard]] bool strikes() const { return position_ < cities_; }

    void apply(TourSpan tour);

private:
    void findNextGene();
    void move(TourSpan tour);
    void moveNear(TourSpan tour);
    std::size_t placeNear(TourView tour, City city);
    std::size_t otherPosition();

    const Settings& settings_;
    const Instance& instance_;
    std::size_t cities_;
    Random random_;
    std::size_t position_; ///< the next one struck, or cities_
};

} // namespace tourlab
