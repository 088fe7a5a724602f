#pragma once

#include "core/experiment/plan.hpp"

#include <QDateTime>
#include <QString>

#include <cstdint>
#include <filesystem>
#include <vector>

namespace tourlab::ui {

struct PastExperiment {
    QString folder;
    QString what; ///< see whatItRan
    QDateTime when;
};

/// Where experiments go unless the user chooses a folder.
std::filesystem::path experimentsFolder();

/// The experiments in that folder, and any others that have been opened; the latest first.
std::vector<PastExperiment> pastExperiments(std::size_t most = SIZE_MAX);

/// Adds a folder to the past experiments.
void rememberExperiment(const std::filesystem::path& folder);

} // namespace tourlab::ui
