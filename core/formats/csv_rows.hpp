#pragma once

#include <string>
#include <string_view>
#include <vector>

// Reads CSV whose separator is known, such as TourLab's own. A cell in quotes may hold commas
// and line ends.
namespace tourlab {

using CsvRow = std::vector<std::string>;

/// Takes one row and its line end off `text`. Cells are trimmed and unquoted, and empty ones at the
/// end are left out.
CsvRow takeCsvRow(std::string_view& text, char separator = ',');

/// Every row but the first and blank ones.
std::vector<CsvRow> csvRowsBelowHeading(std::string_view text);

} // namespace tourlab
