#include "app/qt_parts.hpp"

#include "core/experiment/report_formats.hpp"
#include "core/library/problem.hpp"
#include "core/library/user_folders.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/widgets/style.hpp"

#include <QApplication>
#include <QFileOpenEvent>

#include <utility>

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

/// Does nothing unless the program is the portable archive's.
void setUpPortableArchive() {
#ifdef Q_OS_LINUX
    std::error_code ignored;
    const std::filesystem::path fontSettings =
        std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path() /
        "share/tourlab/fonts/fonts.conf";
    if (!exists(fontSettings, ignored)) {
        return;
    }
    if (qEnvironmentVariableIsEmpty("FONTCONFIG_FILE")) {
        qputenv("FONTCONFIG_FILE", fontSettings.c_str());
    }
    // On Wayland, Qt draws a title bar only with OpenGL, for which the archive has no plug-in.
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && !qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "xcb;wayland");
    }
#endif
}

/// macOS sends a file that is opened in the Finder as an event, not as an argument.
class FileOpenFilter : public QObject {
public:
    explicit FileOpenFilter(ui::MainWindow& window) : window_(window) {
        QCoreApplication::instance()->installEventFilter(this);
        connect(&window, &ui::MainWindow::resumed, this, [this] {
            resumed_ = true;
            openWaitingFile();
        });
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::FileOpen) {
            return false;
        }
        waiting_ = static_cast<QFileOpenEvent*>(event)->file();
        openWaitingFile();
        return true;
    }

private:
    /// Not before the last work has been resumed, which would replace it.
    void openWaitingFile() {
        if (resumed_ && !waiting_.isEmpty()) {
            window_.open(std::exchange(waiting_, {}));
        }
    }

    ui::MainWindow& window_;
    QString waiting_;
    bool resumed_ = false;
};

int runWindow(const std::string& instance, const QtOptions& options) {
    if (!instance.empty()) {
        locateInstance(instance, userTsplibFolder());
    }
    checkForDisplay(options);

    setUpPortableArchive();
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
    FileOpenFilter fileOpenFilter(window); // NOLINT(misc-const-correctness): events change it
    window.show();
    window.start(QString::fromStdString(instance));
    return QApplication::exec();
}

std::vector<ReportFigure> drawFigures(const Summary& summary) {
    setUpPortableArchive();
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    QtArguments arguments({"-platform", "offscreen"});
#else
    QtArguments arguments; // the native platform needs no display, and has the system's fonts
#endif
    const QApplication application(arguments.count(), arguments.values());
    ui::applyTheme(ui::Theme::light(), QApplication::font());
    return ui::reportFigures(summary);
}

} // namespace

QtParts qtParts() {
    return {.runWindow = runWindow, .drawFigures = drawFigures};
}

} // namespace tourlab::app
