#include "tests/app/program.hpp"

#include <set>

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

} // namespace
} // namespace tourlab::test
