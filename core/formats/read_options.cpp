#include "core/formats/read_options.hpp"

#include "core/support/named.hpp"

#include <algorithm>
#include <array>

namespace tourlab {
namespace {

template <class Value>
struct Spelling {
    std::string_view key;
    Value value;
};

template <class Value, std::size_t count>
Value valueSpeltAs(const std::array<Spelling<Value>, count>& spellings, std::string_view what,
                   std::string_view text) {
    return namedIn<Spelling<Value>>(spellings, what, trimmed(text)).value;
}

constexpr auto roleSpellings =
    std::to_array<Spelling<ColumnRole>>({{"name", ColumnRole::Name},
                                         {"x", ColumnRole::X},
                                         {"y", ColumnRole::Y},
                                         {"z", ColumnRole::Z},
                                         {"lat", ColumnRole::Latitude},
                                         {"lon", ColumnRole::Longitude},
                                         {"min", ColumnRole::Minutes},
                                         {"sec", ColumnRole::Seconds},
                                         {"hemisphere", ColumnRole::Hemisphere},
                                         {"xy", ColumnRole::XAndY},
                                         {"latlon", ColumnRole::LatitudeAndLongitude},
                                         {"lonlat", ColumnRole::LongitudeAndLatitude},
                                         {"from", ColumnRole::From},
                                         {"to", ColumnRole::To},
                                         {"cost", ColumnRole::EdgeCost},
                                         {"skip", ColumnRole::Skip}});
constexpr auto layoutSpellings =
    std::to_array<Spelling<TableLayout>>({{"auto", TableLayout::Automatic},
                                          {"full", TableLayout::Full},
                                          {"lower", TableLayout::Lower},
                                          {"lower-diagonal", TableLayout::LowerWithDiagonal},
                                          {"upper", TableLayout::Upper},
                                          {"upper-diagonal", TableLayout::UpperWithDiagonal},
                                          {"one-way", TableLayout::OneWay},
                                          {"two-way", TableLayout::TwoWay},
                                          {"across", TableLayout::Across}});
constexpr auto separatorSpellings = std::to_array<Spelling<char>>(
    {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}});
constexpr auto markSpellings = std::to_array<Spelling<char>>({{"point", '.'}, {"comma", ','}});

template <class Value, std::size_t count>
std::string spellingOf(const std::array<Spelling<Value>, count>& spellings, Value value) {
    const auto found = std::ranges::find(spellings, value, &Spelling<Value>::value);
    // A caller of the library may choose a character that has no name.
    return found != spellings.end() ? std::string(found->key)
                                    : std::string(1, static_cast<char>(value));
}

void readColumnsFlag(std::string_view text, ReadOptions& options) {
    constexpr std::string_view matrixWithRoles = "matrix,";
    const bool both = text.starts_with(matrixWithRoles);
    parseColumns(text.substr(both ? matrixWithRoles.size() : 0), options);
    options.matrix = options.matrix || both;
}

void readFlag(const std::string& name, const std::string& text, ReadOptions& options) {
    constexpr auto truths = std::to_array<Spelling<bool>>({{"true", true}, {"false", false}});
    if (name == "columns") {
        readColumnsFlag(text, options);
    } else if (name == "lines") {
        parseLines(text, options);
    } else if (name == "separator") {
        options.separator =
            text.size() == 1 ? text[0] : valueSpeltAs(separatorSpellings, name, text);
    } else if (name == "decimal") {
        options.decimalMark = text.size() == 1 ? text[0] : valueSpeltAs(markSpellings, name, text);
    } else if (name == "encoding") {
        options.encoding = text;
    } else if (name == "layout") {
        parseLayout(text, options);
    } else if (name == "missing") {
        parseMissing(text, options);
    } else if (name == "sheet") {
        options.sheet = text;
    } else if (name == "first") {
        parseFirst(text, options);
    } else if (name == "exact") {
        options.exact = valueSpeltAs(truths, name, text);
    } else {
        throw InputError(quote(name) + " is not an option for reading a file");
    }
}

} // namespace

std::string_view keyOf(ColumnRole role) {
    return std::ranges::find(roleSpellings, role, &Spelling<ColumnRole>::value)->key;
}

std::string_view keyOf(TableLayout layout) {
    return std::ranges::find(layoutSpellings, layout, &Spelling<TableLayout>::value)->key;
}

void parseLayout(std::string_view text, ReadOptions& options) {
    options.layout = valueSpeltAs(layoutSpellings, "layout", text);
}

void parseMissing(std::string_view text, ReadOptions& options) {
    text = trimmed(text);
    if (text != "none" && !parseReal(text)) {
        throw InputError("a missing road is marked by a plain number, or by none; not by " +
                         quote(text));
    }
    options.missing = text;
}

void parseFirst(std::string_view text, ReadOptions& options) {
    options.firstCities = parseWhole(trimmed(text));
    if (options.firstCities.value_or(0) == 0) {
        throw InputError("first must be a number of cities, not " + quote(text));
    }
}

void parseColumns(std::string_view text, ReadOptions& options) {
    options.columns.clear();
    options.matrix = upperCase(trimmed(text)) == "MATRIX";
    for (std::size_t begin = 0; !options.matrix && begin <= text.size();) {
        const std::string_view word = text.substr(begin, text.find(',', begin) - begin);
        options.columns.push_back(
            valueSpeltAs(roleSpellings, "columns must be matrix, or a list in which each", word));
        begin += word.size() + 1;
    }
}

void parseSeparator(std::string_view text, ReadOptions& options) {
    options.separator = valueSpeltAs(separatorSpellings, "separator", text);
}

void parseDecimal(std::string_view text, ReadOptions& options) {
    options.decimalMark = valueSpeltAs(markSpellings, "decimal", text);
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

ReadFlags flagsOf(const ReadOptions& options) {
    ReadFlags flags;
    if (options.matrix) {
        flags["columns"] = "matrix";
    }
    for (const ColumnRole role : options.columns) {
        std::string& text = flags["columns"];
        text += (text.empty() ? "" : ",") + spellingOf(roleSpellings, role);
    }
    if (options.firstLine || options.lastLine) {
        const auto end = [](std::optional<std::size_t> line) {
            return line ? std::to_string(*line) : "";
        };
        flags["lines"] = end(options.firstLine) + ':' + end(options.lastLine);
    }
    if (options.separator) {
        flags["separator"] = spellingOf(separatorSpellings, *options.separator);
    }
    if (options.decimalMark) {
        flags["decimal"] = spellingOf(markSpellings, *options.decimalMark);
    }
    if (!options.encoding.empty()) {
        flags["encoding"] = options.encoding;
    }
    if (options.exact) {
        flags["exact"] = "true";
    }
    if (options.layout != TableLayout::Automatic) {
        flags["layout"] = keyOf(options.layout);
    }
    if (!options.missing.empty()) {
        flags["missing"] = options.missing;
    }
    if (!options.sheet.empty()) {
        flags["sheet"] = options.sheet;
    }
    if (options.firstCities) {
        flags["first"] = std::to_string(*options.firstCities);
    }
    return flags;
}

std::string flagsInWords(const ReadOptions& options, const ReadOptions& given) {
    ReadFlags known = flagsOf(given);
    std::string words;
    for (const auto& [name, text] : flagsOf(options)) {
        if (known[name] != text) {
            words.append(words.empty() ? "--" : " --").append(name).append(" ").append(text);
        }
    }
    return words;
}

ReadOptions readOptionsFrom(const ReadFlags& flags) {
    ReadOptions options;
    for (const auto& [name, text] : flags) {
        readFlag(name, text, options);
    }
    return options;
}

} // namespace tourlab
