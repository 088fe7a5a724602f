#include "core/evolution/evolution.hpp"
#include "core/stepping/generation_story.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_settings.hpp"

#include <map>
#include <numeric>

namespace tourlab::test {
namespace {

/// One generation of a run, with the population as the run itself held it before and after.
struct ToldGeneration {
    ToldGeneration(std::uint64_t seed, std::uint32_t fewest, std::uint32_t most,
                   std::optional<Selection> selection = {})
        : random(seed), instance(randomInstance(6 + random.below(9), random)) {
        size = fewest + static_cast<std::uint32_t>(random.below(most - fewest + 1));
        Settings settings = anySettings(random, size);
        settings.restartAfter = 0;
        settings.selection = selection.value_or(settings.selection);
        Evolution run(instance, settings);
        for (std::size_t left = 1 + random.below(5); left > 0 && !run.converged(); --left) {
            before = populationOf(run);
            run.advance();
        }
        after = populationOf(run);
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
        ASSERT_TRUE(scene.phase == Phase::Population || scene.phase == Phase::Selection ||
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
}

/// A report that holds only what selection reads.
GenerationReport reportOfCosts(const std::vector<Cost>& costs, const Settings& settings) {
    GenerationReport report{.generation = 1, .settings = settings, .parents = {}, .children = {}};
    for (const Cost cost : costs) {
        report.parents.emplace_back().cost = cost;
    }
    return report;
}

PROPERTY(SelectionDraws, AreThePoolOfTheRunAndEachPointerLiesInItsToursSector) {
    const ToldGeneration told(seed, 2, 60);
    const GenerationReport& report = *told.story.report;
    const std::vector<Draw> draws = selectionDraws(report);
    std::vector<double> edges{0};
    for (const GenerationReport::Parent& parent : report.parents) {
        edges.push_back(edges.back() + (parent.expectedCopies / told.size));
    }
    std::vector<std::uint32_t> drawn;
    std::vector<std::uint32_t> pool;
    const bool even = infoOf(report.settings.selection).sampling == Sampling::Remainder;
    ASSERT_EQ(draws.size(), told.size);
    for (std::uint32_t place = 0; place < told.size; ++place) {
        const Draw& draw = draws[place];
        drawn.push_back(draw.tour);
        pool.push_back(report.children[place].parents[0]);
        ASSERT_TRUE(edges[draw.tour] - 1e-9 < draw.pointer &&
                    draw.pointer < edges[draw.tour + 1] + 1e-9);
        ASSERT_TRUE(!even ||
                    std::abs(((draw.pointer - draws[0].pointer) * told.size) - place) < 1e-9);
    }
    if (even) {
        std::ranges::sort(pool); // which undoes its shuffle
    }
    ASSERT_EQ(drawn, pool);

    const Scene& scene = told.scene(Phase::Selection);
    for (std::size_t card = 0; card < scene.lower.size(); ++card) {
        const Draw& draw = draws.at(card * told.story.drawStep);
        ASSERT_TRUE(scene.lower[card].member == draw.tour);
        ASSERT_TRUE(told.story.draws.at(card).contestants == draw.contestants);
    }
}

PROPERTY(SelectionDraws, TheFirstOfTheCheapestContestantsWins) {
    Random random(seed);
    std::vector<Cost> costs(2 + random.below(20));
    std::ranges::generate(costs, [&] { return static_cast<Cost>(random.below(5)); });
    const auto size = static_cast<std::uint32_t>(1 + random.below(random.chance(0.2) ? 100 : 4));
    for (const Draw& draw : selectionDraws(reportOfCosts(
             costs, {.seed = seed, .selection = Selection::Tournament, .tournamentSize = size}))) {
        ASSERT_EQ(draw.contestants.size(), size);
        ASSERT_EQ(std::ranges::min(draw.contestants, {}, [&](auto tour) { return costs[tour]; }),
                  draw.tour);
    }
}

TEST(SelectionDraws, EverySeatingOfATournamentIsEquallyLikelyEvenWithTies) {
    GenerationReport report = reportOfCosts({5, 3, 5, 9}, {.selection = Selection::Tournament});
    std::map<std::vector<std::uint32_t>, double> counts;
    for (report.settings.seed = 1; report.settings.seed <= 8'000; ++report.settings.seed) {
        for (const Draw& draw : selectionDraws(report)) {
            ++counts[draw.contestants];
        }
    }
    ASSERT_EQ(counts.size(), 64U);
    double chiSquared = 0;
    for (const auto& [seating, count] : counts) {
        chiSquared += (count - 500) * (count - 500) / 500;
    }
    EXPECT_LT(chiSquared, 103.4); // exceeded once in 1,000 with 63 degrees of freedom
}

PROPERTY(GenerationStory, UnderRankSelectionAPilesRanksGiveItsShare) {
    const ToldGeneration told(seed, 2, GenerationStory::mostTours, Selection::Rank);
    for (const Pile& pile : told.scene(Phase::Selection).upper) {
        const double middle = (pile.ranks[0] + pile.ranks[1]) / 2.0;
        ASSERT_NEAR(pile.expectedCopies, 2 * (told.size - middle + 0.5) / told.size, 1e-9);
    }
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
