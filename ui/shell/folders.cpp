#include "ui/shell/folders.hpp"

#include <QDir>
#include <QStandardPaths>

namespace tourlab::ui {

std::filesystem::path tsplibFolder() {
    QString folder = qEnvironmentVariable("TOURLAB_TSPLIB_DIR");
    if (folder.isEmpty()) {
        folder = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                 "/tourlab/tsplib";
    }
    return QDir(folder).filesystemPath();
}

} // namespace tourlab::ui
