#pragma once

#include "core/compat/formats/cell_grid.hpp"
#include "core/formats/table.hpp"
#include "core/problem/instance.hpp"

namespace tourlab {

/// Reads coordinates, a cost matrix or an edge list from decoded text. Fractions are kept, and
/// latitude and longitude give great-circle kilometres. No row of data is ever passed over:
/// whatever cannot be read throws InputError with `file`, the line and the cause, and whatever
/// could be read in two ways throws TableDoubt. A guess that is likely but not sure is added to
/// `warnings`.
Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<Diagnostic>& warnings);
Instance readTable(std::string_view text, const std::string& file);

/// The same, with the warnings as the terminal words them.
Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<std::string>& warnings);

} // namespace tourlab
