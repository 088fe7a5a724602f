// What a newcomer sees first, and what the keyboard and a screen reader can reach.
#include "tests/ui/window_test.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/widgets/access.hpp"

#include <QAccessible>
#include <QChart>
#include <QTabBar>

namespace tourlab::test {
namespace {

class Access : public WindowTest {
protected:
    /// What can be clicked or typed in on the screen, with each tab as one.
    int controlsOnShow() {
        int count = 0;
        for (const QWidget* widget : window().centralWidget()->findChildren<QWidget*>()) {
            if (const auto* tabs = qobject_cast<const QTabBar*>(widget);
                tabs != nullptr && tabs->isVisible()) {
                for (int tab = 0; tab < tabs->count(); ++tab) {
                    count += tabs->isTabVisible(tab) ? 1 : 0;
                }
            }
            const auto is = [widget](const char* kind) { return widget->inherits(kind); };
            constexpr std::array kinds{"QAbstractButton", "QAbstractSpinBox", "QComboBox",
                                       "QLineEdit", "QSlider"};
            count += widget->isVisible() && std::ranges::any_of(kinds, is) ? 1 : 0;
        }
        return count;
    }

    static std::string spoken(QWidget& widget) {
        const QAccessibleInterface& reader = *QAccessible::queryAccessibleInterface(&widget);
        return (reader.text(QAccessible::Name) + ": " + reader.text(QAccessible::Description))
            .toStdString();
    }
};

TEST_F(Access, AFirstLaunchShowsFewControlsAndMostlyToursAndCurves) {
    double drawn = 0;
    for (const char* lane : {"lane1", "lane2", "lane3"}) {
        drawn += find("map", lane).width() * find("map", lane).height();
    }
    for (const char* chart : {"convergence", "populationChart"}) {
        const QRectF area = find<ui::PlotView>("plot", chart).chart()->plotArea();
        drawn += area.width() * area.height();
    }
    drawn /= window().centralWidget()->width() * window().centralWidget()->height();
    EXPECT_GT(drawn, 0.5);
    RecordProperty("drawn", std::to_string(drawn));
    for (const auto& [key, most] : {std::pair(Qt::Key_1, 25), {Qt::Key_2, 22}, {Qt::Key_3, 22}}) {
        press(key, Qt::ControlModifier);
        QCoreApplication::processEvents();
        EXPECT_LE(controlsOnShow(), most);
        RecordProperty(QKeySequence(key).toString().toStdString(), controlsOnShow());
    }
}

TEST_F(Access, TabGoesThroughTheRaceAsItIsLaidOut) {
    std::vector<std::string> stops;
    for (int presses = 0; presses < 40 && std::ranges::count(stops, "speed") == 0; ++presses) {
        press(Qt::Key_Tab);
        stops.push_back(QApplication::focusWidget()->objectName().toStdString());
    }
    const std::vector<std::string> chief{"laneName",
                                         "populationSlider",
                                         "mutation_rateSlider",
                                         "crossover_rateSlider",
                                         "manySeeds",
                                         "showSettings",
                                         "run",
                                         "speed"};
    std::erase_if(
        stops, [&chief](const std::string& stop) { return std::ranges::count(chief, stop) == 0; });
    EXPECT_EQ(std::ranges::count(stops, "laneName"), 3);
    stops.erase(std::ranges::unique(stops).begin(), stops.end());
    EXPECT_EQ(stops, chief);
}

TEST_F(Access, ArrowKeysMoveAmongCards) {
    press(Qt::Key_3, Qt::ControlModifier);
    QCoreApplication::processEvents();
    const QWidget* first = QApplication::focusWidget();
    press(Qt::Key_Right);
    EXPECT_EQ(QApplication::focusWidget(), &find("ask:tuning"));
    for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Left, Qt::Key_Up}) {
        press(key);
    }
    EXPECT_EQ(QApplication::focusWidget(), first);
}

TEST_F(Access, AScreenReaderGetsEachLanesCostAndASummaryOfEachFigure) {
    raceTo(10);
    EXPECT_THAT(spoken(find("cost", "lane2")), HasSubstr("ERX costs " + text("cost", "lane2")));
    EXPECT_THAT(spoken(find("map", "lane2")),
                AllOf(HasSubstr("ERX"), HasSubstr(text("cost", "lane2"))));
    for (const char* chart : {"convergence", "populationChart"}) {
        EXPECT_THAT(spoken(find("plot", chart)),
                    AllOf(HasSubstr("SCX goes from"), HasSubstr("GNX goes from")));
    }
}

} // namespace
} // namespace tourlab::test
