#include "core/formats/csv_rows.hpp"

#include "core/support/text.hpp"

#include <algorithm>

namespace tourlab {
namespace {

/// Takes one cell off `text`, and stops before the separator or the line's end. A quoted cell may
/// hold both, and a doubled quote stands for one.
std::string takeCsvCell(std::string_view& text, char separator) {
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

} // namespace

CsvRow takeCsvRow(std::string_view& text, char separator, std::size_t mostCells) {
    CsvRow cells;
    for (bool more = true; more && !text.empty();) {
        std::string cell = takeCsvCell(text, separator);
        if (cells.size() < mostCells || (cells.size() == mostCells && !cell.empty())) {
            cells.push_back(std::move(cell));
        }
        more = !text.empty() && text.front() != '\n';
        text.remove_prefix(text.empty() ? 0 : 1);
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

std::vector<CsvRow> csvRowsBelowHeading(std::string_view text) {
    std::vector<CsvRow> rows;
    for (takeCsvRow(text); !text.empty();) {
        if (CsvRow row = takeCsvRow(text); !row.empty()) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

} // namespace tourlab
