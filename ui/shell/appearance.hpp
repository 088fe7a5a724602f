#pragma once

#include <QFont>
#include <QObject>
#include <QVariant>

#ifdef QT_DBUS_LIB
#include <QDBusVariant>
#endif

class QAction;
class QActionGroup;
class QMenu;
class QWidget;

namespace tourlab::ui {

/// Light or dark, following the system unless told otherwise, and the size of text. Both are
/// remembered.
class Appearance : public QObject {
    Q_OBJECT

public:
    explicit Appearance(QWidget* window);

    void fillMenu(QMenu& menu) const;

    /// Above 1, it takes the place of the user's own size of text, and is not remembered.
    void setMagnification(double factor);

#ifdef QT_DBUS_LIB
private slots:
    void desktopSettingChanged(const QString& group, const QString& key, const QDBusVariant& value);
#endif

private:
    void watchDesktop();
    void scaleText(double scale);
    void apply();

    QFont systemFont_;
    bool systemIsDark_;
    double textScale_;
    double magnification_ = 1;
    QActionGroup* themes_;
    QList<QAction*> textActions_;
};

} // namespace tourlab::ui
