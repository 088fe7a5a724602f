#include "core/formats/csv_rows.hpp"

#include "core/formats/table/grid.hpp"

#include <algorithm>

namespace tourlab {

CsvRow takeCsvRow(std::string_view& text, char separator) {
    table::Cells cells;
    table::takeRow(text, separator, cells);
    CsvRow row(cells.all.size());
    std::ranges::transform(cells.all, row.begin(), table::unquoted);
    while (!row.empty() && row.back().empty()) {
        row.pop_back();
    }
    return row;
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
