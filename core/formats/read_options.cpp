#include "core/formats/read_options.hpp"

#include "core/support/named.hpp"

#include <array>

namespace tourlab {
namespace {

template <class Value>
struct Spelling {
    std::string_view key;
    Value value;
};

template <class Value, std::size_t count>
Value spelt(const std::array<Spelling<Value>, count>& spellings, std::string_view what,
            std::string_view text) {
    return namedIn<Spelling<Value>>(spellings, what, trimmed(text)).value;
}

} // namespace

void parseColumns(std::string_view text, ReadOptions& options) {
    constexpr auto roles = std::to_array<Spelling<ColumnRole>>({{"name", ColumnRole::Name},
                                                                {"x", ColumnRole::X},
                                                                {"y", ColumnRole::Y},
                                                                {"z", ColumnRole::Z},
                                                                {"lat", ColumnRole::Latitude},
                                                                {"lon", ColumnRole::Longitude},
                                                                {"skip", ColumnRole::Skip}});
    options.columns.clear();
    options.matrix = upperCase(trimmed(text)) == "MATRIX";
    for (std::size_t begin = 0; !options.matrix && begin <= text.size();) {
        const std::string_view word = text.substr(begin, text.find(',', begin) - begin);
        options.columns.push_back(
            spelt(roles, "columns must be matrix, or a list in which each", word));
        begin += word.size() + 1;
    }
}

void parseSeparator(std::string_view text, ReadOptions& options) {
    constexpr auto separators = std::to_array<Spelling<char>>(
        {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}});
    options.separator = spelt(separators, "separator", text);
}

void parseDecimal(std::string_view text, ReadOptions& options) {
    constexpr auto marks = std::to_array<Spelling<char>>({{"point", '.'}, {"comma", ','}});
    options.decimalMark = spelt(marks, "decimal", text);
}

void parseLines(std::string_view text, ReadOptions& options) {
    const std::size_t colon = std::min(text.find(':'), text.size());
    const auto end = [text](std::string_view digits) -> std::optional<std::size_t> {
        const auto line = parseWhole(digits);
        if (!digits.empty() && line.value_or(0) == 0) {
            throw InputError("lines must be FIRST:LAST, FIRST: or :LAST, counted from 1, not " +
                             quote(text));
        }
        return line;
    };
    options.firstLine = end(text.substr(0, colon));
    options.lastLine = end(text.substr(std::min(colon + 1, text.size())));
}

} // namespace tourlab
