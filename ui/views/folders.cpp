#include "ui/views/folders.hpp"

#include <QDir>
#include <QStandardPaths>

namespace tourlab::ui {

std::filesystem::path dataFolder() {
    return QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation))
               .filesystemPath() /
           "tourlab";
}

std::filesystem::path tsplibFolder() {
    const QString folder = qEnvironmentVariable("TOURLAB_TSPLIB_DIR");
    return folder.isEmpty() ? dataFolder() / "tsplib" : QDir(folder).filesystemPath();
}

QFileInfoList tsplibFiles() {
    return QDir(tsplibFolder())
        .entryInfoList({"*.tsp", "*.atsp", "*.tsp.gz", "*.atsp.gz"}, QDir::Files);
}

} // namespace tourlab::ui
