#include "core/formats/files.hpp"
#include "tests/app/program.hpp"
#include "tests/support/zip_archive.hpp"

#include <fmt/format.h>

namespace tourlab::test {
namespace {

class MarkCommand : public testing::Test {
protected:
    /// An exercise's code, with a right and a wrong answer.
    struct Task {
        std::string code;
        std::vector<int> right;
        std::vector<int> wrong;
    };

    static std::vector<Task> tasksOf(const std::string& name, int count) {
        const nlohmann::json set = runProgram({"exercises", "--as", name, "--count",
                                               std::to_string(count), "--seed", "1", "--json"})
                                       .json();
        std::vector<Task> tasks;
        for (const nlohmann::json& exercise : set["exercises"]) {
            Task& task = tasks.emplace_back(Task{.code = exercise["code"],
                                                 .right = exercise["children"][0],
                                                 .wrong = exercise["children"][0]});
            task.wrong.back() = task.wrong.front();
            task.wrong[1] = task.wrong[2];
        }
        return tasks;
    }

    static std::string written(const std::vector<int>& cities, std::string_view separator = " ") {
        return fmt::format("{}", fmt::join(cities, separator));
    }

    static std::vector<std::string> verdictsOf(std::vector<std::string> words) {
        words.insert(words.begin(), {"mark", "--json"});
        const Outcome outcome = runProgram(words);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        const nlohmann::json result = outcome.json();
        std::vector<std::string> verdicts;
        for (const nlohmann::json& mark : result["marks"]) {
            verdicts.push_back(mark["verdict"]);
        }
        return verdicts;
    }

    /// The sample operators, of which `function` is handed in.
    static std::string codeOf(const std::string& function) {
        return readFile(sourceFolder() / "tests/samples/operators.py") +
               "\ndef crossover(a, b):\n    return " + function + "(a, b)\n";
    }

    std::string write(const std::string& name, std::string_view bytes) {
        std::filesystem::create_directories(scratch_.file(name).parent_path());
        return scratch_.write(name, bytes);
    }
    [[nodiscard]] const Scratch& scratch() const { return scratch_; }

private:
    Scratch scratch_;
};

TEST_F(MarkCommand, CallsTheKeyOfEveryKindOfExerciseRight) {
    std::string sheet = "Name,Code,Answer\n";
    for (const std::string name : {"scx", "erx", "gnx", "pmx", "ox", "cx", "pos", "inversion"}) {
        for (const Task& task : tasksOf(name, 4)) {
            sheet += fmt::format("{},{},{}\n", name, task.code, written(task.right));
        }
    }
    EXPECT_EQ(verdictsOf({write("key.csv", sheet)}), std::vector<std::string>(32, "right"));
}

TEST_F(MarkCommand, GivesTheSameMarksHoweverTheSheetWasSaved) {
    const std::vector<Task> tasks = tasksOf("pmx", 2);
    const auto sheet = [&tasks](std::string_view heading, std::string_view row,
                                std::string_view separator) {
        return std::string(heading) +
               fmt::format(fmt::runtime(row), tasks[0].code, written(tasks[0].right, separator)) +
               fmt::format(fmt::runtime(row), tasks[1].code, written(tasks[1].wrong, separator));
    };
    for (const std::string& text : {
             sheet("Name,Code,Answer\n", "a,{},\"{}\"\n", ","),
             sheet("Name,Code,Answer\n", "a,{},{}\n", ","),
             sheet("\xEF\xBB\xBFWeek 3;;\r\n\r\nNAME;CODE;CHILD\r\n", "a;{};{}.\r\n;;\r\n", ", "),
             sheet("", "{}\t[{}]\n", "-"),
             sheet("Name,PMX 1,PMX 2\n", "a,{},{}\n", ""),
             sheet("Student,Response 2,Response 1,Grade/10\n", "a,\"Child:\n{1}\",{0},-\n", " "),
             sheet("Student,Response\n", "a,{}: {}\n", " → "),
         }) {
        EXPECT_THAT(verdictsOf({write("answers.csv", text)}), ElementsAre("right", "wrong"))
            << text;
    }
    const auto cell = [](const std::string& text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    };
    const std::string rows = sheet("", "<row>" + cell("{}") + cell("{}") + "</row>", " ");
    EXPECT_THAT(verdictsOf({write("answers.xlsx", excelOf({{"Marks", rows}}))}),
                ElementsAre("right", "wrong"));
}

TEST_F(MarkCommand, NeverCallsWrongWhatItCouldNotRead) {
    const Task task = tasksOf("pmx", 1).front();
    std::string mistyped = task.code;
    mistyped.back() = mistyped.back() == '7' ? '8' : '7';
    const std::string sheet =
        fmt::format("Name,Code,Answer\na,{0},{1}\nb,{2},{1}\nc,,{1}\nd,{0},-\ne,{0},see my photo\n",
                    task.code, written(task.right), mistyped);
    EXPECT_THAT(verdictsOf({write("answers.csv", sheet)}),
                ElementsAre("right", "not checked", "not checked", "not checked", "not checked"));
}

TEST_F(MarkCommand, AsksWhichColumnWhenTwoCouldHoldTheAnswers) {
    const Task task = tasksOf("ox", 1).front();
    const std::string file = write(
        "answers.csv", fmt::format("Name,Code,First try,Second try\na,{},{},{}\n", task.code,
                                   written(tasksOf("ox", 2).back().right), written(task.right)));
    const Outcome asked = runProgram({"mark", file});
    EXPECT_EQ(asked.status, 1);
    EXPECT_THAT(asked.err, AllOf(HasSubstr("First try"), HasSubstr("Second try"),
                                 HasSubstr("--answer-column")));
    EXPECT_THAT(verdictsOf({file, "--answer-column", "second TRY"}), ElementsAre("right"));
    EXPECT_THAT(verdictsOf({file, "--answer-column", "3"}), ElementsAre("wrong"));
}

TEST_F(MarkCommand, PairsEachColumnOfAnswersWithItsCodesAndPointsOutASharedCode) {
    const std::vector<Task> tasks = tasksOf("pmx", 4);
    std::string sheet = "Name,Response 1,Response 2,Response 3,Response 4\n";
    for (const auto& [name, own] : {std::pair("a", 1U), std::pair("b", 2U), std::pair("c", 2U)}) {
        sheet += fmt::format("{},{},{},{},{}\n", name, tasks[0].code, written(tasks[3].right),
                             tasks[own].code, written(tasks[own].right));
    }
    const std::string file = write("quiz.csv", sheet);
    EXPECT_THAT(runProgram({"mark", file, "--answer-column", "Response 2"}).out,
                AllOf(HasSubstr("0 right, 3 wrong"), Not(HasSubstr("same code"))));
    const nlohmann::json second =
        runProgram({"mark", file, "--answer-column", "Response 4", "--json"}).json();
    EXPECT_THAT(second["marks"][0]["feedback"].get<std::string>(), Not(HasSubstr("same code")));
    EXPECT_THAT(second["marks"][2]["feedback"].get<std::string>(),
                AllOf(HasSubstr("Right"), HasSubstr("same code")));
}

TEST_F(MarkCommand, MarksOneExerciseThatTheWholeClassHad) {
    const Task task = tasksOf("cx", 1).front();
    const std::string file = write("answers.csv", "Name,Answer\na," + written(task.right) + '\n');
    EXPECT_THAT(runProgram({"mark", file}).err, HasSubstr("--exercise"));
    EXPECT_THAT(verdictsOf({file, "--exercise", task.code}), ElementsAre("right"));
}

TEST_F(MarkCommand, SavesTheMarksAfterThePlatformsColumnsAndKeepsTextAsText) {
    const Task task = tasksOf("pmx", 1).front();
    const std::string sheet =
        fmt::format("ID,Name,Code,Answer\n007,=1+1,{0},{1}\n008,\"O\"\"Neil, Zoë\",{0},{2}\n",
                    task.code, written(task.right), written(task.wrong));
    const std::string file = write("answers.csv", sheet);
    const Outcome outcome = runProgram({"mark", file, "--output", scratch().path("marks.csv")});
    EXPECT_THAT(outcome.out, AllOf(HasSubstr("1 right, 1 wrong and 0 not checked."),
                                   HasSubstr("1 × A city is repeated or missing")));
    EXPECT_THAT(
        readFile(scratch().file("marks.csv")),
        AllOf(HasSubstr("ID,Name,Code,Answer,verdict,first_wrong_step,feedback\n007,'=1+1,"),
              HasSubstr("008,\"O\"\"Neil, Zoë\","), HasSubstr(",right,,")));

    EXPECT_THAT(runProgram({"mark", file, "--output", file}).err, HasSubstr("would overwrite"));
    EXPECT_EQ(readFile(pathFromText(file)), sheet);
}

TEST_F(MarkCommand, OneScriptThatCrashesOrHangsSpoilsNoOther) {
    write("class/a.py", "import os\ndef crossover(a, b):\n    os._exit(3)\n");
    write("class/b.py", "def crossover(a, b):\n    while a[0] in a:\n        b = b[:]\n");
    write("class/c/src/mine.py", codeOf("pmx"));
    write("class/d.py", codeOf("ox_from_the_left"));
    write("class/e/essay.pdf", "");
    const std::vector<std::string> verdicts = verdictsOf({scratch().path("class"), "--as", "pmx"});
    EXPECT_THAT(verdicts,
                ElementsAre("not checked", "not checked", "right", "wrong", "not checked"));
}

TEST_F(MarkCommand, UnpacksAZipOnlyInsideItsOwnFolder) {
    const std::string outside = scratch().path("outside.py");
    const std::string zip =
        write("class.zip", zipOf({{"week 3/a.zip", zipOf({{"mine.py", codeOf("pmx")}})},
                                  {"week 3/b.zip", "damaged"},
                                  {"week 3/c/mine.py", codeOf("copy")},
                                  {"__MACOSX/week 3/._c", ""},
                                  {"../escape.py", codeOf("pmx")},
                                  {outside, codeOf("pmx")}}));
    EXPECT_THAT(verdictsOf({zip, "--as", "pmx"}), ElementsAre("right", "not checked", "wrong"));
    EXPECT_THAT(runProgram({"mark", zip, "--as", "pmx"}).err,
                AllOf(HasSubstr("escape.py"), HasSubstr("b.zip")));
    EXPECT_FALSE(std::filesystem::exists(pathFromText(outside)));
}

TEST_F(MarkCommand, KeepsStudentsWhoseNamesAreNotAscii) {
    // Bit 11 of an entry's flags, in its header and in the directory, says that its name is UTF-8.
    std::string zip = zipOf({{"Zo__.py", codeOf("pmx")}});
    for (const auto& [start, flags, name] :
         {std::tuple("PK\3\4", 7U, 30U), std::tuple("PK\1\2", 9U, 46U)}) {
        const std::size_t header = zip.rfind(start);
        zip[header + flags] = '\x08';
        zip.replace(header + name, 4, "Zoë");
    }
    EXPECT_THAT(runProgram({"mark", write("class.zip", zip), "--as", "pmx"}).out,
                hasPattern("^Zoë.py +Right"));
}

TEST_F(MarkCommand, RefusesCodeWithNoOperatorToMarkItAs) {
    write("class/a.py", codeOf("pmx"));
    const Outcome outcome = runProgram({"mark", scratch().path("class")});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("--as"));
}

} // namespace
} // namespace tourlab::test
