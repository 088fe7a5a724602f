#include "app/qt_arguments.hpp"
#include "tests/app/program.hpp"

#include <QApplication>

#include <functional>
#include <map>
#include <utility>

namespace tourlab::test {
namespace {

Outcome runWithQt(const std::vector<std::string>& arguments) {
    return runProgram(arguments, app::qtParts());
}

/// Runs the program with no display, and with none of the user's own files.
class WindowCommand : public testing::Test {
protected:
    void SetUp() override {
        for (const char* name :
             {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "DBUS_SESSION_BUS_ADDRESS"}) {
            setVariable(name, {});
        }
        setVariable("XDG_DATA_HOME", scratch_.path("data").c_str());
        setVariable("XDG_CONFIG_HOME", scratch_.path("preferences").c_str());
        setVariable("QT_NO_GLIB", "1"); // whose locks ThreadSanitizer cannot see
    }

    void TearDown() override {
        for (const auto& [name, value] : before_) {
            assign(name.c_str(), value);
        }
    }

    /// Has `look` called once the next application's event loop runs, and then ends that loop.
    static void whenRunning(std::function<void()> look) {
        static std::function<void()> pending;
        pending = std::move(look);
        qAddPreRoutine([] {
            if (const std::function<void()> once = std::exchange(pending, {})) {
                QMetaObject::invokeMethod(
                    QCoreApplication::instance(),
                    [once] {
                        once();
                        QCoreApplication::exit(0);
                    },
                    Qt::QueuedConnection);
            }
        });
    }

private:
    static void assign(const char* name, const QByteArray& value) {
        value.isNull() ? qunsetenv(name) : qputenv(name, value);
    }

    void setVariable(const char* name, const QByteArray& value) {
        before_[name] = qgetenv(name);
        assign(name, value);
    }

    Scratch scratch_;
    std::map<std::string, QByteArray> before_;
};

TEST_F(WindowCommand, HandsQtItsOptions) {
    std::string platform;
    bool reversed = false;
    whenRunning([&] {
        platform = QApplication::platformName().toStdString();
        reversed = QApplication::isRightToLeft();
    });
    const Outcome outcome =
        runWithQt({"-style=fusion", "ahmed7", "-platform", "offscreen", "--reverse"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(platform, "offscreen");
    EXPECT_TRUE(reversed);
}

#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
TEST_F(WindowCommand, SaysSoWhenThePlatformHasNoDisplay) {
    EXPECT_THAT(runWithQt({"-style", "fusion"}).err, HasSubstr("no display"));
    EXPECT_THAT(runWithQt({"-platform", "offscreen", "-platform", "xcb"}).err,
                HasSubstr("no display"));
}
#endif

TEST_F(WindowCommand, QtsOptionsNeedTheirValuesAndSuitNoCommand) {
    for (const auto& [arguments, cause] : std::map<std::vector<std::string>, std::string>{
             {{"-platform"}, "-platform needs a value"},
             {{"-platform", "offscreen", "info", "ahmed7"}, "-platform is for the window"},
             {{"info", "ahmed7", "-reverse"}, "-reverse"}}) {
        const Outcome outcome = runWithQt(arguments);
        EXPECT_EQ(outcome.status, 2) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

TEST_F(WindowCommand, TellsAMissingFileFromAMistypedCommand) {
    EXPECT_EQ(runWithQt({"no-such-instance"}).status, 1);
    EXPECT_THAT(runWithQt({"slove", "ahmed7"}).err, HasSubstr("\"slove\" is not a command"));
    EXPECT_THAT(runWithQt({"ahmed7", "extra"}).err, Not(HasSubstr("is not a command")));
}

TEST_F(WindowCommand, AReportHasFiguresWithNoDisplay) {
    const Scratch folder;
    runWithQt(
        {"experiment", "circle30", "--output", folder.path(), "--runs", "2", "--generations", "5"});
    EXPECT_THAT(runWithQt({"report", folder.path(), "--format", "html"}).out,
                HasSubstr("src=\"data:image/svg+xml"));
}

TEST(QtOptions, AValueIsNeverTakenForAnOptionOrACommand) {
    std::vector<std::string> words{"-title", "-platform", "a.tsp",   "-name",
                                   "info",   "--",        "-reverse"};
    const app::QtOptions options =
        app::takeQtOptions(words, [](const std::string& word) { return word == "info"; });
    EXPECT_THAT(words, ElementsAre("a.tsp", "--", "-reverse"));
    EXPECT_EQ(app::valueOf(options, "-name"), "info");
    EXPECT_EQ(app::valueOf(options, "-platform"), std::nullopt);
}

} // namespace
} // namespace tourlab::test
