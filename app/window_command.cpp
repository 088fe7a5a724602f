#include "app/window_command.hpp"

#include "core/library/problem.hpp"
#include "core/library/user_folders.hpp"
#include "ui/shell/main_window.hpp"

#include <QApplication>

#include <array>

namespace tourlab::app {
namespace {

/// Qt would abort with a page about plug-ins.
void checkForDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error("there is no display to open the window on; the commands in "
                                 "'tourlab --help' need none");
    }
#endif
}

} // namespace

int runWindow(const std::string& instance) {
    if (!instance.empty()) {
        locateInstance(instance, userTsplibFolder());
    }
    checkForDisplay();

    std::string name = "tourlab";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QApplication application(count, arguments.data());
    QApplication::setOrganizationName("tourlab");
    QApplication::setApplicationName("tourlab");
    QApplication::setApplicationDisplayName("TourLab");
    QApplication::setDesktopFileName("org.tourlab.TourLab");
    QApplication::setApplicationVersion(TOURLAB_VERSION);

    ui::MainWindow window;
    window.show();
    window.start(QString::fromStdString(instance));
    return QApplication::exec();
}

} // namespace tourlab::app
