#include "core/formats/cell_values.hpp"

#include "core/support/text.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// A fast path for digits with at most one point, as nearly every cell of a large table is. Fifteen
/// digits and a power of ten are both exact, so their quotient is the nearest double.
std::optional<double> plainNumber(std::string_view cell, bool allowPoint) {
    std::uint64_t digits = 0;
    double divisor = 0;
    for (const char letter : cell) {
        if (isDigit(letter)) {
            digits = (digits * 10) + static_cast<std::uint64_t>(letter - '0');
            divisor *= 10;
        } else if (letter == '.' && allowPoint && divisor == 0 && cell.size() > 1) {
            divisor = 1;
        } else {
            return std::nullopt;
        }
    }
    if (cell.size() > 15) {
        return parseReal(cell);
    }
    return static_cast<double>(digits) / std::max(divisor, 1.0);
}

/// A number whose digits may be grouped in threes, as in "1,234.5" or "1 234,5".
std::optional<double> groupedNumber(std::string_view cell, char mark) {
    const std::string groupMarks{mark == '.' ? ',' : '.', ' ', '\''};
    const std::size_t wholeEnd = std::min(cell.find(mark), cell.size());
    const std::size_t digits = cell.find_first_not_of("+-");
    const std::size_t first = cell.find_first_of(groupMarks);
    std::string plain;
    for (std::size_t index = 0; index < cell.size(); ++index) {
        if (groupMarks.find(cell[index]) == std::string::npos) {
            plain += cell[index] == mark ? '.' : cell[index];
            continue;
        }
        const bool firstGroupIsValid = first > digits && first - digits <= 3 && cell[digits] != '0';
        if (!firstGroupIsValid || index > wholeEnd ||
            std::min(cell.find_first_of(groupMarks, index + 1), wholeEnd) != index + 4) {
            return std::nullopt;
        }
    }
    return parseReal(plain);
}

/// Removes the signs of degrees, minutes and seconds, and says whether there was one of degrees.
bool takeAngleSigns(std::string_view& text) {
    constexpr auto ofDegrees = std::to_array<std::string_view>({"°", "º", "˚", "deg"});
    constexpr auto others =
        std::to_array<std::string_view>({"′", "″", "’", "”", "´", "'", "\"", ":", " "});
    const auto take = [&text](std::string_view sign) {
        const bool there = text.starts_with(sign);
        text.remove_prefix(there ? sign.size() : 0);
        return there;
    };
    bool degrees = false;
    for (bool more = true; more;) {
        more = std::ranges::any_of(ofDegrees, take);
        degrees = degrees || more;
        more = more || std::ranges::any_of(others, take);
    }
    return degrees;
}

char takeHemisphere(std::string_view& cell) {
    char side = hemisphereIn(cell.substr(cell.size() - 1));
    if (side != 0) {
        cell = trimmed(cell.substr(0, cell.size() - 1));
    } else if (side = hemisphereIn(cell.substr(0, 1)); side != 0) {
        cell = trimmed(cell.substr(1));
    }
    return side;
}

/// Anything longer is prose, and need not be searched for numbers.
constexpr std::size_t longestValue = 100;

} // namespace

std::optional<double> numberIn(std::string_view cell, char mark) {
    if (cell.empty()) {
        return std::nullopt;
    }
    if (const auto plain = plainNumber(cell, mark == '.')) {
        return plain;
    }
    // A comma at the end is a separator, left by splitting at spaces.
    if (cell.ends_with(',') || cell.size() > 4 * longestValue ||
        cell.find_first_not_of("0123456789+-.,eE '") != std::string_view::npos) {
        return std::nullopt;
    }
    return groupedNumber(cell, mark);
}

char hemisphereIn(std::string_view cell) {
    for (const std::string_view side : {"NORTH", "SOUTH", "EAST", "WEST"}) {
        if ((cell.size() == 1 || cell.size() == side.size()) && !cell.empty() &&
            side.starts_with(upperCase(cell))) {
            return side.front();
        }
    }
    return 0;
}

std::optional<Angle> angleIn(std::string_view cell, char mark) {
    if (const auto number = numberIn(cell, mark)) {
        return Angle{.degrees = *number};
    }
    if (cell.size() < 2 || cell.size() > longestValue) {
        return std::nullopt;
    }
    Angle angle{.hemisphere = takeHemisphere(cell)};
    const bool negative = cell.starts_with('-');
    cell.remove_prefix(negative || cell.starts_with('+') ? 1 : 0);
    const std::string digits = std::string("0123456789") + mark;
    double unit = 1;
    for (; !cell.empty(); unit *= 60) {
        const std::string_view numeral = cell.substr(0, cell.find_first_not_of(digits));
        const auto part = numberIn(numeral, mark);
        cell.remove_prefix(numeral.size());
        const bool fraction = numeral.find(mark) != std::string_view::npos;
        cell.remove_prefix(angle.hemisphere != 0 && cell.starts_with('-') ? 1 : 0); // "7-23-31S"
        angle.marked = takeAngleSigns(cell) || angle.marked ||
                       (angle.hemisphere != 0 && (fraction || unit > 1));
        if (!part || unit > 3600 || (unit > 1 && *part > 60) || (fraction && !cell.empty())) {
            return std::nullopt;
        }
        angle.degrees += *part / unit;
    }
    if (negative || angle.hemisphere == 'S' || angle.hemisphere == 'W') {
        angle.degrees = -angle.degrees;
    }
    return unit > 1 ? std::optional(angle) : std::nullopt;
}

std::optional<std::array<std::string_view, 2>> pairIn(std::string_view cell) {
    if (cell.size() < 3 || cell.size() > longestValue) {
        return std::nullopt;
    }
    if (upperCase(cell.substr(0, 5)) == "POINT") {
        cell = trimmed(cell.substr(5));
    }
    if ((cell.starts_with('(') && cell.ends_with(')')) ||
        (cell.starts_with('[') && cell.ends_with(']'))) {
        cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    const auto isHalf = [](std::string_view half) {
        const auto angle = angleIn(half, '.');
        return angle && half.find(',') == std::string_view::npos &&
               (angle->marked || parseReal(half));
    };
    for (std::size_t gap = cell.find_first_of(",; "); gap != std::string_view::npos;
         gap = cell.find_first_of(",; ", gap + 1)) {
        const std::array halves{trimmed(cell.substr(0, gap)), trimmed(cell.substr(gap + 1))};
        // In "48° 51′ N 2° 21′ E", only one gap leaves a hemisphere on each side.
        if (std::ranges::all_of(halves, isHalf) &&
            (angleIn(halves[0], '.').value_or(Angle{}).hemisphere == 0) ==
                (angleIn(halves[1], '.').value_or(Angle{}).hemisphere == 0)) {
            return halves;
        }
    }
    return std::nullopt;
}

bool isMissingValueWord(std::string_view cell) {
    constexpr auto words = std::to_array<std::string_view>(
        {"-",    "--",   "---",      "–",     "—",         "∞",       "+∞",
         "INF",  "+INF", "INFINITY", "NAN",   "-NAN",      "NA",      "N/A",
         "#N/A", "<NA>", "NULL",     "NONE",  "NIL",       "X",       "×",
         "*",    "?",    ".",        "INFTY", "+INFINITY", "MISSING", "INFINITE"});
    return cell.size() <= 9 && std::ranges::count(words, upperCase(cell)) > 0;
}

CellKind kindOf(std::string_view cell) {
    if (cell.empty()) {
        return CellKind::Blank;
    }
    if (numberIn(cell, '.') || numberIn(cell, ',')) {
        return CellKind::Number;
    }
    if (std::ranges::none_of(cell, isDigit)) {
        return isMissingValueWord(cell) ? CellKind::MissingValue : CellKind::Word;
    }
    for (const char mark : {'.', ','}) {
        if (const auto angle = angleIn(cell, mark); angle && angle->marked) {
            return CellKind::Angle;
        }
    }
    return pairIn(cell) ? CellKind::Pair : CellKind::Word;
}

} // namespace tourlab
