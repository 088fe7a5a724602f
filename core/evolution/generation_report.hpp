#pragma once

#include "core/evolution/settings.hpp"

#include <array>
#include <vector>

namespace tourlab {

/// One generation from start to end, with copies of its tours.
struct GenerationReport {
    /// A parent or a child that competes for survival.
    struct Entrant {
        Tour tour{};
        Cost cost = 0;
        bool survived = false;
        std::optional<Cost> mutatedCost{}; ///< set if it survived and was then mutated
        Tour mutatedTour{};
    };

    struct Parent : Entrant {
        double expectedCopies = 0;
        std::uint32_t copies = 0; ///< in the mating pool
    };

    /// Its tour and cost are those after any mutation of children and any local search.
    struct Child : Entrant {
        std::array<std::uint32_t, 2> parents{}; ///< indices into `parents`
        bool crossed = false;                   ///< otherwise it is a copy of its first parent
        Random stream{0};                       ///< with `sibling`, makes this very crossover again
        std::uint32_t sibling = 0;
        Random mutationStream{0};
    };

    Generation generation = 0;
    Settings settings; ///< as they applied, with EAX's stage resolved
    std::vector<Parent> parents;
    std::vector<Child> children;
    bool restarted = false; ///< the population was restarted just before it
    Cost record = 0;        ///< the run's best cost by the end of this generation
    Generation recordFoundIn = 0;

    /// The two tours as they were crossed, the second after any mutation of mates.
    [[nodiscard]] std::array<Tour, 2> parentsOf(const Child& child, const Instance& instance) const;
};

} // namespace tourlab
