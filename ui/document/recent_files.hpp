#pragma once

#include "core/library/problem.hpp"

#include <QFileInfoList>
#include <QString>
#include <QVariantMap>

namespace tourlab::ui {

/// A file that has been open, and how it was read.
struct RecentFile {
    QString path;
    ReadOptions reading{};
    bool changedSince = false; ///< the file has changed since its lines and columns were chosen

    /// The warning to show if `changedSince` is set.
    [[nodiscard]] QString warning() const;
};

/// The latest first.
std::vector<RecentFile> recentFiles();

/// Does nothing for an origin that is not a file.
void rememberFile(const InstanceOrigin& origin);

/// The instances in the user's TSPLIB folder.
QFileInfoList tsplibFiles();

/// Reading options as Qt's types, and back; what is damaged reads as no options.
QVariantMap storedReading(const ReadOptions& reading);
ReadOptions readingIn(const QVariantMap& stored);

} // namespace tourlab::ui
