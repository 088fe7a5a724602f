#include "core/support/diagnostic.hpp"

#include "core/support/input_error.hpp"

#include <algorithm>
#include <new>

namespace tourlab {
namespace {

struct KindWording {
    std::string_view cause{};
    std::string_view advice{}; ///< for the terminal
    bool namesSetting = false; ///< the first argument is a setting's key
};

KindWording wordingOfKind(Diagnostic::Kind kind) {
    using enum Diagnostic::Kind;
    constexpr std::string_view nameColumns = "say what each column holds with --columns";
    switch (kind) {
    case Plain:
    case Unreadable:
        return {"%1"};
    case OutOfMemory:
        return {"there is not enough memory"};
    case EncodingGuessed:
        return {"the text is not Unicode, and was read as Windows-1252",
                "if names look wrong, choose another encoding (--encoding)"};
    case ColumnsGuessed:
        return {"%1 and %2 were read as x and y",
                "if they are latitude and longitude, say so (--columns)"};
    case IdsReadAsX:
        return {"column %1 was read as x, but it counts like a column of ids: is a coordinate "
                "missing?"};
    case ReadAsMatrix:
        return {"this was read as a cost matrix",
                "if it holds coordinates, add a heading row that names x and y"};
    case CostsRoundedAway:
        return {"%1 rounds each cost to a whole number, and these points are so close that most "
                "costs become 0 or 1",
                "for true lengths, give --exact or make the EDGE_WEIGHT_TYPE EXACT_2D"};
    case DecimalMarkUnclear:
        return {"%1 could be a fraction or a number in the thousands",
                "say which mark is the decimal one, with --decimal point or --decimal comma"};
    case RowOfTotals:
        return {"%1 looks like a row of totals and not a city",
                "leave it out with --lines :%2, or keep it with --lines :%3"};
    case MatrixLacksColumn:
        return {"this looks like a cost matrix, but %1 has no column",
                "if it holds coordinates, name them with --columns"};
    case CountDisagrees:
        return {"this line counts %1 cities, but %2 rows follow",
                "if it is only a title, give --lines %3:"};
    case ColumnsIncomplete:
        return {"the columns need one x and one y, or one latitude and one longitude, and at most "
                "one name",
                nameColumns};
    case ColumnsUnclear:
        return {
            "%1 rows with %2 columns of numbers are not a square matrix, and do not show which "
            "are the coordinates",
            "add a heading row that names x and y, or say what each column holds with --columns"};
    case ColumnRepeated:
        return {"%1 is the second column of its kind", nameColumns};
    case OneCoordinateNamed:
        return {"the headings name only one coordinate", nameColumns};
    case RowTooWide:
        return {"this row has %1 cells, and the first has %2",
                "quote any cell that holds the separator, or name the columns with --columns"};
    case SeveralReadings:
        return {"%1", "choose with %2"};
    case AnotherReading:
        return {"this could also be %1", "if so, give %2"};
    case LineUnexplained:
        return {"%1 is not a city like the others", "if it is a note, give %2"};
    case MayMeanNoRoad:
        return {"%1 was read as a cost", "if it means that there is no road, give --missing %1"};
    case TakenForNoRoad:
        return {"%1 was taken to mean that there is no road",
                "if it is a cost, give --missing none"};
    case ExactNeedsEuclidean:
        return {"--exact needs a Euclidean metric, not %1"};
    case NoSuchInstance:
        return {"there is no such file here or in %1, and the bundled instances are %2"};
    case TsplibMissing:
        return {"there is no such file here or in %1", "get TSPLIB with 'tourlab fetch'"};
    case SettingRefused:
        return {.cause = "%1 must be %2, not %3", .namesSetting = true};
    case SettingGivenTwice:
        return {.cause = "%1 is given twice", .namesSetting = true};
    case SweepRangeRefused:
        return {.cause = "%1 takes a range as FROM:TO:STEP, rising, not %2", .namesSetting = true};
    case SweepRepeatsValue:
        return {.cause = "%1 lists %2 twice", .namesSetting = true};
    case WorksheetTooLong:
        return {"a worksheet holds at most %1 steps",
                "'tourlab trace' prints a trace of any length"};
    }
    return {};
}

} // namespace

Diagnostic Diagnostic::within(std::string_view file) const {
    Diagnostic outer = *this;
    outer.place.file = file;
    outer.place.part =
        place.file + (place.file.empty() || place.part.empty() ? "" : ": ") + place.part;
    return outer;
}

Diagnostic diagnosticOf(const std::exception& error) {
    if (const auto* input = dynamic_cast<const InputError*>(&error)) {
        return input->diagnostic();
    }
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return {.kind = Diagnostic::Kind::OutOfMemory};
    }
    return {.arguments = {error.what()}};
}

std::string terminalText(const Diagnostic& diagnostic) {
    const std::string advice = terminalAdvice(diagnostic);
    return causeText(diagnostic) + (advice.empty() ? "" : "; " + advice);
}

std::string causeText(const Diagnostic& diagnostic) {
    const Diagnostic::Place& place = diagnostic.place;
    std::string text;
    for (const std::string& where :
         {place.file, place.part, place.line ? "line " + std::to_string(*place.line) : ""}) {
        text += where.empty() ? "" : where + ": ";
    }
    std::vector<std::string> arguments = diagnostic.arguments;
    if (namesSetting(diagnostic.kind) && !arguments.empty()) {
        std::ranges::replace(arguments.front(), '_', '-'); // as its flag spells it
    }
    return text + withArguments(wordingOfKind(diagnostic.kind).cause, arguments);
}

std::string terminalAdvice(const Diagnostic& diagnostic) {
    return withArguments(wordingOfKind(diagnostic.kind).advice, diagnostic.arguments);
}

bool namesSetting(Diagnostic::Kind kind) {
    return wordingOfKind(kind).namesSetting;
}

std::string withArguments(std::string_view pattern, std::span<const std::string> arguments) {
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const char next = at + 1 < pattern.size() ? pattern[at + 1] : '\0';
        if (pattern[at] == '%' && next >= '1' && next <= '9') {
            const auto index = static_cast<std::size_t>(next - '1');
            text += index < arguments.size() ? arguments[index] : "";
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace tourlab
