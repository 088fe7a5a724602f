#include "core/analysis/statistics.hpp"
#include "core/evolution/solve.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/charts/picture.hpp"
#include "ui/charts/plot_view.hpp"

namespace tourlab::test {
namespace {

class ManySeeds : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        setInDrawer("generations", "10");
        setInDrawer("population", "30");
        launch(); // so that there is no earlier change to compare with
        click("manySeeds");
        finishSeeds();
    }

    const ui::SeedWatcher& seeds() { return window().findChild<ui::RaceScreen*>()->seeds(); }

    void finishSeeds() {
        waitUntil([this] { return !seeds().busy(); });
    }

    std::vector<ui::Curve> bands(ui::Stroke stroke) {
        std::vector<ui::Curve> curves = find<ui::PlotView>("plot", "convergence").plot().curves;
        std::erase_if(curves, [stroke](const ui::Curve& one) {
            return one.stroke != stroke || one.band.empty();
        });
        return curves;
    }

    /// Of SCX, as an excess.
    double medianFor(std::uint32_t population) {
        std::vector<double> costs;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            costs.push_back(solve(opened().instance(),
                                  {.population = population, .generations = 10, .seed = seed})
                                .best.cost);
        }
        std::ranges::sort(costs);
        return held(excessPercent(quantileOf(costs, 0.5), opened().problem.optimum));
    }
};

TEST_F(ManySeeds, TheBandFollowsASettingAndTheOneBeforeStaysAsAGhost) {
    EXPECT_THAT(message(),
                testing::StartsWith("Of 20 seeds (random starts), SCX wins 20, ERX 0 and GNX 0."));
    ASSERT_EQ(bands(ui::Stroke::Thin).size(), 3U);
    EXPECT_NEAR(bands(ui::Stroke::Thin).front().points.back().y(), medianFor(30), 1e-9);
    EXPECT_THAT(bands(ui::Stroke::Ghost), IsEmpty());

    setInDrawer("population", "4");
    finishSeeds();
    EXPECT_NEAR(bands(ui::Stroke::Thin).front().points.back().y(), medianFor(4), 1e-9);
    EXPECT_NEAR(bands(ui::Stroke::Ghost).back().points.back().y(), medianFor(30), 1e-9);
    EXPECT_THAT(message(), HasSubstr("(population 30 → 4, so unequal work): SCX is clearly worse"));

    trigger("newSeed");
    EXPECT_FALSE(seeds().busy());
    EXPECT_EQ(bands(ui::Stroke::Ghost).size(), 3U);
    click("manySeeds");
    EXPECT_THAT(bands(ui::Stroke::Thin), IsEmpty());
    EXPECT_THAT(message(), Not(HasSubstr("20 seeds")));
}

TEST_F(ManySeeds, ALaneThatAChangeCannotAffectGetsNoGhost) {
    ui::setSetting(document(), settingNamed("gnx_cuts"), 3U);
    finishSeeds();
    EXPECT_EQ(bands(ui::Stroke::Ghost).size(), 1U);
    pickOperator("addLane", "scx");
    finishSeeds();
    EXPECT_EQ(bands(ui::Stroke::Thin).size(), 4U);
}

TEST_F(ManySeeds, ADotRacesItsSeedAndEvaluationsCanBeTheAxis) {
    auto& strips = find<ui::PictureView>("picture", "populationChart");
    strips.grab();
    ASSERT_EQ(strips.hotspots().size(), 60U);
    emit strips.picked(strips.hotspots().at(6).run);
    EXPECT_EQ(document().state().setup.common.seed, 7U);
    trigger("fullSpeed");
    settle();
    trigger("againstEvaluations");
    EXPECT_EQ(
        find<ui::PlotView>("plot", "convergence").plot().curves.back().points.back().x(),
        solve(opened().instance(), {.population = 30, .generations = 10, .seed = 7}).evaluations);
}

} // namespace
} // namespace tourlab::test
