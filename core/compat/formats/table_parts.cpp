#include "core/compat/formats/table.hpp"
#include "core/compat/formats/table_matrix.hpp"
#include "core/compat/formats/table_points.hpp"
#include "core/formats/table/choice.hpp"
#include "core/formats/table/reading_search.hpp"
#include "core/formats/tsplib.hpp"

#include <algorithm>
#include <iterator>

// CellGrid, TableBody and the functions on them: the stages of reading a table one at a time, for
// users of the library. Each is a call to the reader in table/.
namespace tourlab {
namespace {

/// Runs the table reader on a grid's text, and owns the sheet that the search refers to.
class ReaderOnGrid {
public:
    ReaderOnGrid(const CellGrid& grid, const ReadOptions& options)
        : sheet_(table::withPlainSigns({.text = grid.text()})),
          search_({&sheet_, 1}, grid.file(), options) {}

    [[nodiscard]] const table::ReadingSearch& search() const { return search_; }

private:
    table::Sheet sheet_;
    table::ReadingSearch search_;
};

CellGrid::Row copyOf(const table::Grid& grid, const table::Row& row) {
    CellGrid::Row copy{.line = row.line};
    std::ranges::transform(grid.cellsOf(row).all, std::back_inserter(copy.cells), table::unquoted);
    copy.cells.resize(row.width);
    return copy;
}

ReadOptions optionsOf(const TableBody& body, ReadOptions options) {
    options.separator = body.grid().cutting().separator;
    options.decimalMark = body.grid().cutting().decimalMark;
    options.firstLine = body.rows().front().line;
    options.lastLine = body.rows().back().line;
    return options;
}

std::optional<MatrixShape> shapeOf(const TableBody& body, bool known) {
    const ReaderOnGrid reader(body.grid(), optionsOf(body, {.matrix = known}));
    const table::Proposal* best = reader.search().likeliest();
    return best != nullptr && best->shape.matrix
               ? std::optional(MatrixShape{.labels = best->labels, .columns = best->costColumns})
               : std::nullopt;
}

} // namespace

CellGrid::CellGrid(std::string_view text, std::string file, const ReadOptions& options)
    : file_(std::move(file)), text_(text) {
    const ReaderOnGrid reader(*this, {.separator = options.separator,
                                      .decimalMark = options.decimalMark,
                                      .lastLine = options.lastLine});
    const table::Grid* chosen = reader.search().likeliestGrid();
    const table::Grid& grid = chosen->sheet().transposed ? reader.search().firstGrid() : *chosen;
    if (const auto& doubt = grid.decimalMarkAmbiguity(); doubt && !options.decimalMark) {
        throw TableDoubt(*doubt);
    }
    cutting_ = {.separator = grid.separator(),
                .decimalMark = options.decimalMark.value_or(grid.decimalMarks().front()),
                .lastLine = options.lastLine};
    for (const table::Row& row : grid.rows()) {
        rows_.push_back(copyOf(grid, row));
    }
    // table::Grid drops the sign that starts a comment, and CellGrid keeps it.
    for (table::Row comment : grid.comments()) {
        const auto* start = std::to_address(grid.sheet().text.begin());
        const std::size_t lineStart =
            grid.sheet().text.rfind(
                '\n', static_cast<std::size_t>(std::to_address(comment.text.begin()) - start) - 1) +
            1;
        comment.text = {start + lineStart, std::to_address(comment.text.end())};
        comment.width = static_cast<std::uint32_t>(grid.cellsOf(comment).all.size());
        comments_.push_back(copyOf(grid, comment));
    }
}

std::optional<double> CellGrid::number(std::string_view cell) const {
    const char mark = cutting_.decimalMark.value_or('.');
    const auto angle = angleIn(cell, mark);
    return angle && angle->marked ? angle->degrees : numberIn(cell, mark);
}

std::size_t CellGrid::numbersIn(const Row& row) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        row.cells, [this](const std::string& cell) { return number(cell).has_value(); }));
}

double CellGrid::numberAt(const Row& row, std::size_t column) const {
    const auto value = number(row[column]);
    if (!value) {
        fail(row, table::whyNoNumber(row[column], column));
    }
    return *value;
}

void CellGrid::fail(const Row& row, std::string_view cause) const {
    throw InputError(Diagnostic{.place = {.file = file_, .line = row.line},
                                .kind = Diagnostic::Kind::Unreadable,
                                .arguments = {std::string(cause)}});
}

void CellGrid::doubt(const Row& row, Diagnostic::Kind kind,
                     std::vector<std::string> arguments) const {
    throw TableDoubt(Diagnostic{.place = {.file = file_, .line = row.line},
                                .kind = kind,
                                .arguments = std::move(arguments)});
}

void CellGrid::doubt(const Row& row, const std::string& cause, const std::string& remedy) const {
    throw TableDoubt(file_, row.line, cause, remedy);
}

bool headingIs(std::string_view heading, std::string_view names) {
    return table::headingIs(heading, names);
}

bool isWordForTotals(std::string_view cell) {
    return table::isWordForTotals(cell);
}

ColumnRole roleOfHeading(std::string_view heading) {
    return table::roleOfHeading(heading);
}

TableBody::TableBody(const CellGrid& grid, const ReadOptions& options) : grid_(grid) {
    ReadOptions given = grid.cutting();
    given.columns = options.columns;
    given.matrix = options.matrix;
    given.firstLine = options.firstLine;
    given.lastLine = grid.rows().empty() ? 1 : grid.rows().back().line;
    const ReaderOnGrid reader(grid, given);
    const table::Proposal* best = reader.search().likeliest();
    if (best == nullptr) {
        reader.search().refuse();
    }
    const table::Frame& frame = *best->frame;
    rows_ = std::span(grid.rows()).subspan(frame.above().size(), frame.rows().size());
    const auto heading = std::ranges::find(
        grid.rows(), frame.headingRow() != nullptr ? frame.headingRow()->line : 0, &Row::line);
    heading_ = heading != grid.rows().end() ? &*heading : nullptr;
    width_ = frame.width();
    metric_ = frame.declaredMetric();
}

InstanceDetails TableBody::details(std::optional<std::size_t> names) const {
    InstanceDetails details{.name = instanceNameOf(grid_.file())};
    for (std::size_t city = 0; names && city < rows_.size(); ++city) {
        details.cityNames.push_back(table::nameIn(rows_[city][*names]));
    }
    return details;
}

Instance TableBody::made(const std::function<Instance()>& make) const {
    try {
        return make();
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().place.file.empty()
                             ? error.diagnostic().within(grid_.file())
                             : error.diagnostic());
    }
}

std::optional<MatrixShape> labelledMatrix(const TableBody& body) {
    const auto shape = shapeOf(body, true);
    const auto labels = shape ? shape->labels : std::nullopt;
    return labels && body.heading() != nullptr &&
                   std::ranges::count(body.heading()->cells, body.rows().front()[*labels]) > 0
               ? shape
               : std::nullopt;
}

std::optional<MatrixShape> squareMatrix(const TableBody& body, bool known) {
    return shapeOf(body, known);
}

Instance readMatrix(const TableBody& body, const MatrixShape& shape) {
    table::SheetWriter writer;
    for (const TableBody::Row& row : body.rows()) {
        writer.startRow(row.line);
        writer.add("city"); // so that a row of blanks stays
        for (const std::size_t column : shape.columns) {
            writer.add(row[column]);
        }
    }
    const table::Tables tables{.all = {{std::move(writer).finish("")}},
                               .given = optionsOf(body, {.matrix = true})};
    const Instance read = table::chooseReading(tables, body.grid().file()).instance;
    return Instance::fromRoads(
        read.size(), read.roadMatrix(),
        body.details(read.size() == body.rows().size() ? shape.labels : std::nullopt));
}

bool namesCoordinates(const TableBody& body) {
    return body.heading() != nullptr &&
           std::ranges::any_of(body.heading()->cells, [](const std::string& cell) {
               const ColumnRole role = roleOfHeading(cell);
               return role != ColumnRole::Skip && role != ColumnRole::Z;
           });
}

std::vector<ColumnRole> guessColumns(const TableBody& body) {
    const ReaderOnGrid reader(body.grid(), optionsOf(body, {}));
    std::vector<ColumnRole> roles;
    if (const table::Proposal* best = reader.search().likeliest();
        best != nullptr && !best->assessment.question) {
        roles = best->shape.columns;
    }
    roles.resize(std::max(roles.size(), body.width()), ColumnRole::Skip);
    return roles;
}

Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<Diagnostic>& warnings) {
    return readTable(body.grid().text(), body.grid().file(),
                     optionsOf(body, {.columns = options.columns}), warnings);
}

Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<std::string>& warnings) {
    return readTable(body.grid().text(), body.grid().file(),
                     optionsOf(body, {.columns = options.columns}), warnings);
}

} // namespace tourlab
