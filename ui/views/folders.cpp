#include "ui/views/folders.hpp"

#include <QDir>

namespace tourlab::ui {

QFileInfoList tsplibFiles() {
    return QDir(userTsplibFolder())
        .entryInfoList({"*.tsp", "*.atsp", "*.tsp.gz", "*.atsp.gz"}, QDir::Files);
}

} // namespace tourlab::ui
