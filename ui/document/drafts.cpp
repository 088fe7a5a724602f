#include "ui/document/drafts.hpp"

#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/preferences.hpp"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonDocument>

namespace tourlab::ui {
namespace {

QFileInfo draftsFile() {
    return QFileInfo(userDataFolder() / "drafts.json");
}

/// Version 0.3.0 kept these among the preferences.
QVariantMap draftsInPreferences() {
    QVariantMap drafts{{"plan", preferences::plan.get()}, {"plans", preferences::ownPlans.get()}};
    const QVariantMap scripts = preferences::scriptDrafts.get();
    for (const QString& name : scripts.keys()) {
        drafts["script/" + name] = scripts[name];
    }
    return drafts;
}

QVariantMap storedDrafts() {
    QFile file(draftsFile().filePath());
    return file.open(QIODevice::ReadOnly)
               ? QJsonDocument::fromJson(file.readAll()).toVariant().toMap()
               : draftsInPreferences();
}

} // namespace

Drafts::Drafts() : values_(storedDrafts()) {}

QStringList Drafts::keys(const QString& prefix) const {
    QStringList keys = values_.keys();
    keys.removeIf([&prefix](const QString& key) { return !key.startsWith(prefix); });
    return keys;
}

void Drafts::set(const QString& key, const QVariant& value) {
    if (value == values_.value(key)) {
        return;
    }
    if (value.isValid()) {
        values_[key] = value;
    } else {
        values_.remove(key);
    }
    changed_ << key;
    emit changed();
}

void Drafts::write() {
    if (!unwritten()) {
        return;
    }
    QVariantMap stored = storedDrafts();
    for (const QString& key : changed_) {
        if (values_.contains(key)) {
            stored[key] = values_[key];
        } else {
            stored.remove(key);
        }
    }
    draftsFile().dir().mkpath(".");
    writeFile(draftsFile().filesystemFilePath(),
              QJsonDocument::fromVariant(stored).toJson().toStdString());
    changed_.clear();
}

} // namespace tourlab::ui
