#include "ui/shell/appearance.hpp"

#include "ui/document/preferences.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/motion.hpp"
#include "ui/widgets/style.hpp"

#include <QActionGroup>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QEvent>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QMenu>
#include <QMetaType>
#include <QStyleHints>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusPendingReply>
#endif

namespace tourlab::ui {

Appearance::Appearance(QWidget* window)
    : QObject(window), window_(window),
      systemFont_(QFontDatabase::systemFont(QFontDatabase::GeneralFont)),
      systemIsDark_(&Theme::current() == &Theme::dark()), textScale_(preferences::textScale.get(1)),
      themes_(new QActionGroup(this)),
      motion_(makeToggle(window, {"motion", tr("An&imate"), {}}, preferences::motion.get(true))) {
    allowMotion(motion_->isChecked());
    connect(motion_, &QAction::toggled, this, [](bool on) {
        preferences::motion.set(on);
        allowMotion(on);
    });
    themes_->addAction(makeToggle(window, {"systemTheme", tr("As the &system"), {}}, true));
    themes_->addAction(makeToggle(window, {"lightTheme", tr("&Light"), {}}));
    themes_->addAction(makeToggle(window, {"darkTheme", tr("&Dark"), {}}));
    for (QAction* theme : themes_->actions()) {
        if (theme->objectName() == preferences::theme.get()) {
            theme->setChecked(true);
        }
    }
    connect(themes_, &QActionGroup::triggered, this, [this](QAction* theme) {
        preferences::theme.set(theme->objectName());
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

    // Restyling takes a while, so it waits for a drag to rest.
    resizing_.setSingleShot(true);
    resizing_.setInterval(120);
    resizing_.callOnTimeout(this, &Appearance::apply);
    const auto [dark, scale] = wantedLook();
    applyFontAndPalette(dark ? Theme::dark() : Theme::light(), systemFont_, scale);
}

void Appearance::styleWindow() {
    window_->installEventFilter(this);
    apply();
    watchStyleHints();
    watchDesktop();
}

void Appearance::fillMenu(QMenu& menu) const {
    menu.addMenu(tr("&Theme"))->addActions(themes_->actions());
    menu.addActions(textActions_);
    menu.addAction(motion_);
}

void Appearance::setPresenting(bool presenting) {
    presenting_ = presenting;
    resizing_.start();
}

bool Appearance::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && window_->isVisible()) {
        resizing_.start();
    } else if (event->type() == QEvent::Show) {
        apply();
    }
    return false;
}

double Appearance::suitedScale() const {
    const QSizeF normal = presenting_ ? QSizeF(1120, 630) : QSizeF(1500, 830);
    return std::max(
        std::min(window_->width() / normal.width(), window_->height() / normal.height()), 1.0);
}

double Appearance::largestScale() const {
    const double fitting = std::min(window_->width() / 960.0, window_->height() / 540.0);
    return window_->isVisible() ? std::max(fitting, 0.85) : 1;
}

void Appearance::scaleText(double scale) {
    textScale_ = std::clamp(scale, 0.8, std::max(1.0, largestScale() / suitedScale()));
    preferences::textScale.set(textScale_);
    apply();
}

std::pair<bool, double> Appearance::wantedLook() const {
    const QString choice = themes_->checkedAction()->objectName();
    const bool dark = choice == "darkTheme" || (choice == "systemTheme" && systemIsDark_);
    const double wanted = std::min(std::max(textScale_, 0.8) * suitedScale(), largestScale());
    return {dark, std::floor((wanted * 20) + 1e-6) / 20};
}

void Appearance::apply() {
    if (const auto look = wantedLook(); std::exchange(applied_, look) != look) {
        applyTheme(look.first ? Theme::dark() : Theme::light(), systemFont_, look.second);
    }
}

void Appearance::setSystemDark(bool dark) {
    systemIsDark_ = dark;
    apply();
}

void Appearance::watchStyleHints() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto follow = [this](Qt::ColorScheme scheme) {
        if (scheme != Qt::ColorScheme::Unknown) {
            setSystemDark(scheme == Qt::ColorScheme::Dark);
        }
    };
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, follow);
    follow(QGuiApplication::styleHints()->colorScheme());
#endif
}

#ifdef QT_DBUS_LIB

namespace {

enum class PortalScheme : std::uint8_t { NoPreference, Dark, Light };

PortalScheme schemeIn(const QDBusVariant& value) {
    QVariant scheme = value.variant();
    if (scheme.metaType() == QMetaType::fromType<QDBusVariant>()) { // "Read" wraps it twice
        scheme = scheme.value<QDBusVariant>().variant();
    }
    const uint number = scheme.toUInt();
    return number <= 2 ? static_cast<PortalScheme>(number) : PortalScheme::NoPreference;
}

} // namespace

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
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher] {
        // With no preference, the palette that the desktop gave at the start decides.
        if (const QDBusPendingReply<QDBusVariant> reply = *watcher;
            reply.isValid() && schemeIn(reply.value()) != PortalScheme::NoPreference) {
            setSystemDark(schemeIn(reply.value()) == PortalScheme::Dark);
        }
    });
}

void Appearance::desktopSettingChanged(const QString& group, const QString& key,
                                       const QDBusVariant& value) {
    // A change to "no preference" is how GNOME says that dark has been turned off.
    if (group == "org.freedesktop.appearance" && key == "color-scheme") {
        setSystemDark(schemeIn(value) == PortalScheme::Dark);
    }
}

#else

void Appearance::watchDesktop() {}

#endif

} // namespace tourlab::ui
