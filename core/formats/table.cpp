#include "core/formats/table.hpp"

#include "core/formats/table_matrix.hpp"
#include "core/formats/table_points.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tourlab {
namespace {

std::optional<MatrixShape> matrixIn(const TableBody& body, const ReadOptions& options) {
    if (!options.columns.empty()) {
        return std::nullopt;
    }
    if (auto labelled = labelledMatrix(body)) {
        return labelled;
    }
    return options.matrix || !namesCoordinates(body) ? squareMatrix(body, options.matrix)
                                                     : std::nullopt;
}

/// The cell, such as "Total", that makes the last row look like no city.
std::optional<std::string_view> wordForTotals(const TableBody& body) {
    const std::vector<std::string>& cells = body.rows().back().cells;
    const auto word = std::ranges::find_if(cells, isWordForTotals);
    return body.rows().size() > 1 && word != cells.end() && !body.declaredMetric()
               ? std::optional<std::string_view>(*word)
               : std::nullopt;
}

void refuseTotals(const TableBody& body) {
    const TableBody::Row& last = body.rows().back();
    if (const auto word = wordForTotals(body)) {
        body.grid().doubt(last, Diagnostic::Kind::RowOfTotals,
                          {quote(*word), std::to_string(last.line - 1), std::to_string(last.line)});
    }
}

/// A labelled matrix that lacks a column would otherwise pass for ids and coordinates.
void refuseBrokenMatrix(const TableBody& body) {
    const auto hasColumn = [&body](const TableBody::Row& row) {
        return !row[0].empty() && std::ranges::count(body.heading()->cells, row[0]) > 0;
    };
    if (body.heading() == nullptr || body.rows().size() > 2 * body.width() ||
        std::ranges::count_if(body.rows(), hasColumn) < 2) {
        return;
    }
    if (const auto lacking = std::ranges::find_if_not(body.rows(), hasColumn);
        lacking != body.rows().end()) {
        body.grid().doubt(*lacking, Diagnostic::Kind::MatrixLacksColumn, {quote((*lacking)[0])});
    }
}

/// A name such as "% of sales" at the start of a row would otherwise lose a city without a word.
void warnOfCommentedRows(const TableBody& body, std::vector<Diagnostic>& warnings) {
    for (const CellGrid::Row& comment : body.grid().comments()) {
        if (comment.cells.size() >= body.rows().front().cells.size() &&
            body.grid().numbersIn(comment) >= 2) {
            warnings.push_back({.place = {.file = body.grid().file()},
                                .arguments = {fmt::format("line {} was taken for a comment; if it "
                                                          "is a city, put its first cell in quotes",
                                                          comment.line)}});
            return;
        }
    }
}

} // namespace

Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<Diagnostic>& warnings) {
    const CellGrid grid(text, file, options);
    const TableBody body(grid, options);
    warnOfCommentedRows(body, warnings);
    if (!options.lastLine) {
        refuseTotals(body);
    }
    if (const auto shape = matrixIn(body, options)) {
        if (!options.matrix && body.heading() == nullptr && body.width() <= 3 && !shape->labels) {
            warnings.push_back({.place = {.file = file}, .kind = Diagnostic::Kind::ReadAsMatrix});
        }
        return readMatrix(body, *shape);
    }
    if (options.matrix) {
        grid.fail(body.rows().front(), fmt::format("{} rows of {} cells are not a square matrix",
                                                   body.rows().size(), body.width()));
    }
    if (options.columns.empty() && !namesCoordinates(body)) {
        refuseBrokenMatrix(body);
    }
    return readPoints(body, options, warnings);
}

Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    Instance instance = readTable(text, file, options, diagnostics);
    appendCauses(diagnostics, warnings);
    return instance;
}

Instance readTable(std::string_view text, const std::string& file) {
    std::vector<Diagnostic> ignored;
    return readTable(text, file, {}, ignored);
}

TablePreview previewTable(std::string_view text, const std::string& file,
                          const ReadOptions& options) {
    constexpr std::size_t firstRows = 100;
    constexpr std::size_t lastRows = 5;
    ReadOptions everyLine = options;
    everyLine.lastLine.reset();
    const CellGrid grid = [&] {
        try {
            return CellGrid(text, file, everyLine);
        } catch (const TableDoubt&) {
            everyLine.decimalMark = '.'; // either mark shows the same cells
            return CellGrid(text, file, everyLine);
        }
    }();
    TablePreview preview{.reading = options};
    for (std::size_t row = 0; row < grid.rows().size(); ++row) {
        if (row < firstRows || row + lastRows >= grid.rows().size()) {
            preview.rows.push_back(grid.rows()[row]);
        }
    }
    try {
        const TableBody body(grid, options);
        preview.reading.firstLine = body.rows().front().line;
        preview.reading.lastLine =
            options.lastLine.value_or(body.rows().back().line - (wordForTotals(body) ? 1 : 0));
        preview.reading.matrix = options.matrix || matrixIn(body, options);
        if (!preview.reading.matrix && options.columns.empty()) {
            preview.reading.columns = guessColumns(body);
        }
    } catch (const InputError&) {
        preview.reading =
            options; // there is nothing to guess from, but the cells can still be shown
    }
    return preview;
}

} // namespace tourlab
