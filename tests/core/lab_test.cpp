#include "core/formats/files.hpp"
#include "core/lab/lab.hpp"
#include "core/problem/generators.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

namespace tourlab::test {
namespace {

/// Each lane's best cost and mean where the race comes to rest.
std::vector<Cost> standingsOf(const Race& race) {
    race.wait();
    std::vector<Cost> costs;
    for (const auto& lane : race.snapshot()->lanes) {
        costs.push_back(lane->history.samples().back().best);
        costs.push_back(lane->history.samples().back().mean);
    }
    return costs;
}

std::string sampleLab(int format = 1) {
    return readFile(sourceFolder() / "tests/samples" /
                    ("lab-format-" + std::to_string(format) + ".tourlab"));
}

std::string labRefusal(const std::string& from, const std::string& to, int format = 1) {
    std::string text = sampleLab(format);
    text.replace(text.find(from), from.size(), to);
    return errorOf([&] { readLab(text, "l"); });
}

PROPERTY(Lab, ReplaysARaceWithAnyChangesMadeOnTheWay) {
    Random random(seed);
    Lab lab{.problem = {.instance = std::make_shared<const Instance>(randomInstance(21, random))}};
    lab.setup.common = {.population = 12, .generations = 6, .seed = random.next()};
    lab.setup.lanes[1]["generations"] =
        2U; // so that it waits at its limit, and may have to catch up
    Race race(lab.problem.instance, lab.setup.laneSettings());
    for (Generation generation = 1; generation < 12; generation += random.below(4)) {
        race.runTo(generation);
        race.wait();
        Overrides& lane = lab.setup.lanes[random.below(3)];
        lane["population"] = std::uint64_t{2 + random.below(20)};
        lane["generations"] = std::uint64_t{random.below(14)};
        lab.setup.common.mutationRate = random.unit();
        race.change(lab.setup.laneSettings());
    }
    const std::vector<Cost> seen = standingsOf(race);
    lab.race = race.record();
    lab.pins = {{.tag = "C", .race = lab.race}};

    const Lab read = readLab(writeLab(lab), "l");
    ASSERT_TRUE(read.setup == lab.setup && read.race == lab.race && read.pins == lab.pins);
    ASSERT_TRUE(standingsOf(Race(read.race, read.problem.instance)) == seen);
}

TEST(Lab, KeepsAStepThroughOnAnotherInstance) {
    Lab lab{.problem = bundled("circle30")};
    const Problem exercise = randomExercise(3);
    lab.step = {.problem = exercise,
                .crossing = randomCase(exercise, "gnx", 9),
                .provenance = "<b>",
                .index = 4,
                .practising = true};
    lab.step->crossing.options.cuts = 3;
    lab.step->crossing.script[ChoiceKind::Cut] = {2};
    const Lab read = readLab(writeLab(lab), "l");
    const SavedStep step = held(read.step);
    EXPECT_EQ(Walkthrough(step.crossing).trace().choices,
              Walkthrough(lab.step->crossing).trace().choices);
    EXPECT_EQ(step.problem.instance->costMatrix(), exercise.instance->costMatrix());
    EXPECT_EQ(std::tie(step.provenance, step.index, step.practising), std::tuple("<b>", 4U, true));
    EXPECT_EQ(read.problem.optimum, 3140);
    EXPECT_EQ(read.problem.optimalTour, lab.problem.optimalTour);
}

TEST(Lab, Format1OpensWholeAndGivesTheSameRun) {
    const Lab lab = readLab(sampleLab(), "l");
    EXPECT_EQ(lab.problem.instance->details().cityNames.size(), 38U);
    EXPECT_EQ(lab.problem.optimum, 18203);
    EXPECT_EQ(lab.handTour, identityTour(38));
    EXPECT_EQ(lab.race.generation, 60U);
    EXPECT_EQ(lab.race.changes.size(), 4U);
    EXPECT_THAT(standingsOf(Race(lab.race, lab.problem.instance)),
                ElementsAre(20262, 23107.545, 21429, 25169.92, 28282, 32754.325));
    EXPECT_EQ(held(lab.step).index, 3U);
    EXPECT_EQ(Walkthrough(held(lab.step).crossing).trace().cost, 326);
}

TEST(Lab, KeepsTheNamesOfLanesWhichOlderLabsLack) {
    Lab lab = readLab(sampleLab(2), "l");
    EXPECT_THAT(lab.setup.names, IsEmpty());
    lab.setup.names = {{1, "Café \"<b>\""}};
    EXPECT_EQ(readLab(writeLab(lab), "l").setup.names, lab.setup.names);
}

TEST(Lab, KeepsWhatOneWayRoadsWereDrawnFrom) {
    const auto sketch = std::make_shared<const Sketch>(generate("asymmetric", 9, 4));
    const Lab read =
        readLab(writeLab({.problem = problemOf(sketch->instance()), .sketch = sketch}), "l");
    ASSERT_NE(read.sketch, nullptr);
    EXPECT_EQ(read.sketch->instance().costMatrix(), read.problem.instance->costMatrix());
}

TEST(Lab, Format2OpensWholeAndGivesTheSameRuns) {
    const Lab lab = readLab(sampleLab(2), "l");
    const auto standings = [&lab](const RaceRecord& race) {
        return standingsOf(Race(race, lab.problem.instance));
    };
    EXPECT_THAT(standings(lab.race),
                ElementsAre(6446, 105877 / 12.0, 7588, 116153 / 12.0, 7337, 111092 / 12.0));
    ASSERT_EQ(lab.pins.size(), 1U);
    EXPECT_THAT(standings(lab.pins[0].race),
                ElementsAre(6446, 87323 / 12.0, 7588, 8688, 7337, 105188 / 12.0));
    EXPECT_EQ(lab.view, (ViewOptions{.logY = false, .measure = "distinct", .labels = true}));
    EXPECT_EQ(held(lab.lesson).key, "edges");
    EXPECT_EQ(held(lab.lesson).prediction, 2U);
    EXPECT_THAT(held(lab.step).cuts, ElementsAre(2, 6));
    EXPECT_EQ(held(lab.step).asked, 1U);
    EXPECT_TRUE(held(lab.step).typed);
    ASSERT_NE(lab.sketch, nullptr);
    EXPECT_EQ(lab.sketch->instance().fingerprint(), lab.problem.instance->fingerprint());
}

TEST(Lab, KeepsTypedParentsAsTheyStandButTurnsThoseOfAnOlderLab) {
    std::string older = sampleLab();
    older.replace(older.find("1 5 7 3 6 4 2"), 13, "7 3 6 4 2 1 5");
    EXPECT_EQ(held(readLab(older, "l").step).crossing.parents, exampleParents());

    const std::string text = readFile(sourceFolder() / "tests/samples/lab-typed-parents.tourlab");
    const Lab lab = readLab(text, "l");
    for (const SavedStep& step : {held(lab.step), held(readLab(writeLab(lab), "l").step)}) {
        const Walkthrough walk(step.crossing);
        EXPECT_EQ(walk.labels().list(walk.built(), ""), "DBCA");
        EXPECT_FALSE(walk.hasCosts());
        EXPECT_TRUE(step.marking);
        EXPECT_THAT(step.cuts, ElementsAre(0, 2));
    }
    EXPECT_THAT(writeLab(lab), HasSubstr("typed_parents"));
}

TEST(Lab, ALecturersLessonOpensWhole) {
    const Lab lab = readLab(readFile(sourceFolder() / "tests/samples/lab-own-lesson.tourlab"), "l");
    const std::shared_ptr<const Lesson> own = held(lab.lesson).own;
    ASSERT_NE(own, nullptr);
    EXPECT_EQ(own->title, "Can blind mutation help?");
    EXPECT_EQ(own->options.at(own->answer), "Makes it shorter");
    EXPECT_EQ(own->race, lab.setup);
    EXPECT_EQ(*held(readLab(writeLab(lab), "l").lesson).own, *own);
}

TEST(Lab, ALaterVersionCanAddFieldsAndSayWhichAreNeeded) {
    EXPECT_EQ(labRefusal("\"needs\": []", R"("needs": [], "notes": {"any": [1]})", 2), "no error");
    EXPECT_EQ(labRefusal("\"needs\": []", R"("needs": ["teleports"])", 2),
              "l: this lab needs a newer TourLab, for \"teleports\"");
}

TEST(Lab, SaysThatARivalIsNeededWhetherInALaneOrAPin) {
    Lab pinned{.problem = bundled("ahmed7")};
    Lab raced = pinned;
    raced.setup.lanes.push_back({{"method", std::string("anneal")}});
    pinned.pins.push_back({.tag = "A", .race = {.lanes = {{.method = "climb"}}}});
    for (const Lab& lab : {raced, pinned}) {
        EXPECT_THAT(writeLab(lab), hasPattern(R"("needs": \[\s*"rivals"\s*\])"));
    }
    EXPECT_EQ(readLab(writeLab(raced), "l").setup, raced.setup);
    EXPECT_EQ(readLab(writeLab(pinned), "l").pins, pinned.pins);
}

TEST(Lab, KeepsAMutationsStepsAndSaysThatTheyAreNeeded) {
    Lab lab{.problem = bundled("ahmed7")};
    EXPECT_THAT(writeLab(lab), HasSubstr(R"("needs": [])"));
    const Walkthrough walk(withGiven(paperExample("scramble"), {.positions = {{6, 1}}}));
    lab.step = {.problem = lab.problem, .crossing = walk.setup()};
    const std::string text = writeLab(lab);
    EXPECT_THAT(text, hasPattern(R"("needs": \[\s*"mutation_steps"\s*\])"));
    const Walkthrough reopened(held(readLab(text, "l").step).crossing);
    EXPECT_EQ(reopened.info().name, "Scramble");
    EXPECT_EQ(reopened.built(), walk.built());
}

TEST(Lab, SaysWhatIsWrongWithAFile) {
    EXPECT_EQ(labRefusal("\"format\": 1", "\"format\": 3"),
              "l: format 3 is from a newer TourLab; this one reads up to format 2");
    EXPECT_THAT(labRefusal(R"("tag": "A")", R"("tag": "<b>")", 2), HasSubstr("a capital letter"));
    EXPECT_THAT(labRefusal("tourlab-lab", "geojson"), HasSubstr("not a TourLab lab"));
    EXPECT_THAT(labRefusal("\"generation\": 60", "\"generation\": -1"),
                HasSubstr("\"generation\" must be a whole number"));
    EXPECT_THAT(labRefusal("\"lane\": 1", "\"lane\": 0"), HasSubstr("each change needs a lane"));
    EXPECT_THAT(labRefusal("\"value\": 0.3", "\"value\": 0.4"), HasSubstr("do not lead"));
    EXPECT_THAT(labRefusal("\"population\": 200", "\"population\": 1"),
                HasSubstr("population must be"));
    EXPECT_THAT(labRefusal("\"hand_tour\": \"1 2 ", "\"hand_tour\": \"1 1 "),
                HasSubstr("hand_tour: "));
    EXPECT_THAT(labRefusal("\"race\": {", "\"race\": " + std::string(100'000, '[')),
                HasSubstr("limit is 16 levels"));
    EXPECT_THAT(errorOf([] { readLab(sampleLab().substr(0, 900), "l"); }),
                hasPattern("l: line [0-9]+: this is not a TourLab lab"));
}

} // namespace
} // namespace tourlab::test
