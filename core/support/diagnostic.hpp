#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// A warning or an error as data, so that code can act on it without reading a sentence, and the
/// terminal and the window can each add their own advice to its cause.
struct Diagnostic {
    struct Place {
        std::string file{};                ///< empty if no file is concerned
        std::optional<std::size_t> line{}; ///< from 1; within `part` if there is one
        std::string part{};                ///< of the file, such as a lab's "overlay"

        bool operator==(const Place&) const = default;
    };

    /// The comment beside each kind lists its arguments. A message needs a kind of its own if it
    /// names a flag or a command, or if code acts on it.
    enum class Kind : std::uint8_t {
        Plain,      ///< the cause, in words that suit both the terminal and the window
        Unreadable, ///< the same, for a cause that other ReadOptions may remove
        OutOfMemory,

        // A file was read, but perhaps not as it was meant.
        EncodingGuessed,
        ColumnsGuessed, ///< the headings of x and y
        IdsReadAsX,     ///< the column's number
        ReadAsMatrix,
        CostsRoundedAway, ///< the metric, which has an exact counterpart

        // A table can be read in more than one way.
        DecimalMarkUnclear, ///< the cell
        RowOfTotals,        ///< the cell, the line before it, its own line
        MatrixLacksColumn,  ///< the row's label
        CountDisagrees,     ///< the count, the number of rows, the first row's line
        ColumnsIncomplete,
        ColumnsUnclear, ///< the number of rows, and of columns that hold numbers
        ColumnRepeated, ///< its heading
        OneCoordinateNamed,
        RowTooWide, ///< the number of its cells, and of the first row's

        ExactNeedsEuclidean, ///< the metric
        NoSuchInstance,      ///< the TSPLIB folder, the bundled names
        TsplibMissing,       ///< the TSPLIB folder, which lacks an instance of the catalogue

        // The first argument of these is a setting's key.
        SettingRefused, ///< what it must be, the value
        SettingGivenTwice,
        SweepRangeRefused, ///< the text
        SweepRepeatsValue, ///< the value

        WorksheetTooLong, ///< the limit on a worksheet's steps

        // More kinds for tables. The flags among their arguments come from a ReadingChoice.
        SeveralReadings, ///< what is unclear, the flags of each reading
        AnotherReading,  ///< what the file could also be, its flags
        LineUnexplained, ///< the line's text, the flags that leave it out
        MayMeanNoRoad,   ///< the number
        TakenForNoRoad,  ///< the number
    };

    Place place{};
    Kind kind = Kind::Plain;
    std::vector<std::string> arguments{}; ///< ready to show: the user's text is already in quotes

    /// A copy that is placed in `file`, for a file held inside another. The old file name moves to
    /// `place.part`.
    [[nodiscard]] Diagnostic within(std::string_view file) const;

    bool operator==(const Diagnostic&) const = default;
};

/// An InputError's own diagnostic, OutOfMemory for std::bad_alloc, and otherwise what() as Plain.
Diagnostic diagnosticOf(const std::exception& error);

/// "file: line 12: cause; advice", in lower case and with no full stop. It may name flags.
std::string terminalText(const Diagnostic& diagnostic);

/// The part before the advice, which the window shows too.
std::string causeText(const Diagnostic& diagnostic);

/// The advice alone; empty if there is none.
std::string terminalAdvice(const Diagnostic& diagnostic);

/// Whether the first argument of this kind is a setting's key.
bool namesSetting(Diagnostic::Kind kind);

/// `pattern` with the arguments in place of %1 to %9. A missing argument is left empty.
std::string withArguments(std::string_view pattern, std::span<const std::string> arguments);

} // namespace tourlab
