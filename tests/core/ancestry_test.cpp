#include "core/ancestry/ancestry.hpp"
#include "core/evolution/presets.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"
#include "tests/support/random_settings.hpp"

#include <map>

namespace tourlab::test {
namespace {

/// A lane with changes on the way, run in a real race and traced.
struct TracedLane {
    static constexpr Generation last = 12;

    explicit TracedLane(std::uint64_t seed) {
        Random random(seed);
        instance = std::make_shared<const Instance>(randomInstance(8 + random.below(12), random));
        Settings settings = anySettings(random, 10);
        if (seed % 4 == 3) { // a population that soon converges, and grows
            settings = presetNamed("strongest").settings;
            settings.population = 3;
            settings.patience = 1;
            settings.largestPopulation = 40;
        }
        settings.generations = last;
        Race race(instance, {settings});
        for (const Generation generation : {Generation{3}, Generation{7}}) {
            race.runTo(generation);
            race.wait();
            settings.population = static_cast<std::uint32_t>(4 + random.below(12));
            settings.mutationRate = random.unit() / 2;
            race.change({settings});
        }
        race.runTo(last);
        race.wait();
        lane = laneOf(race.record(), 0);
        history = race.snapshot()->lanes.front()->history;
        ancestry = held(traceAncestry(instance, lane, {.generation = last}));
    }

    [[nodiscard]] EdgeSet edgesOf(TourView tour) const {
        return edgeSetOf(tour, instance->symmetric());
    }
    [[nodiscard]] const Ancestor& subject() const { return *ancestry.find(ancestry.subject.id); }

    std::shared_ptr<const Instance> instance;
    LaneRecord lane;
    History history;
    Ancestry ancestry;
};

PROPERTY(Ancestry, EndsInTheRacesOwnBestTourAndAccountsForEachGain) {
    const TracedLane traced(seed);
    const BestTour& best = *traced.history.bestTours().back();
    ASSERT_TRUE(traced.edgesOf(traced.subject().tour) == traced.edgesOf(best.tour));
    ASSERT_TRUE(reaches(traced.subject().cost, best.cost) &&
                reaches(best.cost, traced.subject().cost));
    const Cost first = traced.history.bestTours().front()->cost;
    for (const Credit& credit : traced.ancestry.credits) {
        const Cost gain = first - traced.history.bestAt(credit.generation)->cost;
        ASSERT_TRUE(std::abs(credit.total() - gain) <= 1e-6 * first);
        ASSERT_TRUE(std::ranges::min(credit.gains) >= 0);
    }
    ASSERT_TRUE(traced.ancestry.credits.back().generation == best.generation);
}

PROPERTY(Ancestry, AnEdgeComesFromTheOldestAncestorThatHandedItDown) {
    const TracedLane traced(seed);
    const Tour& tour = traced.subject().tour;
    for (std::size_t position = 0; position < tour.size(); ++position) {
        const auto edge = edgeKey(tour, position, traced.instance->symmetric());
        std::map<std::uint64_t, std::uint64_t> sources; // of the ancestors that have the edge
        for (const Ancestor& ancestor : traced.ancestry.ancestors) {
            if (!traced.edgesOf(ancestor.tour).contains(edge)) {
                continue;
            }
            std::uint64_t source = ancestor.creation.id;
            for (const auto& parent : ancestor.parents) {
                if (parent && sources.contains(parent->creation.id)) {
                    source = std::min(source, sources.at(parent->creation.id));
                }
            }
            sources[ancestor.creation.id] = source;
        }
        ASSERT_TRUE(traced.ancestry.edges.at(position).id ==
                    sources.at(traced.ancestry.subject.id));
    }
}

PROPERTY(Ancestry, EveryCrossoverInTheTreeHappenedAndCanBeMadeAgain) {
    const TracedLane traced(seed);
    std::map<Generation, std::vector<std::array<Tour, 2>>> pairs;
    for (LaneReplay replay(traced.instance, traced.lane);
         replay.run().generation() < TracedLane::last && replay.advance();) {
        const GenerationReport report = held(replay.run().report());
        for (const GenerationReport::Child& child : report.children) {
            pairs[report.generation].push_back(report.parentsOf(child, *traced.instance));
        }
    }
    for (const Ancestor& ancestor : traced.ancestry.ancestors) {
        if (ancestor.creation.cause != Cause::Crossover) {
            continue;
        }
        const Parents parents = held(traced.ancestry.crossedParents(ancestor));
        ASSERT_TRUE(
            std::ranges::any_of(pairs[ancestor.creation.generation], [&](const Parents& pair) {
                return pair[0] == parents[0] && (!ancestor.parents[1] || pair[1] == parents[1]);
            }));
        const Walkthrough walk({.instance = traced.instance,
                                .crossover = traced.lane.settings.crossover,
                                .parents = parents,
                                .options = ancestor.options,
                                .stream = ancestor.stream,
                                .sibling = ancestor.sibling});
        ASSERT_TRUE(traced.edgesOf(walk.trace().child) == traced.edgesOf(ancestor.tour));
    }
}

PROPERTY(Ancestry, LittleMemoryChangesNoAnswerAndAnyAncestorCanBeFoundAgain) {
    const TracedLane traced(seed);
    const Ancestry small = held(traceAncestry(traced.instance, traced.lane,
                                              {.generation = TracedLane::last, .mostBytes = 1}));
    ASSERT_TRUE(small.subject == traced.ancestry.subject && small.edges == traced.ancestry.edges);
    ASSERT_TRUE(small.credits.back().gains == traced.ancestry.credits.back().gains);

    const Ancestor& wanted =
        traced.ancestry.ancestors.at(Random(seed).below(traced.ancestry.ancestors.size()));
    const Ancestry found = held(traceAncestry(traced.instance, traced.lane,
                                              {.generation = wanted.creation.generation,
                                               .ancestor = wanted.creation.id,
                                               .mostBytes = 1}));
    ASSERT_TRUE(found.subject == wanted.creation &&
                found.find(wanted.creation.id)->tour == wanted.tour);
    ASSERT_TRUE(found.crossedParents(wanted) == traced.ancestry.crossedParents(wanted));
}

TEST(Ancestry, OnlyWhatIsSwitchedOnGetsCredit) {
    const auto gainers = [](const Settings& settings) {
        const Ancestry ancestry = held(traceAncestry(bundled("uniform50").instance,
                                                     {.settings = settings}, {.generation = 15}));
        std::vector<Cause> causes;
        std::ranges::copy_if(allCauses, std::back_inserter(causes),
                             [&](Cause cause) { return ancestry.credits.back().of(cause) > 0; });
        return causes;
    };
    EXPECT_THAT(gainers({.population = 30, .mutationRate = 0}), ElementsAre(Cause::Crossover));
    EXPECT_THAT(gainers({.crossover = "none", .population = 30, .mutationRate = 0.5}),
                ElementsAre(Cause::Mutation));
    EXPECT_THAT(gainers({.crossover = "none",
                         .population = 30,
                         .mutationRate = 0,
                         .search = {.moves = SearchMoves::TwoOpt}}),
                ElementsAre(Cause::LocalSearch));
}

TEST(Ancestry, HoldsFewerAncestorsInLessMemoryAndStopsWhenAsked) {
    const auto& instance = bundled("uniform50").instance;
    const LaneRecord lane{.settings = {.crossover = "erx", .population = 40}};
    const Ancestry whole = held(traceAncestry(instance, lane, {.generation = 100}));
    const Ancestry small =
        held(traceAncestry(instance, lane, {.generation = 100, .mostBytes = 20'000}));
    EXPECT_LT(small.ancestors.size(), whole.ancestors.size() / 2);

    std::stop_source stop;
    Generation reached = 0;
    const auto stopAtFive = [&](Generation generation) {
        reached = generation;
        if (generation == 5) {
            stop.request_stop();
        }
    };
    EXPECT_FALSE(traceAncestry(instance, lane, {.generation = 100, .onProgress = stopAtFive},
                               stop.get_token()));
    EXPECT_EQ(reached, 5U);
}

} // namespace
} // namespace tourlab::test
