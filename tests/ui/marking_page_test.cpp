#include "core/formats/files.hpp"
#include "tests/support/class_answers.hpp"
#include "tests/support/scripts.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/steps/steps_screen.hpp"

#include <QPlainTextEdit>
#include <QTableView>

namespace tourlab::test {
namespace {

class MarkingPage : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_L, Qt::ControlModifier);
        clickTab("learnPages", 1);
    }

    void openWith(const QString& card, const std::string& path) {
        withFile(path, [&] { click(card); });
        settle();
    }

    std::string cell(int row, int column) {
        return find<QTableView>("marks")
            .model()
            ->index(row, column)
            .data()
            .toString()
            .toStdString();
    }
};

TEST_F(MarkingPage, MarksASpreadsheetAndSavesTheMarks) {
    openWith("markAnswersCard", scratch().write("week 3.csv", classAnswers(6)));
    EXPECT_EQ(message(), "3 right, 3 wrong and 0 not checked.");
    EXPECT_EQ(cell(0, 0), "<i>Student 1</i>");
    EXPECT_EQ(cell(1, 1), "✗ Wrong");
    EXPECT_THAT(text("commonestMistakes"), HasSubstr(" × PMX"));

    triggerWithFile("saveMarks", scratch().path("marks.csv"));
    EXPECT_THAT(
        readFile(scratch().file("marks.csv")),
        AllOf(HasSubstr("Answer,verdict,first_wrong_step,feedback\n"), HasSubstr(",wrong,")));
}

TEST_F(MarkingPage, ARowOpensItsOwnStepThroughHoweverTheTableIsSorted) {
    openWith("markAnswersCard", scratch().write("answers.csv", classAnswers(4)));
    auto& table = find<QTableView>("marks");
    table.sortByColumn(0, Qt::DescendingOrder);
    table.selectRow(0);
    const std::string feedback = text("markFeedback");
    click("stepThroughAnswer");
    settle();

    const ui::StepSession& session = screen<ui::StepsScreen>(ui::ScreenId::Steps).session();
    EXPECT_EQ(document().state().screen, ui::ScreenId::Steps);
    EXPECT_EQ(session.setup().parents[0],
              codedExercise(crossoverNamed("pmx"), {}, usualExerciseCities, 3).setup.parents[0]);
    EXPECT_THAT(classAnswers(4), testing::EndsWith(session.answer().toStdString() + '\n'));
    EXPECT_THAT(feedback, testing::StartsWith("Wrong"));
}

TEST_F(MarkingPage, AsksWhichColumnHoldsTheAnswers) {
    const Exercise exercise = codedExercise(crossoverNamed("ox"), {}, usualExerciseCities, 0);
    const std::string right = exercise.setup.labels.list(Walkthrough(exercise.setup).built(), " ");
    openWith("markAnswersCard",
             scratch().write("answers.csv", "Name,Draft,Final\na,1 2 3 4 5 6 7 7," + right));
    EXPECT_THAT(text("markingQuestion"), HasSubstr("Which column holds the answers?"));
    choose("answerColumn", "Final");
    choose("codeColumn", "All had the same");
    type("commonCode", "PMX-0000");
    EXPECT_FALSE(showing("marks"));
    type("commonCode", QString::fromStdString(exercise.code));
    settle();
    EXPECT_EQ(message(), "1 right, 0 wrong and 0 not checked.");
}

TEST_F(MarkingPage, RunsNoCodeUntilTheUserHasAgreed) {
    std::filesystem::create_directory(scratch().file("class"));
    scratch().write("class/a.py", "def crossover(a, b):\n    open(r'" + scratch().path("ran") +
                                      "', 'w').close()\n    return a[:2] + b[2:]\n");
    openWith("markFolderCard", scratch().path("class"));
    pickOperator("markAs", "pmx");
    settle();
    EXPECT_THAT(text("markingQuestion"), HasSubstr("no sandbox"));
    EXPECT_FALSE(std::filesystem::exists(scratch().file("ran")));

    click("markClass");
    settle();
    EXPECT_TRUE(std::filesystem::exists(scratch().file("ran")));
    EXPECT_EQ(cell(0, 1), "✗ Wrong");
    EXPECT_THAT(find<QPlainTextEdit>("markedCode").toPlainText().toStdString(), HasSubstr("a[:2]"));
    EXPECT_THAT(find<QPlainTextEdit>("markDetails").toPlainText().toStdString(),
                HasSubstr("a = ["));
}

TEST_F(MarkingPage, KeepsTheMarksWhenTheNextFileCannotBeRead) {
    openWith("markAnswersCard", scratch().write("answers.csv", classAnswers(2)));
    triggerWithFile("markZip", scratch().write("class.zip", "not a zip"));
    settle();
    EXPECT_THAT(message(), HasSubstr("damaged"));
    EXPECT_EQ(cell(0, 1), "✓ Right");
    EXPECT_TRUE(showing("marks"));
}

} // namespace
} // namespace tourlab::test
