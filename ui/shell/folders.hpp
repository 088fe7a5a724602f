#pragma once

#include <filesystem>

namespace tourlab::ui {

/// TOURLAB_TSPLIB_DIR, or else tourlab/tsplib in the user's data folder. Needs no QApplication.
std::filesystem::path tsplibFolder();

} // namespace tourlab::ui
