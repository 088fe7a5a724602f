#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solver.hpp"
#include "core/relaxation/one_tree.hpp"
#include "core/search/local_search.hpp"
#include "core/search/nearest_neighbour.hpp"
#include "core/search/segment_ring.hpp"
#include "core/support/worker_pool.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

/// Improves until a pass over every city finds nothing, which don't-look bits alone do not promise.
Tour localOptimum(const Instance& instance, Random& random, SearchMoves moves) {
    Tour tour = randomTour(instance.size(), random);
    LocalSearch search(instance);
    for (Cost before = instance.tourCost(tour) + 1; instance.tourCost(tour) < before;) {
        before = instance.tourCost(tour);
        search.improve(tour, {.moves = moves, .neighbours = NeighbourLists::longest});
    }
    return tour;
}

PROPERTY(LocalSearch, EveryKindKeepsATourAndNeverMakesItDearer) {
    Random random(seed);
    const Instance instance = randomInstance(1 + random.below(40), random);
    LocalSearch search(instance);
    for (const auto moves :
         {SearchMoves::TwoOpt, SearchMoves::OrOpt, SearchMoves::ThreeOpt, SearchMoves::All}) {
        Tour tour = randomTour(instance.size(), random);
        for (int pass = 0; pass < 3; ++pass) {
            const Cost before = instance.tourCost(tour);
            search.improve(tour, {.moves = moves});
            ASSERT_TRUE(!tourFault(tour, instance.size()) && tour.front() == 0U);
            ASSERT_TRUE(instance.tourCost(tour) <= before);
        }
    }
}

PROPERTY(LocalSearch, TwoOptLeavesNoImprovingReversal) {
    Random random(seed);
    const Instance instance = randomPoints(4 + random.below(20), random);
    const Tour best = localOptimum(instance, random, SearchMoves::TwoOpt);
    for (std::size_t begin = 1; begin < best.size(); ++begin) {
        for (std::size_t length = 2; begin + length <= best.size(); ++length) {
            Tour other = best;
            std::ranges::reverse(std::span(other).subspan(begin, length));
            ASSERT_TRUE(instance.tourCost(other) >= instance.tourCost(best));
        }
    }
}

PROPERTY(LocalSearch, ThreeOptLeavesNoImprovingExchangeOnAsymmetricCosts) {
    Random random(seed);
    const Instance instance = randomMatrix(3 + random.below(12), random);
    const Tour best = localOptimum(instance, random, SearchMoves::ThreeOpt);
    for (std::ptrdiff_t first = 1; first < std::ssize(best); ++first) {
        for (std::ptrdiff_t second = first + 1; second < std::ssize(best); ++second) {
            for (std::ptrdiff_t third = second + 1; third <= std::ssize(best); ++third) {
                Tour other = best;
                std::rotate(other.begin() + first, other.begin() + second, other.begin() + third);
                ASSERT_TRUE(instance.tourCost(other) >= instance.tourCost(best));
            }
        }
    }
}

TEST(LocalSearch, OrOptPutsAStrayCityBack) {
    const Problem& circle = bundled("circle30");
    Tour tour = circle.optimalTour;
    std::rotate(tour.begin() + 3, tour.begin() + 4, tour.begin() + 20);
    LocalSearch(*circle.instance).improve(tour, {.moves = SearchMoves::OrOpt});
    EXPECT_EQ(circle.instance->tourCost(tour), circle.optimum);
}

TEST(LocalSearch, LeavesAloneAChildThatIsItsParents) {
    const Tour parent = identityTour(50);
    Tour child = parent;
    LocalSearch(*bundled("uniform50").instance)
        .improveChild(child, parent, parent, {.moves = SearchMoves::All});
    EXPECT_EQ(child, parent);
}

TEST(NeighbourLists, TheTreeFindsWhatAFullComparisonFinds) {
    Random random(1);
    const Instance instance = randomPoints(1500, random);
    for (City city = 0; city < 1500; city += 97) {
        std::vector<Cost> costs(1500);
        std::ranges::transform(identityTour(1500), costs.begin(),
                               [&](City other) { return instance.cost(city, other); });
        std::ranges::sort(costs);
        for (std::size_t rank = 1; const Neighbour& neighbour : instance.neighbours().of(city)) {
            EXPECT_EQ(neighbour.cost, costs[rank++]);
            EXPECT_NE(neighbour.city, city);
        }
    }
}

TEST(NearestNeighbour, AlwaysTakesTheCheapestEdgeLeft) {
    const Instance& instance = *bundled("clusters80").instance;
    Tour tour(80);
    NearestNeighbour(instance).build(17, tour);
    ASSERT_EQ(tourFault(tour, 80), std::nullopt);
    std::ranges::rotate(tour, std::ranges::find(tour, 17U));
    for (std::size_t place = 1; place < tour.size(); ++place) {
        for (const City later : std::span(tour).subspan(place)) {
            EXPECT_LE(instance.cost(tour[place - 1], tour[place]),
                      instance.cost(tour[place - 1], later));
        }
    }
}

/// Cities at a few places, in a random order.
Instance duplicatePoints(std::size_t cities, std::size_t places, Metric metric) {
    Random random(1);
    std::vector<Point> points(cities);
    for (Point& point : points) {
        Random place = Random(2).fork(random.below(places));
        point.x = 80 * place.unit();
        point.y = 80 * place.unit();
    }
    return Instance::fromPoints(metric, points);
}

TEST(NearestNeighbour, AmongManyCitiesBreaksTiesAsAScanDoes) {
    for (const Metric metric : {Metric::Euclidean2d, Metric::Maximum2d, Metric::Geo}) {
        for (const std::size_t places : {7U, 5000U}) {
            const Instance instance = duplicatePoints(1100, places, metric);
            Tour expected = identityTour(instance.size());
            std::swap(expected[0], expected[5]);
            for (auto next = expected.begin() + 1; next != expected.end(); ++next) {
                const City from = *(next - 1);
                auto chosen = expected.end();
                for (const Neighbour& neighbour : instance.neighbours().of(from)) {
                    chosen = std::find(next, expected.end(), neighbour.city);
                    if (chosen != expected.end()) {
                        break;
                    }
                }
                if (chosen == expected.end()) {
                    chosen = std::ranges::min_element(next, expected.end(), {}, [&](City city) {
                        return instance.cost(from, city);
                    });
                }
                std::iter_swap(next, chosen);
            }
            rotateToFirstCity(expected);
            Tour tour(instance.size());
            NearestNeighbour(instance).build(5, tour);
            EXPECT_EQ(tour, expected) << metricName(metric) << places;
        }
    }
}

// Both searches pass the checkpoint for each box that they open, so it counts their work. Work
// that grew with the square would be a hundred times as much.
TEST(DuplicatePoints, TenTimesTheCitiesTakeUnderThirtyTimesTheSearching) {
    for (const Metric metric : {Metric::Euclidean2d, Metric::Geo}) {
        const auto boxesOpened = [metric](std::size_t cities) {
            const Instance instance = duplicatePoints(cities, 5, metric);
            std::size_t count = 0;
            const std::function<void()> checkpoint = [&count] { ++count; };
            const Interrupt counting({}, &checkpoint);
            Tour tour(cities);
            NearestNeighbour(instance).build(0, tour, counting);
            const std::size_t forTour = std::exchange(count, 0);
            cheapestOneTree(instance, Prices(instance), counting);
            return std::pair(forTour, count);
        };
        const auto [few, many] = std::pair(boxesOpened(1100), boxesOpened(11'000));
        EXPECT_LT(many.first, 30 * few.first) << metricName(metric);
        EXPECT_LT(many.second, 30 * few.second) << metricName(metric);
    }
}

PROPERTY(SegmentRing, ReadsAsAnArrayDoesAfterAnyReversals) {
    Random random(seed);
    const std::size_t size = 1 + random.below(120);
    Tour expected = randomTour(size, random);
    Tour tour = expected;
    ArrayRing array(size);
    SegmentRing segments(size);
    array.load(expected);
    segments.load(tour);
    const auto anyCity = [&] { return static_cast<City>(random.below(size)); };
    for (int reversal = 0; reversal < 200; ++reversal) {
        const City first = anyCity();
        const City last = anyCity();
        array.reverse(first, last);
        segments.reverse(first, last);
        const City city = anyCity();
        ASSERT_EQ(segments.beside(city, true), array.beside(city, true));
        ASSERT_EQ(segments.beside(city, false), array.beside(city, false));
        const auto comesFirst = [&](const auto& ring) {
            return ring.rankOf(first) - ring.rankOf(city) < ring.rankOf(last) - ring.rankOf(city);
        };
        ASSERT_EQ(comesFirst(segments), comesFirst(array));
    }
    array.unload();
    segments.unload();
    rotateToFirstCity(expected);
    rotateToFirstCity(tour);
    EXPECT_EQ(tour, expected);
}

/// Stops work when it passes the checkpoint for the `count`th time.
class StopAtCheck {
public:
    explicit StopAtCheck(std::size_t count)
        : checkpoint_([this, count] {
              if (++passed_ == count) {
                  source_.request_stop();
              }
          }) {}

    [[nodiscard]] Interrupt interrupt() const { return {source_.get_token(), &checkpoint_}; }
    [[nodiscard]] RunControl control() const {
        return {.stop = source_.get_token(), .checkpoint = checkpoint_};
    }
    [[nodiscard]] bool stopped() const { return source_.stop_requested(); }

private:
    mutable std::size_t passed_ = 0;
    mutable std::stop_source source_;
    std::function<void()> checkpoint_;
};

TEST(LocalSearch, StoppedLeavesABetterTourAndCanBeUsedAgain) {
    Random random(1);
    const Instance instance = randomPoints(200, random);
    const Tour start = randomTour(200, random);
    constexpr SearchOptions options{.moves = SearchMoves::All};
    Tour finished = start;
    LocalSearch(instance).improve(finished, options);

    LocalSearch search(instance);
    Tour tour = start;
    const StopAtCheck stop(20);
    search.improve(tour, options, stop.interrupt());
    ASSERT_EQ(tourFault(tour, 200), std::nullopt);
    EXPECT_LT(instance.tourCost(tour), instance.tourCost(start));
    EXPECT_GT(instance.tourCost(tour), instance.tourCost(finished));
    tour = start;
    search.improve(tour, options);
    EXPECT_EQ(tour, finished);
}

TEST(NeighbourLists, SeveralThreadsFinishWhatAStoppedOneBegan) {
    Random random(1);
    const Instance instance = randomPoints(1500, random);
    const StopAtCheck stop(10);
    EXPECT_FALSE(instance.prepareNeighbours(stop.interrupt()));
    WorkerPool(3).run([&](std::size_t /*worker*/) { instance.prepareNeighbours({}); });
    const NeighbourLists atOnce(instance);
    for (City city = 0; city < instance.size(); ++city) {
        ASSERT_TRUE(std::ranges::equal(instance.neighbours().of(city), atOnce.of(city), {},
                                       &Neighbour::city, &Neighbour::city));
    }
}

TEST(NeighbourLists, APausedThreadHoldsUpNoOther) {
    Random random(1);
    const Instance instance = randomPoints(300, random);
    int passed = 0;
    const std::function<void()> pause = [&] {
        if (++passed == 5) {
            std::jthread([&] { EXPECT_TRUE(instance.prepareNeighbours({})); }).join();
        }
    };
    EXPECT_TRUE(instance.prepareNeighbours({{}, &pause}));
    EXPECT_GE(passed, 5);
}

TEST(Eax, StoppedAnywhereGivesATourAndCanBeUsedAgain) {
    Random random(1);
    const Instance instance = randomPoints(5000, random);
    const Tour first = randomTour(5000, random);
    const Tour second = randomTour(5000, random);
    for (const ESets eSets : {ESets::Single, ESets::Block}) {
        const auto eax = crossoverNamed("eax").make(instance);
        const auto childWith = [&](const Interrupt& interrupt) {
            Mating mating{.first = first, .second = second, .interrupt = &interrupt};
            mating.options.eSets = eSets;
            Tour child(5000);
            eax->cross(mating, Random(1), child);
            return child;
        };
        const Tour expected = childWith({});
        for (std::size_t count = 1;; count *= 2) {
            const StopAtCheck stop(count);
            const Tour child = childWith(stop.interrupt());
            EXPECT_EQ(child, stop.stopped() ? first : expected);
            EXPECT_EQ(childWith({}), expected);
            if (!stop.stopped()) {
                EXPECT_GT(count, 4U);
                break;
            }
        }
    }
}

TEST(Strongest, StoppedAnywhereInItsStartGivesATour) {
    Settings settings = presetNamed("strongest").settings;
    settings.population = 2;
    for (const bool symmetric : {true, false}) {
        for (std::size_t count = 1;; count += (count / 2) + 1) {
            Random random(1);
            const Instance instance =
                symmetric ? randomPoints(1100, random) : randomMatrix(80, random);
            const StopAtCheck stop(count);
            const auto run = makeSolver(instance, settings, stop.control());
            ASSERT_EQ(tourFault(run->best().tour, instance.size()), std::nullopt) << count;
            ASSERT_EQ(run->best().cost, instance.tourCost(run->best().tour));
            if (!stop.stopped()) {
                break;
            }
        }
    }
}

} // namespace
} // namespace tourlab::test
