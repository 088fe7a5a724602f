#include "tests/ui/window_test.hpp"
#include "ui/document/race_result.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/coastline.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QPainter>

namespace tourlab::test {
namespace {

class RaceEnd : public WindowTest {
protected:
    BestTour bestOf(std::size_t lane) {
        return *race().snapshot()->lanes.at(lane)->history.bestTours().back();
    }

    std::string resultAgainst(const Tour& byHand) {
        ui::OpenInstance drawn = opened();
        drawn.handTour = byHand;
        return ui::resultText(*race().snapshot(),
                              ui::nameLanes(document().state().setup.laneSettings()), drawn,
                              drawn.problem.optimum)
            .toStdString();
    }

    /// Whether the map of the open instance shades a place as land.
    bool onLand(double latitude, double longitude) {
        QImage map(800, 800, QImage::Format_RGB32);
        map.fill(Qt::white);
        QPainter painter(&map);
        ui::paintLand(painter, map.rect(), opened(), {}, ui::Theme::light());
        const ui::MapTransform transform(opened().layout, map.rect());
        const Projection projection(opened().instance().metric(), opened().instance().points());
        const QPointF spot = transform(projection.onMap({.x = latitude, .y = longitude}));
        return map.pixelColor(spot.toPoint()) != Qt::white;
    }
};

TEST_F(RaceEnd, SaysWhoWonInTheFiguresOfTheCards) {
    raceTo(10);
    EXPECT_THAT(message(), HasSubstr("SCX wins"));
    EXPECT_THAT(message(), HasSubstr(ui::costText(bestOf(0).cost).toStdString()));
    for (const char* lane : {"lane1", "lane2", "lane3"}) {
        EXPECT_THAT(message(), HasSubstr(text("excess", lane).substr(1)));
    }
    EXPECT_EQ(text("otherRemedy"), "Try 20 seeds");
    EXPECT_EQ(text("remedy"), "Why does one win?");
    click("toStart");
    settle();
    EXPECT_THAT(message(), Not(HasSubstr("wins")));
}

TEST_F(RaceEnd, PlacesATourByHand) {
    raceTo(10);
    EXPECT_THAT(resultAgainst(opened().problem.optimalTour), HasSubstr("you beat the machine"));
    EXPECT_THAT(resultAgainst(bestOf(0).tour), HasSubstr("Your own tour ties with SCX."));
    const bool erxAhead = bestOf(1).cost < bestOf(2).cost;
    EXPECT_THAT(resultAgainst(bestOf(erxAhead ? 1 : 2).tour),
                HasSubstr(erxAhead ? "and beats GNX." : "and beats ERX."));
    EXPECT_THAT(resultAgainst(tourOf({1, 2, 3})), Not(HasSubstr("our own tour")));
}

TEST_F(RaceEnd, NamesATie) {
    open("ahmed7");
    raceTo(30);
    EXPECT_THAT(message(), AllOf(HasSubstr("tie with"), HasSubstr("the optimum")));
}

TEST_F(RaceEnd, PlacesOnTheEarthHaveTheirUnitAndACoast) {
    open("europe38");
    raceTo(2);
    EXPECT_THAT(message(), HasSubstr(" km,"));
    EXPECT_TRUE(onLand(47, 2));  // France
    EXPECT_FALSE(onLand(56, 3)); // the North Sea
}

TEST_F(RaceEnd, OnlyTheEdgesThatAnImprovementBroughtFlash) {
    auto& map = find<ui::TourMap>("map", "lane1");
    const Tour best = opened().problem.optimalTour;
    Tour worse = best;
    std::reverse(worse.begin() + 10, worse.begin() + 30);
    const auto show = [&map](const Tour& tour) {
        ui::TourScene scene = map.scene();
        scene.tour = std::make_shared<const Tour>(tour);
        map.setScene(scene);
        return std::vector(map.flashingEdges().begin(), map.flashingEdges().end());
    };
    show(worse);
    EXPECT_THAT(show(best), IsEmpty());
    trigger("motion");
    EXPECT_THAT(show(worse), IsEmpty());
    EXPECT_THAT(show(best), ElementsAre(Edge{best[9], best[10]}, Edge{best[29], best[30]}));
}

} // namespace
} // namespace tourlab::test
