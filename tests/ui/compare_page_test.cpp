#include "tests/ui/window_test.hpp"
#include "ui/steps/compare_page.hpp"

#include <QTabBar>

namespace tourlab::test {
namespace {

class CompareWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    void compare() {
        find<QTabBar>("stepperPages").setCurrentIndex(1);
        waitUntil([this] { return !window().findChild<ui::ComparePage*>()->busy(); });
        QCoreApplication::processEvents();
    }
};

TEST_F(CompareWindow, KeepsTheAnswerBackDuringPractice) {
    compare();
    EXPECT_TRUE(showing("scxChild"));
    trigger("practise");
    compare();
    EXPECT_FALSE(showing("scxChild") || showing("histograms"));
    EXPECT_THAT(text("compareNotice"), HasSubstr("give away"));
    trigger("practise");
    compare();
    EXPECT_TRUE(showing("scxChild") && !showing("compareNotice"));
}

TEST_F(CompareWindow, GivesEachOperatorItsOwnLookWhateverItsRow) {
    compare();
    trigger("compareERX");
    compare();
    const auto& rows = find<ui::Histograms>("histograms").rows();
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[1].look, ui::lookOf("gnx"));
}

} // namespace
} // namespace tourlab::test
