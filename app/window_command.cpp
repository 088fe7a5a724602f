#include "app/window_command.hpp"

#include "core/library/problem.hpp"
#include "core/library/user_folders.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/views/theme.hpp"

#include <QApplication>

namespace tourlab::app {
namespace {

/// Qt would abort with a page about plug-ins.
void checkForDisplay([[maybe_unused]] const QtOptions& options) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    const std::string platform =
        valueOf(options, "-platform").value_or(qgetenv("QT_QPA_PLATFORM").toStdString());
    const bool x11 = valueOf(options, "-display") || !qEnvironmentVariableIsEmpty("DISPLAY");
    const bool wayland = !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
    if (!x11 && (platform == "xcb" || (platform.empty() && !wayland))) {
        throw std::runtime_error("there is no display to open the window on; the commands in "
                                 "'tourlab --help' need none");
    }
#endif
}

} // namespace

int runWindow(const std::string& instance, const QtOptions& options) {
    if (!instance.empty()) {
        locateInstance(instance, userTsplibFolder());
    }
    checkForDisplay(options);

    QtArguments arguments(options);
    const QApplication application(arguments.count(), arguments.values());
    QApplication::setOrganizationName("tourlab");
    QApplication::setApplicationName("tourlab");
    QApplication::setApplicationDisplayName("TourLab");
    QApplication::setDesktopFileName("org.tourlab.TourLab");
    QApplication::setApplicationVersion(TOURLAB_VERSION);

    if (const auto style = valueOf(options, "-style")) {
        ui::setBaseStyle(QString::fromStdString(*style));
    }

    ui::MainWindow window;
    window.show();
    window.start(QString::fromStdString(instance));
    return QApplication::exec();
}

} // namespace tourlab::app
