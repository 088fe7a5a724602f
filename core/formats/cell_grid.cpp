#include "core/formats/cell_grid.hpp"

#include "core/formats/csv_rows.hpp"
#include "core/problem/instance.hpp"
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
        const std::size_t ordinary = std::min(text.find_first_of("\xC2\xE2"), text.size());
        if (ordinary > 0) {
            plain += text.substr(0, ordinary);
            text.remove_prefix(ordinary);
            continue;
        }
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

/// Room for a matrix at the limit, with labels and a few notes beside it.
constexpr std::size_t widestRow = maxMatrixCities + 100;

/// Takes one row off `text`, and moves `line` past it.
CellGrid::Row takeRow(std::string_view& text, char separator, std::size_t& line) {
    const std::string_view start = text;
    CellGrid::Row row{.line = line, .cells = takeCsvRow(text, separator, widestRow)};
    line += static_cast<std::size_t>(
        std::ranges::count(start.substr(0, start.size() - text.size()), '\n'));
    row.cells.shrink_to_fit();
    return row;
}

/// "# note" is a comment, but "#,x,y" is a heading and "#1" may be a name.
bool startsComment(std::string_view text) {
    return text.starts_with("# ") || text.starts_with("//") || text.starts_with('%') ||
           text.starts_with("##") || text.starts_with("```");
}

/// Digits may be grouped in threes by the other mark, by spaces or by apostrophes.
std::optional<double> numberWithMark(std::string_view cell, char decimalMark) {
    if (cell.find_first_not_of("0123456789") == std::string_view::npos ||
        (decimalMark == '.' && cell.find_first_not_of("0123456789.-") == std::string_view::npos)) {
        return parseReal(cell); // nearly every cell of a large table
    }
    const std::string groupMarks{decimalMark == '.' ? ',' : '.', ' ', '\''};
    double sign = 1;
    if (cell.size() > 1 && std::string_view("NESW").find(cell.back()) != std::string_view::npos &&
        trimmed(cell.substr(0, cell.size() - 1)).ends_with("°")) {
        sign = cell.back() == 'S' || cell.back() == 'W' ? -1 : 1;
        cell = trimmed(cell.substr(0, cell.size() - 1));
    }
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
    const auto number = parseReal(plain);
    return number ? std::optional(sign * *number) : std::nullopt;
}

/// Whether it starts as writeTable left it, and has not been saved again in another dialect.
bool isAsWritten(std::string_view text) {
    const std::string_view comment = takeWord(text, "\n");
    const std::string_view heading = takeWord(text, "\n");
    return comment.starts_with("# metric: ") &&
           (heading.starts_with("name,") || heading.starts_with(",\""));
}

/// The one under which most of the first rows hold two numbers. The comma comes last, since it may
/// be a decimal mark.
char separatorOf(std::string_view text) {
    constexpr std::size_t rowsSampled = 50;
    const auto numeric = [](const std::string& cell) {
        return numberWithMark(cell, '.') || numberWithMark(cell, ',');
    };
    return std::ranges::max({'\t', ';', '|', ' ', ','}, {}, [&](char separator) {
        std::string_view rest = text;
        int score = 0;
        for (std::size_t line = 1, rows = 0; !rest.empty() && rows < rowsSampled;) {
            const bool comment = startsComment(rest);
            if (const CellGrid::Row row = takeRow(rest, separator, line);
                !comment && !row.cells.empty()) {
                score += std::ranges::count_if(row.cells, numeric) >= 2 ? 1 : 0;
                ++rows;
            }
        }
        return score;
    });
}

} // namespace

CellGrid::CellGrid(std::string_view text, std::string file, const ReadOptions& options)
    : file_(std::move(file)) {
    const std::string plain = withPlainSigns(text);
    const bool ownFile = isAsWritten(plain);
    const auto known = ownFile ? options.separator.value_or(',') : options.separator;
    const char separator = known ? *known : separatorOf(plain);
    split(plain, separator, options.lastLine.value_or(std::numeric_limits<std::size_t>::max()));
    if (options.decimalMark || ownFile) {
        decimalMark_ = options.decimalMark.value_or('.');
    } else {
        findDecimalMark(separator);
    }
}

void CellGrid::split(std::string_view text, char separator, std::size_t lastLine) {
    constexpr std::size_t mostComments = 100;
    std::size_t cells = 0;
    for (std::size_t line = 1; !text.empty() && line <= lastLine;) {
        const bool comment = startsComment(text);
        Row row = takeRow(text, separator, line);
        if (comment && comments_.size() < mostComments) {
            comments_.push_back(row);
        }
        if (comment || row.cells.empty() ||
            (row.cells.size() == 1 && (row[0] == "#" || row[0] == "EOF"))) {
            continue;
        }
        cells += row.cells.size();
        if (row.cells.size() > widestRow || cells > widestRow * widestRow) {
            throw InputError(
                file_, row.line,
                fmt::format("the table is past the limit of {} cities for a cost matrix",
                            maxMatrixCities));
        }
        if (rows_.size() > maxCities + mostComments) {
            throw InputError(file_, row.line,
                             fmt::format("the table is past the limit of {} cities", maxCities));
        }
        rows_.push_back(std::move(row));
    }
}

void CellGrid::findDecimalMark(char separator) {
    std::size_t onlyPoint = 0;
    std::size_t onlyComma = 0;
    const Row* doubtfulRow = nullptr;
    std::string_view doubtful;
    for (const Row& row : rows_) {
        for (const std::string& cell : row.cells) {
            if (cell.find_first_of(".,") == std::string::npos) {
                continue;
            }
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
        doubt(*doubtfulRow, Diagnostic::Kind::DecimalMarkUnclear, {quote(doubtful)});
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
    throw InputError(Diagnostic{.place = {.file = file_, .line = row.line},
                                .kind = Diagnostic::Kind::Unreadable,
                                .arguments = {std::string(cause)}});
}

void CellGrid::doubt(const Row& row, Diagnostic::Kind kind,
                     std::vector<std::string> arguments) const {
    throw TableDoubt(Diagnostic{.place = {.file = file_, .line = row.line},
                                .kind = kind,
                                .arguments = std::move(arguments)});
}

void CellGrid::doubt(const Row& row, const std::string& cause, const std::string& remedy) const {
    throw TableDoubt(file_, row.line, cause, remedy);
}

} // namespace tourlab
