#include "ui/views/folders.hpp"

#include "core/library/user_folders.hpp"

#include <QDir>

namespace tourlab::ui {

std::filesystem::path dataFolder() {
    return userDataFolder();
}

std::filesystem::path tsplibFolder() {
    return userTsplibFolder();
}

QFileInfoList tsplibFiles() {
    return QDir(tsplibFolder())
        .entryInfoList({"*.tsp", "*.atsp", "*.tsp.gz", "*.atsp.gz"}, QDir::Files);
}

} // namespace tourlab::ui
