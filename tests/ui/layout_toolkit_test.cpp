#include "tests/ui/layout_audit.hpp"
#include "ui/paint/theme.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

#include <QApplication>
#include <QCheckBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QSpinBox>
#include <QSplitter>
#include <QTest>
#include <QToolButton>

#include <gmock/gmock.h>

#include <set>

namespace tourlab::test {
namespace {

using testing::IsEmpty;

class Toolkit : public testing::Test {
protected:
    void SetUp() override { scaleTo(1); }
    void TearDown() override { scaleTo(1); }

    static void scaleTo(double scale) {
        ui::applyTheme(ui::Theme::light(), QFontDatabase::systemFont(QFontDatabase::GeneralFont),
                       scale);
    }

    /// Shows `content` alone in the window.
    void show(QWidget* content, QSize size) {
        window_.setLayout(ui::makeRow({content}));
        window_.show();
        resize(size);
    }

    void resize(QSize size) {
        window_.resize(size);
        flush();
    }

    static void flush() {
        for (int round = 0; round < 8; ++round) {
            QCoreApplication::processEvents();
        }
    }

    QWidget& window() { return window_; }

private:
    QWidget window_;
};

class ToolStripTest : public Toolkit {
protected:
    void SetUp() override {
        Toolkit::SetUp();
        strip = new ui::ToolStrip;
        run = addButton("Run", ui::ToolStrip::essential);
        strip->addDivider();
        fast = addButton("Full speed", 50);
        strip->addDivider();
        seed = ui::makeSpinBox("seed", "Seed", {}, 0, 9999);
        strip->add(seed, 20);
        pin = addButton("Pin this run", 10);
        strip->addStretch();
        show(strip, {900, 40});
    }

    QToolButton* addButton(const QString& text, int priority) {
        return strip->add(ui::makeAction(strip, {"button", text, {}, "play"}),
                          Qt::ToolButtonTextBesideIcon, priority);
    }

    [[nodiscard]] auto dividers() const {
        return std::ranges::count_if(strip->findChildren<QFrame*>(), [](const QFrame* frame) {
            return frame->isVisible() && frame->property("role") == "divider";
        });
    }

    [[nodiscard]] QToolButton* more() const { return strip->findChild<QToolButton*>("more"); }

    ui::ToolStrip* strip = nullptr;
    QToolButton* run = nullptr;
    QToolButton* fast = nullptr;
    QToolButton* pin = nullptr;
    QSpinBox* seed = nullptr;
};

TEST_F(ToolStripTest, IsWholeAtEveryWidthAndScale) {
    for (const double scale : {1.0, 1.7}) {
        scaleTo(scale);
        flush();
        const int least = strip->minimumSizeHint().width();
        for (int width = strip->sizeHint().width(); width >= least; width -= 7) {
            resize({width, 80});
            ASSERT_EQ(strip->width(), width);
            ASSERT_THAT(layoutFaults(window()), IsEmpty()) << width;
            ASSERT_EQ(run->toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
            ASSERT_EQ(dividers(), int{fast->isVisible()} + int{seed->isVisible()}) << width;
        }
    }
}

TEST_F(ToolStripTest, DropsTextBeforeItemsAndTheLowestPriorityFirst) {
    resize({strip->sizeHint().width() - 20, 40});
    EXPECT_EQ(pin->toolButtonStyle(), Qt::ToolButtonIconOnly);
    EXPECT_EQ(fast->toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    EXPECT_FALSE(more()->isVisible());

    resize({strip->minimumSizeHint().width() + 55, 40});
    EXPECT_TRUE(fast->isVisible() && more()->isVisible());
    EXPECT_FALSE(pin->isVisible() || seed->isVisible());

    resize({900, 40});
    EXPECT_TRUE(pin->isVisible() && seed->isVisible() && !more()->isVisible());
    EXPECT_EQ(pin->toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    fast->setFocus();
    QTest::keyClick(fast, Qt::Key_Tab);
    EXPECT_EQ(window().focusWidget(), seed);
}

TEST_F(ToolStripTest, KeepsItemsUsableInThePopUp) {
    int pins = 0;
    QObject::connect(pin, &QToolButton::triggered, [&pins] { ++pins; });
    resize({strip->minimumSizeHint().width(), 40});
    QTest::keyClick(more(), Qt::Key_Space);
    QWidget* popUp = QApplication::activePopupWidget();
    ASSERT_NE(popUp, nullptr);
    EXPECT_THAT(layoutFaults(*popUp), IsEmpty());
    EXPECT_EQ(popUp->focusWidget(), fast);
    QTest::keyClick(fast, Qt::Key_Tab);
    QTest::keyClick(popUp->focusWidget(), Qt::Key_Up);
    EXPECT_EQ(seed->value(), 1);
    QTest::mouseClick(pin, Qt::LeftButton);
    EXPECT_EQ(pins, 1);
    EXPECT_FALSE(popUp->isVisible());
}

TEST_F(ToolStripTest, HidesItemsWithTheirDividers) {
    strip->setShown(fast, false);
    EXPECT_EQ(dividers(), 1);
    strip->setShown(seed, false);
    pin->defaultAction()->setVisible(false);
    EXPECT_EQ(dividers(), 0);
    EXPECT_EQ(strip->sizeHint().width(), run->width());
    EXPECT_EQ(strip->minimumSizeHint(), strip->sizeHint());
}

TEST_F(ToolStripTest, StandsStillWhileALabelCounts) {
    QLabel* count = ui::makeLabel();
    strip->add(count);
    std::set<int> widths;
    for (int generation = 100; generation < 300; ++generation) {
        count->setText(QString("Generation %1").arg(generation));
        ASSERT_THAT(layoutFaults(window()), IsEmpty());
        if (generation >= 210) {
            widths.insert(strip->sizeHint().width());
        }
    }
    EXPECT_LE(widths.size(), 2);
}

TEST_F(Toolkit, CardsWrapIntoTheRowsThatGiveTheLargestContent) {
    std::vector<QWidget*> cards(6);
    for (QWidget*& card : cards) {
        card = new QWidget;
        card->setMinimumSize(150, 60);
    }
    auto* grid = new ui::CardGrid;
    grid->setCards(cards);
    const auto rows = [&cards] {
        std::set<int> tops;
        for (const QWidget* card : cards) {
            if (card->isVisible()) {
                tops.insert(card->y());
            }
        }
        return tops.size();
    };
    show(grid, {1500, 250});
    EXPECT_EQ(rows(), 1);
    resize({1000, 700});
    EXPECT_EQ(rows(), 2);
    grid->setContentAspect(3);
    EXPECT_EQ(rows(), 3);
    grid->setContentAspect(0.2);
    resize({700, 200});
    EXPECT_EQ(rows(), 2) << "six do not fit side by side";
    EXPECT_THAT(layoutFaults(window()), IsEmpty());

    grid->setCards({cards[0], cards[1]});
    cards[0]->hide();
    flush();
    EXPECT_EQ(cards[1]->geometry(), grid->rect());
    EXPECT_FALSE(cards[5]->isVisible());
}

TEST_F(Toolkit, ASplitterKeepsItsSharesAndItsSidebar) {
    QLabel* sidebar = ui::makeLabel("The settings of the race");
    auto* left = new QWidget;
    auto* right = new QWidget;
    show(ui::makeSplitter("panes", "Panes", Qt::Horizontal, {{sidebar, 0}, {left, 2}, {right, 1}}),
         {800, 300});
    for (const double scale : {1.0, 2.0}) {
        scaleTo(scale);
        resize({static_cast<int>(900 * scale), 300});
        EXPECT_EQ(sidebar->width(), sidebar->sizeHint().width());
        EXPECT_NEAR(left->width(), 2 * right->width(), 3);
    }
}

TEST_F(Toolkit, ControlsFollowTheScale) {
    auto* strip = new ui::ToolStrip;
    auto* button = new QToolButton;
    auto* box = new QCheckBox;
    strip->add(button);
    strip->add(box);
    show(strip, {400, 100});
    const int tick = box->sizeHint().height();
    EXPECT_EQ(button->iconSize(), QSize(18, 18));
    scaleTo(2);
    flush();
    EXPECT_EQ(button->iconSize(), QSize(36, 36));
    EXPECT_NEAR(box->sizeHint().height(), 2 * tick, 4);
}

class Enlarge : public Toolkit {
protected:
    void SetUp() override {
        Toolkit::SetUp();
        map = ui::makePane(new QWidget, "the map");
        other = ui::makePane(new QWidget, "the other map");
        auto* maps = new QWidget;
        auto* grid = new QGridLayout(maps);
        grid->setContentsMargins({});
        grid->addWidget(map, 0, 0);
        grid->addWidget(other, 0, 1);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 2);

        chart = ui::makePane(new QWidget, "the chart");
        timeline = ui::makeLabel("Timeline");
        ui::keepWhenEnlarged(timeline);
        unused = new QWidget;
        auto* lower = new QWidget;
        auto* column = new QVBoxLayout(lower);
        column->addWidget(chart, 1);
        column->addWidget(unused);
        column->addWidget(timeline);
        unused->hide();
        show(ui::makeSplitter("panes", "Panes", Qt::Vertical, {{maps, 1}, {lower, 1}}), {800, 600});
    }

    static QAction& actionOf(const QWidget* pane) { return *pane->findChild<QAction*>("enlarge"); }

    QWidget* map = nullptr;
    QWidget* other = nullptr;
    QWidget* chart = nullptr;
    QWidget* timeline = nullptr;
    QWidget* unused = nullptr;
};

TEST_F(Enlarge, FillsTheWorkspaceButForWhatIsKeptAndRestoresExactly) {
    const std::vector before{map->geometry(), other->geometry(), chart->geometry()};
    EXPECT_FALSE(ui::restoreEnlarged(&window()));
    actionOf(map).trigger();
    flush();
    EXPECT_EQ(map->width(), 800);
    EXPECT_GT(map->height(), 530);
    EXPECT_TRUE(timeline->isVisible());
    EXPECT_THAT(layoutFaults(window()), IsEmpty());

    EXPECT_TRUE(ui::restoreEnlarged(&window()));
    flush();
    EXPECT_FALSE(actionOf(map).isChecked());
    EXPECT_FALSE(unused->isVisible());
    EXPECT_EQ((std::vector{map->geometry(), other->geometry(), chart->geometry()}), before);
}

TEST_F(Enlarge, TakesOnePaneAtATime) {
    actionOf(map).trigger();
    actionOf(chart).trigger();
    flush();
    EXPECT_TRUE(chart->isVisible() && actionOf(chart).isChecked());
    EXPECT_FALSE(map->isVisible() || actionOf(map).isChecked());
    actionOf(chart).trigger();
    EXPECT_TRUE(map->isVisible() && other->isVisible());
}

TEST_F(Enlarge, EndsWhenThePaneIsHiddenOrDeleted) {
    actionOf(other).trigger();
    other->hide();
    flush();
    EXPECT_TRUE(map->isVisible());
    actionOf(map).trigger();
    delete map;
    flush();
    EXPECT_TRUE(chart->isVisible());
    EXPECT_FALSE(ui::restoreEnlarged(&window()));
}

} // namespace
} // namespace tourlab::test
