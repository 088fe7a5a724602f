#pragma once

#include "core/evolution/settings.hpp"
#include "core/support/interrupt.hpp"

namespace tourlab {

/// Makes exactly one mutation of the settings' kind, whatever their rate. A tour of fewer than
/// three cities stays as it is.
void mutateOnce(TourSpan tour, const Settings& settings, const Instance& instance, Random& random);

/// Mutates one tour, with the kind, rate and scope of mutation in the settings. City 1 never moves.
class Mutator {
public:
    /// Draws at once whether the tour is mutated at all, so that an unchanged tour need not be
    /// copied.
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

    /// Whether apply() has a mutation to make.
    [[nodiscard]] bool strikes() const { return position_ < cities_; }

    /// If interrupted, it leaves a valid tour with fewer mutations.
    void apply(TourSpan tour, const Interrupt& interrupt = {});

private:
    void findNextGene();

    const Settings& settings_;
    const Instance& instance_;
    std::size_t cities_;
    Random random_;
    std::size_t position_; ///< of the next mutation; cities_ if there is none
};

} // namespace tourlab
