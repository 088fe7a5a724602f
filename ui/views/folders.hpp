#pragma once

#include "core/library/user_folders.hpp"

#include <QFileInfo>

namespace tourlab::ui {

/// The instances in the user's TSPLIB folder.
QFileInfoList tsplibFiles();

} // namespace tourlab::ui
