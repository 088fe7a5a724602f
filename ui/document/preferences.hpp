#pragma once

#include <QByteArray>
#include <QString>
#include <QStringList>
#include <QVariant>

namespace tourlab::ui {

QVariant storedPreference(const char* key);
void storePreference(const char* key, const QVariant& value);

/// Something that is remembered for the user, whatever work is open.
template <class Value>
struct Preference {
    const char* key;

    [[nodiscard]] Value get(const Value& otherwise = {}) const {
        const QVariant stored = storedPreference(key);
        return stored.isValid() ? stored.value<Value>() : otherwise;
    }
    void set(const Value& value) const { storePreference(key, QVariant::fromValue(value)); }
};

/// Every preference. A key keeps its name and its type from release to release.
namespace preferences {

inline constexpr Preference<QString> theme{"look/theme"};
inline constexpr Preference<double> textScale{"look/textScale"};
inline constexpr Preference<bool> motion{"look/motion"};
/// The three-minute start has been offered.
inline constexpr Preference<bool> welcomed{"lessons/welcomed"};
/// The keys of the lessons that have been followed to their end.
inline constexpr Preference<QStringList> lessonsDone{"lessons/done"};
inline constexpr Preference<QByteArray> geometry{"window/geometry"};
inline constexpr Preference<QString> openFolder{"folders/open"};
inline constexpr Preference<QString> exportFolder{"folders/export"};
inline constexpr Preference<QStringList> recentFiles{"instances/recent"};
/// The reading options of each recent file that has any, by its path.
inline constexpr Preference<QVariantMap> recentReadings{"instances/readings"};

/// The experiment folders that have been opened, the latest first.
inline constexpr Preference<QStringList> experiments{"experiment/folders"};
/// The interpreter for scripts, if the user has chosen one.
inline constexpr Preference<QString> python{"scripts/python"};
/// The files and the MODULE:FUNCTION names that have been raced, the latest first.
inline constexpr Preference<QStringList> scriptFiles{"scripts/files"};

// Only earlier versions write these. The instance is opened at launch if there is no work to
// resume, and Drafts takes over the rest.
inline constexpr Preference<QString> lastInstance{"instances/last"};
inline constexpr Preference<QVariantMap> plan{"experiment/plan"};
inline constexpr Preference<QVariantList> ownPlans{"experiment/ownPlans"};
inline constexpr Preference<QVariantMap> scriptDrafts{"scripts/drafts"};

} // namespace preferences
} // namespace tourlab::ui
