#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <vector>

// Cuts CSV into cells, for every reader of it. A cell in quotes may hold separators and line ends.
namespace tourlab {

using CsvRow = std::vector<std::string>;

/// Takes one row and its line end off `text`. Cells are trimmed, and empty ones at the end are left
/// out. A separator of ' ' is any run of blanks. Of a row with more than `mostCells`, it keeps
/// those and one more.
CsvRow takeCsvRow(std::string_view& text, char separator = ',',
                  std::size_t mostCells = std::numeric_limits<std::size_t>::max());

/// The rows of a table with commas, without its first and without blank ones.
std::vector<CsvRow> csvRowsBelowHeading(std::string_view text);

} // namespace tourlab
