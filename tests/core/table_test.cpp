#include "core/compat/formats/table.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

namespace tourlab::test {
namespace {

std::string tableRefusal(const std::string& text) {
    return errorOf([&] { readTable(text, "t.csv"); });
}

TEST(Table, EveryWayOfWritingThePointsGivesTheSameInstance) {
    const std::vector<Point> expected{{1.5, 2}, {-4, 6.25}, {1200.5, 0}, {7, 8}};
    for (const char* text :
         {"1.5,2\n-4,6.25\n1200.5,0\n7,8", "  1.5   2\n\n -4 6.25\n1200.5\t0\n7 8\n",
          "1,5 2\n-4 6,25\n1200,5 0\n7 8", "# a note\n4\n1.5 2\n-4 6.25\n1200.5 0\n7 8",
          "0,1.5,2\n1,-4,6.25\n2,1200.5,0\n3,7,8", "0, 1.5, 2\n1, -4, 6.25\n2, 1200.5, 0\n3, 7, 8",
          "y,x\nkm,km\n2,1.5\n6.25,-4\n0,1200.5\n8,7", "31|1.5|2\n7|-4|6.25\n90|1200.5|0\n8|7|8",
          "Trip 3;;\n;;\nOrt;X;Y\nA;1,5;2\nB, C;\u22124;6,25\nD;1.200,5;0\nE;7;8\n;;",
          "Y (km)\tload\tx_coord\n2\t9\t1.5\n6.25\t9\t-4\n0\t9\t1,200.5\n8\t9\t7",
          "\"name\",x,\"y\"\n\"a, \"\"b\"\"\",\"1.5\",2\n\"c\nd\",-4,6.25\ne,1200.5,0\n#1,7,8,"}) {
        SCOPED_TRACE(text);
        EXPECT_EQ(readTable(text, "t.csv").points(), expected);
    }
}

TEST(Table, KeepsNamesAndFractions) {
    const Instance instance =
        readTable("id,name,x,y\n1,\"a, \"\"b\"\"\",0,0\n2,Köln,0.3,0.4", "dir/trip.csv");
    EXPECT_EQ(instance.name(), "trip");
    EXPECT_THAT(instance.details().cityNames, ElementsAre("a, \"b\"", "Köln"));
    EXPECT_DOUBLE_EQ(instance.cost(0, 1), 0.5);
}

TEST(Table, LatitudeAndLongitudeGiveGreatCircleKilometres) {
    // A quarter of a meridian, on a sphere of 6371.0088 km.
    EXPECT_NEAR(readTable("lng,lat\n30,0\n30,90", "t").cost(0, 1), 10007.557, 0.001);
    EXPECT_NEAR(readTable("Latitude,Longitude\n0°,179.5°\n0°,-179.5°", "t").cost(0, 1), 111.195,
                0.001);
    EXPECT_THAT(tableRefusal("lat,lon\n10,20\n120,30"), HasSubstr("line 3: latitude 120"));
}

TEST(Table, ReadsSquareAndTriangularMatrices) {
    const std::vector<Cost> expected{0, 4, 5.5, 4, 0, 6, 5.5, 6, 0};
    for (const char* text : {"0 4 5.5\n4 0 6\n5.5 6 0", ",X,Y,Z\nX,-,4,5.5\nY,4,-,6\nZ,5.5,6,-",
                             ",1,2,3\n1,0,4,5.5\n2,4,0,6\n3,5.5,6,0", "0\n4 0\n5.5 6 0",
                             "C,name,A,B,note\n5.5,A,0,4,x\n6,B,4,0,y\n0,C,5.5,6,z",
                             "from;A;B;C\nA;0;4;5,5\nB;;0;6\nC;;;0"}) {
        SCOPED_TRACE(text);
        EXPECT_EQ(readTable(text, "t.csv").costMatrix(), expected);
    }
    EXPECT_FALSE(readTable("0,1,2\n3,0,4\n5,6,0", "t").symmetric());
}

TEST(Table, NeverDropsARowOrGuesses) {
    EXPECT_EQ(tableRefusal("x,y\n1,2\n3,4\n5,six\n7,8"), "t.csv: line 4: \"six\" is not a number");
    EXPECT_EQ(tableRefusal("x,y\n1,two\n3,4\n5,6"), "t.csv: line 2: \"two\" is not a number");
    EXPECT_EQ(tableRefusal("x,y\n1,2\n3\n5,6"), "t.csv: line 3: column 2 is empty");
    EXPECT_THAT(tableRefusal("x,y\n1,2\n3,4,5\n5,6"), HasSubstr("line 3: this row has 3 cells"));
    EXPECT_THAT(tableRefusal("5\n1 2\n3 4\n5 6"), HasSubstr("counts 5 cities, but 3 rows follow"));
    EXPECT_THAT(tableRefusal("1.5,2,3\n4,5,6\n7,8,9\n1,2,3"), HasSubstr("add a heading row"));
    EXPECT_THAT(tableRefusal("x\ty\n1,234\t5\n2,345\t6\n7\t8"),
                HasSubstr("line 2: \"1,234\" could be"));
    EXPECT_THAT(tableRefusal("id,x\n1,2.5\n2,3"), HasSubstr("only one coordinate"));
    EXPECT_THAT(tableRefusal("n,x,y\na,1,2\nb,3,4\nTotal,4,6"), HasSubstr("line 4: \"Total\""));
    EXPECT_THAT(tableRefusal("just some words"), HasSubstr("neither a TSPLIB file nor a table"));
}

PROPERTY(Table, AnyTextIsReadOrRefusedWithTheFilesName) {
    Random random(seed);
    const std::string_view letters = "001233,,,;\t \n\n\n\".-xy#";
    std::string text(random.below(100), ' ');
    std::ranges::generate(text, [&] { return letters[random.below(letters.size())]; });
    const std::string error = tableRefusal(text);
    ASSERT_TRUE(error == "no error" || error.starts_with("t.csv: "));
}

} // namespace
} // namespace tourlab::test
