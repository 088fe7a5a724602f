#include <QApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_GLIB", "1"); // whose locks ThreadSanitizer cannot see
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    qunsetenv("DBUS_SESSION_BUS_ADDRESS");
    qunsetenv("TOURLAB_TSPLIB_DIR");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("tourlab-tests");
    QLocale::setDefault(QLocale(QLocale::English));
    return RUN_ALL_TESTS();
}
