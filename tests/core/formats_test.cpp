#include "core/compat/formats/tsplib.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/tour_file.hpp"
#include "core/support/text.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

#include <zlib.h>

namespace tourlab::test {
namespace {

using namespace std::string_literals;

Instance parsed(const std::string& text) {
    std::vector<std::string> warnings;
    return readTsplib(text, "f.tsp", warnings);
}

std::string refusalOf(const std::string& text) {
    return errorOf([&] { parsed(text); });
}

std::vector<std::string> warningsOf(const std::string& text) {
    std::vector<std::string> warnings;
    readTsplib(text, "f.tsp", warnings);
    return warnings;
}

std::string matrixFile(const std::string& format, const std::string& numbers) {
    return "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format +
           "\nEDGE_WEIGHT_SECTION\n" + numbers;
}

std::string pointFile(const std::string& rows) {
    return "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n" + rows;
}

TEST(Tsplib, ReadsAllNineMatrixLayouts) {
    const std::vector<Cost> expected{0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0};
    for (const auto& [format, numbers] : std::map<std::string, std::string>{
             {"FULL_MATRIX", "9 12 13 14 12 9\n23 24 13 23 9 34 14\n24 34 9"},
             {"UPPER_ROW", "12 13 14 23 24 34"},
             {"LOWER_ROW", "12 13 23 14 24 34"},
             {"UPPER_COL", "12 13 23 14 24 34"},
             {"LOWER_COL", "12 13 14 23 24 34"},
             {"UPPER_DIAG_ROW", "9 12 13 14 9 23 24 9 34 9"},
             {"LOWER_DIAG_ROW", "9 12 9 13 23 9 14 24 34 9"},
             {"UPPER_DIAG_COL", "9 12 9 13 23 9 14 24 34 9"},
             {"LOWER_DIAG_COL", "9 12 13 14 9 23 24 9 34 9"}}) {
        EXPECT_EQ(parsed(matrixFile(format, numbers)).costMatrix(), expected) << format;
    }
}

TEST(Tsplib, TakesKeywordsInAnyCaseAndOrder) {
    const Instance instance = parsed(
        "comment: a: b\nedge_weight_type:man_3d  \nNode_Coord_Section\n0002\t1e1 0 1\n\n"
        " 1 0 0 0\nTYPE : TSP (someone)\nDIMENSION 2\nCOMMENT : CITY 2 São Paulo\n  eof\n\n");
    EXPECT_EQ(instance.name(), "f");
    EXPECT_EQ(instance.cost(0, 1), 11);
    EXPECT_EQ(instance.points()[1].x, 10);
    EXPECT_EQ(instance.details().description, "a: b");
    EXPECT_THAT(instance.details().cityNames, ElementsAre("", "São Paulo"));
}

TEST(Tsplib, ErrorsGiveTheFileTheLineAndTheCause) {
    EXPECT_EQ(refusalOf(pointFile("1 0 0\n2 six 0\n3 1 1")),
              "f.tsp: line 5: \"six\" is not a number");
    EXPECT_EQ(refusalOf(pointFile("1 0 0\n2 1 0\n")),
              "f.tsp: line 5: DIMENSION declares 3 cities, but 2 were found");
    EXPECT_EQ(refusalOf(pointFile("1 0 0\n2 1 0\n2 1 1")),
              "f.tsp: line 6: city 2 is also on line 5");
    EXPECT_THAT(refusalOf(pointFile("1 0 0\n2 1\n3 1 1")), HasSubstr("line 5: a city needs"));
    EXPECT_THAT(refusalOf(pointFile("1 0 0\n2 nan 0\n3 1 1")), HasSubstr("line 5: \"nan\""));
    EXPECT_THAT(refusalOf(pointFile("1 0 0\n2 1 0\n3 1 1\nEOF\n4 2 2")), HasSubstr("line 8"));
    EXPECT_EQ(refusalOf(matrixFile("UPPER_ROW", "1 2 3\n4 5")),
              "f.tsp: line 7: UPPER_ROW for 4 cities needs 6 numbers, but 5 were found");
    EXPECT_EQ(refusalOf(matrixFile("UPPER_ROW", "1 2 3\n4 -5 6")),
              "f.tsp: line 7: the cost \"-5\" is negative");
    EXPECT_THAT(refusalOf("DIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EXPLICIT"),
                HasSubstr("line 1: 2000000000 cities is past the limit of 5000"));
}

TEST(Tsplib, RefusesOtherProblemsByName) {
    for (const std::string type : {"CVRP", "SOP", "HCP"}) {
        EXPECT_THAT(refusalOf("TYPE: " + type), HasSubstr(type));
    }
    for (const std::string metric : {"XRAY1", "XRAY2", "SPECIAL"}) {
        EXPECT_THAT(refusalOf("EDGE_WEIGHT_TYPE: " + metric), HasSubstr(metric));
    }
    EXPECT_THAT(refusalOf("FIXED_EDGES_SECTION\n1 2\n-1\n" + squareFile()),
                HasSubstr("line 1: FIXED_EDGES_SECTION"));
}

TEST(Tsplib, WarnsOfWhatIsReadableButDoubtful) {
    EXPECT_THAT(warningsOf(squareFile()), IsEmpty());
    EXPECT_THAT(warningsOf(pointFile("0 0 0\n1 10 0\n2 10 10")),
                ElementsAre(HasSubstr("renumbered")));
    EXPECT_THAT(warningsOf(pointFile("1 0 0\n2 .5 0\n3 .5 .5")), ElementsAre(HasSubstr("0 or 1")));
    EXPECT_THAT(warningsOf(matrixFile("FULL_MATRIX", "0 1 1 1 2 0 1 1 1 1 0 1 1 1 1 0")),
                ElementsAre(HasSubstr("not symmetric")));
}

TEST(Tsplib, ReadsAndWritesTheSameUnderAGermanLocale) {
    const GermanLocale german;
    if (!german.available()) {
        GTEST_SKIP() << "localedef could not build de_DE";
    }
    ASSERT_EQ(std::strtod("1.5", nullptr), 1);
    const Instance instance = parsed(matrixFile("UPPER_ROW", "1.5 2 3 4 5 6"));
    EXPECT_THAT(writeTour(instance, identityTour(4)), HasSubstr("Length = 14.5"));
}

PROPERTY(Tsplib, ADamagedFileIsReadOrRefusedButNothingElse) {
    Random random(seed);
    const std::string_view letters = "\n :-.09eE_";
    std::string text = random.chance(0.5) ? squareFile() : matrixFile("LOWER_ROW", "1 2 3 4 5 6");
    for (int edit = 0; edit < 3; ++edit) {
        text[random.below(text.size())] = letters[random.below(letters.size())];
    }
    const std::string error = refusalOf(text);
    ASSERT_TRUE(error == "no error" || error.starts_with("f.tsp: "));
}

TEST(TourFile, TakesSeveralCitiesALineAndAnyStart) {
    EXPECT_EQ(readTour("TOUR_SECTION\n3 4\n1 2 -1\nEOF", "t", 4), tourOf({1, 2, 3, 4}));
    EXPECT_EQ(readTour("TOUR_SECTION\n1 3 2 1", "t", 3), tourOf({1, 3, 2}));
}

TEST(TourFile, NamesTheCityAtFault) {
    const auto refusal = [](const char* text) { return errorOf([=] { readTour(text, "t", 3); }); };
    EXPECT_EQ(refusal("TOUR_SECTION\n1\n2\n2\n-1"), "t: line 4: city 2 is repeated");
    EXPECT_EQ(refusal("TOUR_SECTION\n1\n3\n-1"), "t: line 3: city 2 is missing");
    EXPECT_THAT(refusal("TOUR_SECTION\n1 2 4"), HasSubstr("\"4\" is not a city"));
    EXPECT_THAT(refusal("DIMENSION: 5\nTOUR_SECTION\n1"), HasSubstr("instance has 3 cities"));
}

PROPERTY(TourFile, ReadsWhatItWrites) {
    Random random(seed);
    const Instance instance = randomMatrix(1 + random.below(30), random);
    const Tour tour = randomTour(instance.size(), random);
    ASSERT_TRUE(readTour(writeTour(instance, tour), "t", instance.size()) == tour);
}

TEST(Decode, EveryEncodingAndLineEndGivesTheSameText) {
    for (const std::string& bytes :
         {"a\r\n€\r\n"s, "\xEF\xBB\xBF"s + "a\r€\r", "a\n\x80\n\x1A"s,
          "\xFF\xFE"s + "a\0\n\0\xAC\x20\n\0"s, "\xFE\xFF\0a\0\n\x20\xAC\0\n"s,
          "a\0\n\0\xAC\x20\n\0"s, "a\0\0\0\n\0\0\0\xAC\x20\0\0\n\0\0\0"s}) {
        EXPECT_EQ(decodeText(bytes, "f"), "a\n€\n");
    }
}

TEST(Decode, TheGuessTakesAnyByteButWideTextMustBeValid) {
    EXPECT_EQ(decodeText("\x81\x80\x9D\xFF", "f"), "\u0081€\u009Dÿ");
    EXPECT_EQ(decodeText("\xFF\xFE\x3D\xD8\x00\xDE\x1A"s, "f"), "\U0001F600");
    EXPECT_EQ(errorOf([] { decodeText("\xFF\xFE\x3D\xD8x\0"s, "f"); }),
              "f: this is not a text file");
}

TEST(Decode, ConvertsTextLongerThanItsBuffer) {
    std::string euros;
    for (int count = 0; count < 50'000; ++count) {
        euros += "€";
    }
    EXPECT_EQ(decodeText(std::string(50'000, '\x80'), "f"), euros);
}

TEST(Decode, UnpacksGzipAndNoticesWhenItIsCut) {
    const std::string packed =
        "\x1F\x8B\x08\0\0\0\0\0\x02\x03\x4B\x4C\x4A\x06\0\xC2\x41\x24\x35\x03\0\0\0"s;
    EXPECT_EQ(decodeText(packed, "f"), "abc");
    EXPECT_EQ(decodeText(packed + packed, "f"), "abcabc");
    EXPECT_THAT(errorOf([&] { decodeText(packed.substr(0, 14), "f"); }), HasSubstr("cut short"));
    EXPECT_EQ(errorOf([] { decodeText("\x89PNG\r\n\0\0\0\rIHDR"s, "f"); }),
              "f: this is not a text file");
}

TEST(Decode, ChecksTheGzipChecksumAndIgnoresPadding) {
    // A stored block, whose text can be changed without breaking the compression.
    std::string packed =
        "\x1F\x8B\x08\0\0\0\0\0\0\x03\x01\x03\0\xFC\xFF"s + "abc\xC2\x41\x24\x35\x03\0\0\0"s;
    EXPECT_EQ(decodeText(packed + "\0\0\0\0"s, "f"), "abc");
    packed.at(packed.find("abc")) = 'x';
    EXPECT_THAT(errorOf([&] { decodeText(packed, "f"); }), HasSubstr("damaged"));
}

/// A gzip file that unpacks to this many megabytes of one letter.
std::string gzipOfMegabytes(std::size_t megabytes) {
    std::string text(std::size_t{1} << 20U, 'a');
    std::string member(text.size(), '\0');
    z_stream stream{};
    deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    stream.next_in = reinterpret_cast<Bytef*>(text.data());
    stream.next_out = reinterpret_cast<Bytef*>(member.data());
    stream.avail_in = stream.avail_out = static_cast<uInt>(text.size());
    deflate(&stream, Z_FINISH);
    member.resize(stream.total_out);
    deflateEnd(&stream);
    std::string packed;
    for (std::size_t count = 0; count < megabytes; ++count) {
        packed += member;
    }
    return packed;
}

TEST(SlowDecode, UnpacksALargeFileWholeButNoneThatIsPastTheLimit) {
    EXPECT_EQ(decodeText(gzipOfMegabytes(25), "f").size(), std::size_t{25} << 20U);
    EXPECT_EQ(errorOf([] { decodeText(gzipOfMegabytes(513), "f"); }),
              "f: unpacked, the file is past the limit of 512 MB");
}

TEST(Files, WritingReplacesAFileAndLeavesNothingElse) {
    Scratch scratch;
    scratch.write("a", "old");
    EXPECT_EQ(readFile(pathFromText(scratch.write("a", "new"))), "new");
    EXPECT_THAT(errorOf([&] { scratch.write("no/such", ""); }), HasSubstr("cannot be written"));
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.file()), {}), 1);
    EXPECT_THAT(errorOf([&] { readFile(scratch.file("b")); }), HasSubstr("No such file"));
}

} // namespace
} // namespace tourlab::test
