#pragma once

#include "core/library/problem.hpp"

#include <QVariantMap>

namespace tourlab::ui {

/// A file that has been open, and how it was read.
struct RecentFile {
    QString path;
    ReadOptions reading{};
    bool changedSince = false; ///< so that lines and columns chosen for it may no longer fit
};

/// The latest first.
std::vector<RecentFile> recentFiles();

/// Does nothing for an origin that is no file.
void rememberFile(const InstanceOrigin& origin);

/// Reading options as Qt's types, and back; what is damaged reads as no options.
QVariantMap storedReading(const ReadOptions& reading);
ReadOptions readingIn(const QVariantMap& stored);

} // namespace tourlab::ui
