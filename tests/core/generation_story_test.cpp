#include "core/evolution/evolution.hpp"
#include "core/stepping/generation_story.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_settings.hpp"

#include <numeric>

namespace tourlab::test {
namespace {

/// One generation of a run, with the population as the run itself held it before and after.
struct ToldGeneration {
    ToldGeneration(std::uint64_t seed, std::uint32_t fewest, std::uint32_t most)
        : random(seed), instance(randomInstance(6 + random.below(9), random)) {
        size = fewest + static_cast<std::uint32_t>(random.below(most - fewest + 1));
        Settings settings = anySettings(random, size);
        settings.restartAfter = 0;
        Evolution run(instance, settings);
        for (std::size_t left = 1 + random.below(5); left > 0 && !run.converged(); --left) {
            before = populationOf(run);
            run.advance();
        }
        after = populationOf(run);
        meanAfter = run.meanCost();
        story =
            held(storyOf(instance, std::make_shared<const GenerationReport>(held(run.report()))));
    }

    [[nodiscard]] std::multiset<EdgeSet> populationOf(const Evolution& run) const {
        std::multiset<EdgeSet> tours;
        for (const Member& member : run.population()) {
            tours.insert(edgeSetOf(run.tour(member), instance.symmetric()));
        }
        return tours;
    }

    [[nodiscard]] std::multiset<EdgeSet> toursIn(const std::vector<Pile>& row) const {
        std::multiset<EdgeSet> tours;
        for (const Pile& pile : row) {
            tours.insert(edgeSetOf(pile.tour, instance.symmetric()));
        }
        return tours;
    }

    [[nodiscard]] const Scene& scene(Phase phase) const {
        return *std::ranges::find(story.scenes, phase, &Scene::phase);
    }

    Random random;
    Instance instance;
    std::uint32_t size = 0;
    std::multiset<EdgeSet> before;
    std::multiset<EdgeSet> after;
    Cost meanAfter = 0;
    GenerationStory story;
};

template <class Number>
Number sumOver(const std::vector<Pile>& row, Number Pile::* field) {
    return std::accumulate(row.begin(), row.end(), Number{},
                           [field](Number sum, const Pile& pile) { return sum + (pile.*field); });
}

PROPERTY(GenerationStory, ASmallPopulationIsShownTourForTour) {
    const ToldGeneration told(seed, 2, GenerationStory::mostTours);
    ASSERT_TRUE(told.toursIn(told.story.scenes.front().upper) == told.before);
    const Scene& last = told.story.scenes.back();
    ASSERT_TRUE(told.toursIn(last.phase == Phase::Survival ? last.upper : last.lower) ==
                told.after);

    const Scene& selection = told.scene(Phase::Selection);
    std::multiset<EdgeSet> pool;
    for (const GenerationReport::Child& child : told.story.report->children) {
        pool.insert(edgeSetOf(told.story.report->parents[child.parents[0]].tour,
                              told.instance.symmetric()));
    }
    ASSERT_TRUE(told.toursIn(selection.lower) == pool);
    for (const Flow& flow : selection.flows) {
        ASSERT_TRUE(selection.upper.at(flow.from).name == selection.lower.at(flow.to).name);
    }
}

PROPERTY(GenerationStory, EveryRowCountsTheWholePopulation) {
    const ToldGeneration told(seed, 2, 60);
    for (const Scene& scene : told.story.scenes) {
        ASSERT_TRUE(scene.phase == Phase::Crossover ||
                    sumOver(scene.upper, &Pile::count) == told.size);
        ASSERT_TRUE(scene.phase == Phase::Population ||
                    sumOver(scene.lower, &Pile::count) == told.size);
        ASSERT_TRUE(scene.lower.size() <= GenerationStory::mostTours);
        for (const Pile& pile : scene.lower) {
            ASSERT_TRUE(std::abs(pile.cost - told.instance.tourCost(pile.tour)) < 1e-6);
        }
    }
    const Scene& selection = told.scene(Phase::Selection);
    ASSERT_TRUE(std::ranges::is_sorted(selection.upper, {}, &Pile::cheapest));
    ASSERT_TRUE(sumOver(selection.upper, &Pile::copies) == told.size);
    ASSERT_TRUE(std::abs(sumOver(selection.upper, &Pile::expectedCopies) - told.size) < 1e-6);
    ASSERT_TRUE(sumOver(told.scene(Phase::Survival).upper, &Pile::children) ==
                told.story.childrenSurviving);
    ASSERT_TRUE(told.story.before.distinct ==
                std::set(told.before.begin(), told.before.end()).size());
    ASSERT_TRUE(told.story.after.distinct == std::set(told.after.begin(), told.after.end()).size());
    ASSERT_TRUE(std::abs(told.story.after.mean - told.meanAfter) < 1e-6);
}

PROPERTY(GenerationStory, SteppingIntoAPairMakesTheChildOnItsCard) {
    const ToldGeneration told(seed, 2, 30);
    const Problem problem{.instance = std::make_shared<const Instance>(told.instance)};
    const Scene& scene = told.scene(Phase::Crossover);
    for (std::size_t card = 0; card < scene.lower.size(); ++card) {
        const Pile& child = scene.lower[card];
        if (told.story.report->children.at(child.member).crossed) {
            const CrossoverCase setup = crossingOf(problem, *told.story.report, child.member);
            const auto same = [&](const Tour& one, const Tour& other) {
                return told.toursIn({{.tour = one}}) == told.toursIn({{.tour = other}});
            };
            ASSERT_TRUE(same(Walkthrough(setup).trace().child, child.tour));
            ASSERT_TRUE(same(setup.parents[0], scene.upper.at(scene.flows.at(2 * card).from).tour));
            ASSERT_TRUE(
                same(setup.parents[1], scene.upper.at(scene.flows.at((2 * card) + 1).from).tour));
        }
    }
}

TEST(GenerationStory, TheClassroomRunHasSomethingToShowInEachOfThePapersStages) {
    const Instance& instance = *bundled("ahmed7").instance;
    for (const CrossoverInfo& info : crossovers()) {
        Evolution run(instance, classroomSettings(instance, info.key));
        run.advance();
        const GenerationStory story =
            held(storyOf(instance, std::make_shared<const GenerationReport>(held(run.report()))));
        const auto is = [](Phase phase) { return testing::Field(&Scene::phase, phase); };
        EXPECT_THAT(story.scenes,
                    ElementsAre(is(Phase::Population), is(Phase::Selection), is(Phase::Crossover),
                                is(Phase::Survival), is(Phase::Mutation)));
        EXPECT_GT(story.leftOut, 0U) << info.key;
        EXPECT_GT(story.scenes.back().changed, 0U) << info.key;
    }
}

TEST(GenerationStory, AStalledRunIsAPileOfEqualsWhoseChildrenAreCopies) {
    const Instance& instance = *bundled("uniform50").instance;
    Evolution run(instance, {.mutationRate = 0});
    while (run.generation() < 150) {
        run.advance();
    }
    const GenerationStory story =
        held(storyOf(instance, std::make_shared<const GenerationReport>(held(run.report()))));
    ASSERT_EQ(story.scenes.front().upper.size(), 1U);
    EXPECT_EQ(story.scenes.front().upper.front().count, 200U);
    EXPECT_EQ(story.ofEqualParents, 200U);
    EXPECT_EQ(story.beatParents, 0U);
}

} // namespace
} // namespace tourlab::test
