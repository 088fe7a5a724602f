#include "tests/ui/window_test.hpp"
#include "ui/steps/compare_page.hpp"

namespace tourlab::test {
namespace {

class CompareWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    void compare() {
        clickTab("stepPages", 1);
        waitUntil([this] { return !window().findChild<ui::ChildrenView*>()->busy(); });
        QCoreApplication::processEvents();
    }

    std::string spread() {
        return find<ui::PictureView>("picture", "histograms").summary().toStdString();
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

TEST_F(CompareWindow, ComparesTheOperatorsOverAThousandCrossovers) {
    compare();
    EXPECT_EQ(text("cost", "scxChild"), "266");
    EXPECT_EQ(text("cost", "erxChild"), "323");
    EXPECT_EQ(text("cost", "gnxChild"), "326");
    EXPECT_THAT(find("histograms").accessibleName().toStdString(), HasSubstr("1,000 children"));
    EXPECT_THAT(spread(), testing::ContainsRegex("SCX.*always 266.*ERX.*mean.*GNX.*mean"));
}

TEST_F(CompareWindow, AnOperatorCanBeLeftOutAndAnotherBroughtIn) {
    compare();
    pickOperator("compared", "erx");
    pickOperator("compared", "pmx");
    compare();
    EXPECT_THAT(spread(), AllOf(testing::ContainsRegex("SCX.*GNX.*PMX"), Not(HasSubstr("ERX"))));
    EXPECT_TRUE(showing("pmxChild"));
}

} // namespace
} // namespace tourlab::test
