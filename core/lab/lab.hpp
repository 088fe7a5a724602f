#pragma once

#include "core/library/lab_format.hpp"
#include "core/race/race.hpp"
#include "core/race/race_setup.hpp"
#include "core/stepping/crossover_case.hpp"

namespace tourlab {

/// Where a step-through stands.
struct SavedStep {
    Problem problem{}; ///< the instance of `crossing`, which need not be the race's
    CrossoverCase crossing{};
    std::string provenance{}; ///< where the parents come from
    bool ownCosts = false;    ///< they were edited in the step-through
    std::size_t index = 0;
    bool comparing = false;
    bool practising = false;
    std::size_t revealed = 0; ///< in practice, how many steps have been seen
};

/// All that it takes to show someone else the same run.
struct Lab {
    Problem problem{};
    Tour overlay{};    ///< drawn under the maps; may be empty
    Tour handTour{};   ///< the cities clicked so far, in order
    RaceSetup setup{}; ///< with every change made
    RaceRecord race{}; ///< with no lanes, the race stands at the start of `setup`
    std::optional<SavedStep> step{};
    std::string workspace = "race"; ///< the one in front
};

/// Whether decoded text should be read as a lab.
bool isLab(std::string_view text);

/// The text of a lab file. Throws InputError if it would be too large to open again.
std::string writeLab(const Lab& lab);

/// Throws InputError, naming `file`, for a lab that is damaged or from a newer TourLab.
Lab readLab(std::string_view text, const std::string& file, const std::stop_token& stop = {});

} // namespace tourlab
