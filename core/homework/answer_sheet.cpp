#include "core/homework/answer_sheet.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/reading.hpp"
#include "core/formats/table/sources.hpp"
#include "core/stepping/exercise.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace tourlab {
namespace {

constexpr std::size_t mostAnswerBytes = std::size_t{20} << 20U;
constexpr std::size_t mostAnswerRows = 10'000;
constexpr std::size_t mostAnswerColumns = 500;

bool isExerciseCode(std::string_view text) {
    constexpr std::size_t longestCode = 40;
    try {
        return text.size() <= longestCode && !exerciseWithCode(text).code.empty();
    } catch (const InputError&) {
        return false;
    }
}

bool startsWithCode(const std::string& cell) {
    return splitAtCode(cell).valid;
}

/// Whether the cell is a tour, or would be but for a slip or two; or two such tours.
bool isLikeTour(const std::string& cell) {
    const CodedCell coded = splitAtCode(cell);
    const std::vector<std::string> numbers = numbersInAnswer(coded.valid ? coded.rest : cell);
    std::set<std::uint64_t> cities;
    for (const std::string& number : numbers) {
        cities.insert(parseWhole(number).value_or(0));
    }
    return cities.size() >= 4 && *cities.begin() > 0 && *cities.rbegin() <= cities.size() + 1;
}

bool hasAnyOf(const std::string& heading, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [upper = upperCase(heading)](std::string_view word) {
        return upper.find(word) != std::string::npos;
    });
}

std::vector<CsvRow> filledRowsIn(std::string_view text, char separator, const std::string& file) {
    std::vector<CsvRow> rows;
    while (!text.empty()) {
        if (CsvRow row = takeCsvRow(text, separator); !row.empty()) {
            rows.push_back(std::move(row));
        }
        if (rows.size() > mostAnswerRows) {
            throw InputError(file, fmt::format("it is past the limit of {} rows", mostAnswerRows));
        }
    }
    return rows;
}

/// Takes the heading off the rows. It is the fullest row above the first that has a code or an
/// answer, and whatever lies above it is a title.
CsvRow takeHeading(std::vector<CsvRow>& rows) {
    const auto isWork = [](const std::string& cell) {
        constexpr std::size_t shortestCode = 11; // "PMX 1" is a heading, though 0.3.0 printed it
        return isLikeTour(cell) || (cell.size() >= shortestCode && startsWithCode(cell));
    };
    const auto firstAnswer = std::ranges::find_if(
        rows, [&isWork](const CsvRow& row) { return std::ranges::any_of(row, isWork); });
    const auto fullest =
        std::ranges::max_element(rows.begin(), firstAnswer, {}, [](const CsvRow& row) {
            return std::ssize(row) - std::ranges::count(row, std::string());
        });
    if (fullest == firstAnswer) {
        return {};
    }
    CsvRow heading = *fullest;
    rows.erase(rows.begin(), fullest + 1);
    return heading;
}

/// An answer with commas and no quotes runs on past the heading, and is put together again.
void fitRowsToHeading(AnswerSheet& sheet, char separator) {
    const auto isNumber = [](const std::string& cell) { return parseWhole(cell).has_value(); };
    for (CsvRow& row : sheet.rows) {
        const auto numbers = std::ranges::find_if_not(row.rbegin(), row.rend(), isNumber).base();
        const auto width = std::max(numbers - row.begin() + 1, std::ssize(sheet.heading));
        if (std::ssize(row) >= width + 3) {
            const std::string joined = fmt::format(
                "{}", fmt::join(row.begin() + width - 1, row.end(), std::string(1, separator)));
            row.resize(static_cast<std::size_t>(width));
            row.back() = joined;
        }
    }
    std::size_t width = sheet.heading.size();
    for (const CsvRow& row : sheet.rows) {
        width = std::max(width, row.size());
    }
    sheet.heading.resize(std::min(width, mostAnswerColumns + 1));
    for (CsvRow& row : sheet.rows) {
        row.resize(sheet.heading.size());
    }
    for (std::size_t column = 0; column < sheet.heading.size(); ++column) {
        if (sheet.heading[column].empty()) {
            sheet.heading[column] = fmt::format("column {}", column + 1);
        }
    }
}

void findColumns(AnswerSheet& sheet) {
    for (std::size_t column = 0; column < sheet.heading.size(); ++column) {
        const auto cell = [column](const CsvRow& row) -> const std::string& { return row[column]; };
        if (std::ranges::any_of(sheet.rows, startsWithCode, cell)) {
            sheet.codeColumns.push_back(column);
        }
        const auto filled = std::ranges::count_if(
            sheet.rows, [](const std::string& text) { return text.size() > 1; }, cell);
        if (3 * std::ranges::count_if(sheet.rows, isLikeTour, cell) > filled) {
            sheet.answerColumns.push_back(column);
        }
    }
    const auto isOfQuestion = [&sheet](std::size_t column) {
        return hasAnyOf(sheet.heading[column], {"PARENT", "RIGHT ANSWER", "CORRECT ANSWER"});
    };
    if (!std::ranges::all_of(sheet.answerColumns, isOfQuestion)) {
        std::erase_if(sheet.answerColumns, isOfQuestion);
    }
    // The numbers of 0.3.0's exercises look like any others, so only a heading tells them.
    const bool coded = !sheet.codeColumns.empty();
    for (std::size_t column = 0; column < sheet.heading.size() && !coded; ++column) {
        if (hasAnyOf(sheet.heading[column], {"EXERCISE", "CODE"}) &&
            std::ranges::count(sheet.answerColumns, column) == 0) {
            sheet.codeColumns.push_back(column);
        }
    }
}

AnswerSheet sheetIn(std::string_view text, char separator, const std::string& file) {
    AnswerSheet sheet{.rows = filledRowsIn(text, separator, file)};
    sheet.heading = takeHeading(sheet.rows);
    fitRowsToHeading(sheet, separator);
    findColumns(sheet);
    return sheet;
}

} // namespace

CodedCell splitAtCode(std::string_view cell) {
    for (const std::size_t end :
         {cell.size(), cell.find_first_of(":\n"), cell.find_first_of(" ,;")}) {
        if (end != std::string_view::npos && isExerciseCode(cell.substr(0, end))) {
            return {.code = cell.substr(0, end), .rest = cell.substr(end), .valid = true};
        }
    }
    return {.code = cell, .rest = {}};
}

std::vector<std::string> numbersInAnswer(std::string_view answer) {
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    std::vector<std::string> numbers;
    for (std::string_view line : splitWords(answer, "\n")) {
        line.remove_prefix(line.find_last_of(":=") + 1); // after a label, or else all of it
        for (std::size_t at = 0; at < line.size(); ++at) {
            if (upperCase(line.substr(at, 1)).find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 0) {
                return {};
            }
            if (isDigit(line[at])) {
                (at > 0 && isDigit(line[at - 1]) ? numbers.back() : numbers.emplace_back()) +=
                    line[at];
            }
        }
    }
    if (numbers.size() == 1) { // its digits are the cities
        const std::string digits = numbers.front();
        numbers.clear();
        for (const char digit : digits) {
            numbers.emplace_back(1, digit);
        }
    }
    return numbers;
}

std::vector<std::size_t> AnswerSheet::codeColumnsFor(std::size_t answerColumn) const {
    const auto found = std::ranges::find(answerColumns, answerColumn);
    if (found == answerColumns.end() || codeColumns.size() != answerColumns.size()) {
        return codeColumns;
    }
    return {codeColumns[static_cast<std::size_t>(found - answerColumns.begin())]};
}

std::string AnswerSheet::studentIn(std::size_t row) const {
    for (const std::string_view word : {"NAME", "STUDENT", "MAIL", ""}) {
        std::vector<std::string> parts;
        for (std::size_t column = 0; column < heading.size(); ++column) {
            const bool taken = std::ranges::count(codeColumns, column) > 0 ||
                               std::ranges::count(answerColumns, column) > 0 ||
                               hasAnyOf(heading[column], {"TIME", "DATE"});
            if (!taken && hasAnyOf(heading[column], {word}) && !rows[row][column].empty() &&
                parts.size() < (word == "NAME" ? 2 : 1)) { // a first name and a surname
                parts.push_back(rows[row][column]);
            }
        }
        if (!parts.empty()) {
            return printable(fmt::format("{}", fmt::join(parts, " ")));
        }
    }
    return fmt::format("row {}", row + 1);
}

std::size_t AnswerSheet::columnNamed(std::string_view name) const {
    const auto matches = [name](const std::string& own) {
        return upperCase(own) == upperCase(trimmed(name));
    };
    if (std::ranges::count_if(heading, matches) == 1) {
        return static_cast<std::size_t>(std::ranges::find_if(heading, matches) - heading.begin());
    }
    if (const auto number = parseWhole(name); number >= 1U && number <= heading.size()) {
        return number.value_or(1) - 1;
    }
    throw InputError(fmt::format("{} is not the heading of one column, or a number from 1 to {}",
                                 quote(name), heading.size()));
}

AnswerSheet readAnswerSheet(std::string bytes, const std::string& file) {
    if (bytes.size() > mostAnswerBytes) {
        throw InputError(file,
                         fmt::format("it is past the limit of {} MB", mostAnswerBytes >> 20U));
    }
    const bool byteOrderMark = isWorkbook(bytes) || bytes.starts_with("\xEF\xBB\xBF");
    std::vector<AnswerSheet> readings;
    if (isWorkbook(bytes)) {
        for (const table::Sheet& sheet : table::workbookSheets(bytes, file)) {
            readings.push_back(sheetIn(sheet.text, '\t', file));
        }
    } else {
        const std::string text = decodeText(std::move(bytes), file);
        for (const char separator : {'\t', ';', ','}) {
            readings.push_back(sheetIn(text, separator, file));
        }
    }
    // The right separator, or the right sheet, is the one that has answers and codes in columns.
    AnswerSheet best = *std::ranges::max_element(readings, {}, [](const AnswerSheet& sheet) {
        const auto isShared = [&sheet](std::size_t column) {
            return std::ranges::count(sheet.answerColumns, column) > 0;
        };
        return std::tuple(!sheet.answerColumns.empty(), !sheet.codeColumns.empty(),
                          std::ranges::none_of(sheet.codeColumns, isShared), sheet.heading.size());
    });
    if (best.rows.empty()) {
        throw InputError(file, "it has no row of answers");
    }
    if (best.heading.size() > mostAnswerColumns) {
        throw InputError(file,
                         fmt::format("it is past the limit of {} columns", mostAnswerColumns));
    }
    best.byteOrderMark = byteOrderMark;
    return best;
}

} // namespace tourlab
