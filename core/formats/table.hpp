#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// Reads coordinates or a cost matrix from decoded CSV, TSV or plain text. Fractions are kept, and
/// latitude and longitude give great-circle kilometres. No row of data is ever passed over:
/// whatever cannot be read, or could be read in two ways, throws InputError with `file`, the line
/// and the cause.
Instance readTable(std::string_view text, const std::string& file);

} // namespace tourlab
