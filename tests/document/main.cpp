#include <QCoreApplication>

#include <gtest/gtest.h>

// No QApplication, so any widget that the document made would abort the tests.
int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_NO_GLIB", "1"); // whose locks ThreadSanitizer cannot see
    const QCoreApplication application(argc, argv);
    QCoreApplication::setOrganizationName("tourlab-tests");
    return RUN_ALL_TESTS();
}
