#include "ui/document/recent_files.hpp"

#include "core/lab/lab.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace tourlab::ui {
namespace {

constexpr qsizetype mostRecentFiles = 8;

} // namespace

QVariantMap storedReading(const ReadOptions& reading) {
    QVariantMap stored;
    for (const auto& [flag, value] : flagsOf(reading)) {
        stored[fromUtf8(flag)] = fromUtf8(value);
    }
    return stored;
}

ReadOptions readingIn(const QVariantMap& stored) {
    ReadFlags flags;
    for (auto flag = stored.begin(); flag != stored.end(); ++flag) {
        flags[flag.key().toStdString()] = flag->toString().toStdString();
    }
    try {
        return readOptionsFrom(flags);
    } catch (const InputError&) {
        return {};
    }
}

QString RecentFile::warning() const {
    return QCoreApplication::translate("RecentFile", "%1 has changed since you chose its lines and "
                                                     "columns, and was read with the same choices.")
        .arg(QFileInfo(path).fileName());
}

std::vector<RecentFile> recentFiles() {
    const QVariantMap readings = preferences::recentReadings.get();
    std::vector<RecentFile> files;
    for (const QString& path : preferences::recentFiles.get()) {
        const QVariantMap stored = readings.value(path).toMap();
        const ReadOptions reading = readingIn(stored.value("options").toMap());
        const bool chosen = reading != ReadOptions{.exact = reading.exact};
        files.push_back({.path = path,
                         .reading = reading,
                         .changedSince = chosen && stored.value("modified").toDateTime() !=
                                                       QFileInfo(path).lastModified()});
    }
    return files;
}

void rememberFile(const InstanceOrigin& origin) {
    if (origin.kind != InstanceOrigin::Kind::File && origin.kind != InstanceOrigin::Kind::Lab) {
        return;
    }
    const QFileInfo file(fromUtf8(origin.name));
    const QString path = file.absoluteFilePath();
    QStringList paths = preferences::recentFiles.get();
    QVariantMap readings = preferences::recentReadings.get();
    paths.removeAll(path);
    paths.prepend(path);
    readings.remove(path);
    if (origin.reading != ReadOptions{}) {
        readings[path] = QVariantMap{{"options", storedReading(origin.reading)},
                                     {"modified", file.lastModified()}};
    }
    while (paths.size() > mostRecentFiles) {
        readings.remove(paths.takeLast());
    }
    preferences::recentFiles.set(paths);
    preferences::recentReadings.set(readings);
}

QFileInfoList tsplibFiles() {
    return QDir(userTsplibFolder())
        .entryInfoList({"*.tsp", "*.atsp", "*.tsp.gz", "*.atsp.gz"}, QDir::Files);
}

} // namespace tourlab::ui
