#include "tests/app/program.hpp"

namespace tourlab::test {
namespace {

/// Marks a child of Eiben and Smith's parents.
Outcome verifyEiben(const std::string& crossover, const std::string& child,
                    const std::vector<std::string>& more = {}) {
    std::vector<std::string> words{
        "verify",  "--as", crossover, "--parents", "1,2,3,4,5,6,7,8,9", "9,3,7,8,2,6,5,1,4",
        "--child", child};
    words.insert(words.end(), {"--time-limit", "600"}); // so that no result depends on the machine
    words.insert(words.end(), more.begin(), more.end());
    return runProgram(words);
}

TEST(VerifyCommand, FindsTheCutsOfEitherChild) {
    const Outcome second = verifyEiben("pmx", "1 7 3 8 2 6 5 4 9", {"--json"});
    EXPECT_EQ(second.status, 0);
    EXPECT_EQ(second.json()["verdict"], "right");
    EXPECT_EQ(second.json()["made_by"]["which_child"], 2);
    EXPECT_EQ(second.json()["made_by"]["cuts"].dump(), "[3,7]");
    EXPECT_EQ(verifyEiben("ox", "3 8 2 4 5 6 7 1 9").out,
              "Right: it is child 1 of OX with cuts 3 and 7.\n");
}

TEST(VerifyCommand, FindsTheTiesOfTheBooksEdgeCrossover) {
    const Outcome outcome = verifyEiben("edge3", "1 5 6 2 8 7 3 9 4", {"--json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json()["made_by"]["ties"].dump(), "[2,9]");
}

TEST(VerifyCommand, AnExercisesCodeGivesBackItsParentsCostsAndVariant) {
    const nlohmann::json dealt = runProgram({"exercises", "--as", "scx", "--scx-scan", "wrap",
                                             "--count", "1", "--seed", "5", "--json"})
                                     .json()["exercises"][0];
    std::string code = dealt["code"];
    const nlohmann::json traced = runProgram({"trace", "--exercise", code, "--json"}).json();
    EXPECT_EQ(traced["parents"], dealt["parents"]);
    EXPECT_EQ(traced["children"], dealt["children"]);

    const auto statusOf = [&code](const nlohmann::json& child) {
        return runProgram({"verify", "--exercise", code, "--child", child.dump()}).status;
    };
    EXPECT_EQ(statusOf(dealt["children"][0]), 0);
    EXPECT_EQ(statusOf(dealt["parents"][0]), 1);
    code.back() = code.back() == '7' ? '8' : '7';
    EXPECT_EQ(statusOf(dealt["children"][0]), 2);
}

TEST(VerifyCommand, ShowsTheFirstWrongStep) {
    const Outcome outcome = verifyEiben("pmx", "9 3 8 4 5 6 7 1 2", {"--cuts", "3,7"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, HasSubstr("Wrong: PMX cannot make this child with cuts 3 and 7."));
    EXPECT_THAT(outcome.out, HasSubstr("step 8: position 3 has 8 where the rule gives 2"));
    EXPECT_EQ(outcome.err, "");
}

TEST(VerifyCommand, NamesTheReadingUnderWhichAWrongChildIsRight) {
    const auto firstReading = [](const std::string& crossover, const std::string& child,
                                 const std::string& cuts) {
        const Outcome outcome = verifyEiben(crossover, child, {"--cuts", cuts, "--json"});
        EXPECT_EQ(outcome.status, 1);
        return outcome.json()["right_under"].at(0)["text"];
    };
    EXPECT_EQ(firstReading("ox", "9 3 8 4 5 6 7 2 1", "3,7"),
              "OX (order: from the left) with cuts 3 and 7");
    EXPECT_EQ(firstReading("ox", "9 3 2 4 5 6 7 1 8", "3,7"), "PMX with cuts 3 and 7");
    EXPECT_EQ(firstReading("ox", "3 8 2 4 5 6 7 1 9", "1,4"), "OX with cuts 3 and 7");
    EXPECT_EQ(verifyEiben("ox", "9 3 8 4 5 6 7 2 1", {"--ox-order", "left"}).status, 0);
}

TEST(VerifyCommand, ATurnedChildIsWrongButIsToldThatItIsTheSameTrip) {
    const Outcome outcome = verifyEiben("pmx", "1 8 9 3 2 4 5 6 7", {"--cuts", "3,7"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, HasSubstr("same round trip as the right child 9 3 2 4 5 6 7 1 8"));
}

TEST(VerifyCommand, NamesTheRepeatedAndTheMissingCity) {
    const Outcome outcome = verifyEiben("cx", "9 3 7 4 5 6 7 1 8");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, HasSubstr("city 7 is repeated and city 2 is missing"));
}

TEST(VerifyCommand, ASearchThatIsCutShortIsNotSure) {
    const Outcome outcome =
        verifyEiben("pmx", "9 3 8 4 5 6 7 1 2", {"--time-limit", "0", "--json"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(outcome.json()["verdict"], "not sure");
}

TEST(VerifyCommand, UsesThePapersCostsAndRefusesBadUsage) {
    const Outcome paper = runProgram({"verify", "--as", "SCX", "--child", "1,5,7,2,4,3,6"});
    EXPECT_EQ(paper.status, 0);
    EXPECT_THAT(paper.out, HasSubstr("ahmed7"));
    EXPECT_EQ(runProgram({"verify", "--as", "abc", "--child", "1"}).status, 2);
    EXPECT_EQ(runProgram({"verify", "--as", "ox"}).status, 2);
}

TEST(VerifyCommand, AFaultyExerciseIsNotAWrongAnswer) {
    const Outcome cuts = verifyEiben("ox", "1,2,3,4,5,6,7,8,9", {"--cuts", "3,10"});
    EXPECT_EQ(cuts.status, 2);
    EXPECT_THAT(cuts.err, HasSubstr("each cut must be a number from 0 to 9"));
    EXPECT_EQ(
        runProgram({"verify", "--as", "ox", "--parents", "1,2,3", "1,2,2", "--child", "1,2,3"})
            .status,
        2);
}

TEST(VerifyCommand, SaysWhenTheCostsAreMadeUp) {
    EXPECT_THAT(verifyEiben("scx", "1,2,3,4,5,6,7,8,9").out, HasSubstr("The costs are made up"));
}

} // namespace
} // namespace tourlab::test
