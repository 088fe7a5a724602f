#include "core/evolution/evolution.hpp"
#include "core/evolution/solve.hpp"
#include "core/race/history_csv.hpp"
#include "core/race/pace.hpp"
#include "core/race/race_setup.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

std::shared_ptr<const RaceSnapshot> settled(const Race& race) {
    while (race.busy()) {
        std::this_thread::yield();
    }
    return race.snapshot();
}

RaceSetup smallRace() {
    return {.common = {.population = 30, .generations = 200}};
}

TEST(Race, GivesWhatSolveGivesAtAnyPace) {
    const auto& instance = bundled("oneway40").instance;
    const std::vector<Settings> lanes = smallRace().laneSettings();
    for (const Generation stride : {1U, 37U, 100'000U}) {
        Race race(instance, lanes);
        for (Generation target = stride; settled(race)->generation < 200; target += stride) {
            race.runTo(target);
        }
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            const History& history = race.snapshot()->lanes[lane]->history;
            EXPECT_EQ(history.samples().size(), 201U);
            EXPECT_EQ(history.bestAt(200)->tour, solve(*instance, lanes[lane]).best.tour);
        }
    }
}

TEST(Race, PausesEveryLaneAtOneGeneration) {
    RaceSetup setup = smallRace();
    setup.common.generations = 1'000'000'000;
    Race race(bundled("uniform50").instance, setup.laneSettings());
    race.runTo(setup.common.generations);
    while (race.horizon() < 50) {
        std::this_thread::yield();
    }
    race.runTo(0);
    const Generation horizon = race.horizon();
    const auto snapshot = settled(race);
    EXPECT_EQ(snapshot->generation, horizon);
    for (std::size_t lane = 0; lane < 3; ++lane) {
        EXPECT_EQ(snapshot->lanes[lane]->history.samples().back().generation, horizon);
        EXPECT_EQ(held(race.report(lane)).generation, horizon);
    }
}

TEST(Race, AChangeInMidRunCanBeReplayedFromItsGeneration) {
    const auto& instance = bundled("uniform50").instance;
    RaceSetup setup = smallRace();
    setup.common.generations = 1'000'000'000;
    const Settings before = setup.laneSettings()[1];
    Race race(instance, setup.laneSettings());
    race.runTo(setup.common.generations);
    while (race.horizon() < 20) {
        std::this_thread::yield();
    }
    setup.common.population = 44;
    race.change(setup.laneSettings());
    const SettingChange change = race.changes().at(1);
    race.runTo(change.generation + 30);
    const auto snapshot = settled(race);

    Evolution replay(*instance, before);
    while (replay.generation() < snapshot->generation) {
        if (replay.generation() == change.generation) {
            replay.change(withOverrides(before, {{change.key, change.value}}));
        }
        replay.advance();
    }
    EXPECT_EQ(replay.population().size(), 44U);
    EXPECT_EQ(snapshot->lanes[1]->history.samples().back().mean, replay.meanCost());
}

TEST(Race, ForgetsAChangeThatWasUndoneAndRefusesANewSeed) {
    RaceSetup setup = smallRace();
    Race race(bundled("ahmed7").instance, setup.laneSettings());
    race.runTo(5);
    settled(race);
    setup.common.mutationRate = 0.5;
    race.change(setup.laneSettings());
    EXPECT_EQ(race.changes().size(), 3U);
    race.change(smallRace().laneSettings());
    EXPECT_THAT(race.changes(), IsEmpty());
    setup.common.seed = 9;
    EXPECT_THAT(errorOf([&] { race.change(setup.laneSettings()); }), HasSubstr("seed"));
}

TEST(Race, CanBeDestroyedAtAnyMomentAndItsSnapshotLivesOn) {
    for (Generation reached = 0; reached < 12; ++reached) {
        std::shared_ptr<const RaceSnapshot> last;
        {
            Race race(bundled("uniform200").instance, smallRace().laneSettings());
            race.runTo(200);
            while (race.horizon() < reached) {
                std::this_thread::yield();
            }
            last = race.snapshot();
        }
        if (reached > 0) {
            EXPECT_EQ(tourFault(last->lanes[2]->history.bestAt(200)->tour, 200), std::nullopt);
        }
    }
}

TEST(History, StaysSmallOverAMillionGenerations) {
    History history;
    BestTour best{.tour = identityTour(5)};
    for (Generation generation = 0; generation <= 1'000'001; ++generation) {
        if (generation < 3000) {
            best.cost = 5000 - static_cast<Cost>(generation);
            best.generation = generation;
        }
        history.record({.generation = generation, .best = best.cost}, best);
    }
    EXPECT_LT(history.samples().size(), 23'000U);
    EXPECT_EQ(history.samples().back().generation, 1'000'001U);
    EXPECT_EQ(history.sampleAt(9'999).generation, 9'999U);
    EXPECT_EQ(history.bestTours().size(), 2048U);
    EXPECT_EQ(history.bestAt(7)->generation, 7U);
    EXPECT_EQ(history.bestAt(1'000'000)->generation, 2999U);
}

TEST(Pace, DoesNotDependOnTheFrameRate) {
    double generation = 0;
    for (int frame = 0; frame < 240; ++frame) {
        generation = pacedGeneration(generation, 1.0 / 60, 1);
    }
    EXPECT_NEAR(generation, pacedGeneration(0, 4, 1), 1e-6);
    EXPECT_NEAR(generation, 20, 1);
}

TEST(HistoryCsv, GivesEachGenerationTheSettingsThatMadeIt) {
    RaceSetup setup{.common = {.population = 10}, .lanes = {{}}};
    Race race(bundled("ahmed7").instance, setup.laneSettings());
    race.runTo(1);
    settled(race);
    setup.common.population = 12;
    race.change(setup.laneSettings());
    race.runTo(2);
    const std::string csv = writeHistoryCsv(*settled(race), race.changes(), 158);
    EXPECT_THAT(splitWords(csv),
                ElementsAre(testing::StartsWith("lane,generation,seconds,best,mean,"),
                            AllOf(testing::StartsWith("1,0,"), HasSubstr(",scx,10,")),
                            AllOf(testing::StartsWith("1,1,"), HasSubstr(",scx,10,")),
                            AllOf(testing::StartsWith("1,2,"), HasSubstr(",scx,12,"))));
}

TEST(Race, APauseHoldsALaneInMidGeneration) {
    Random random(1);
    // One generation of this would take minutes.
    Race race(std::make_shared<const Instance>(randomPoints(500, random)),
              {{.population = 4000, .brood = 1000}});
    race.wait();
    race.runTo(1);
    race.pause();
    race.wait();
    EXPECT_EQ(race.snapshot()->generation, 0U);
    EXPECT_EQ(race.horizon(), 1U);
}

TEST(Race, BeingHeldChangesNothing) {
    Random random(1);
    const auto instance = std::make_shared<const Instance>(randomPoints(300, random));
    const Settings settings{.population = 60, .generations = 1, .brood = 100};
    Race race(instance, {settings, settings});
    for (race.wait(); race.snapshot()->generation == 0; race.wait()) {
        race.runTo(1);
        race.pause();
    }
    Evolution alone(*instance, settings);
    alone.advance();
    EXPECT_EQ(race.snapshot()->lanes[1]->history.samples().back().mean, alone.meanCost());
}

} // namespace
} // namespace tourlab::test
