#pragma once

#include "core/support/diagnostic.hpp"

#include <memory>

namespace tourlab::table {

/// The cause of the error for a printout that has "..." in place of some of its numbers.
inline constexpr std::string_view abbreviatedPrintout =
    "the printout leaves rows or columns out; print it in full, or save it as CSV";

/// Text that may hold one table: a file's own, or what was extracted from a workbook, an array or a
/// printout.
struct Sheet {
    std::string_view text{};
    std::shared_ptr<const std::string> owner{}; ///< of `text`, unless the caller owns it
    std::string name{};                         ///< set if the file can hold several tables
    std::string form{};                         ///< "an array in brackets"; empty for plain text
    std::optional<char> separator{};            ///< set if `form` determines it
    /// For each line of `text`, its line in the file; empty if they are the same.
    std::vector<std::size_t> lines{};
    std::vector<std::size_t> leftOut{}; ///< lines of the file that are not in `text`
    int doubt = 0;                      ///< added to the doubt of every reading of it
    bool byRows = false;                ///< rows share lines, so messages give row numbers
    bool shortRows = false;             ///< a row may leave out its empty cells at the end
    bool transposed = false;            ///< its rows are the file's columns
};

/// Builds a sheet with tabs between its cells.
class SheetWriter {
public:
    /// `line` is the row's line in the file.
    void startRow(std::size_t line);
    /// Adds any text as one cell.
    void add(std::string_view cell);
    /// Adds cells that already have tabs between them.
    void addCells(std::string_view cells);

    [[nodiscard]] Sheet finish(std::string form) &&;

private:
    std::string text_;
    std::vector<std::size_t> lines_;
    bool rowIsEmpty_ = true;
};

/// A cell as SheetWriter::addCells needs it: on one line, and in quotes if it could be misread.
std::string escapedCell(std::string_view cell);

/// Replaces the non-breaking spaces and typographic minus signs of web pages and spreadsheets with
/// ASCII ones.
Sheet withPlainSigns(Sheet sheet);

} // namespace tourlab::table
