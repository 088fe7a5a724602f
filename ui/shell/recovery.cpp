#include "ui/shell/recovery.hpp"

#include "core/formats/files.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QDir>
#include <QUuid>

namespace tourlab::ui {
namespace {

QDir recoveryFolder() {
    return {dataFolder() / "recovery"};
}

} // namespace

bool Recovery::claim(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // stale only when its process has gone
    if (!lock->tryLock()) {
        return false;
    }
    lock_ = std::move(lock);
    path_ = path;
    return true;
}

void Recovery::keep(const Lab& lab) {
    const QDir folder = recoveryFolder();
    if (!lock_ &&
        !(folder.mkpath(".") && claim(folder.filePath(QUuid::createUuid().toString(QUuid::Id128) +
                                                      fromUtf8(labExtension))))) {
        emit failed(tr("%1: cannot be written").arg(folder.path()));
        return;
    }
    job_.follow([this, lab, path = QFileInfo(path_).filesystemFilePath()](
                    const std::stop_token&) -> BackgroundJob::Delivery {
        try {
            writeFile(path, writeLab(lab));
            return nullptr;
        } catch (const std::exception& error) {
            return [this, reason = std::string(error.what())] { emit failed(fromUtf8(reason)); };
        }
    });
}

void Recovery::forget() {
    job_.cancel();
    job_.finish(); // or a write under way would bring the file back
    if (lock_) {
        QFile::remove(path_);
    }
    release();
}

void Recovery::release() {
    lock_.reset();
    path_.clear();
}

QString Recovery::adoptOrphan() {
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({'*' + fromUtf8(labExtension)}, QDir::Files, QDir::Time)) {
        if (claim(file.absoluteFilePath())) {
            return path_;
        }
    }
    return {};
}

} // namespace tourlab::ui
