#include "core/compat/formats/table_matrix.hpp"
#include "core/compat/formats/table_points.hpp"
#include "core/formats/csv_rows.hpp"
#include "core/formats/files.hpp"
#include "core/formats/reading.hpp"
#include "core/formats/table.hpp"
#include "core/formats/tour_file.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"

#include <set>

namespace tourlab::test {
namespace {

Reading readKind(const std::string& text, const ReadOptions& options = {}) {
    return readInstanceFile(text, "t", options);
}

std::string refusalOfKind(const std::string& text) {
    return errorOf([&] { readKind(text); });
}

std::vector<ReadingChoice> choicesFor(const std::string& text) {
    try {
        return readKind(text).choices;
    } catch (const TableDoubt& doubt) {
        return {doubt.choices().begin(), doubt.choices().end()};
    }
}

void expectEachIsRead(std::initializer_list<const char*> texts,
                      const std::function<void(const Instance&)>& check) {
    for (const char* text : texts) {
        SCOPED_TRACE(text);
        EXPECT_EQ(errorOf([&] {
                      const Reading reading = readKind(text);
                      EXPECT_THAT(reading.choices, IsEmpty());
                      check(reading.instance);
                  }),
                  "no error");
    }
}

void isFourCityMatrix(const Instance& instance) {
    EXPECT_THAT(instance.roadMatrix(),
                ElementsAre(0, 21, 35, 48, 21, 0, 17, 52, 35, 17, 0, 26, 48, 52, 26, 0));
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long table is wrapped
TEST(TableKinds, MatricesWithAnyCornerOrLabels) {
    expectEachIsRead(
        {"km,1,2,3,4\n1,0,21,35,48\n2,21,0,17,52\n3,35,17,0,26\n4,48,52,26,0",
         "4 1 2 3 4\n1 0 21 35 48\n2 21 0 17 52\n3 35 17 0 26\n4 48 52 26 0",
         "to,101,205,317,90\n101,0,21,35,48\n205,21,0,17,52\n317,35,17,0,26\n90,48,52,26,0",
         "0,1,2,3\n0,21,35,48\n21,0,17,52\n35,17,0,26\n48,52,26,0",
         "1,2,3,4\n0,21,35,48\n21,0,17,52\n35,17,0,26\n48,52,26,0",
         "4\n0 21 35 48\n21 0 17 52\n35 17 0 26\n48 52 26 0",
         "1,a,High St,0,21,35,48\n2,b,Low St,21,0,17,52\n3,c,Mid St,35,17,0,26\n4,d,End "
         "St,48,52,26,0",
         "Table 2: "
         "distances,,,,,\n,,,,,\n,,a,b,c,d\n,a,,21,35,48\n,b,21,,17,52\n,c,35,17,,26\n,d,48,52,26,"
         "\n,,,,,\nSource: survey,,,,,",
         "0,21,35,48,a\n21,0,17,52,b\n35,17,0,26,c\n48,52,26,0,d",
         "inf 21 35 48\n21 inf 17 52\n35 17 inf 26\n48 52 26 inf",
         "9999 21 35 48\n21 9999 17 52\n35 17 9999 26\n48 52 26 9999",
         "| km | a | b | c | d |\n|:--|--:|--:|--:|--:|\n| **a** | - | 21 | 35 | 48 |\n| **b** | "
         "21 | - | 17 | 52 |\n| **c** | 35 | 17 | - | 26 |\n| **d** | 48 | 52 | 26 | - |"},
        isFourCityMatrix);
}

TEST(TableKinds, TrianglesOfEveryLayoutAndPadding) {
    expectEachIsRead(
        {"21\n35 17\n48 52 26", "4\n21\n35 17\n48 52 26", "0\n21 0\n35 17 0\n48 52 26 0",
         "21 35 48\n17 52\n26", "0 21 35 48\n0 17 52\n0 26\n0", "21,35,48\n,17,52\n,,26",
         ",21,35,48\n,,17,52\n,,,26\n,,,", "0,0,0,0\n21,0,0,0\n35,17,0,0\n48,52,26,0",
         "0,21,35,48\nNA,0,17,52\nNA,NA,0,26\nNA,NA,NA,0", ",b,c,d\na,21,35,48\nb,,17,52\nc,,,26",
         "a b c d\na 0 21 35 48\nb 0 17 52\nc 0 26\nd 0", "a\nb 21\nc 35 17\nd 48 52 26",
         "   1  2  3\n2 21\n3 35 17\n4 48 52 26", "a\n21\tb\n35\t17\tc\n48\t52\t26\td",
         "a,21,35,48\n,b,17,52\n,,c,26\n,,,d"},
        isFourCityMatrix);
    EXPECT_THAT(readKind("a\n21,b\n35,17,c\n48,52,26,d").instance.details().cityNames,
                ElementsAre("a", "b", "c", "d"));
    EXPECT_THAT(readKind(",a,b,c\nb,21\nc,35,17\nd,48,52,26").instance.details().cityNames,
                ElementsAre("a", "b", "c", "d"));
}

TEST(TableKinds, EdgeLists) {
    expectEachIsRead(
        {"a b 21\na c 35\na d 48\nb c 17\nb d 52\nc d 26",
         "a -> b: 21\na -> c: 35\na -> d: 48\nb -> c: 17\nb -> d: 52\nc -> d: 26",
         "1-2 21km\n1-3 35km\n1-4 48km\n2-3 17km\n2-4 52km\n3-4 26km",
         "0 1 {'w': 21}\n0 2 {'w': 35}\n0 3 {'w': 48}\n1 2 {'w': 17}\n1 3 {'w': 52}\n2 3 {'w': 26}",
         "4 6\n1 2 21\n1 3 35\n1 4 48\n2 3 17\n2 4 52\n3 4 26",
         "km,to,from\n21,b,a\n35,c,a\n48,d,a\n17,c,b\n52,d,b\n26,d,c",
         "3,2,26\n0,1,21\n0,2,35\n0,3,48\n1,2,17\n1,3,52",
         "id;source;target;weight\n1;a;b;21\n2;a;c;35\n3;a;d;48\n4;b;c;17\n5;b;d;52\n6;c;d;26",
         "[(0, 1, 21), (0, 2, 35), (0, 3, 48), (1, 2, 17), (1, 3, 52), (2, 3, 26)]",
         "d = {('a', 'b'): 21, ('a', 'c'): 35, ('a', 'd'): 48,\n ('b', 'c'): 17, ('b', 'd'): 52, "
         "('c', 'd'): 26}"},
        isFourCityMatrix);
    const Instance ring = readKind("from,to,km\na,b,1\nb,c,2\nc,d,3\nd,a,4").instance;
    EXPECT_TRUE(ring.symmetric());
    EXPECT_EQ(ring.missingRoads(), 2);
    const Instance oneWay =
        readKind("from,to,km\na,b,1\nb,c,2\nc,a,3", {.layout = TableLayout::OneWay}).instance;
    EXPECT_TRUE(oneWay.isMissing(1, 0));
}

TEST(TableKinds, WhatProgramsPrintOfAMatrix) {
    expectEachIsRead(
        {"[[ 0. 21. 35. 48.]\n [21.  0. 17.\n  52.]\n [35. 17.  0. 26.]\n [48. 52. 26.  0.]]",
         "array([[ 0, 21, 35, 48],\n       [21,  0, 17, 52],\n       [35, 17,  0, 26],\n       "
         "[48, 52, 26,  0]], dtype=int32)",
         "import math\n# 4 towns\nD = [[math.inf, 21, 35, 48],  # a\n [21, float('inf'), 17, "
         "52],\n [35, 17, None, 26],\n [48, 52, np.int64(26), 0]]\nn = 4",
         R"({"vehicles": 1, "distance_matrix": [[0,21,35,48],[21,0,17,52],[35,17,0,26],[48,52,26,0]]})",
         "{'a': {'b': 21, 'c': 35, 'd': 48}, 'b': {'a': 21, 'c': 17, 'd': 52},\n'c': {'a': 35, "
         "'b': 17, 'd': 26}, 'd': {'a': 48, 'b': 52, 'c': 26}}",
         "int d[4][4] = {{0,21,35,48},{21,0,17,52},{35,17,0,26},{48,52,26,0}};",
         "D = [0 21 35 48; 21 0 17 52; 35 17 0 26; 48 52 26 0];",
         "[[], [21], [35, 17], [48, 52, 26]]",
         "[0, 21, 35, 48],\n[21, 0, 17, 52],\n[35, 17, 0, 26],\n[48, 52, 26, 0]",
         "     [,1] [,2] [,3] [,4]\n[1,]    0   21   35   48\n[2,]   21    0   17   52\n[3,]   35  "
         " 17    0   26\n[4,]   48   52   26    0",
         "   a  b  c\na  0 21 35\nb 21  0 17\nc 35 17  0\nd 48 52 26\n   d\na 48\nb 52\nc 26\nd  0",
         "    0   1  \\\n0   0  21\n1  21   0\n2  35  17\n3  48  52\n\n    2   3\n0  35  48\n1  17 "
         " 52\n2   0  26\n3  26   0\n\n[4 rows x 4 columns]",
         "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,21,35,48\n\"2\",21,0,17,52\n\"3\",35,17,0,"
         "26\n\"4\",48,52,26,0",
         "D =\n\n   1.0e+02 *\n\n  Columns 1 through 3\n\n  0  0.21  0.35\n  0.21  0  0.17\n  0.35 "
         " 0.17  0\n  0.48  0.52  0.26\n\n  Column 4\n\n  0.48\n  0.52\n  0.26\n  0"},
        isFourCityMatrix);
}

TEST(TableKinds, WhatProgramsPrintOfPoints) {
    expectEachIsRead(
        {"[(112.5, 40), (55, 171.5), (190, 33), (64, 8), (31, 117)]",
         "(112.5, 40)\n(55, 171.5)\n(190, 33)\n(64, 8)\n(31, 117)",
         "City 1: (112.5, 40)\nCity 2: (55, 171.5)\nCity 3: (190, 33)\nCity 4: (64, 8)\nCity 5: "
         "(31, 117)",
         "{'a': (112.5, 40), 'b': (55, 171.5), 'c': (190, 33), 'd': (64, 8), 'e': (31, 117)}",
         "[{\"y\": 40, \"x\": 112.5}, {\"x\": 55, \"y\": 171.5},\n{\"x\": 190, \"y\": 33}, {\"x\": "
         "64, \"y\": 8}, {\"x\": 31, \"y\": 117}]",
         "x = [112.5, 55, 190, 64, 31]\ny = [40, 171.5, 33, 8, 117]",
         R"({"x": [112.5, 55, 190, 64, 31], "y": [40, 171.5, 33, 8, 117]})",
         "112.5 55 190 64 31\n40 171.5 33 8 117",
         "       x      y\n0  112.5   40.0\n1   55.0  171.5\n2  190.0   33.0\n3   64.0    8.0\n4   "
         "31.0  117.0",
         "      [,1]  [,2]\n[1,] 112.5  40.0\n[2,]  55.0 171.5\n[3,] 190.0  33.0\n[4,]  64.0   "
         "8.0\n[5,]  31.0 117.0",
         ",0,1\n0,112.5,40\n1,55,171.5\n2,190,33\n3,64,8\n4,31,117",
         "n,at\na,\"(112.5, 40)\"\nb,\"(55, 171.5)\"\nc,\"(190, 33)\"\nd,\"(64, 8)\"\ne,\"(31, "
         "117)\"",
         "New York 112.5 40\nOslo 55 171.5\nRio de Janeiro 190 33\nBern 64 8\nCork 31 117",
         "posX,posY\n112.5,40\n55,171.5\n190,33\n64,8\n31,117",
         "Stop No. X Y Load\n1 112.5 40 3\n2 55 171.5 3\n3 190 33 9\n4 64 8 2\n5 31 117 4\nEND"},
        [](const Instance& instance) {
            EXPECT_THAT(instance.points(),
                        ElementsAre(Point{112.5, 40}, Point{55, 171.5}, Point{190, 33},
                                    Point{64, 8}, Point{31, 117}));
        });
}

TEST(TableKinds, DegreesMinutesAndHemispheres) {
    expectEachIsRead(
        {"lat,lon\n48°30′N,2°15′E\n0°30′S,70°45′W\n1.5,3",
         "NAME,LÄNGE,BREITE\na,2.25,48.5\nb,-70.75,-0.5\nc,3,1.5",
         "lat;lon\nN 48 30;E 2 15\nS 0 30;W 70 45\nN 1 30;E 3 0",
         "lat,lon\n48:30:00,2:15:00\n-0:30:00,-70:45:00\n1:30:00,3:00:00",
         "a,\"2°15'00\"\"E\",48°30'00\"N\nb,70°45'00\"W,0°30'00\"S\nc,3°0'0\"E,1°30'0\"N",
         "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW,City\n48,30,0,N,2,15,0,E,a\n0,30,0,S,70,45,0,W,b\n1,"
         "30,0,N,3,0,0,E,c",
         "City,Latitude,,Longitude,\na,48,30,2,15\nb,-0,30,-70,45\nc,1,30,3,0",
         "City Latitude Longitude\na 48 30 N 2 15 E\nb 0 30 S 70 45 W\nc 1 30 N 3 0 E",
         "a\t48\t30 N\t2\t15 E\nb\t0\t30 S\t70\t45 W\nc\t1\t30 N\t3\t0 E",
         "a 48 30 N 2 15 E\nb 0 30 S 70 45 W\nc 1 30 N 3 0 E",
         "lat_deg,lat_min,lon_deg,lon_min\n48,30,2,15\n-0,30,-70,45\n1,30,3,0",
         "name\tplace\na\t48°30′N 2°15′E\nb\t0°30′S 70°45′W\nc\t1°30′N 3°0′E",
         "name,\"lon,lat\"\na,\"2.25, 48.5\"\nb,\"-70.75, -0.5\"\nc,\"3, 1.5\"",
         "EW,lat,lon,NS\nE,48.5,2.25,N\nW,0.5,70.75,S\nE,1.5,3,N",
         "# longitude,latitude\n2.25,48.5\n-70.75,-0.5\n3,1.5"},
        [](const Instance& instance) {
            EXPECT_EQ(instance.metric(), Metric::GreatCircle);
            EXPECT_THAT(instance.points(),
                        ElementsAre(Point{48.5, 2.25}, Point{-0.5, -70.75}, Point{1.5, 3}));
        });
}

// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(TableKinds, PlacesWithNoHeadingStayPointsButAsk) {
    const std::string text = "a,48.51,2.25\nb,52.5,13.41\nc,41.9,12.55";
    const Reading reading = readKind(text);
    EXPECT_EQ(reading.instance.metric(), Metric::Exact2d);
    EXPECT_THAT(terminalText(reading.warnings.at(0)),
                testing::EndsWith("give --columns name,lat,lon"));
    EXPECT_EQ(readKind(text, reading.choices.at(1).options).instance.metric(), Metric::GreatCircle);
}

TEST(TableKinds, EveryChoiceGivesItsOwnInstanceAndAsksNothing) {
    for (const char* text :
         {"100 80\n12.5 40.25\n55.75 71.5\n90.25 33.5", "0,1\n12,40\n55,71\n90,33",
          "12,40,0.5\n55,71,1.5\n31,17,6\n64,8,4.5", "from,to,a,b\np,q,1,5\np,r,2,6\nq,r,3,7",
          "from,to,km\na,b,1\nb,a,1\nb,c,2\nc,d,3\nd,a,4", "0,5,0,7\n5,0,3,4\n0,3,0,9\n7,4,9,0",
          "A = [[0,1,5],[1,0,2],[5,2,0]]\nB = [[1,2],[3,4],[5,9]]", "x;y\n1.234;5\n7;8",
          "4 2\n13 14\n35 46\n7 90\n21 8", "13 14\n35 46\n7 90\n21 8\n-1 -1"}) {
        SCOPED_TRACE(text);
        std::set<std::uint64_t> instances;
        const std::vector<ReadingChoice> choices = choicesFor(text);
        for (const ReadingChoice& choice : choices) {
            const Reading reading = readKind(text, choice.options);
            EXPECT_THAT(reading.choices, IsEmpty());
            instances.insert(reading.instance.fingerprint());
        }
        EXPECT_GE(choices.size(), 2);
        EXPECT_EQ(instances.size(), choices.size());
    }
}

TEST(TableKinds, NamedColumnsAddNoFalseCity) {
    using enum ColumnRole;
    EXPECT_EQ(
        readKind(",0,1\n0,12,40\n1,55,71\n2,90,33", {.columns = {Skip, X, Y}}).instance.size(), 3);
}

TEST(TableKinds, EveryLineIsAccountedFor) {
    EXPECT_EQ(readKind("Stops\n# by hand\nn;x;y\na;1,5;2\nb;3;4\n\nSource: a map").account,
              "2 points, with x and y in columns 2 and 3, from lines 4 to 5, with decimal commas; "
              "semicolons separate the cells; line 3 is the heading; skipped lines 1 to 2 and 7");
}

TEST(TableKinds, ASlipIsNamedAndNoWeakerReadingTakesOver) {
    for (const auto& [text, cause] : std::vector<std::pair<const char*, const char*>>{
             {"name,x,y\nDepot,,\na,1,2\nb,3,4\nc,5,7", "line 2: column 2 is empty"},
             {"name,x,y\na,1,2\nb,3,4\nc,5,7\nDepot,,", "line 5: "},
             {"name,x,y\n\"Mill,1,2\nb,3,4\n\"c\",5,9\nd,7,7", "line 2: a quote opens here"},
             {"0 21 35 48\n21 0 17\n35 17 0 26\n48 52 26 0", "line 2: this row of the matrix ends"},
             {"0,21,35,48\n21,0,l7,52\n35,17,0,26\n48,52,26,0", "line 2: \"l7\" is not a number"},
             {"0,21,35,48,9\n21,0,17,52,8\n35,17,0,26,7\n48,52,26,0,6", "not a square matrix"},
             {"[[1 2]\n [3 4]\n ...\n [5 6]]", "line 3: the printout leaves rows or columns out"},
             {"[[0, 1, 2],\n[1, 0, 3],\n[2, 3", "never closes"},
             {"lat,lon\n1°E,2°N\n3,4", "line 2: \"1°E\" is not a latitude"},
             {R"(<?xml version="1.0"?><gpx><wpt lat="1" lon="2"/></gpx>)", "a GPX file"},
             {"<kml xmlns=\"k\"><Document></Document></kml>", "a KML file"},
             {"<?xml version=\"1.0\"?><osm></osm>", "XML that starts with \"<osm>\""},
             {R"({"type": "FeatureCollection", "features": [[1,2],[3,4]]})", "GeoJSON"},
             {"from,to,km\na,b,one\na,c,2\nb,c,3\nc,d,4\nd,a,5", "line 2: \"one\" is not a number"},
             {",a,b,c,d\nb,one\nc,2,3\nd,4,5,6\ne,7,8,9,1", "line 2: \"one\" is not a number"},
             {"0 2 1 3", "this is a tour"}}) {
        EXPECT_THAT(refusalOfKind(text), HasSubstr(cause)) << text;
    }
}

TEST(TableKinds, TsplibsXmlResolvesNoEntities) {
    const Instance instance =
        readKind("<?xml version=\"1.0\"?><!DOCTYPE t [<!ENTITY e "
                 "\"resolved\">]><travellingSalesmanProblemInstance><name>&e;</name><graph>"
                 "<vertex><edge cost=\"1.5e+00\">1</edge><edge "
                 "cost=\"4\">2</edge></vertex><vertex><edge cost=\"2\">2</edge></vertex>"
                 "<vertex><edge "
                 "cost=\"3\">0</edge></vertex></graph></travellingSalesmanProblemInstance>")
            .instance;
    EXPECT_EQ(instance.name(), "&e;");
    EXPECT_THAT(instance.roadMatrix(), ElementsAre(0, 1.5, 4, noRoad, 0, 2, 3, noRoad, 0));
}

TEST(TableKinds, ABareListIsATour) {
    for (const char* text :
         {"0 2 1 3", "1,3,2,4", "[1, 3, 2,\n 4]", "tour = [3 0 2 1]", "3 -> 2 -> 4 -> 1 -> 3",
          "3\n0\n2\n1\n", "Path\n0.0e+00\n2.0e+00\n1.0e+00\n3.0e+00", "Best: 1 3 2 4\nLength: 9",
          "[1] 1 3\n[3] 2 4", "4\n1\n3\n2"}) {
        EXPECT_TRUE(isTourFile(text)) << text;
        EXPECT_EQ(readTour(text, "t", 4), tourOf({1, 3, 2, 4})) << text;
    }
    EXPECT_FALSE(isTourFile("1 2\n3 4"));
    EXPECT_FALSE(isTourFile("[[1, 2], [3, 4]]"));
    EXPECT_EQ(errorOf([] { readTour("1 3 3 4", "t", 4); }), "t: line 1: city 3 is repeated");
}

TEST(TableKinds, ATransposedTableIsDescribedByItsRows) {
    EXPECT_THAT(readKind("x,1,5,9,14,3,8\ny,7,2,8,1,12,4\n").account,
                HasSubstr("with x and y in rows 1 and 2, from columns 2 to 7"));
}

TEST(TableKinds, TheStagesOfTheReaderCanStillBeUsedOneByOne) {
    const CellGrid points("Trip\n# a note\nn;x;y\na;1,5;2\nb;3;4", "p");
    const TableBody rows(points, {});
    EXPECT_EQ(points.comments().at(0)[0], "# a note");
    EXPECT_EQ(points.numberAt(rows.rows().front(), 1), 1.5);
    EXPECT_EQ(rows.headingOf(1), "x");
    EXPECT_THAT(guessColumns(rows), ElementsAre(ColumnRole::Name, ColumnRole::X, ColumnRole::Y));
    std::vector<Diagnostic> warnings;
    EXPECT_EQ(readPoints(rows, {}, warnings).points().back(), (Point{3, 4}));
    EXPECT_FALSE(squareMatrix(rows, false));

    const CellGrid costs(",b,a,c\na,4,0,5\nb,0,3,6\nc,8,7,0", "m");
    const TableBody matrix(costs, {});
    const MatrixShape shape = held(labelledMatrix(matrix));
    EXPECT_THAT(shape.columns, ElementsAre(2, 1, 3));
    EXPECT_THAT(readMatrix(matrix, shape).costMatrix(), ElementsAre(0, 4, 5, 3, 0, 6, 7, 8, 0));
}

/// Folders of files as people save them, each with an expected.csv, in tests/samples.
class SavedFiles : public testing::TestWithParam<const char*> {};

bool hasValues(const Problem& problem, const CsvRow& values) {
    const Instance& instance = *problem.instance;
    return instance.size() == parseWhole(values.at(0)) &&
           std::abs(instance.tourCost(identityTour(instance.size())) -
                    held(parseReal(values.at(1)))) < 1e-5;
}

void expectOutcome(const std::string& file, const std::string& outcome, const CsvRow& values) {
    std::vector<ReadingChoice> choices;
    try {
        const Problem problem = openProblem(file);
        EXPECT_NE(outcome, "refuse");
        EXPECT_TRUE(outcome != "warn" || !problem.warnings.empty());
        if (hasValues(problem, values)) {
            return;
        }
        choices = problem.readings;
    } catch (const TableDoubt& doubt) {
        choices.assign(doubt.choices().begin(), doubt.choices().end());
    } catch (const InputError& error) {
        EXPECT_EQ(outcome, "refuse") << error.what();
        EXPECT_THAT(error.what(), HasSubstr("line "));
        return;
    }
    EXPECT_EQ(outcome, "read or ask");
    EXPECT_TRUE(std::ranges::any_of(choices, [&](const ReadingChoice& choice) {
        return hasValues(openProblem(file, {}, {}, choice.options), values);
    }));
}

TEST_P(SavedFiles, EachHasItsExpectedOutcome) {
    const std::filesystem::path folder = sourceFolder() / "tests/samples" / GetParam();
    const std::string text = readFile(folder / "expected.csv");
    const bool hasOutcomes = text.starts_with("file,outcome");
    const std::vector<CsvRow> rows = csvRowsBelowHeading(text);
    ASSERT_THAT(rows, Not(IsEmpty()));
    for (const CsvRow& row : rows) {
        SCOPED_TRACE(row.at(0));
        const std::string plain = row.at(1).empty() ? "refuse" : "read";
        expectOutcome(pathText(folder / row[0]), hasOutcomes ? row[1] : plain,
                      {row.begin() + (hasOutcomes ? 2 : 1), row.end()});
    }
}

INSTANTIATE_TEST_SUITE_P(Corpus, SavedFiles, testing::Values("course-files", "inputs"));

} // namespace
} // namespace tourlab::test
