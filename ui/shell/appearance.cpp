#include "ui/shell/appearance.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/theme.hpp"

#include <QActionGroup>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QMenu>
#include <QScreen>
#include <QSettings>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusPendingReply>
#endif

namespace tourlab::ui {

Appearance::Appearance(QWidget* window)
    : QObject(window), systemFont_(QFontDatabase::systemFont(QFontDatabase::GeneralFont)),
      systemIsDark_(&Theme::current() == &Theme::dark()),
      textScale_(QSettings().value("look/textScale", 1).toDouble()),
      themes_(new QActionGroup(this)) {
    themes_->addAction(makeToggle(window, {"systemTheme", tr("As the &system"), {}}, true));
    themes_->addAction(makeToggle(window, {"lightTheme", tr("&Light"), {}}));
    themes_->addAction(makeToggle(window, {"darkTheme", tr("&Dark"), {}}));
    for (QAction* theme : themes_->actions()) {
        if (theme->objectName() == QSettings().value("look/theme")) {
            theme->setChecked(true);
        }
    }
    connect(themes_, &QActionGroup::triggered, this, [this](QAction* theme) {
        QSettings().setValue("look/theme", theme->objectName());
        apply();
    });

    const auto addTextAction = [&](const ActionWords& words, double step) {
        textActions_ << makeAction(window, words);
        connect(textActions_.back(), &QAction::triggered, this,
                [this, step] { scaleText(step == 0 ? 1 : textScale_ + step); });
    };
    addTextAction({"largerText", tr("L&arger text"), {}}, 0.1);
    textActions_.back()->setShortcuts(
        {QKeySequence::ZoomIn, QKeySequence(Qt::CTRL | Qt::Key_Equal)});
    addTextAction({"smallerText", tr("S&maller text"), {}, nullptr, QKeySequence::ZoomOut}, -0.1);
    addTextAction(
        {"normalText", tr("&Normal text"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_0)}, 0);

    scaleText(textScale_);
    watchDesktop();
}

void Appearance::fillMenu(QMenu& menu) const {
    menu.addMenu(tr("&Theme"))->addActions(themes_->actions());
    menu.addActions(textActions_);
}

void Appearance::setMagnification(double factor) {
    magnification_ = factor;
    apply();
}

void Appearance::scaleText(double scale) {
    // The toolbars need about this many pixels at the normal size.
    constexpr double widthNeeded = 1130;
    textScale_ = std::clamp(
        scale, 0.8, std::max(1.0, QGuiApplication::primaryScreen()->size().width() / widthNeeded));
    QSettings().setValue("look/textScale", textScale_);
    apply();
}

void Appearance::apply() {
    const QString choice = themes_->checkedAction()->objectName();
    const bool dark = choice == "darkTheme" || (choice == "systemTheme" && systemIsDark_);
    applyTheme(dark ? Theme::dark() : Theme::light(), systemFont_,
               magnification_ > 1 ? magnification_ : textScale_);
}

#ifdef QT_DBUS_LIB

// Qt 6.4 does not pass on the desktop's preference for dark, so ask the desktop portal.
void Appearance::watchDesktop() {
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) {
        return;
    }
    const QString service = "org.freedesktop.portal.Desktop";
    const QString path = "/org/freedesktop/portal/desktop";
    const QString settings = "org.freedesktop.portal.Settings";
    const QString group = "org.freedesktop.appearance";
    qRegisterMetaType<QDBusVariant>(); // the slot's argument types are looked up by name
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(service, path, settings, "SettingChanged", this,
                SLOT(desktopSettingChanged(QString, QString, QDBusVariant)));

    QDBusMessage question = QDBusMessage::createMethodCall(service, path, settings, "Read");
    question << group << "color-scheme";
    const auto* watcher = new QDBusPendingCallWatcher(bus.asyncCall(question), this);
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher, group] {
        if (const QDBusPendingReply<QDBusVariant> reply = *watcher; reply.isValid()) {
            desktopSettingChanged(group, "color-scheme", reply.value());
        }
    });
}

void Appearance::desktopSettingChanged(const QString& group, const QString& key,
                                       const QDBusVariant& value) {
    if (group != "org.freedesktop.appearance" || key != "color-scheme") {
        return;
    }
    QVariant scheme = value.variant();
    if (scheme.metaType() == QMetaType::fromType<QDBusVariant>()) { // "Read" wraps it twice
        scheme = scheme.value<QDBusVariant>().variant();
    }
    constexpr int preferDark = 1;
    if (const bool dark = scheme.toInt() == preferDark; dark != systemIsDark_) {
        systemIsDark_ = dark;
        apply();
    }
}

#else

void Appearance::watchDesktop() {}

#endif

} // namespace tourlab::ui
