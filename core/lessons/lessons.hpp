#pragma once

#include "core/race/race_setup.hpp"

namespace tourlab {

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
};

/// Those of resources/lessons.json, in teaching order.
std::span<const Lesson> lessons();

} // namespace tourlab
