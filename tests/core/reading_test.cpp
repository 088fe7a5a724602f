#include "core/formats/decode.hpp"
#include "core/formats/table.hpp"
#include "core/formats/tour_file.hpp"
#include "tests/fuzz/readers.hpp"
#include "tests/support/fixtures.hpp"

namespace tourlab::test {
namespace {

using enum ColumnRole;

Problem readAs(const std::string& text, const ReadOptions& options = {}) {
    return readProblem(text, "t", options);
}

std::string refusalAs(const std::string& text, const ReadOptions& options = {}) {
    return errorOf([&] { readAs(text, options); });
}

TEST(Reading, EachDoubtNamesTheFlagThatSettlesIt) {
    struct Case {
        const char* text;
        const char* flag;
        ReadOptions settled;
        Point last;
    };
    for (const Case& one : std::vector<Case>{
             {"1.5,2,3\n4,5,6\n7,8,9\n1,2,3", "--columns", {.columns = {Skip, Y, X}}, {3, 2}},
             {"x1,x,x,y\n1,2,3,4\n5,6,7,8", "--columns", {.columns = {Skip, Skip, X, Y}}, {7, 8}},
             {"x\ty\n7\t8\n1,234\t5", "--decimal", {.decimalMark = '.'}, {1234, 5}},
             {"x\ty\n7\t8\n1,234\t5", "--decimal", {.decimalMark = ','}, {1.234, 5}},
             {"n,x,y\na,1,2\nb,3,4\nTotal,4,6", "--lines :3", {.lastLine = 3}, {3, 4}},
             {"n,x,y\na,1,2\nb,3,4\nTotal,4,6", "--lines :4", {.lastLine = 4}, {4, 6}},
             {",A,B,C\nA,0,1.5,2\nB,3,0,4\nC,5,6,0\nD,1,2,3",
              "\"D\" has no column",
              {.columns = {Name, X, Y}},
              {1, 2}},
             {"2026\n1 2\n3 4\n5 6", "--lines 2:", {.firstLine = 2}, {5, 6}}}) {
        SCOPED_TRACE(one.text);
        EXPECT_THROW(readAs(one.text), TableDoubt);
        EXPECT_THAT(refusalAs(one.text), HasSubstr(one.flag));
        EXPECT_EQ(readAs(one.text, one.settled).instance->points().back(), one.last);
    }
}

TEST(Reading, OptionsOverruleWhatWouldBeGuessed) {
    EXPECT_EQ(readAs("0,30\n90,30", {.columns = {Latitude, Longitude}}).instance->metric(),
              Metric::GreatCircle);
    EXPECT_EQ(readAs("0,1,2\n3,0,4\n5,6,0", {.columns = {X, Y, Z}}).instance->metric(),
              Metric::Exact3d);
    EXPECT_EQ(readAs("7,9,1\n8,2,9", {.matrix = true}).instance->costMatrix(),
              (std::vector<Cost>{0, 1, 2, 0}));
    EXPECT_EQ(readAs("a 1 2,3,4\nb 5 6,7,8", {.separator = ','}).instance->details().cityNames[1],
              "b 5 6");
    EXPECT_THAT(refusalAs("1,2\n3,4\n5,6\n7,8", {.matrix = true}),
                HasSubstr("4 rows of 2 cells are not a square matrix"));
    EXPECT_THAT(refusalAs("1,2\n3,4", {.columns = {X, Latitude}}),
                HasSubstr("need one x and one y"));
    EXPECT_THAT(refusalAs("1,2\n3,4", {.firstLine = 9}), HasSubstr("no cities on the lines"));
}

TEST(Reading, ALikelyGuessIsSaidAloud) {
    for (const auto& [text, warning] :
         {std::pair("1,7\n2,9\n3,4\n4,8\n5,1", "counts like a column of ids"),
          {"pohjoinen,itä\n1.5,2\n3,7\n4,4", "were read as x and y"},
          {"0,1,2\n3,0,4\n5,6,0", "read as a cost matrix"},
          {"n,x,y\na,1,2\n% off,3,4\nb,5,6", "line 3 was taken for a comment"},
          {"n,x,y\nK\xF6ln,1,2", "read as Windows-1252"}}) {
        EXPECT_THAT(readAs(text).warnings, ElementsAre(HasSubstr(warning)));
    }
    EXPECT_THAT(readAs("# 3 cities, 2 columns\nx,y\n1,7\n2,9\n3,4").warnings, IsEmpty());
}

TEST(Reading, AMatrixWithTotalsGainsNoCity) {
    const std::string text = ",A,B,Total\nA,0,4,4\nB,5,0,5\nTotal,5,4,9";
    EXPECT_THAT(refusalAs(text), HasSubstr("--lines :3"));
    EXPECT_EQ(readAs(text, {.lastLine = 3}).optimum, 9);
}

TEST(Reading, HemispheresGiveTheSign) {
    for (const char* text :
         {"lat,lon\n33.9° S,70.6°W\n1° N,2° E", "Latitude (°S),Longitude (°W)\n33.9,70.6\n-1,-2"}) {
        EXPECT_THAT(readAs(text).instance->points(), ElementsAre(Point{-33.9, -70.6}, Point{1, 2}));
    }
}

TEST(Reading, AnyCodePageCanBeNamed) {
    const std::string text = "n;x;y\n\xCC\xEE\xF1\xEA\xE2\xE0;1;2";
    EXPECT_THAT(readAs(text, {.encoding = "windows-1251"}).instance->details().cityNames,
                ElementsAre("Москва"));
    EXPECT_THAT(refusalAs(text, {.encoding = "klingon"}),
                HasSubstr("\"klingon\" is not an encoding"));
    EXPECT_THAT(refusalAs(text, {.encoding = "ascii"}), HasSubstr("not in the encoding"));
}

TEST(Reading, ExactLengthsAnswerTheWarningAboutRounding) {
    const std::string text = "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.3 0.4";
    EXPECT_THAT(readAs(text).warnings, ElementsAre(HasSubstr("--exact")));
    const Problem exact = readAs(text, {.exact = true});
    EXPECT_THAT(exact.warnings, IsEmpty());
    EXPECT_DOUBLE_EQ(exact.instance->cost(0, 1), 0.5);
    EXPECT_THAT(errorOf([] { openProblem("europe38", {}, {}, {.exact = true}); }),
                HasSubstr("not GEO"));
}

TEST(Reading, APreviewShowsWhatCannotBeReadYet) {
    const TablePreview preview = previewTable("Trip\nn;a;b\nA;1.234;2\nB;3;4\nSum;4;6", "t", {});
    EXPECT_EQ(preview.rows.size(), 5U);
    EXPECT_EQ(preview.reading,
              (ReadOptions{.columns = {Name, X, Y}, .firstLine = 3, .lastLine = 4}));
}

TEST(Reading, TinyAndDegenerateTablesGetRightAnswers) {
    EXPECT_EQ(readAs("x,y\n3,4").optimum, 0);
    EXPECT_EQ(readAs("x,y\n0,0\n3,4").optimum, 10);
    EXPECT_EQ(readAs("x,y\n0,0\n3,4\n3,0").optimum, 12);
    EXPECT_EQ(readAs("x,y\n7,7\n7,7\n7,7\n7,7").optimum, 0);
    EXPECT_THAT(refusalAs("x,y\n1,2\nNaN,4"), HasSubstr("line 3: \"NaN\" is not a number"));
    EXPECT_THAT(refusalAs("x,y\n1,2\n1e999,4"), HasSubstr("line 3: \"1e999\" is not a number"));
    EXPECT_THAT(refusalAs("x,y\n1,2\n1e300,4"), HasSubstr("too large"));
    EXPECT_THAT(refusalAs(",a,b\na,0,-1\nb,2,0"), HasSubstr("line 2: the cost -1 is negative"));
}

TEST(Reading, ARowWiderThanAnyMatrixIsRefusedAtOnce) {
    std::string row;
    for (int cell = 0; cell < 6000; ++cell) {
        row += "1,";
    }
    EXPECT_THAT(refusalAs(row), HasSubstr("line 1: the table is past the limit of 5000 cities"));
}

TEST(Reading, ToursOfOtherSolversAreRecognised) {
    for (const char* text :
         {"4\n0 2 1\n3\n", "4\n2 1 3 0", "4\n1 3 2 4", "4 4\n0 2 10\n2 1 7\n1 3 9\n3 0 12\n",
          "NAME : a.38.tour\nCOMMENT : Length = 38\nCOMMENT : Found by LKH\nTYPE : TOUR\nDIMENSION "
          ": 4\nTOUR_SECTION\n1\n3\n2\n4\n-1\nEOF\n",
          "stop;city;name;cost_so_far;cost_to_next\n1;1;a;0;1,5\n2;3;b;1,5;2\n3;2;c;3,5;1\n4;4;d;4,"
          "5;1"}) {
        SCOPED_TRACE(text);
        EXPECT_TRUE(isTourFile(text));
        EXPECT_EQ(readTour(text, "t", 4), tourOf({1, 3, 2, 4}));
    }
    EXPECT_FALSE(isTourFile("3\n0 0\n1 2\n2 1"));
    EXPECT_EQ(errorOf([] { readTour("3\n0 2 1", "t", 4); }),
              "t: line 1: the tour has 3 cities, but the instance has 4");
    EXPECT_EQ(errorOf([] { readTour("4\n0 2\n2 1", "t", 4); }), "t: line 3: city 2 is repeated");
    EXPECT_THAT(errorOf([] { readTour("4\n0 2 1", "t", 4); }),
                HasSubstr("nor a whole Concorde one"));
}

TEST(Fuzzing, EveryHarnessAcceptsItsSeeds) {
    for (const FuzzedReader& reader : fuzzedReaders()) {
        for (const std::string& seed : reader.seeds()) {
            EXPECT_EQ(errorOf([&] { reader.read(seed); }), "no error")
                << reader.key << ": " << seed;
        }
    }
}

TEST(Fuzzing, AFirstCityWithNoNameIsNotTakenForAHeading) {
    EXPECT_EQ(readAs("name,x,y\n,1,2\nb,3,4\nc,5,6").instance->size(), 3U);
    EXPECT_EQ(readAs(",1,2\nb,3,4\nc,5,6\nd,7,8").instance->size(), 4U);
}

TEST(Fuzzing, OddNamesAndPlacesSurviveBeingWritten) {
    const auto check = [](std::string_view key, const std::string& bytes) {
        EXPECT_NO_THROW(std::ranges::find(fuzzedReaders(), key, &FuzzedReader::key)->read(bytes))
            << bytes;
    };
    check("table", "\"\x01\",0,1\nb,2,0");
    check("table", "name;x;y\n68,777 m;1,5;2\n\"68,777\";3;4,25");
    check("tsplib", "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 38 9\n2 523 13");
}

} // namespace
} // namespace tourlab::test
