#include "core/formats/tour_file.hpp"
#include "core/lessons/glossary.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/widgets/style.hpp"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QTextBrowser>

namespace tourlab::test {
namespace {

using Shell = WindowTest;

TEST_F(Shell, ThePickerOpensABundledInstance) {
    choose("instancePicker", "ahmed7");
    settle();
    EXPECT_EQ(instanceName(), "ahmed7");
    EXPECT_THAT(instanceFacts(), AllOf(HasSubstr("one-way costs"), HasSubstr("optimum 158"),
                                       HasSubstr("schematic")));
    open("uniform1000");
    EXPECT_THAT(instanceFacts(), Not(HasSubstr("optimum")));
    EXPECT_EQ(text("excess", "lane1"), "");
}

TEST_F(Shell, AFileOpensFromTheMenuAndIsRemembered) {
    triggerWithFile("open", scratch().write("a&b.tsp", squareFile()));
    settle();
    EXPECT_EQ(instanceName(), "square");
    launch();
    EXPECT_EQ(instanceName(), "square");

    open("grid64");
    const QList<QAction*> recent = window().findChild<QMenu*>("recentFiles")->actions();
    ASSERT_EQ(recent.size(), 1);
    EXPECT_EQ(recent[0]->text(), "a&&b.tsp");
    recent[0]->trigger();
    settle();
    EXPECT_EQ(instanceName(), "square");
}

TEST_F(Shell, ADroppedFileOpens) {
    QMimeData data;
    data.setUrls(
        {QUrl::fromLocalFile(QString::fromStdString(scratch().write("a.tsp", squareFile())))});
    QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &enter);
    ASSERT_TRUE(enter.isAccepted());
    QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &drop);
    settle();
    EXPECT_EQ(instanceName(), "square");
}

TEST_F(Shell, ABadFileIsExplainedAndTheRaceStays) {
    raceTo(5);
    open(scratch().write("bad.tsp",
                         "DIMENSION: 1\nEDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 0 x\n"));
    EXPECT_THAT(message(), HasSubstr("bad.tsp, line 4: \"x\" is not a number"));
    EXPECT_EQ(instanceName(), "uniform50");
    EXPECT_EQ(race().generation(), 5U);
    click("dismiss");
    EXPECT_THAT(message(), HasSubstr("SCX wins"));
}

TEST_F(Shell, ABadFileAtLaunchLeavesTheWorkOfLastTime) {
    open("grid64");
    launch(QString::fromStdString(scratch().write("bad.tsp", "")));
    EXPECT_THAT(message(), HasSubstr("bad.tsp: The file is empty"));
    EXPECT_EQ(instanceName(), "grid64");
}

TEST_F(Shell, ATourFileBecomesTheOverlayOfTheRaceInHand) {
    raceTo(5);
    open(scratch().write("a.tour", writeTour(*bundled("uniform50").instance, identityTour(50))));
    EXPECT_EQ(opened().overlay, identityTour(50));
    EXPECT_TRUE(find<ui::TourMap>("map", "lane1").scene().overlay);
    EXPECT_EQ(race().generation(), 5U);
}

TEST_F(Shell, ANameThatLooksLikeMarkupStaysText) {
    open(scratch().write("a.tsp", squareFile("<h1>big</h1>")));
    EXPECT_THAT(message(), HasSubstr("<h1>big</h1>"));
    trigger("showHelp"); // which makes every screen
    for (const QLabel* label : window().findChildren<QLabel*>()) {
        const bool markup = label->textFormat() == Qt::RichText && !label->text().contains("<h1>");
        EXPECT_TRUE(label->textFormat() == Qt::PlainText || markup) << label->text().toStdString();
    }
}

TEST_F(Shell, EveryDropDownListCanShowAScrollBar) {
    click("showSettings");
    const QList<QComboBox*> boxes = window().findChildren<QComboBox*>();
    ASSERT_FALSE(boxes.isEmpty());
    for (const QComboBox* box : boxes) {
        EXPECT_EQ(box->view()->verticalScrollBarPolicy(), Qt::ScrollBarAsNeeded)
            << box->objectName().toStdString();
    }
}

TEST_F(Shell, HelpFindsATermListsTheKeysAndRunsAnotherScreensCommand) {
    const auto entry = [this] {
        return find<QTextBrowser>("helpText").toPlainText().toStdString();
    };
    trigger("showKeys");
    EXPECT_THAT(entry(), AllOf(HasSubstr("Space"), HasSubstr("Practice"), HasSubstr("Ctrl+4")));
    QTest::keyClicks(&find("helpSearch"), "gnx");
    EXPECT_THAT(entry(), testing::StartsWith("GNX\n"));
    find<QLineEdit>("helpSearch").clear();
    QTest::keyClicks(&find("helpSearch"), "seed");
    EXPECT_THAT(entry(), HasSubstr(termNamed("seed")->paragraphs.front()));
    type("helpSearch", "practice steps >");
    EXPECT_TRUE(document().state().step.practising);
    EXPECT_TRUE(showing("steps"));
}

TEST_F(Shell, TheThemeIsAppliedAndRemembered) {
    const auto groundIsDark = [this] {
        return find("map", "lane1").grab().toImage().pixelColor(1, 1).lightness() < 128;
    };
    trigger("darkTheme");
    EXPECT_TRUE(groundIsDark());
    ui::applyTheme(ui::Theme::light(), QApplication::font());
    launch();
    EXPECT_TRUE(groundIsDark());
    trigger("lightTheme");
    EXPECT_FALSE(groundIsDark());
}

} // namespace
} // namespace tourlab::test
