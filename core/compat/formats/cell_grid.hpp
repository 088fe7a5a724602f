#pragma once

#include "core/formats/table.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// Text cut into rows of cells, with the separator and the decimal mark worked out from the whole.
/// Blank rows, comment lines and empty cells at the ends of rows are left out.
class CellGrid {
public:
    using Row = TablePreview::Row;

    /// Throws TableDoubt if the numbers can be read in two ways, and InputError for more cells than
    /// any instance has.
    CellGrid(std::string_view text, std::string file, const ReadOptions& options = {});

    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    /// The separator, the decimal mark and the last line with which the text was cut into cells.
    [[nodiscard]] const ReadOptions& cutting() const { return cutting_; }
    /// The first hundred comment lines.
    [[nodiscard]] const std::vector<Row>& comments() const { return comments_; }

    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

    [[nodiscard]] std::optional<double> number(std::string_view cell) const;
    [[nodiscard]] std::size_t numbersIn(const Row& row) const;

    /// Fails unless the cell holds a number.
    [[nodiscard]] double numberAt(const Row& row, std::size_t column) const;

    /// Throws InputError with the file's name and the row's line.
    [[noreturn]] void fail(const Row& row, std::string_view cause) const;
    /// The same with TableDoubt.
    [[noreturn]] void doubt(const Row& row, Diagnostic::Kind kind,
                            std::vector<std::string> arguments = {}) const;
    [[noreturn]] void doubt(const Row& row, const std::string& cause,
                            const std::string& remedy) const;

private:
    std::string file_;
    std::string text_;
    ReadOptions cutting_;
    std::vector<Row> rows_;
    std::vector<Row> comments_;
};

} // namespace tourlab
