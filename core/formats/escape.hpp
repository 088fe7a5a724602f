#pragma once

#include <string>
#include <string_view>

// Each function escapes text for one file format, and keeps it on one line.
namespace tourlab {

/// Quoted where needed. Text that a spreadsheet would take for a formula gets a leading apostrophe.
std::string csvCell(std::string_view text);

/// As csvCell, but line ends are kept, for text that goes back to where it came from.
std::string csvCellOfLines(std::string_view text);

std::string htmlText(std::string_view text);
std::string markdownText(std::string_view text);
std::string latexText(std::string_view text);

/// A cell without the apostrophe that csvCell may have put before it.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace tourlab
