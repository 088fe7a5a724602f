#include "tests/fuzz/readers.hpp"

#include "core/compat/formats/table.hpp"
#include "core/crossover/registry.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/experiment/run_result.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/early_limits.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/formats/reading.hpp"
#include "core/formats/tour_file.hpp"
#include "core/formats/tsplib.hpp"
#include "core/lab/lab.hpp"
#include "core/problem/generators.hpp"
#include "core/problem/layout.hpp"
#include "core/problem/reach.hpp"
#include "core/stepping/walkthrough.hpp"
#include "core/support/text.hpp"
#include "tests/support/zip_archive.hpp"

#include <array>

namespace tourlab::test {
namespace {

using namespace std::string_literals;
using Seeds = std::vector<std::string>;

/// An InputError here is no refusal of the fuzzer's input, but of TourLab's own output.
void promise(const char* what, const auto& kept) {
    try {
        if (kept()) {
            return;
        }
    } catch (const InputError& error) {
        throw std::logic_error(what + ": "s + error.what());
    }
    throw std::logic_error(what);
}

Instance fromTsplib(std::string_view text) {
    std::vector<Diagnostic> warnings;
    return readTsplib(text, "f", warnings);
}

std::stop_token stopped() {
    // NOLINTNEXTLINE(misc-const-correctness): request_stop is const only in libstdc++
    std::stop_source source;
    source.request_stop();
    return source.get_token();
}

void exercise(const Instance& instance) {
    layoutOf(instance, stopped());
    promise("costs are finite",
            [&] { return std::isfinite(instance.tourCost(identityTour(instance.size()))); });
    promise("TSPLIB keeps the costs", [&] {
        return fromTsplib(writeTsplib(instance)).fingerprint() == instance.fingerprint();
    });
    promise("CSV keeps the costs", [&] {
        return readTable(writeTable(instance), "f").fingerprint() == instance.fingerprint();
    });
}

Seeds textSeeds() {
    return {"x,y\r\n1,2\r", "\xFF\xFEx\0,\0y\0"s, "\0\0\xFE\xFF\0\0\0x"s, "K\xF6ln;1;2",
            "\x1F\x8B\x08\0\0\0\0\0\0\x03\x33\x54\x30\xE2\x02\0\x57\xBB\x3B\x5C\x04\0\0\0"s};
}

void fuzzText(std::string_view bytes) {
    std::vector<Diagnostic> warnings;
    const std::string text =
        decodeText(std::string(bytes), "f", bytes.size() % 2 == 0 ? "" : "windows-1251", warnings);
    promise("line ends are unified",
            [&] { return text.find_first_of("\r\0"s) == std::string::npos; });
}

std::vector<Instance> seedInstances() {
    const Sketch places{.metric = Metric::Geo,
                        .points = {{38.43, -9.08}, {52.3, 13.22}, {41.54, 12.29}},
                        .cityNames = {"Lisbon", "a, \"b\"", "=1"}};
    return {generate("uniform", 5, 1).instance(), generate("asymmetric", 3, 1).instance(),
            places.instance(), Instance::fromPoints(Metric::Exact3d, {{0.5, 1, 2}, {3, 4, -5}}),
            Instance::fromMatrix(3, {0, 1, 2.5, 1, 0, 3, 2.5, 3, 0})};
}

Seeds tsplibSeeds() {
    Seeds seeds{"dimension 3\nEDGE_WEIGHT_FORMAT: UPPER_COL\nEDGE_WEIGHT_SECTION 1 2 3",
                "EDGE_WEIGHT_TYPE : ATT\nNODE_COORD_SECTION\n7 1e3 2\n0 3 4\nEOF"};
    for (const Instance& instance : seedInstances()) {
        seeds.push_back(writeTsplib(instance));
    }
    return seeds;
}

Seeds tableSeeds() {
    Seeds seeds{"Trip;;\nOrt;Lat;Lon\nA;1,5;2\nB;\u22124;6,25\n",
                "3\n1 2.5 3\n2 4 5\n3 1,200.5 7\n",
                "0\n4 0\n5.5 6 0",
                "x\ty\nkm\tkm\n1\t2\n3\t4",
                "from,to,km\na,b,1\nb,c,inf\nc,a,3",
                "a\n1,b\n2,3,c",
                ",a,b,c\nb,1\nc,2,3\nd,4,-,6",
                "a 48 30 N 2 15 E\nb 0 30 S 70 45 W",
                "n\tat\na\t48°30′N 2°15′E\nb\t1.5, 3",
                "| | a | b |\n|--|--|--|\n| a | 0 | 1 |\n| b | 2 | 0 |"};
    for (const Instance& instance : seedInstances()) {
        seeds.push_back(writeTable(instance));
    }
    return seeds;
}

void fuzzTable(std::string_view bytes) {
    // As the preview does: read with what was guessed. Then with a matrix insisted on, and unaided.
    std::vector<Diagnostic> warnings;
    for (const ReadOptions& options :
         {previewTable(bytes, "f", {}).reading, ReadOptions{.matrix = true, .lastLine = 4}}) {
        try {
            readTable(bytes, "f", options, warnings);
        } catch (const InputError&) {
            continue;
        }
    }
    checkStartOfFile(bytes, "f");
    exercise(readTable(bytes, "f"));
}

/// Every choice that is offered must be one that can be taken.
void fuzzFile(const std::string& bytes) {
    std::vector<ReadingChoice> choices;
    try {
        const Reading reading = readInstanceFile(bytes, "f", {});
        whyNoTourExists(reading.instance);
        exercise(reading.instance);
        return;
    } catch (const TableDoubt& doubt) {
        choices.assign(doubt.choices().begin(), doubt.choices().end());
    }
    for (const ReadingChoice& choice : choices) {
        promise("flags can be stored",
                [&] { return readOptionsFrom(flagsOf(choice.options)) == choice.options; });
        exercise(readInstanceFile(bytes, "f", choice.options).instance);
    }
}

Seeds printedSeeds() {
    return {"D = [[0, inf, 2],  # a\n [1, 0, float('inf')],\n [2, 3, None]]",
            R"({"a": [{"x": 1, "y": 2}, {"y": 4, "x": 3}], "n": 2})",
            "{('a', 'b'): 2, ('b', 'c'): 3, ('a', 'c'): 4}",
            "A: (1, 2)\nB: (3, 4)",
            "C = [1 2; 3 ...\n4; 5 6];",
            "     [,1] [,2]\n[1,]  1.5    2\n[2,]    3    4\n[3,]    5    9",
            "D =\n 1.0e+02 *\n  Columns 1 through 2\n 0 1\n 1 0\n 2 3\n  Column 3\n 2\n 3\n 0",
            "   a  b \\\na  0  1\nb  1  0\nc  2  3\n\n   c\na  2\nb  3\nc  0"};
}

Seeds xmlSeeds() {
    return {"<?xml version='1.0'?><!DOCTYPE t [<!ENTITY e "
            "'x'>]><travellingSalesmanProblemInstance><name>&e;</name><graph>"
            "<vertex><edge cost='1.5'>1</edge></vertex><vertex><edge "
            "cost='2e0'>0</edge></vertex></graph></travellingSalesmanProblemInstance>"};
}

/// A checksum would stop every change to a packed sheet, so the first letter says what the rest is:
/// the rows of an Excel sheet, those of an OpenDocument one, or an archive.
Seeds workbookSeeds() {
    const std::string rows =
        "<row r='2'><c r='B2' t='s'><v>0</v></c><c><v>1.5</v></c><c><f>1</f><v>2</v></c></row>"
        "<row><c r='B3' t='inlineStr'><is><t>b</t></is></c><c><v>3</v></c><c><v>4</v></c></row>";
    return {'x' + rows, excelOf({{"S", rows}}, "<si><t>a</t></si>"),
            "o<table-row><table-cell><p>a<s/>b</p></table-cell><table-cell "
            "number-columns-repeated='2' value='1'/></table-row>"
            "<table-rows><table-row number-rows-repeated='2'><table-cell/><table-cell "
            "value='3'/><table-cell value='4'/></table-row></table-rows>"};
}

void fuzzWorkbook(std::string_view bytes) {
    if (bytes.starts_with('x')) {
        fuzzFile(excelOf({{"S", std::string(bytes.substr(1))}}, "<si><t>a</t></si>"));
    } else {
        fuzzFile(bytes.starts_with('o') ? openDocumentOf(std::string(bytes.substr(1)))
                                        : std::string(bytes));
    }
}

Seeds tourSeeds() {
    const Instance instance = generate("uniform", 5, 1).instance();
    const Tour tour{0, 3, 1, 4, 2};
    return {writeTour(instance, tour), writeRouteCsv(instance, tour), "5\n0 3 1 4 2\n",
            "t = [1, 4, 2, 5, 3]", "5 5\n0 3 9\n3 1 9\n1 4 9\n4 2 9\n2 0 9\n"};
}

void fuzzTour(std::string_view bytes) {
    const bool recognised = isTourFile(bytes);
    const Tour tour = readTour(bytes, "f", 5);
    promise("a tour is whole", [&] { return recognised && !tourFault(tour, 5) && tour[0] == 0; });
}

Seeds labSeeds() {
    const auto oneWay = std::make_shared<const Sketch>(generate("asymmetric", 3, 1));
    Seeds seeds{writeLab({.problem = problemOf(oneWay->instance()), .sketch = oneWay})};
    for (const char* crossover : {"gnx", "eax", "erx"}) {
        Lab lab{.problem = problemOf(generate("uniform", 5, 1).instance()),
                .handTour = {0, 3, 1, 4, 2}};
        lab.race = {.lanes = lab.setup.laneSettings(),
                    .changes = {{3, 0, "population", 20U}},
                    .generation = 5};
        lab.setup.lanes[0]["population"] = 20U;
        const CrossoverCase example = paperExample(crossover);
        lab.step = {.problem = {.instance = example.instance}, .crossing = example};
        lab.pins = {{.tag = "A", .race = lab.race}};
        lab.view = ViewOptions{};
        lab.lesson = {.key = "edges", .prediction = 1};
        seeds.push_back(writeLab(lab));
    }
    Lesson own = listedLessons().back();
    own.key = ownLessonKey;
    own.explanation = "Why";
    own.judging = {};
    Lab taught{.problem = problemOf(oneWay->instance())};
    taught.race = {.lanes = taught.setup.laneSettings()};
    taught.lesson = {.key = own.key, .own = std::make_shared<const Lesson>(own)};
    seeds.push_back(writeLab(taught));
    return seeds;
}

void fuzzLab(std::string_view bytes) {
    const Lab lab = readLab(bytes, "f", stopped());
    if (lab.step) {
        const Walkthrough walk(lab.step->crossing);
        promise("the child is whole",
                [&] { return !tourFault(walk.trace().child, walk.instance().size()); });
    }
    promise("a lab keeps its race",
            [&] { return readLab(writeLab(lab), "f", stopped()).race == lab.race; });
}

const Experiment& smallExperiment() {
    static const Experiment experiment =
        prepareExperiment({.instances = {"circle30"},
                           .sweeps = {parseSweep(settingNamed("generations"), "2,3")},
                           .runs = 2},
                          {});
    return experiment;
}

/// The two files of an experiment's folder, with a form feed between them.
Seeds experimentSeeds() {
    const Plan& plan = smallExperiment().plan;
    const std::string rows =
        '\f' + runsHeader() +
        runRow(plan, 1, performRun(smallExperiment(), 1, {}).value_or(RunResult{}));
    return {writePlan(plan) + rows, rows};
}

void fuzzExperiment(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, bytes.find('\f'));
    const Plan plan = head.empty() ? smallExperiment().plan : readPlan(head, "f");
    promise("a plan keeps its runs",
            [&] { return !readPlan(writePlan(plan), "f").differenceFrom(plan); });
    readRuns(plan, bytes.substr(std::min(head.size() + 1, bytes.size())), "f");
}

/// What is typed into a flag or a field. The first letter chooses the reader.
void fuzzTyped(std::string_view bytes) {
    const std::string_view text = bytes.substr(std::min<std::size_t>(1, bytes.size()));
    ReadOptions options;
    if (bytes.starts_with('t')) {
        parseTour(text, 5);
    } else if (bytes.starts_with('c')) {
        parseColumns(text, options);
    } else if (bytes.starts_with('l')) {
        parseLines(text, options);
    } else if (!bytes.empty()) {
        parseSweep(settingTable()[static_cast<unsigned char>(bytes[0]) % settingTable().size()],
                   text);
    }
}

} // namespace

std::span<const FuzzedReader> fuzzedReaders() {
    static constexpr auto all = std::to_array<FuzzedReader>({
        {"text", textSeeds, fuzzText},
        {"tsplib", tsplibSeeds, [](std::string_view bytes) { exercise(fromTsplib(bytes)); }},
        {"table", tableSeeds, fuzzTable},
        {"printed", printedSeeds, [](std::string_view bytes) { fuzzFile(std::string(bytes)); }},
        {"xml", xmlSeeds, [](std::string_view bytes) { fuzzFile(std::string(bytes)); }},
        {"workbook", workbookSeeds, fuzzWorkbook},
        {"tour", tourSeeds, fuzzTour},
        {"lab", labSeeds, fuzzLab},
        {"experiment", experimentSeeds, fuzzExperiment},
        {"typed",
         [] {
             return Seeds{"t1,3,2,5,4", "cname,x,y",    "l2:9",
                          "\0scx,erx"s, "\00120:60:20", "\0030:0.3:0.1"};
         },
         fuzzTyped},
    });
    return all;
}

} // namespace tourlab::test
