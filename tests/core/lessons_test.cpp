#include "core/analysis/hidden_permutation.hpp"
#include "core/analysis/profile.hpp"
#include "core/crossover/registry.hpp"
#include "core/lessons/lessons.hpp"
#include "core/lessons/verdict.hpp"
#include "core/race/lane_runner.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

/// A lesson's race, run to its end.
class LessonRace {
public:
    LessonRace(const Lesson& lesson, std::uint64_t seed) : problem_(bundled(lesson.instance)) {
        for (Settings settings : lesson.race.laneSettings()) {
            settings.seed = seed;
            LaneRunner runner(*problem_.instance, settings, {}, problem_.optimalTour);
            runner.runTo(settings.generations, settings, true, {});
            race_.lanes.push_back(std::make_shared<const LaneSnapshot>(
                LaneSnapshot{.settings = settings, .history = runner.history()}));
        }
    }

    static constexpr Generation end = 1'000'000;

    /// Lanes count from 1, as in the lessons' words.
    [[nodiscard]] double excess(std::size_t lane, Generation generation = end) const {
        return held(excessPercent(race_.lanes.at(lane - 1)->history.sampleAt(generation).best,
                                  problem_.optimum));
    }
    [[nodiscard]] const Insight& insight(std::size_t lane, Generation generation = end) const {
        return race_.lanes.at(lane - 1)->history.insightAt(generation);
    }

    [[nodiscard]] LessonVerdict verdict(const Lesson& lesson) const {
        return judge(lesson, race_, problem_.optimum);
    }

private:
    const Problem& problem_;
    RaceSnapshot race_;
};

/// What a lesson's answer and explanation say, in order of the lessons.
struct Claim {
    std::string_view key;
    std::string_view answer;
    void (*check)(const LessonRace&);
};

const std::array<Claim, 10> claims{{
    {"control", "Between them",
     [](const LessonRace& race) {
         EXPECT_LT(race.excess(1), race.excess(3));
         EXPECT_LT(race.excess(3), race.excess(2));
         EXPECT_GT(race.insight(1, 5).inheritedEdges, race.insight(2, 5).inheritedEdges);
     }},
    {"edges", "ERX",
     [](const LessonRace& race) {
         for (const std::size_t positional : {2U, 3U}) {
             EXPECT_LT(race.excess(1), race.excess(positional));
             EXPECT_GT(race.insight(1, 5).inheritedEdges,
                       race.insight(positional, 5).inheritedEdges);
         }
     }},
    {"fair", "SCX",
     [](const LessonRace& race) {
         EXPECT_LT(race.excess(1), race.excess(2));
         EXPECT_LT(race.excess(2) - race.excess(1), (race.excess(3) - race.excess(1)) / 2);
     }},
    {"stall", "SCX's",
     [](const LessonRace& race) {
         EXPECT_LT(race.excess(1, 10), race.excess(2, 10) / 3);
         EXPECT_LT(race.insight(1, 64).entropy, 0.2);
         EXPECT_GT(race.insight(2, 64).entropy, 1);
     }},
    {"pressure", "Harsh, mutating",
     [](const LessonRace& race) {
         EXPECT_LT(race.excess(3), std::min(race.excess(1), race.excess(2)));
         EXPECT_LT(race.excess(2, 10), race.excess(1, 10));
         EXPECT_EQ(race.insight(2).distinctTours, 1U);
         EXPECT_GT(race.insight(1).distinctTours, 50U);
         EXPECT_GT(race.insight(3).distinctTours, 50U);
     }},
    {"direction", "About half",
     [](const LessonRace& race) {
         EXPECT_NEAR(held(race.insight(2, 5).inheritedEdges), 0.5, 0.1);
         EXPECT_GT(race.insight(1, 5).inheritedEdges, race.insight(2, 5).inheritedEdges);
         EXPECT_LT(race.excess(1, 10), race.excess(2, 10));
     }},
    {"paper", "Over 6 %",
     [](const LessonRace& race) {
         EXPECT_GT(race.excess(1), 6);
         EXPECT_LT(race.insight(1).distinctTours, 20U);
         EXPECT_LT(race.excess(2), 0.75 * race.excess(1));
     }},
    {"rivals", "Annealing",
     [](const LessonRace& race) {
         EXPECT_LT(race.excess(4), race.excess(1) / 2);
         EXPECT_GT(race.excess(2), 100);
         for (const std::size_t stuck : {1U, 3U}) {
             EXPECT_GT(race.excess(stuck), 0.75 * race.excess(stuck, 250));
         }
     }},
    {"search", "Under 5",
     [](const LessonRace& race) { EXPECT_LT(race.excess(2, 4), race.excess(1)); }},
    {"eax", "EAX",
     [](const LessonRace& race) {
         EXPECT_EQ(race.excess(2), 0);
         EXPECT_GT(race.excess(1), 0);
         EXPECT_GT(race.insight(2, 0).optimalEdgesAlive, 0.98);
         EXPECT_GT(race.insight(2, 4).childrenBeatingBoth,
                   2 * race.insight(1, 4).childrenBeatingBoth.value_or(0));
     }},
}};

TEST(Lessons, PastedSegmentsRepeatOneCityAndLoseAnother) {
    const Lesson& lesson = lessonNamed("repeats");
    const Walkthrough walk(paperExample(lesson.steppedOperator));
    Tour pasted;
    for (const Segment& segment : walk.trace().segments) {
        const Tour& parent = walk.trace().parents.at(segment.parent == Origin::First ? 0 : 1);
        std::ranges::copy(std::span(parent).subspan(segment.begin, segment.end - segment.begin),
                          std::back_inserter(pasted));
    }
    EXPECT_EQ(tourFault(pasted, 7), "city 6 is repeated and city 4 is missing");
    EXPECT_EQ(lesson.options.at(lesson.answer), "City 6 twice, and no 4");
}

TEST(Lessons, TheVerdictFollowsTheRaceAndNotTheAnswerKey) {
    Lesson lesson = lessonNamed("edges");
    lesson.race.common.generations = 60;
    std::swap(lesson.race.lanes[0], lesson.race.lanes[2]);
    const LessonVerdict swapped = LessonRace(lesson, 1).verdict(lesson);
    EXPECT_EQ(swapped.option, 2U);
    EXPECT_LT(swapped.figures.at(2), swapped.figures.at(0));

    lesson.race.common.generations = 0; // all lanes start from one population
    EXPECT_EQ(LessonRace(lesson, 1).verdict(lesson).option, std::nullopt);

    Lesson eax = lessonNamed("eax");
    eax.race.common.generations = 1;
    EXPECT_EQ(eax.options.at(held(LessonRace(eax, 1).verdict(eax).option)), "Neither");
}

TEST(Lessons, TheChildMadeByHandIsJudgedByItsOwnCost) {
    const Lesson& lesson = lessonNamed("by-hand");
    const Problem exercise = randomExerciseFor(crossoverNamed("scx"), lesson.exercise);
    const Walkthrough walk(randomCase(exercise, "scx", lesson.exercise));
    for (const Tour& parent : walk.trace().parents) {
        EXPECT_GT(exercise.instance->tourCost(walk.trace().child),
                  exercise.instance->tourCost(parent));
    }
    EXPECT_EQ(judge(lesson, walk.trace()).option, lesson.answer);
    EXPECT_EQ(lesson.options.at(held(judge(lesson, Walkthrough(paperExample()).trace()).option)),
              "Beats both");
}

TEST(Lessons, HalfOfScxsChildrenBeatBothParentsAndATenthNeither) {
    std::array<int, 3> counts{};
    for (std::uint64_t seed = 1; seed <= 1000; ++seed) {
        const Walkthrough walk(
            randomCase(randomExerciseFor(crossoverNamed("scx"), seed), "scx", seed));
        ++counts.at(held(judge(lessonNamed("by-hand"), walk.trace()).option));
    }
    EXPECT_NEAR(counts[0], 500, 50);
    EXPECT_NEAR(counts[2], 100, 25);
}

TEST(Lessons, TheOpeningRaceRunsOutOfVariety) {
    const Lesson& lesson = lessonNamed("start-race");
    const LessonRace race(lesson, lesson.race.common.seed);
    for (const std::size_t lane : {1U, 2U, 3U}) {
        EXPECT_LT(race.insight(lane).entropy, race.insight(lane, 0).entropy / 5);
    }
    EXPECT_LT(race.insight(1, 16).entropy,
              std::min(race.insight(2, 16).entropy, race.insight(3, 16).entropy));
}

TEST(Lessons, GnxPassesOnFewerEdgesThanErxUntilItsParentsAreAlike) {
    const Lesson& lesson = lessonNamed("why-gnx-loses");
    EXPECT_EQ(lesson.options.at(lesson.answer), "Edges");
    const Instance& instance = *bundled(lesson.instance).instance;
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const std::vector<ParentPair> pairs = randomPairs(instance.size(), seed);
        const Settings settings{.crossover = "gnx", .seed = seed};
        const Profile gnx = profileOf(instance, settings, pairs);
        const Profile erx = profileOf(instance, {.crossover = "erx", .seed = seed}, pairs);
        EXPECT_NEAR(gnx.inherited[Feature::Edges], 0.8, 0.03);
        EXPECT_GT(erx.inherited[Feature::Edges], 0.95);
        EXPECT_GT(gnx.inherited[Feature::Order], erx.inherited[Feature::Order]);
        EXPECT_GT(gnx.inherited[Feature::Positions], erx.inherited[Feature::Positions]);
        EXPECT_LT(gnx.heritability, erx.heritability);

        const auto run = makeSolver(instance, settings);
        while (run->generation() < 200) {
            run->advance();
        }
        EXPECT_GT(profileOf(instance, settings, pairsIn(*run)).inherited[Feature::Edges], 0.9);
        EXPECT_GT(run->best().cost, 1.3 * held(bundled(lesson.instance).optimum));
    }
}

TEST(SlowLessons, EachOperatorWinsTheSearchThatRewardsWhatItPassesOn) {
    const Lesson& lesson = lessonNamed("right-operator");
    EXPECT_EQ(lesson.options.at(lesson.answer), "GNX");
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const auto leftBy = [seed](const char* key) {
            return held(distancesLeft({.crossover = key, .seed = seed}));
        };
        const std::array left{leftBy("erx"), leftBy("ox2"), leftBy("gnx")};
        for (std::ptrdiff_t winner = 0; const Feature feature : features) {
            const auto distance = [feature](const ByFeature& one) { return one[feature]; };
            EXPECT_EQ(std::ranges::min_element(left, {}, distance) - left.begin(), winner++);
        }
        EXPECT_GT(left[0][Feature::Positions], leftBy("none")[Feature::Positions]);
    }
}

class SlowLesson : public testing::TestWithParam<std::size_t> {};

TEST_P(SlowLesson, ItsClaimsHoldForItsOwnSeedAndOthers) {
    const auto predictsARace = [](const Lesson& each) {
        return each.activity == Activity::Race && !each.options.empty();
    };
    ASSERT_EQ(std::ranges::count_if(lessons(), predictsARace), std::ssize(claims))
        << "every lesson needs its claims checked";
    const Claim& claim = claims.at(GetParam());
    const Lesson& lesson = lessonNamed(claim.key);
    EXPECT_EQ(lesson.options.at(lesson.answer), claim.answer);
    for (std::uint64_t seed = lesson.race.common.seed; seed < lesson.race.common.seed + 4; ++seed) {
        SCOPED_TRACE(seed);
        const LessonRace race(lesson, seed);
        claim.check(race);
        EXPECT_EQ(race.verdict(lesson).option, lesson.answer);
    }
}

INSTANTIATE_TEST_SUITE_P(Slow, SlowLesson, testing::Range<std::size_t>(0, claims.size()),
                         [](const auto& test) { return std::string(claims.at(test.param).key); });

} // namespace
} // namespace tourlab::test
