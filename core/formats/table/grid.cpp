#include "core/formats/table/grid.hpp"

#include "core/formats/escape.hpp"
#include "core/formats/lines.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::table {
namespace {

constexpr bool isBlank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\f' || letter == '\v';
}

/// Where the quotation that opens at `open` closes; npos if it never does.
std::size_t closingQuote(std::string_view text, std::size_t open) {
    std::size_t close = text.find('"', open + 1);
    while (close != std::string_view::npos && text.substr(close + 1).starts_with('"')) {
        close = text.find('"', close + 2);
    }
    return close;
}

/// Leaves `at` on the separator or the line's end.
std::string_view takeCell(std::string_view text, std::size_t& at, char separator) {
    while (at < text.size() && isBlank(text[at]) && (text[at] != separator || separator == ' ')) {
        ++at;
    }
    const std::size_t begin = at;
    const std::size_t close =
        at < text.size() && text[at] == '"' ? closingQuote(text, at) : std::string_view::npos;
    at = close == std::string_view::npos ? at : close;
    const char otherSeparator = separator == ' ' ? '\t' : separator;
    while (at < text.size() && text[at] != separator && text[at] != '\n' &&
           text[at] != otherSeparator) {
        ++at;
    }
    std::size_t end = at;
    while (end > begin && isBlank(text[end - 1])) {
        --end;
    }
    return end > begin && close == end - 1 ? trimmed(text.substr(begin + 1, close - begin - 1))
                                           : text.substr(begin, end - begin);
}

std::uint32_t numbersAmong(const Cells& cells) {
    std::uint32_t numbers = 0;
    for (const std::string_view cell : cells.all) {
        const CellKind kind = kindOf(cell);
        numbers += kind == CellKind::Number || kind == CellKind::Angle ? 1U : 0U;
        numbers += kind == CellKind::Pair ? 2U : 0U;
    }
    return numbers;
}

} // namespace

std::size_t commentSignLength(std::string_view text) {
    for (const std::string_view sign : {"# ", "//", "%", "##", "```"}) {
        if (text.starts_with(sign)) {
            return sign.size();
        }
    }
    return 0;
}

bool isRuled(std::string_view line) {
    return line.find_first_not_of("-=+|:_ ") == std::string_view::npos &&
           std::ranges::any_of(
               std::array{"---", "===", ":-", "-:", "|-|-", "|--|", "___"},
               [line](const char* run) { return line.find(run) != std::string_view::npos; });
}

std::string unquoted(std::string_view cell) {
    std::string text;
    for (std::size_t at = 0; at < cell.size();
         at += cell.substr(at).starts_with("\"\"") ? 2U : 1U) {
        text += cell[at];
    }
    return text;
}

std::string nameIn(std::string_view cell) {
    if (cell.size() > 4 && cell.starts_with("**") && cell.ends_with("**")) {
        cell = cell.substr(2, cell.size() - 4); // bold, in Markdown
    }
    return std::string(trimmed(printable(withoutFormulaGuard(unquoted(cell)))));
}

std::string whyNoNumber(std::string_view cell, std::size_t column) {
    if (cell == "..." || cell == "..") {
        return std::string(abbreviatedPrintout);
    }
    return cell.empty() ? fmt::format("column {} is empty", column + 1)
                        : quote(cell) + " is not a number";
}

std::string_view takeRow(std::string_view& text, char separator, Cells& cells) {
    cells.all.clear();
    std::size_t at = 0;
    for (bool more = true; more; at += more ? 1U : 0U) {
        const std::string_view cell = takeCell(text, at, separator);
        more = at < text.size() && text[at] != '\n';
        const bool wanted =
            !cell.empty() || (cells.all.size() < widestRow &&
                              (more || separator != ' ' || text.substr(0, at).ends_with('"')));
        if (wanted && cells.all.size() <= widestRow) {
            cells.all.push_back(cell);
        }
    }
    const std::string_view row = text.substr(0, at);
    text.remove_prefix(std::min(at + 1, text.size()));
    return row;
}

std::vector<char> likelySeparators(std::string_view text) {
    constexpr std::size_t rowsSampled = 200;
    std::vector<char> likely;
    Cells cells;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::string_view rest =
            text.find(separator) != std::string_view::npos || separator == ' ' ? text : "";
        for (std::size_t rows = 0; !rest.empty() && rows < rowsSampled;) {
            const bool comment = commentSignLength(rest) > 0;
            const std::string_view row = comment ? takeLine(rest) : takeRow(rest, separator, cells);
            rows += comment || trimmed(row).empty() ? 0U : 1U;
            // A row of an edge list has only one number, beside two names.
            if (!comment && numbersAmong(cells) >= (cells.all.size() > 2 ? 1U : 2U)) {
                likely.push_back(separator);
                break;
            }
        }
    }
    return likely;
}

Grid::Grid(const Sheet& sheet, std::string file, char separator,
           std::optional<std::size_t> lastLine)
    : sheet_(sheet), file_(std::move(file)), separator_(separator) {
    constexpr std::size_t mostComments = 100;
    Cells cells;
    std::string_view text = sheet.text;
    for (std::size_t index = 0; !text.empty(); ++index) {
        Row row{.line = index < sheet.lines.size() ? sheet.lines[index] : index + 1};
        if (lastLine && row.line > *lastLine) {
            stoppedEarly_ = !trimmed(text).empty();
            break;
        }
        const std::size_t sign = commentSignLength(text);
        row.text = sign > 0 ? takeLine(text).substr(sign) : takeRow(text, separator, cells);
        const std::string_view whole = trimmed(row.text);
        if (sign > 0 && comments_.size() < mostComments) {
            split(row, cells);
            row.numbers = numbersAmong(cells);
            row.width = static_cast<std::uint32_t>(cells.all.size());
            comments_.push_back(row);
        }
        if (sign > 0 || whole == "#" || whole == "EOF" || isRuled(whole)) {
            skippedLines_.resize(std::min(skippedLines_.size() + 1, mostRows), row.line);
        } else if (!whole.empty()) {
            addRow(row, cells);
        }
        index += static_cast<std::size_t>(std::ranges::count(row.text, '\n'));
    }
    if (onlyPoint_ + onlyComma_ > 0) {
        decimalMarkAmbiguity_.reset();
    }
    joinWordsIfRagged();
}

void Grid::addRow(Row row, const Cells& cells) {
    summarise(row, cells);
    if (row.width == 0) {
        return;
    }
    checkQuotes(row, cells);
    cellCount_ += row.width;
    if (row.width > widestRow || cellCount_ > widestRow * widestRow) {
        throw InputError(file_, row.line,
                         fmt::format("the table is past the limit of {} cities for a cost matrix",
                                     maxMatrixCities));
    }
    if (rows_.size() > mostRows) {
        throw InputError(file_, row.line,
                         fmt::format("the table is past the limit of {} rows", maxCities));
    }
    rows_.push_back(row);
}

void Grid::summarise(Row& row, const Cells& cells) {
    row.width = row.numbers = row.words = 0;
    for (std::uint32_t column = 1; const std::string_view cell : cells.all) {
        const CellKind kind = kindOf(cell);
        row.width = kind == CellKind::Blank ? row.width : column;
        ++column;
        if (kind == CellKind::Number || kind == CellKind::Angle) {
            ++row.numbers;
            noteDecimalMarks(row, cell);
        }
        row.numbers += kind == CellKind::Pair ? 2U : 0U;
        row.words += kind == CellKind::Word ? 1U : 0U;
    }
}

void Grid::noteDecimalMarks(const Row& row, std::string_view cell) {
    constexpr std::size_t enough = 1000;
    if (onlyPoint_ + onlyComma_ >= enough ||
        std::ranges::none_of(cell, [](char letter) { return letter == '.' || letter == ','; })) {
        return;
    }
    const bool withPoint = angleIn(cell, '.').has_value();
    const bool withComma = angleIn(cell, ',').has_value();
    onlyPoint_ += withComma ? 0U : 1U;
    onlyComma_ += withPoint ? 0U : 1U;
    // Programs write 1.234 for a fraction; only in a spreadsheet with semicolons may it mean 1234.
    if (withPoint && withComma && !decimalMarkAmbiguity_ &&
        (separator_ == ';' || cell.find(',') != std::string_view::npos)) {
        decimalMarkAmbiguity_ =
            diagnosticAt(row, Diagnostic::Kind::DecimalMarkUnclear, {quote(cell)});
    }
}

/// Looks for an unclosed quote. A quoted name may span lines, but not if its first line looks like
/// a row of numbers.
void Grid::checkQuotes(const Row& row, const Cells& cells) {
    if (strayQuote_ || row.text.find('\n') == std::string_view::npos) {
        return;
    }
    Cells inner;
    for (const std::string_view cell : cells.all) {
        std::string_view first = cell.substr(0, cell.find('\n'));
        if (first.size() == cell.size()) {
            continue;
        }
        takeRow(first, separator_, inner);
        if (cell.starts_with('"') || numbersAmong(inner) >= 2) {
            strayQuote_ = diagnosticAt(
                row, Diagnostic::Kind::Plain,
                {"a quote opens here and is not closed, so it swallows the rows below"});
        }
    }
}

/// Where spaces separate the cells and rows differ in their numbers of words, names such as "New
/// York" must have spaces in them. Neighbouring words then count as one cell.
void Grid::joinWordsIfRagged() {
    std::uint32_t fewest = ~0U;
    std::uint32_t most = 0;
    for (const Row& row : rows_) {
        if (row.numbers >= 2) {
            fewest = std::min(fewest, row.words);
            most = std::max(most, row.words);
        }
    }
    joinsWords_ = separator_ == ' ' && most > 1 && most > fewest;
    Cells cells;
    for (Row& row : rows_) {
        if (joinsWords_ && row.words > 1) {
            split(row, cells);
            summarise(row, cells);
        }
    }
}

void Grid::split(const Row& row, Cells& cells) const {
    std::string_view text = row.text;
    takeRow(text, separator_, cells);
    if (!joinsWords_ || row.numbers < 2 || row.text.find('"') != std::string_view::npos) {
        return;
    }
    std::size_t kept = 0;
    bool afterWord = false;
    for (const std::string_view cell : cells.all) {
        const bool word =
            kindOf(cell) == CellKind::Word && (cell.size() > 1 || hemisphereIn(cell) == 0);
        if (std::exchange(afterWord, word) && word) {
            cells.all[kept - 1] = {std::to_address(cells.all[kept - 1].begin()),
                                   std::to_address(cell.end())};
        } else {
            cells.all[kept++] = cell;
        }
    }
    cells.all.resize(kept);
}

Cells Grid::cellsOf(const Row& row) const {
    Cells cells;
    split(row, cells);
    return cells;
}

std::string_view Grid::cellAt(const Row& row, std::size_t column) const {
    Row start = row;
    start.text = row.text.substr(0, 500);
    const Cells cells = cellsOf(start);
    const bool whole =
        cells.all.size() > column + 1 && std::ranges::count(start.text, '"') % 2 == 0;
    return whole || start.text.size() == row.text.size() ? cells[column] : cellsOf(row)[column];
}

std::vector<char> Grid::decimalMarks() const {
    if (decimalMarkAmbiguity_) {
        return separator_ == ';' ? std::vector{',', '.'} : std::vector{'.', ','};
    }
    return {onlyComma_ > onlyPoint_ ? ',' : '.'};
}

Diagnostic Grid::diagnosticAt(const Row& row, Diagnostic::Kind kind,
                              std::vector<std::string> arguments) const {
    Diagnostic::Place place{.file = file_, .line = row.line, .part = sheet_.name};
    if (sheet_.byRows) {
        place.line.reset();
        place.part += fmt::format("{}{} {}", place.part.empty() ? "" : ", ",
                                  sheet_.transposed ? "column" : "row", row.line);
    }
    return {.place = place, .kind = kind, .arguments = std::move(arguments)};
}

void Grid::fail(const Row& row, std::string cause) const {
    throw InputError(diagnosticAt(row, Diagnostic::Kind::Unreadable, {std::move(cause)}));
}

void Grid::failAtCell(const Row& row, std::string_view cell, std::size_t column) const {
    fail(row, whyNoNumber(cell, column));
}

} // namespace tourlab::table
