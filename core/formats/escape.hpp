#pragma once

#include <string>
#include <string_view>

// Each keeps any text as text, on one line, in one format.
namespace tourlab {

/// Quoted where needed. Text that a spreadsheet would take for a formula gets a leading apostrophe.
std::string csvCell(std::string_view text);

std::string htmlText(std::string_view text);
std::string markdownText(std::string_view text);
std::string latexText(std::string_view text);

} // namespace tourlab
