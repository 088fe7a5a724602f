#include "core/formats/cell_grid.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

/// Spaces that do not break, and the typographic minus, as web pages and spreadsheets write them.
std::string withPlainSigns(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        std::size_t length = 1;
        char letter = text.front();
        for (const auto& [sign, replacement] :
             {std::pair<std::string_view, char>{"\u00A0", ' '}, {"\u202F", ' '}, {"\u2212", '-'}}) {
            if (text.starts_with(sign)) {
                length = sign.size();
                letter = replacement;
            }
        }
        plain += letter;
        text.remove_prefix(length);
    }
    return plain;
}

/// Takes one cell off `text`, and stops before the separator or the line's end. A quoted cell may
/// hold both, and a doubled quote stands for one.
std::string takeCell(std::string_view& text, char separator) {
    const std::string ends = separator == ' ' ? " \t\n" : std::string{separator, '\n'};
    text.remove_prefix(
        std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size()));
    std::string cell;
    for (std::size_t close = 0;
         text.starts_with('"') && (close = text.find('"', 1)) != std::string_view::npos;) {
        cell += text.substr(1, close - 1);
        text.remove_prefix(close + 1);
        cell += text.starts_with('"') ? "\"" : "";
    }
    const std::string_view rest = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(rest.size());
    return std::string(trimmed(cell.append(rest)));
}

/// A separator of ' ' is any run of blanks.
std::vector<CellGrid::Row> splitRows(std::string_view text, char separator, std::size_t most) {
    std::vector<CellGrid::Row> rows;
    for (std::size_t line = 1; !text.empty() && rows.size() < most;) {
        const std::string_view start = text;
        CellGrid::Row row{.line = line};
        do {
            row.cells.push_back(takeCell(text, separator));
            const bool more = !text.empty() && text.front() != '\n';
            text.remove_prefix(text.empty() ? 0 : 1);
            if (!more) {
                break;
            }
        } while (!text.empty());
        line += static_cast<std::size_t>(
            std::ranges::count(start.substr(0, start.size() - text.size()), '\n'));
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
        // "# note" is a comment, but "#,x,y" is a heading and "#1" may be a name.
        const bool comment = start.starts_with("# ") || start.starts_with("//") ||
                             start.starts_with('%') || start.starts_with("##") ||
                             start.starts_with("```");
        const bool marker = row.cells.size() == 1 && (row[0] == "#" || row[0] == "EOF");
        if (!row.cells.empty() && !comment && !marker) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

/// Digits may be grouped in threes by the other mark, by spaces or by apostrophes.
std::optional<double> numberWithMark(std::string_view cell, char decimalMark) {
    const std::string groupMarks{decimalMark == '.' ? ',' : '.', ' ', '\''};
    if (cell.ends_with("°")) {
        cell.remove_suffix(std::string_view("°").size());
    }
    if (cell.ends_with(',')) {
        return std::nullopt; // a separator, left by splitting at spaces
    }
    const std::size_t wholeEnd = std::min(cell.find(decimalMark), cell.size());
    std::string plain;
    for (std::size_t index = 0; index < cell.size(); ++index) {
        if (groupMarks.find(cell[index]) == std::string::npos) {
            plain += cell[index] == decimalMark ? '.' : cell[index];
            continue;
        }
        const std::size_t digits = cell.find_first_not_of("+-");
        const std::size_t first = cell.find_first_of(groupMarks);
        const bool opensWell = first > digits && first - digits <= 3 && cell[digits] != '0';
        if (!opensWell || index > wholeEnd ||
            std::min(cell.find_first_of(groupMarks, index + 1), wholeEnd) != index + 4) {
            return std::nullopt;
        }
    }
    return parseReal(plain);
}

/// The one under which most of the first rows hold two numbers. The comma comes last, since it may
/// be a decimal mark.
char separatorOf(std::string_view text) {
    constexpr std::size_t rowsSampled = 50;
    const auto numeric = [](const std::string& cell) {
        return numberWithMark(cell, '.') || numberWithMark(cell, ',');
    };
    return std::ranges::max({'\t', ';', '|', ' ', ','}, {}, [&](char separator) {
        return std::ranges::count_if(splitRows(text, separator, rowsSampled),
                                     [&](const CellGrid::Row& row) {
                                         return std::ranges::count_if(row.cells, numeric) >= 2;
                                     });
    });
}

} // namespace

CellGrid::CellGrid(std::string_view text, std::string file) : file_(std::move(file)) {
    const std::string plain = withPlainSigns(text);
    const char separator = separatorOf(plain);
    rows_ = splitRows(plain, separator, std::numeric_limits<std::size_t>::max());
    findDecimalMark(separator);
}

void CellGrid::findDecimalMark(char separator) {
    std::size_t onlyPoint = 0;
    std::size_t onlyComma = 0;
    const Row* doubtfulRow = nullptr;
    std::string_view doubtful;
    for (const Row& row : rows_) {
        for (const std::string& cell : row.cells) {
            const auto withPoint = numberWithMark(cell, '.');
            const auto withComma = numberWithMark(cell, ',');
            onlyPoint += withPoint && !withComma ? 1U : 0U;
            onlyComma += withComma && !withPoint ? 1U : 0U;
            // Programs write 1.234 for a fraction; only a spreadsheet with semicolons may mean
            // more.
            const bool suspect = separator == ';' || cell.find(',') != std::string::npos;
            if (withPoint && withComma && withPoint != withComma && suspect &&
                doubtfulRow == nullptr) {
                doubtfulRow = &row;
                doubtful = cell;
            }
        }
    }
    if (onlyPoint == 0 && onlyComma == 0 && doubtfulRow != nullptr) {
        fail(*doubtfulRow,
             fmt::format(
                 "{} could be a fraction or a number in the thousands; write the numbers without "
                 "thousands separators, and with other than three decimals",
                 quote(doubtful)));
    }
    decimalMark_ = onlyComma > onlyPoint ? ',' : '.';
}

std::optional<double> CellGrid::number(std::string_view cell) const {
    return numberWithMark(cell, decimalMark_);
}

std::size_t CellGrid::numbersIn(const Row& row) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        row.cells, [this](const std::string& cell) { return number(cell).has_value(); }));
}

double CellGrid::numberAt(const Row& row, std::size_t column) const {
    const auto value = number(row[column]);
    if (!value) {
        fail(row, row[column].empty() ? fmt::format("column {} is empty", column + 1)
                                      : quote(row[column]) + " is not a number");
    }
    return *value;
}

void CellGrid::fail(const Row& row, std::string_view cause) const {
    throw InputError(file_, row.line, cause);
}

} // namespace tourlab
