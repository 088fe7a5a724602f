#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab::table {

/// A piece of a program's text: a pair of brackets with what they hold, or a series of plain
/// values.
struct Literal {
    std::size_t line = 0;
    std::string key{}; ///< what stands before its colon or equals sign
    bool bracketed = false;
    std::vector<Literal> items{};
    std::string cells{}; ///< the plain values, with tabs between them
    std::size_t lastLine = 0;
};

/// Parses the whole text as if it stood in one pair of brackets; nothing if its brackets do not
/// match, or lie too deep. Throws InputError for an array that is cut short or abbreviated.
std::optional<Literal> parseLiteral(std::string_view text, const std::string& file);

} // namespace tourlab::table
