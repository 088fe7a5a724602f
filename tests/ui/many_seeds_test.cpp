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
        type("generations", "10");
        type("population", "30");
        click("manySeeds");
        finishSeeds();
    }

    const ui::SeedWatcher& seeds() { return window().findChild<ui::RaceScreen*>()->seeds(); }

    void finishSeeds() {
        waitUntil([this] { return !seeds().busy(); });
    }

    std::vector<ui::Curve> bands(ui::Stroke stroke) {
        std::vector<ui::Curve> curves = find<ui::PlotView>("convergence").plot().curves;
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
    EXPECT_THAT(text("seedResult"),
                testing::StartsWith("Of 20 seeds, SCX wins 20, ERX 0 and GNX 0."));
    ASSERT_EQ(bands(ui::Stroke::Thin).size(), 3U);
    EXPECT_NEAR(bands(ui::Stroke::Thin).front().points.back().y(), medianFor(30), 1e-9);
    EXPECT_THAT(bands(ui::Stroke::Ghost), IsEmpty());

    type("population", "4");
    finishSeeds();
    EXPECT_NEAR(bands(ui::Stroke::Thin).front().points.back().y(), medianFor(4), 1e-9);
    EXPECT_NEAR(bands(ui::Stroke::Ghost).back().points.back().y(), medianFor(30), 1e-9);
    EXPECT_THAT(text("seedResult"),
                HasSubstr("(population 30 → 4, so unequal work): SCX is clearly worse"));

    click("newSeed");
    EXPECT_FALSE(seeds().busy());
    EXPECT_EQ(bands(ui::Stroke::Ghost).size(), 3U);
    click("manySeeds");
    EXPECT_THAT(bands(ui::Stroke::Thin), IsEmpty());
    EXPECT_FALSE(showing("seedResult"));
}

TEST_F(ManySeeds, ALaneThatAChangeCannotAffectGetsNoGhost) {
    type("gnx_cuts", "3");
    finishSeeds();
    EXPECT_EQ(bands(ui::Stroke::Ghost).size(), 1U);
    addLane("add_copy");
    finishSeeds();
    EXPECT_EQ(bands(ui::Stroke::Thin).size(), 4U);
}

TEST_F(ManySeeds, ADotRacesItsSeedAndEvaluationsCanBeTheAxis) {
    auto& strips = find<ui::PictureView>("seedStrips");
    strips.grab();
    ASSERT_EQ(strips.hotspots().size(), 60U);
    emit strips.picked(strips.hotspots().at(6).run);
    EXPECT_EQ(document().state().setup.common.seed, 7U);
    click("fullSpeed");
    settle();
    choose("along", "Evaluations");
    EXPECT_EQ(
        find<ui::PlotView>("convergence").plot().curves.back().points.back().x(),
        solve(opened().instance(), {.population = 30, .generations = 10, .seed = 7}).evaluations);
}

} // namespace
} // namespace tourlab::test
