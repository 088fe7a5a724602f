#include "ui/document/preferences.hpp"

#include <QSettings>

namespace tourlab::ui {

QVariant storedPreference(const char* key) {
    return QSettings().value(key);
}

void storePreference(const char* key, const QVariant& value) {
    QSettings().setValue(key, value);
}

} // namespace tourlab::ui
