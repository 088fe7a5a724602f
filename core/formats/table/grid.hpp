#pragma once

#include "core/formats/cell_values.hpp"
#include "core/formats/table/sheet.hpp"
#include "core/problem/instance.hpp"

namespace tourlab::table {

/// Room for a matrix at the limit, with labels and a few notes beside it.
inline constexpr std::size_t widestRow = maxMatrixCities + 100;
inline constexpr std::size_t mostRows = maxCities + 100;

/// The cells of one row, trimmed and without their quotes.
struct Cells {
    std::vector<std::string_view> all{};

    /// Empty for a column past the row's end.
    [[nodiscard]] std::string_view operator[](std::size_t column) const {
        return column < all.size() ? all[column] : std::string_view();
    }
};

/// Replaces each doubled quote in a cell with a single one.
std::string unquoted(std::string_view cell);

/// A cell as a city's name: unquoted, on one line, and without Markdown's bold or the apostrophe
/// that csvCell puts before a formula.
std::string nameIn(std::string_view cell);

/// The length of the sign that starts a comment, or 0. "#,x,y" is a heading and "#1" may be a name.
std::size_t commentSignLength(std::string_view text);

/// Whether the line is a rule, such as the one under the heading of a Markdown table.
bool isRuled(std::string_view line);

/// The cause for an error about a cell that should hold a number.
std::string whyNoNumber(std::string_view cell, std::size_t column);

struct Row {
    std::string_view text{};
    std::size_t line = 0;
    std::uint32_t width = 0;   ///< up to the last cell that is not empty
    std::uint32_t numbers = 0; ///< an angle counts as one, and a pair as two
    std::uint32_t words = 0;   ///< not counting "NaN", "inf" and the like
};

/// A sheet cut at one separator. It keeps a summary of each row, and cuts the cells again when they
/// are asked for, so that a large matrix is never held twice.
class Grid {
public:
    /// A separator of ' ' is any run of blanks. Throws InputError for more rows or cells than any
    /// instance has. The sheet must outlive the grid.
    Grid(const Sheet& sheet, std::string file, char separator,
         std::optional<std::size_t> lastLine = {});

    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] char separator() const { return separator_; }

    /// All but blank lines, comments and ruled lines.
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// The first hundred comments, without the signs that start them.
    [[nodiscard]] const std::vector<Row>& comments() const { return comments_; }
    /// The line numbers of the comments and the ruled lines.
    [[nodiscard]] const std::vector<std::size_t>& skippedLines() const { return skippedLines_; }

    /// Whether there is text after the last line that was asked for.
    [[nodiscard]] bool stoppedEarly() const { return stoppedEarly_; }

    /// Puts the row's cells into `cells`, whose memory it reuses.
    void split(const Row& row, Cells& cells) const;
    [[nodiscard]] Cells cellsOf(const Row& row) const;
    /// Quick for an early column of a long row.
    [[nodiscard]] std::string_view cellAt(const Row& row, std::size_t column) const;

    /// The decimal marks that the numbers allow: one, or both if there is a decimalMarkAmbiguity().
    [[nodiscard]] std::vector<char> decimalMarks() const;
    [[nodiscard]] const std::optional<Diagnostic>& decimalMarkAmbiguity() const {
        return decimalMarkAmbiguity_;
    }

    /// Set if an unclosed quote swallows rows. No reading of this grid can then be trusted.
    [[nodiscard]] const std::optional<Diagnostic>& strayQuote() const { return strayQuote_; }

    [[nodiscard]] Diagnostic diagnosticAt(const Row& row, Diagnostic::Kind kind,
                                          std::vector<std::string> arguments = {}) const;
    [[noreturn]] void fail(const Row& row, std::string cause) const;
    /// Throws an InputError that says why the cell is not a number.
    [[noreturn]] void failAtCell(const Row& row, std::string_view cell, std::size_t column) const;

private:
    void summarise(Row& row, const Cells& cells);
    void noteDecimalMarks(const Row& row, std::string_view cell);
    void checkQuotes(const Row& row, const Cells& cells);
    void addRow(Row row, const Cells& cells);
    void joinWordsIfRagged();

    const Sheet& sheet_;
    std::string file_;
    char separator_;
    bool stoppedEarly_ = false;
    bool joinsWords_ = false; ///< neighbouring words are one cell, as in "New York"
    std::vector<Row> rows_;
    std::vector<Row> comments_;
    std::vector<std::size_t> skippedLines_;
    std::size_t cellCount_ = 0;
    std::size_t onlyPoint_ = 0; ///< cells that are numbers only with a decimal point
    std::size_t onlyComma_ = 0; ///< and only with a decimal comma
    std::optional<Diagnostic> decimalMarkAmbiguity_;
    std::optional<Diagnostic> strayQuote_;
};

/// Takes one row and its line end off `text`. A cell in quotes may hold separators and line ends.
/// It keeps no more than one cell past widestRow.
std::string_view takeRow(std::string_view& text, char separator, Cells& cells);

/// The separators with which some early row holds two numbers, or one among three or more cells.
std::vector<char> likelySeparators(std::string_view text);

} // namespace tourlab::table
