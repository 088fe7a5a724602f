#include "core/formats/files.hpp"
#include "core/stepping/examples.hpp"
#include "core/support/text.hpp"
#include "tests/app/program.hpp"

#include <set>
#include <sstream>

namespace tourlab::test {
namespace {

TEST(TraceCommand, WithNoArgumentsIsThePapersExample) {
    const auto json = runProgram({"trace", "--json"}).json();
    EXPECT_EQ(json["parents"].dump(), "[[1,5,7,3,6,4,2],[1,6,2,4,3,5,7]]");
    EXPECT_EQ(json["parent_costs"].dump(), "[312,331]");
    EXPECT_EQ(json["child"].dump(), "[1,5,7,2,4,3,6]");
    EXPECT_EQ(json["cost"], 266);
    EXPECT_EQ(json["new_edges"].dump(), "[[7,2],[6,1]]");
    EXPECT_EQ(json["steps"][3]["offers"][1]["fallback"], true);
    EXPECT_THAT(runProgram({"trace"}).out, HasSubstr("31 is less than 43"));
}

TEST(TraceCommand, MakesThePapersChoicesUnlessGivenASeed) {
    EXPECT_EQ(runProgram({"trace", "--crossover", "erx", "--json"}).json()["cost"], 323);
    EXPECT_EQ(runProgram({"trace", "ahmed7", "--crossover", "gnx", "--json"}).json()["cost"], 326);
    std::set<std::string> children;
    for (const char* seed : {"1", "2", "3", "4"}) {
        children.insert(runProgram({"trace", "--crossover", "erx", "--seed", seed, "--json"})
                            .json()["child"]
                            .dump());
    }
    EXPECT_GT(children.size(), 1U);
}

TEST(TraceCommand, TakesParentsBeforeOrAfterTheInstance) {
    const Outcome turned =
        runProgram({"trace", "--parents", "3,4,5,6,7,1,2", "1,2,3,4,5,6,7", "ahmed7", "--json"});
    EXPECT_EQ(turned.json()["child"].dump(), "[1,2,3,4,5,6,7]");
    EXPECT_THAT(turned.err, HasSubstr("parent 1 is turned"));

    const Outcome bad = runProgram({"trace", "--parents", "1,2,3,4,5,6,7", "1,2,3,4,5,6,6"});
    EXPECT_EQ(bad.status, 1);
    EXPECT_THAT(bad.err, HasSubstr("parent 2: city 6 is repeated and city 7 is missing"));
    EXPECT_EQ(runProgram({"trace", "--parents", "1,2,3,4,5,6,7"}).status, 2);
}

TEST(TraceCommand, MutatesOneParentAtTheGivenPositions) {
    const auto mutant = [](const char* mutation, const char* positions) {
        return runProgram({"trace", "--mutation", mutation, "--parents", "1,2,3,4,5,6,7,8,9",
                           "--positions", positions, "--json"})
            .json();
    };
    EXPECT_EQ(mutant("swap", "2,5")["children"].dump(), "[[1,5,3,4,2,6,7,8,9]]");
    EXPECT_EQ(mutant("insertion", "2,5")["children"].dump(), "[[1,3,4,5,2,6,7,8,9]]");
    EXPECT_EQ(mutant("Insertion", "5,1")["children"].dump(), "[[5,1,2,3,4,6,7,8,9]]");
    const auto inverted = mutant("inversion", "2,5");
    EXPECT_EQ(inverted["children"].dump(), "[[1,5,4,3,2,6,7,8,9]]");
    EXPECT_EQ(inverted["broken_edges"].dump(), "[[1,2],[5,6]]");
    EXPECT_EQ(inverted["new_edges"].dump(), "[[1,5],[2,6]]");

    EXPECT_THAT(runProgram({"trace", "--mutation", "near"}).err,
                HasSubstr("swap, insertion, inversion or scramble"));
    EXPECT_THAT(runProgram({"trace", "--mutation", "swap", "--parents", "1,2,3", "3,2,1"}).err,
                HasSubstr("Swap takes one parent"));
    EXPECT_EQ(runProgram({"trace", "--mutation", "swap", "--crossover", "ox"}).status, 2);
}

TEST(VerifyCommand, MarksAMutation) {
    const auto verify = [](const char* mutation) {
        return runProgram(
            {"verify", "--as", mutation, "--parents", "ABCDEF", "--child", "AEDCBF", "--json"});
    };
    EXPECT_EQ(verify("inversion").status, 0);
    EXPECT_EQ(verify("inversion").json()["made_by"]["positions"].dump(), "[2,5]");
    EXPECT_EQ(verify("swap").status, 1);
    EXPECT_EQ(verify("swap").json()["right_under"][0]["mutation"], "inversion");
}

/// A row of the textbooks' examples, by the names of its columns.
using BookRow = std::map<std::string, std::string>;

std::vector<BookRow> bookRows() {
    std::istringstream file(readFile(sourceFolder() / "tests/samples/textbook.csv"));
    std::string heading;
    std::getline(file, heading);
    std::vector<BookRow> rows;
    for (std::string line; std::getline(file, line);) {
        std::istringstream cells(line);
        BookRow& row = rows.emplace_back();
        for (const std::string_view column : splitWords(heading, ",")) {
            std::getline(cells, row[std::string(column)], ',');
        }
    }
    return rows;
}

std::string spaced(const nlohmann::json& cities) {
    std::string text;
    for (const nlohmann::json& city : cities) {
        text += (text.empty() ? "" : " ") + city.dump();
    }
    return text;
}

Outcome runOnRow(std::vector<std::string> words, const BookRow& row) {
    words.insert(words.end(), {row.at("crossover"), "--parents", row.at("parent_1"),
                               row.at("parent_2"), "--json"});
    for (const std::string flag : {"cuts", "positions"}) {
        if (!row.at(flag).empty()) {
            words.insert(words.end(), {"--" + flag, row.at(flag)});
        }
    }
    return runProgram(words);
}

TEST(TraceCommand, GivesEveryTextbooksChildrenAndVerifyAcceptsThem) {
    const std::vector<BookRow> rows = bookRows();
    EXPECT_EQ(rows.size(), 10U);
    for (const BookRow& row : rows) {
        SCOPED_TRACE(row.at("source") + ' ' + row.at("crossover"));
        const Outcome traced = runOnRow({"trace", "--crossover"}, row);
        EXPECT_EQ(traced.err, "");
        for (std::size_t index = 0; const char* column : {"child_1", "child_2"}) {
            if (const std::string& child = row.at(column); !child.empty()) {
                EXPECT_EQ(spaced(traced.json()["children"].at(index++)), child);
                EXPECT_EQ(runOnRow({"verify", "--child", child, "--as"}, row).status, 0);
            }
        }
        const auto example = std::ranges::find_if(bookExamples(), [&](const BookExample& each) {
            return each.book == row.at("source") && each.crossover == row.at("crossover");
        });
        ASSERT_NE(example, bookExamples().end());
        EXPECT_EQ(formatTour(Walkthrough(example->crossing()).built(), " "), row.at("child_1"));
    }
}

TEST(TraceCommand, ShowsCitiesAsTypedAndNoCostsUnlessTheyAreNeeded) {
    const Outcome letters = runProgram(
        {"trace", "--crossover", "ox", "--parents", "C A B D", "DBCA", "--cuts", "0,2", "--json"});
    EXPECT_EQ(letters.json()["children"].dump(), R"([["C","A","D","B"],["D","B","C","A"]])");
    EXPECT_EQ(letters.json()["child"].dump(), R"(["A","D","B","C"])");
    EXPECT_TRUE(letters.json()["cost"].is_null());
    EXPECT_EQ(letters.err, "");

    const Outcome zero = runProgram({"trace", "--parents", "2,0,1,3", "0,3,1,2", "--json"});
    EXPECT_EQ(zero.json()["parents"].dump(), "[[0,1,3,2],[0,3,1,2]]");
    EXPECT_EQ(zero.json()["costs_made_up"], true);
    EXPECT_THAT(zero.err, AllOf(HasSubstr("parent 1 is turned to start at city 0"),
                                HasSubstr("they are made up")));
}

TEST(TraceCommand, SaysWhatIsWrongWithCutsAndPositions) {
    const auto errorWith = [](const char* crossover, const char* flag, const char* value) {
        return runProgram({"trace", "--crossover", crossover, flag, value}).err;
    };
    EXPECT_THAT(errorWith("pmx", "--cuts", "1,2,3"), HasSubstr("PMX takes 2 cuts"));
    EXPECT_THAT(errorWith("pmx", "--cuts", "2,2"), HasSubstr("cut 2 is repeated"));
    EXPECT_THAT(errorWith("pmx", "--cuts", "a"), HasSubstr("--cuts: \"a\" is not a whole number"));
    EXPECT_THAT(errorWith("pos", "--positions", "0"), HasSubstr("a number from 1 to 7"));
    EXPECT_THAT(errorWith("cx", "--cuts", "1,2"), HasSubstr("CX makes no cuts"));
    EXPECT_THAT(runProgram({"trace", "circle30", "--parents", "1,2", "2,1"}).err,
                HasSubstr("are missing"));
}

} // namespace
} // namespace tourlab::test
