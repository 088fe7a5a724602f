#include "tests/ui/layout_audit.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>

#include <gmock/gmock.h>

namespace tourlab::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class LayoutAudit : public testing::Test {
protected:
    void SetUp() override {
        window_.resize(400, 300);
        window_.show();
    }

    /// Takes the widget's own size where `size` has none.
    QWidget* put(QWidget* widget, QPoint corner = {}, QSize size = {}) {
        widget->setParent(&window_);
        widget->show();
        widget->setGeometry({corner, size.isValid() ? size : widget->sizeHint()});
        return widget;
    }

    std::vector<std::string> faults() { return layoutFaults(window_); }

    std::vector<std::string> faultsAt(QSize size, QWidget* widget) {
        const std::unique_ptr<QWidget> owner(put(widget, {}, size));
        return faults();
    }

private:
    QWidget window_;
};

TEST_F(LayoutAudit, PassesWholeWidgetsAndIgnoresHiddenOnes) {
    put(ui::makeLabel("Population"));
    put(new QPushButton("Run"), {0, 100});
    put(new QPushButton, {0, 100}, {2, 2})->hide();
    EXPECT_THAT(faults(), IsEmpty());
}

TEST_F(LayoutAudit, FindsTextThatIsClipped) {
    const auto clipped = ElementsAre(HasSubstr("clipped"));
    EXPECT_THAT(faultsAt({30, 40}, ui::makeLabel("Mutation rate")), clipped);
    EXPECT_THAT(faultsAt({30, 40}, new QPushButton("Full speed")), clipped);
    EXPECT_THAT(faultsAt({90, 20}, ui::makeParagraph("Each parent offers its next city")), clipped);
    EXPECT_THAT(faultsAt({90, 200}, ui::makeParagraph("Each parent offers its next city")),
                IsEmpty());
    EXPECT_THAT(
        faultsAt({90, 50}, ui::makeTabs("tabs", "View", {"Steps", "Compare", "Generation"})),
        clipped);
    EXPECT_THAT(faultsAt({50, 50}, ui::makeComboBox("box", "Measure", "Help", {"Better children"})),
                clipped);
    EXPECT_THAT(faultsAt({45, 50}, ui::makeSpinBox("box", "Seed", "Help", 1'000'000, 2'000'000)),
                clipped);
}

TEST_F(LayoutAudit, FindsASentenceThatNoSizeOfTypeCanFit) {
    const auto label = [] {
        auto* fitted = new ui::FittedLabel("sentence", {});
        fitted->setText("Each parent offers its next city, and the cheaper edge wins");
        return fitted;
    };
    EXPECT_THAT(faultsAt({200, 60}, label()), IsEmpty());
    EXPECT_THAT(faultsAt({60, 20}, label()), ElementsAre(HasSubstr("clipped")));
}

TEST_F(LayoutAudit, LetsALabelElideButNotVanish) {
    const auto label = [] {
        auto* elided = new ui::ElidedLabel;
        elided->setText("Sequential constructive crossover");
        return elided;
    };
    EXPECT_THAT(faultsAt({80, 40}, label()), IsEmpty());
    EXPECT_THAT(faultsAt({4, 40}, label()), ElementsAre(HasSubstr("clipped")));
}

TEST_F(LayoutAudit, FindsWhatAnAncestorCutsOffUnlessScrollingReachesIt) {
    auto* frame = new QWidget;
    (new QPushButton("Run", frame))->move(90, 0);
    EXPECT_THAT(faultsAt({100, 100}, frame), ElementsAre(HasSubstr("cut off")));

    const auto scroller = [](const QString& text) {
        auto* column = new QVBoxLayout;
        column->addSpacing(500);
        column->addWidget(new QPushButton(text));
        return ui::makeScroller(column);
    };
    EXPECT_THAT(faultsAt({150, 100}, scroller("Run")), IsEmpty());
    EXPECT_THAT(faultsAt({150, 100}, scroller("Far too wide, and it cannot scroll sideways")),
                ElementsAre(HasSubstr("cut off")));
}

TEST_F(LayoutAudit, FindsOverlapsAndWhatLiesOutsideTheWindow) {
    put(new QPushButton("Run"));
    put(new QPushButton("Step"), {10, 10});
    put(new QPushButton("Reset"), {390, 100});
    EXPECT_THAT(faults(), ElementsAre(HasSubstr("overlaps"), HasSubstr("outside the window")));
}

TEST_F(LayoutAudit, FindsControlsAndMapsWithoutAName) {
    const auto nameless = ElementsAre(HasSubstr("no accessible name"));
    EXPECT_THAT(faultsAt({200, 200}, new QPushButton), nameless);
    EXPECT_THAT(faultsAt({200, 200}, new QSpinBox), nameless);
    EXPECT_THAT(faultsAt({200, 200}, new ui::TourMap), nameless);
    EXPECT_THAT(faultsAt({200, 200}, ui::makeSlider("speed", "Speed", {})),
                ElementsAre(HasSubstr("no tooltip")));
}

} // namespace
} // namespace tourlab::test
