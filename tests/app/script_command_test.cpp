#include "core/lab/lab.hpp"
#include "core/support/text.hpp"
#include "tests/app/program.hpp"
#include "tests/support/scripts.hpp"

namespace tourlab::test {
namespace {

class ScriptCommand : public testing::Test {
protected:
    Outcome experiment(const std::string& operators, const std::string& folder,
                       const std::string& shard = "1/1") {
        return runProgram({"experiment", "circle30", "--crossover", operators, "--runs", "2",
                           "--generations", "3", "--population", "8", "--shard", shard, "--output",
                           scratch_.path(folder)});
    }

    Scratch& scratch() { return scratch_; }

private:
    Scratch scratch_;
};

TEST_F(ScriptCommand, DeapsOperatorsRunUnchangedAndTheSameOnAnyThreads) {
    for (const std::string name : {"deap.tools:cxOrdered", "deap.tools:cxPartialyMatched"}) {
        const auto solve = [&name](const char* threads, const char* generations) {
            return runProgram({"solve", "uniform50", "--crossover", name, "--generations",
                               generations, "--mutation-rate", "0", "--threads", threads, "--json"})
                .json();
        };
        const auto alone = solve("1", "10");
        EXPECT_EQ(alone["settings"]["crossover"], name);
        EXPECT_LT(alone["cost"], solve("1", "0")["cost"]);
        EXPECT_EQ(solve("2", "10")["tour"], alone["tour"]);
    }
}

TEST_F(ScriptCommand, WhatAScriptPrintsStaysOutOfTheResults) {
    const std::string path =
        scratch().write("my.py", "def crossover(a, b):\n    print('\\x1b[2Jhi')\n    return b, a");
    const Outcome traced = runProgram({"trace", "--crossover", path, "--json"});
    EXPECT_EQ(traced.json()["children"].dump(), "[[1,6,2,4,3,5,7],[1,5,7,3,6,4,2]]");
    EXPECT_EQ(traced.json()["crossover"], "my.py");
    EXPECT_THAT(traced.err, AllOf(HasSubstr("hi\n"), Not(HasSubstr("\x1b"))));
}

TEST_F(ScriptCommand, AFailureGivesTheTracebackAndTheParents) {
    const std::string path = scratch().write("my.py", "def crossover(a, b):\n    return 1 / 0");
    for (const char* command : {"solve", "trace"}) {
        const Outcome failed = runProgram({command, "ahmed7", "--crossover", path});
        EXPECT_EQ(failed.status, 1);
        EXPECT_THAT(failed.err, AllOf(HasSubstr("my.py, line 2, raised ZeroDivisionError"),
                                      HasSubstr("return 1 / 0"), HasSubstr("\na = [0, ")));
    }
    EXPECT_EQ(runProgram({"solve", "ahmed7", "--crossover", scratch().path("none.py")}).status, 2);
}

TEST_F(ScriptCommand, VerifyHasAnExitCodeAndJsonForAnAutograder) {
    EXPECT_EQ(runProgram({"verify", sampleOperator("pmx"), "--as", "pmx"}).status, 0);
    const Outcome wrong =
        runProgram({"verify", sampleOperator("ox_from_the_left"), "--as", "ox", "--json"});
    EXPECT_EQ(wrong.status, 1);
    EXPECT_EQ(wrong.json()["verdict"], "wrong");
    EXPECT_EQ(wrong.json()["right_under"][0]["settings"]["ox_order"], "left");
    EXPECT_EQ(wrong.json()["failing_case"]["parents"][0].size(),
              wrong.json()["failing_case"]["child"].size());
    EXPECT_EQ(runProgram({"verify", sampleOperator("ox_from_the_left"), "--as", "ox", "--ox-order",
                          "left"})
                  .status,
              0);

    const Outcome broken =
        runProgram({"verify", scratch().write("my.py", "def crossover(:"), "--json"});
    EXPECT_EQ(broken.status, 2);
    EXPECT_EQ(broken.json()["verdict"], "not checked");
    EXPECT_EQ(broken.json()["error"]["line"], 1);
    EXPECT_EQ(runProgram({"verify", scratch().path("none.py")}).status, 2);
    EXPECT_EQ(runProgram({"verify", "no_such_module:f"}).status, 2);
    EXPECT_EQ(runProgram({"verify", scratch().write("my.py", "import no_such_module")}).status, 2);
    EXPECT_THAT(runProgram({"verify", sampleOperator("ox_from_the_left"), "--as", "ox"}).out,
                HasSubstr("give --ox-order left."));
}

TEST_F(ScriptCommand, EveryStudentsSampleGetsItsExpectedVerdict) {
    const std::filesystem::path folder = sourceFolder() / "tests/samples/students";
    const std::string table = readFile(folder / "expected.csv");
    const std::vector<std::string_view> rows = splitWords(table, "\r\n");
    ASSERT_GT(rows.size(), 20U);
    for (const std::string_view row : std::span(rows).subspan(1)) {
        // File, operator, any flag with its value, and then the verdict.
        const std::vector<std::string_view> cells = splitWords(row, ",");
        const bool flagged = cells[2].starts_with("--");
        std::vector<std::string> words{"verify", pathText(folder / cells[0]), "--json", "--as",
                                       std::string(cells[1])};
        for (const std::string_view word : splitWords(flagged ? cells[2] : "", " ")) {
            words.emplace_back(word);
        }
        const Outcome outcome = runProgram(words);
        const auto verdict = outcome.json()["verdict"].get<std::string>();
        EXPECT_THAT(std::string(cells[flagged ? 3 : 2]), HasSubstr(verdict)) << outcome.out;
        EXPECT_EQ(outcome.json()["failing_case"].is_null(), verdict != "wrong") << row;
    }
}

TEST_F(ScriptCommand, ShardsMergeAndAResumeAfterAChangeIsRefused) {
    const std::string ran = scratch().path("ran");
    const std::string path = scratch().write("my op.py", tellTale(ran));
    EXPECT_THAT(experiment("scx," + path, "whole").out, HasSubstr("my op.py"));
    EXPECT_EQ(experiment("scx," + path, "one", "1/2").status, 0);
    EXPECT_EQ(experiment("scx," + path, "two", "2/2").status, 0);
    EXPECT_THAT(readFile(scratch().file("one/plan.json")), HasSubstr("def crossover("));

    std::filesystem::remove(pathFromText(ran));
    const Outcome merged = runProgram(
        {"report", scratch().path("whole"), scratch().path("one"), scratch().path("two")});
    EXPECT_EQ(merged.status, 0) << merged.err;
    scratch().write("my op.py", tellTale(ran) + "# changed\n");
    EXPECT_THAT(experiment("scx," + path, "one").err, HasSubstr("the script my op.py has changed"));
    EXPECT_FALSE(std::filesystem::exists(pathFromText(ran)));
}

TEST_F(ScriptCommand, OneStudentsFailureLeavesTheOthersRuns) {
    for (const char* student : {"one", "two"}) {
        std::filesystem::create_directory(scratch().file(student));
    }
    const std::string bad = scratch().write("one/my.py", "def crossover(a, b): pass");
    const std::string good = scratch().write("two/my.py", scriptTemplate());
    const Outcome outcome = experiment(bad + ',' + good, "class");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err,
                AllOf(HasSubstr("one/my.py, seed"), HasSubstr("2 of 4 runs are kept")));
    EXPECT_THAT(runProgram({"report", scratch().path("class")}).out, HasSubstr("two/my.py"));
}

TEST_F(ScriptCommand, ALabsCodeIsShownAndRunsOnlyWithTheFlag) {
    const std::string ran = scratch().path("ran");
    Lab lab{.problem = bundled("circle30")};
    lab.setup.lanes = {{{"crossover", Script::of({.file = "my.py", .text = tellTale(ran)}).key()}}};
    lab.race = {.lanes = lab.setup.laneSettings(), .generation = 2};
    const std::string path = scratch().write("l.tourlab", writeLab(lab));
    const Outcome refused = runProgram({"replay", path});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, AllOf(HasSubstr("def crossover("), HasSubstr("no sandbox"),
                                   HasSubstr("--run-scripts")));
    EXPECT_EQ(runProgram({"solve", path, "--generations", "1"}).status, 0);
    EXPECT_FALSE(std::filesystem::exists(pathFromText(ran)));
    EXPECT_EQ(
        runProgram({"replay", path, "--run-scripts", "--json"}).json()["lanes"][0]["crossover"],
        "my.py");
    EXPECT_TRUE(std::filesystem::exists(pathFromText(ran)));
}

} // namespace
} // namespace tourlab::test
