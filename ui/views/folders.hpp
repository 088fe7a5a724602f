#pragma once

#include <QFileInfo>

#include <filesystem>

namespace tourlab::ui {

/// Where TourLab keeps what it makes or fetches for the user.
std::filesystem::path dataFolder();

/// TOURLAB_TSPLIB_DIR, or else tsplib in the data folder. Needs no QApplication.
std::filesystem::path tsplibFolder();

/// The instance files in tsplibFolder().
QFileInfoList tsplibFiles();

} // namespace tourlab::ui
