#pragma once

#include "core/compat/formats/table_body.hpp"

namespace tourlab {

/// Whether the heading names a coordinate.
bool namesCoordinates(const TableBody& body);

/// What each column seems to hold: by its heading, or else by its cells. Where they leave it in
/// doubt, the roles are such that readPoints refuses them.
std::vector<ColumnRole> guessColumns(const TableBody& body);

/// Reads with the columns in `options`, or else the guessed ones. Throws InputError.
Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<Diagnostic>& warnings);

/// The same, with the warnings as the terminal words them.
Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<std::string>& warnings);

} // namespace tourlab
