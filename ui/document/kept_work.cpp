#include "ui/document/kept_work.hpp"

#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/effort.hpp"
#include "ui/document/recent_files.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonDocument>
#include <QVariant>

#include <algorithm>

namespace tourlab::ui {
namespace {

// In the order of their enumerations.
const QStringList& effortKeys() {
    static const QStringList keys{"nothing", "settings", "handiwork"};
    return keys;
}

const QStringList& originKeys() {
    static const QStringList keys{"unsaved", "bundled", "file", "lab"};
    return keys;
}

template <class Enum>
Enum namedBy(const QStringList& keys, const QVariant& key, Enum otherwise) {
    const qsizetype index = keys.indexOf(key.toString());
    return index < 0 ? otherwise : static_cast<Enum>(index);
}

QString notePathOf(const QString& id) {
    return keptWorkFolder().filePath(id + ".json");
}

KeptWork describedBy(const QFileInfo& lab) {
    QFile file(notePathOf(lab.completeBaseName()));
    const QVariantMap note = file.open(QIODevice::ReadOnly)
                                 ? QJsonDocument::fromJson(file.readAll()).toVariant().toMap()
                                 : QVariantMap();
    const QVariantMap origin = note["origin"].toMap();
    return {.id = lab.completeBaseName(),
            .title = note.value("title", QCoreApplication::translate("KeptWork", "Recovered work"))
                         .toString(),
            .kept = note.value("kept", lab.lastModified()).toDateTime(),
            .effort = namedBy(effortKeys(), note["worth"], Effort::ByHand),
            .origin = {.kind = namedBy(originKeys(), origin["kind"], InstanceOrigin::Kind::Unsaved),
                       .name = origin["name"].toString().toStdString(),
                       .reading = readingIn(origin["reading"].toMap())},
            .file = note["file"].toString(),
            .fileTime = note["file_time"].toDateTime(),
            .borrowedId = note["borrowed"].toString()};
}

} // namespace

QDir keptWorkFolder() {
    return {userDataFolder() / "recovery"};
}

QString KeptWork::labPath() const {
    return keptWorkFolder().filePath(id + fromUtf8(labExtension));
}

DocumentState KeptWork::read(const std::stop_token& stop) const {
    Lab lab =
        readLab(readFile(QFileInfo(labPath()).filesystemFilePath()), labPath().toStdString(), stop);
    lab.problem.origin = origin;
    lab.problem.source = origin.name;
    DocumentState state = DocumentState::of(lab, stop);
    state.id = id;
    state.file = file;
    return state;
}

void KeptWork::write(const Lab& lab) const {
    const auto time = [](const QDateTime& moment) {
        return moment.toUTC().toString(Qt::ISODateWithMs);
    };
    const QVariantMap note{
        {"title", title},
        {"kept", time(kept)},
        {"worth", effortKeys().at(static_cast<qsizetype>(effort))},
        {"origin", QVariantMap{{"kind", originKeys().at(static_cast<qsizetype>(origin.kind))},
                               {"name", fromUtf8(origin.name)},
                               {"reading", storedReading(origin.reading)}}},
        {"file", file},
        {"file_time", time(fileTime)},
        {"borrowed", borrowedId}};
    // The JSON file is written first, so that a crash in between never leaves new work beside an
    // old note of Effort::None, which would get it deleted.
    const std::string text = writeLab(lab);
    writeFile(QFileInfo(notePathOf(id)).filesystemFilePath(),
              QJsonDocument::fromVariant(note).toJson().toStdString());
    writeFile(QFileInfo(labPath()).filesystemFilePath(), text);
}

void KeptWork::remove() const {
    QFile::remove(labPath());
    QFile::remove(notePathOf(id));
}

std::vector<KeptWork> keptWork() {
    std::vector<KeptWork> all;
    for (const QFileInfo& lab :
         keptWorkFolder().entryInfoList({'*' + fromUtf8(labExtension)}, QDir::Files)) {
        all.push_back(describedBy(lab));
    }
    std::ranges::sort(all, std::greater(), &KeptWork::kept);
    return all;
}

} // namespace tourlab::ui
