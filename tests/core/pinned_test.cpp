#include "core/crossover/registry.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solve.hpp"
#include "tests/support/fixtures.hpp"

#include <bit>

namespace tourlab::test {
namespace {

/// Whole and fractional costs, symmetric and not, with many ties, and one too large for a matrix.
std::vector<Instance> pinnedInstances() {
    Random random(1);
    std::vector<Point> points(1100);
    for (Point& point : points) {
        point.x = random.unit() * 3000;
        point.y = random.unit() * 3000;
    }
    return {*openBundled("uniform50").instance, *openBundled("oneway40").instance,
            *openBundled("grid64").instance,
            Instance::fromPoints(Metric::Exact2d, {points.begin(), points.begin() + 33}),
            Instance::fromPoints(Metric::Euclidean2d, points)};
}

/// A hash of every tour and cost, child or survivor, in every generation on every instance.
std::uint64_t courseOf(Settings settings, Generation generations) {
    std::uint64_t hash = 0;
    for (const Instance& instance : pinnedInstances()) {
        const bool large = instance.size() > 100;
        settings.population = large ? 8 : 30;
        Evolution run(instance, settings, 2);
        const auto add = [&](const Member& member) {
            hash = scramble(hash + std::bit_cast<std::uint64_t>(member.cost));
            for (const City city : run.tour(member)) {
                hash = (hash * 31) + city;
            }
        };
        while (run.generation() < generations / (large ? 5 : 1) && !run.converged()) {
            run.advance();
            std::ranges::for_each(run.population(), add);
            for (std::size_t family = 0; family < run.families(); ++family) {
                add(run.family(family).child);
            }
        }
    }
    return hash;
}

// Users quote seeds and hand out labs, so a change that moves any of these breaks their results.

TEST(SlowPinned, EveryOperatorKeepsItsCourse) {
    std::vector<std::uint64_t> courses;
    for (const char* crossover : {"scx", "erx", "gnx", "pmx", "ox", "cx", "bcscx", "eax"}) {
        courses.push_back(courseOf({.crossover = crossover, .mutationRate = 0.05}, 150));
    }
    EXPECT_THAT(courses, ElementsAre(0xD3EBB7019435A76DU, 0xDD8F6C070A8A6FF8U, 0xAD7D2BAF02BFD0C8U,
                                     0x0D98D9512FEA0B48U, 0x40B2B9A347635F25U, 0x1C297CE8657EAECEU,
                                     0x67529E118CEFDA61U, 0x3A4FDD6AC4FB1512U));
}

TEST(SlowPinned, TheTextbooksOperatorsAndTheControlsKeepTheirCourse) {
    std::vector<std::uint64_t> courses;
    for (const char* crossover : {"edge3", "ox2", "pos", "aex", "greedy", "none", "random"}) {
        courses.push_back(courseOf({.crossover = crossover, .mutationRate = 0.05}, 50));
    }
    courses.push_back(courseOf({.crossover = "gpx", .search = {.moves = SearchMoves::OrOpt}}, 10));
    EXPECT_THAT(courses, ElementsAre(0xAA2FE2B1D50A3643U, 0xE33B32EA7A7AA071U, 0xDACF4ABF97499AABU,
                                     0x4E7DB78399A404B1U, 0xA1EBF9BE9869637AU, 0xF91E7124BDB29CA5U,
                                     0x506BEF8FBCEBD177U, 0x70FA2B19C627DC2DU));
}

TEST(SlowPinned, EveryPresetKeepsItsCourse) {
    std::vector<std::uint64_t> courses;
    for (const char* preset : {"diverse", "tuned", "memetic", "eax"}) {
        courses.push_back(courseOf(presetNamed(preset).settings, 200));
    }
    EXPECT_THAT(courses, ElementsAre(0x2C1BF941722DF786U, 0x381BDE2AD5354F76U, 0xA7C2C4C0665F075BU,
                                     0xDFF3F3402966EF29U));
}

TEST(SlowPinned, OtherSettingsKeepTheirCourse) {
    const std::vector<Settings> others{
        {.crossover = "gnx",
         .crossoverRate = 0.7,
         .crossoverOptions = {.cuts = 9},
         .selection = Selection::Rank,
         .survival = Survival::Generational},
        {.crossover = "gnx",
         .mutationScope = MutationScope::PerGene,
         .selection = Selection::Roulette,
         .brood = 3},
        {.crossover = "erx",
         .mutationRate = 0.2,
         .mutationTarget = MutationTarget::Children,
         .selection = Selection::Tournament},
        {.crossover = "erx", .survival = Survival::Entropy, .brood = 2, .start = Start::Nearest},
        {.crossover = "erx",
         .mutationRate = 0.3,
         .mutationTarget = MutationTarget::Mate,
         .search = {.moves = SearchMoves::TwoOpt}},
        {.crossover = "eax",
         .crossoverOptions = {.eSets = ESets::Block},
         .survival = Survival::Entropy,
         .brood = 5,
         .start = Start::Improved},
        {.crossover = "eax",
         .crossoverOptions = {.eSets = ESets::Random},
         .survival = Survival::Parent,
         .brood = 3}};
    std::vector<std::uint64_t> courses;
    courses.reserve(others.size());
    for (const Settings& settings : others) {
        courses.push_back(courseOf(settings, 80));
    }
    EXPECT_THAT(courses, ElementsAre(0xFEADB7BB966AA9C6U, 0x8B0051178279ED4BU, 0xB22B6B7971A4EC14U,
                                     0x308CB3C06352792CU, 0xA5167E5955ECCDCCU, 0x0A91F32D365B83C8U,
                                     0xC16F37F2C8F2616BU));
}

} // namespace
} // namespace tourlab::test
