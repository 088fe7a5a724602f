#include "tests/ui/layout_audit.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"
#include "ui/widgets/style.hpp"

#include <QApplication>
#include <QCheckBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QSplitter>
#include <QTest>
#include <QToolButton>

#include <gmock/gmock.h>

#include <set>

namespace tourlab::test {
namespace {

using testing::IsEmpty;

class Panes : public testing::Test {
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

TEST_F(Panes, CardsWrapIntoTheRowsThatGiveTheLargestContent) {
    auto* grid = new ui::CardGrid;
    std::vector<QWidget*> cards(6);
    for (QWidget*& card : cards) {
        card = new QWidget;
        card->setMinimumSize(150, 60);
        grid->add(card);
    }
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

    std::ranges::for_each(cards, &QWidget::hide);
    cards[1]->show();
    flush();
    EXPECT_EQ(cards[1]->geometry(), grid->rect());
}

TEST_F(Panes, ControlsFollowTheScale) {
    auto* button = new QToolButton;
    auto* box = new QCheckBox;
    show(ui::makeBox(ui::makeRow({button, box})), {400, 100});
    const int tick = box->sizeHint().height();
    EXPECT_EQ(button->iconSize(), QSize(18, 18));
    scaleTo(2);
    flush();
    EXPECT_EQ(button->iconSize(), QSize(36, 36));
    EXPECT_NEAR(box->sizeHint().height(), 2 * tick, 4);
}

TEST_F(Panes, OnePaneAtATimeFillsTheStageAndAllIsRestoredExactly) {
    auto* map = new QWidget;
    auto* other = new QWidget;
    auto* chart = new QWidget;
    auto* unused = new QWidget;
    QLabel* timeline = ui::makeLabel("Timeline");
    QWidget* maps = ui::makeBox(ui::makeRow({map, other, unused}));
    QWidget* stage = ui::makeSplitter("panes", "Panes", Qt::Vertical, {{maps, 2}, {chart, 1}});
    unused->hide();
    show(ui::makeBox(ui::makeColumn({ui::asStage(stage), timeline})), {800, 600});
    const std::vector before{map->geometry(), other->geometry(), chart->geometry()};
    EXPECT_NEAR(map->height(), 2 * chart->height(), 3);
    EXPECT_FALSE(ui::restoreEnlarged(&window()));

    for (QWidget* pane : {chart, map}) {
        ui::enlarge(pane);
        flush();
        EXPECT_EQ(pane->size(), stage->size());
        EXPECT_TRUE(timeline->isVisible());
    }
    EXPECT_TRUE(ui::restoreEnlarged(&window()));
    flush();
    EXPECT_FALSE(unused->isVisible());
    EXPECT_EQ((std::vector{map->geometry(), other->geometry(), chart->geometry()}), before);
}

} // namespace
} // namespace tourlab::test
