#pragma once

#include "core/experiment/plan.hpp"

#include <QDateTime>

#include <filesystem>
#include <vector>

namespace tourlab::ui {

struct PastExperiment {
    QString folder;
    QString what; ///< "SCX, ERX and GNX on uniform50: 30 runs"
    QDateTime when;
};

/// "SCX on uniform50, varying population: paper, 500 generations, seeds 1 to 10, 30 of 70 runs"
QString whatItRan(const Plan& plan, std::size_t made);

/// Where experiments go unless the user chooses a folder.
std::filesystem::path experimentsFolder();

/// The experiments in that folder, and any others that have been opened; the latest first.
std::vector<PastExperiment> pastExperiments();

/// Adds a folder to the past experiments, as the one that the next launch shows.
void rememberExperiment(const std::filesystem::path& folder);

/// Empty if there is none, or its folder has gone.
std::filesystem::path lastExperiment();

} // namespace tourlab::ui
