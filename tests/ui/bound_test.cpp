#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"

namespace tourlab::test {
namespace {

class SlowBoundWindow : public WindowTest {
protected:
    void openPoints(std::size_t cities) {
        Random random(cities);
        std::string csv = "x,y\n";
        for (std::size_t city = 0; city < cities; ++city) {
            csv += std::to_string(random.below(1000)) + ',' + std::to_string(random.below(1000)) +
                   '\n';
        }
        open(scratch().write(std::to_string(cities) + ".csv", csv));
    }

    const ui::Plot& chart() { return find<ui::PlotView>("plot", "convergence").plot(); }
};

TEST_F(SlowBoundWindow, OwnDataGetsABoundThatIsNeverCalledAnOptimum) {
    openPoints(160);
    waitUntil([this] { return chart().level.has_value(); });
    raceTo(3);
    EXPECT_THAT(text("excess", "lane1"), testing::StartsWith("at most +"));
    EXPECT_THAT(message(), AllOf(HasSubstr("at most"), HasSubstr("above the best possible")));
    EXPECT_THAT((held(chart().level).label + chart().y.title).toStdString() + instanceFacts(),
                AllOf(HasSubstr("lower bound"), Not(HasSubstr("ptimum"))));

    openPoints(25);
    waitUntil([this] { return instanceFacts().find("proved optimum") != std::string::npos; });
    EXPECT_THAT(text("excess", "lane1"), testing::StartsWith("+"));
    EXPECT_EQ(opened().problem.optimum, std::nullopt); // or runs would stop at it
}

} // namespace
} // namespace tourlab::test
