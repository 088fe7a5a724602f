#pragma once

#include "ui/steps/generation/shown_generation.hpp"

#include <array>

// What is said of each phase of a generation. All of it is plain text.
namespace tourlab::ui {

QString phaseName(Phase phase);

/// The key of the glossary's entry.
std::string_view phaseTopic(Phase phase);

struct SceneWords {
    QString rule;                ///< what the phase does under these settings
    QString outcome;             ///< what it did this time
    std::array<QString, 2> rows; ///< the names of the upper and the lower row
};

SceneWords sceneWords(const ShownGeneration& shown, std::size_t scene);

/// What is written on one pile's card.
struct PileWords {
    QString name;
    QString cost;
    QString note;
    QString rank{}; ///< under the card, where selection goes by rank
};

PileWords pileWords(const ShownGeneration& shown, const Scene& scene, bool lower,
                    std::size_t index);

/// A pile's details, for a tooltip.
QString pileDetails(const Pile& pile, const Instance& instance);

} // namespace tourlab::ui
