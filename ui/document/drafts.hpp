#pragma once

#include <QSet>
#include <QString>
#include <QVariant>

namespace tourlab::ui {

/// What the user has typed that is in no lab: the experiment's plan, a half-written lesson or
/// script, a tour that is not yet valid. It outlasts any one piece of work. WorkKeeper writes it to
/// the data folder.
class Drafts : public QObject {
    Q_OBJECT

public:
    /// Reads what the last launch left.
    Drafts();

    [[nodiscard]] QVariant value(const QString& key) const { return values_.value(key); }
    /// The keys that start with `prefix`.
    [[nodiscard]] QStringList keys(const QString& prefix) const;
    /// An invalid `value` removes the key.
    void set(const QString& key, const QVariant& value);

    [[nodiscard]] bool unwritten() const { return !changed_.isEmpty(); }
    /// Writes only what this window has changed, since another may be open. Throws InputError.
    void write();

signals:
    void changed();

private:
    QVariantMap values_;
    QSet<QString> changed_;
};

} // namespace tourlab::ui
