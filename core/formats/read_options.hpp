#pragma once

#include "core/support/input_error.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tourlab {

enum class ColumnRole : std::uint8_t {
    Skip,
    Name,
    X,
    Y,
    Z,
    Latitude,
    Longitude,
    Minutes, ///< of the nearest latitude or longitude on its left
    Seconds,
    Hemisphere, ///< N and S for the latitude, or E and W for the longitude
    // Both coordinates in one cell.
    XAndY,
    LatitudeAndLongitude,
    LongitudeAndLatitude,
    // An edge list.
    From,
    To,
    EdgeCost,
};

/// How a table is arranged, where the roles of its columns do not say.
enum class TableLayout : std::uint8_t {
    Automatic,
    // Which part of a matrix is there. A triangle is mirrored.
    Full,
    Lower,
    LowerWithDiagonal,
    Upper,
    UpperWithDiagonal,
    // Whether a row of an edge list is a road in one direction or in both.
    OneWay,
    TwoWay,
    Across, ///< each column is a city, and each row a coordinate
};

/// As flags spell them: "lat", "lower-diagonal".
std::string_view keyOf(ColumnRole role);
std::string_view keyOf(TableLayout layout);

/// The user's choices for reading a file. Whatever is left out is worked out from its content.
struct ReadOptions {
    std::vector<ColumnRole> columns{}; ///< from the left; any further columns are skipped
    bool matrix = false;               ///< the table holds costs, not coordinates
    std::optional<char> separator{};   ///< ' ' is any run of blanks
    std::optional<char> decimalMark{};
    std::optional<std::size_t> firstLine{}; ///< of the cities, from 1
    std::optional<std::size_t> lastLine{};
    std::string encoding{}; ///< as iconv names it, such as "windows-1250"
    bool exact = false;     ///< true lengths in place of TSPLIB's rounded Euclidean ones
    TableLayout layout = TableLayout::Automatic;
    std::string missing{}; ///< the number that stands for no road, or "none"
    std::string sheet{}; ///< of a workbook, or an array of several; its name, or its number from 1
    std::optional<std::size_t> firstCities{}; ///< keeps only the first so many cities

    bool operator==(const ReadOptions&) const = default;
};

// Each parses the value of one flag, such as --columns, into `options`, and throws InputError if
// that is not valid.
void parseColumns(std::string_view text, ReadOptions& options);
void parseSeparator(std::string_view text, ReadOptions& options);
void parseDecimal(std::string_view text, ReadOptions& options);
void parseLines(std::string_view text, ReadOptions& options);
void parseLayout(std::string_view text, ReadOptions& options);
void parseMissing(std::string_view text, ReadOptions& options);
void parseFirst(std::string_view text, ReadOptions& options);

/// ReadOptions as the command line spells them, for storing: each flag's name without its dashes,
/// and its text. "exact" has the text "true". What is left at its default has no entry.
using ReadFlags = std::map<std::string, std::string>;

ReadFlags flagsOf(const ReadOptions& options);

/// The inverse of flagsOf. Throws InputError for an unknown name, or text that is not valid.
ReadOptions readOptionsFrom(const ReadFlags& flags);

/// One way to read a file.
struct ReadingChoice {
    ReadOptions options{};     ///< these give this reading, with no question asked
    std::string description{}; ///< "6 points, with x and y in columns 1 and 2, on lines 2 to 7"
};

/// The flags as a shell takes them, as in --lines 2: --columns x,y. It leaves out those that are
/// the same in `given`.
std::string flagsInWords(const ReadOptions& options, const ReadOptions& given = {});

/// A table that can be read in more than one way, until ReadOptions settle it.
class TableDoubt : public InputError {
public:
    explicit TableDoubt(const Diagnostic& diagnostic) : InputError(diagnostic) {}

    TableDoubt(const Diagnostic& diagnostic, std::vector<ReadingChoice> choices)
        : InputError(diagnostic),
          choices_(std::make_shared<const std::vector<ReadingChoice>>(std::move(choices))) {}

    /// The readings that are possible, the likeliest first; there may be none.
    [[nodiscard]] std::span<const ReadingChoice> choices() const {
        return choices_ ? *choices_ : std::span<const ReadingChoice>();
    }

    // Only for programs written against earlier releases, and defined in core/compat.

    /// `remedy` follows the cause in what().
    TableDoubt(std::string_view file, std::size_t line, const std::string& cause,
               const std::string& remedy);
    /// what(), up to its advice.
    [[nodiscard]] std::string_view withoutRemedy() const;

private:
    std::size_t remedyLength_ = 0; ///< of a `remedy` given to the constructor
    std::shared_ptr<const std::vector<ReadingChoice>> choices_;
};

} // namespace tourlab
