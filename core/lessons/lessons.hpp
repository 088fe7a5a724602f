#pragma once

#include "core/race/race_setup.hpp"

namespace tourlab {

/// How a lesson's question is put to its race.
struct Judging {
    enum class Kind : std::uint8_t {
        Fixed, ///< nothing is left to chance, so the lesson's own answer holds
        // The options are the lanes in order, and then perhaps one for a tie.
        CheapestLane,       ///< at the end
        FirstToLoseVariety, ///< by the generation at which a tenth of its entropy is left
        LaneAtOptimum,      ///< the only one that reaches it
        // Each option is a range of one figure of `lane`.
        EarlyInheritance,      ///< the share of a child's edges that a parent has
        FinalExcess,           ///< in per cent
        GenerationsToOvertake, ///< until it beats what the first lane ends with
    };

    Kind kind = Kind::Fixed;
    std::size_t lane = 0;
    std::vector<std::pair<double, double>> ranges{}; ///< from, and up to but not including
};

/// A guided experiment: a set-up, a question to predict, and what it shows.
struct Lesson {
    std::string key;
    std::string title;
    std::string question;
    std::vector<std::string> options;
    std::size_t answer = 0; ///< among the options
    std::string watch;
    std::string explanation;

    std::string instance;        ///< a bundled name
    std::string steppedOperator; ///< if set, the lesson is a step-through and not a race
    RaceSetup race;
    std::string measure;     ///< what the population chart shows
    bool showsEdges = false; ///< whether the maps show the population's edges
    Judging judging{};
};

/// Those of resources/lessons.json, in teaching order.
std::span<const Lesson> lessons();

} // namespace tourlab
