#pragma once

#include <filesystem>

namespace tourlab {

/// Where TourLab keeps what it makes or fetches for the user: `tourlab` in the platform's folder
/// for data, which on Linux is $XDG_DATA_HOME or else ~/.local/share. It need not exist.
std::filesystem::path userDataFolder();

/// $TOURLAB_TSPLIB_DIR, or else `tsplib` in the data folder.
std::filesystem::path userTsplibFolder();

} // namespace tourlab
