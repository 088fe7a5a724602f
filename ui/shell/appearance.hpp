#pragma once

#include <QFont>
#include <QObject>
#include <QTimer>
#include <QVariant>

#ifdef QT_DBUS_LIB
#include <QDBusVariant>
#endif

class QAction;
class QActionGroup;
class QMenu;
class QWidget;

namespace tourlab::ui {

/// Light or dark, following the system unless told otherwise, the size of text, and motion. Text
/// grows with a large window, and is never so large that the window has less room than 960 × 540
/// gives at the normal size. The user's own choices are remembered.
class Appearance : public QObject {
    Q_OBJECT

public:
    explicit Appearance(QWidget* window);
    /// Call it once the window has all its widgets; see applyFontAndPalette.
    void styleWindow();

    void fillMenu(QMenu& menu) const;

    void setPresenting(bool presenting);
    /// Whether the text has yet to follow a change in the window's size.
    [[nodiscard]] bool busy() const { return resizing_.isActive(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

#ifdef QT_DBUS_LIB
private slots:
    void desktopSettingChanged(const QString& group, const QString& key, const QDBusVariant& value);
#endif

private:
    void setSystemDark(bool dark);
    void watchStyleHints();
    void watchDesktop();
    void scaleText(double scale);
    /// The size of text that suits the window, and the largest that fits it.
    [[nodiscard]] double suitedScale() const;
    [[nodiscard]] double largestScale() const;
    /// Whether dark, and the scale.
    [[nodiscard]] std::pair<bool, double> wantedLook() const;
    void apply();

    QWidget* window_;
    QFont systemFont_;
    bool systemIsDark_;
    double textScale_;
    bool presenting_ = false;
    std::pair<bool, double> applied_{false, 0};
    QTimer resizing_;
    QActionGroup* themes_;
    QAction* motion_;
    QList<QAction*> textActions_;
};

} // namespace tourlab::ui
