#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Nothing here depends on the process's locale, which Qt takes over from the user.
namespace tourlab {

inline constexpr std::string_view blanks = " \t\r\n\f\v";

std::string_view trimmed(std::string_view text);
std::string upperCase(std::string_view text);

/// Removes the next word from `text` and returns it; empty when there is none left.
std::string_view takeWord(std::string_view& text, std::string_view separators = blanks);
std::vector<std::string_view> splitWords(std::string_view text,
                                         std::string_view separators = blanks);

/// The finite number that is the whole of `text`, if it is one.
std::optional<double> parseReal(std::string_view text);
std::optional<std::uint64_t> parseWhole(std::string_view text);

/// Whole numbers without decimals, and others to ten significant digits.
std::string formatNumber(double value);

/// The user's text for an error message: in quotes, cut short, without control characters.
std::string quote(std::string_view text);

/// `text` with a space for each control character, safe for a terminal or a one-line field.
std::string printable(std::string_view text);

/// "a", "a and b", "a, b and c".
std::string listInWords(std::span<const std::string> items, std::string_view conjunction = "and");

} // namespace tourlab
