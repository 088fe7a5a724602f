#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

// What the text of one cell can mean. `mark` is the decimal mark.
namespace tourlab {

/// Digits may be grouped in threes by whichever of point and comma is not the decimal mark, by
/// spaces or by apostrophes.
std::optional<double> numberIn(std::string_view cell, char mark);

struct Angle {
    double degrees = 0;  ///< negative in the south and the west
    char hemisphere = 0; ///< 'N', 'S', 'E' or 'W', if it names one
    /// Whether it is surely an angle, and not a name or a time: it has a degree sign, or a
    /// hemisphere beside a fraction or minutes.
    bool marked = false;
};

/// Reads "-33.9", "33.9° S", "48°51′24″N", "N 48 51.4" or "48:51:24".
std::optional<Angle> angleIn(std::string_view cell, char mark);

/// 'N', 'S', 'E' or 'W' for "N", "south" and so on; otherwise 0.
char hemisphereIn(std::string_view cell);

/// The halves of "38.72, -9.14", "(12 40)", "POINT (9 38)" or "48°51′N 2°21′E". Each is an angle,
/// with a decimal point.
std::optional<std::array<std::string_view, 2>> pairIn(std::string_view cell);

/// "inf", "NaN", "null", a dash, and the like. An empty cell is not one of these.
bool isMissingValueWord(std::string_view cell);

/// `MissingValue` is a cell for which isMissingValueWord holds.
enum class CellKind : std::uint8_t { Blank, Number, Angle, Pair, MissingValue, Word };

/// A cell counts as a number or an angle if it is one with either decimal mark.
CellKind kindOf(std::string_view cell);

} // namespace tourlab
