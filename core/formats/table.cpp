#include "core/formats/table.hpp"

#include "core/formats/cell_grid.hpp"
#include "core/formats/tsplib.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace tourlab {
namespace {

using Row = CellGrid::Row;
using Column = std::optional<std::size_t>;

/// Whether one of the words of a heading such as "X_Coord (km)" is among `names`.
bool headingIs(std::string_view heading, std::string_view names) {
    const std::string upper = upperCase(heading);
    const std::vector<std::string_view> wanted = splitWords(names);
    return std::ranges::any_of(splitWords(upper, " _-./()[]#"), [&](std::string_view word) {
        return std::ranges::count(wanted, word) > 0;
    });
}

constexpr std::string_view latitudeNames = "LAT LATITUDE BREITE BREITENGRAD";
constexpr std::string_view longitudeNames = "LON LNG LONG LONGITUDE LäNGE LäNGENGRAD";
constexpr std::string_view xNames = "X XCOORD EASTING";
constexpr std::string_view yNames = "Y YCOORD NORTHING";

/// Where a matrix lies in the rows.
struct MatrixShape {
    Column labels;
    std::vector<std::size_t> columns; ///< for each city, the column of the costs of going to it
};

class TableReader {
public:
    TableReader(std::string_view text, const std::string& file) : grid_(text, file), file_(file) {
        findBody();
    }

    [[nodiscard]] Instance read() const {
        if (const auto labelled = labelledMatrix()) {
            return readMatrix(*labelled);
        }
        const Column latitude = columnNamed(latitudeNames);
        const Column longitude = columnNamed(longitudeNames);
        const Column x = columnNamed(xNames);
        const Column y = columnNamed(yNames);
        if (latitude && longitude) {
            return readPoints(Metric::GreatCircle, {*latitude, *longitude});
        }
        if (x && y) {
            const Column z = columnNamed("Z ZCOORD");
            return z ? readPoints(Metric::Exact3d, {*x, *y, *z})
                     : readPoints(Metric::Exact2d, {*x, *y});
        }
        if (x || y || latitude || longitude) {
            grid_.fail(
                *heading_,
                "the headings name only one coordinate; name x and y, or latitude and longitude");
        }
        if (const auto square = squareMatrix()) {
            return readMatrix(*square);
        }
        return readPoints(Metric::Exact2d, unnamedCoordinates());
    }

private:
    /// The data starts at the first row that has two numbers, or has one and is as wide as the
    /// next; so a first row with a slip in it is an error and not a title.
    void findBody() {
        const std::vector<Row>& rows = grid_.rows();
        auto first = std::ranges::find_if(
            rows, [this](const Row& row) { return grid_.numbersIn(row) >= 2; });
        if (first == rows.end()) {
            throw InputError(
                file_, 1,
                "this is neither a TSPLIB file nor a table with two or more columns of numbers");
        }
        const auto continues = [&](const Row& above, const Row& below) {
            const bool triangle = above.cells.size() + 1 == below.cells.size() &&
                                  below.cells.size() <= 3 && grid_.number(above.cells.back()) == 0;
            return grid_.numbersIn(above) > 0 &&
                   (above.cells.size() == below.cells.size() || triangle);
        };
        while (first != rows.begin() && continues(*(first - 1), *first)) {
            --first;
        }
        body_ = {first, rows.end()};
        // The row above, unless that one gives units and the row above it the names.
        for (auto above = first; above != rows.begin() && first - above < 2; --above) {
            const Row& row = *(above - 1);
            const bool namesX = std::ranges::any_of(row.cells, [](const std::string& cell) {
                return headingIs(cell, latitudeNames) || headingIs(cell, xNames);
            });
            if (row.cells.size() > 1 && (namesX || above == first)) {
                heading_ = &row;
                if (namesX) {
                    break;
                }
            }
        }
        if (body_.size() > 1 && body_[0][0].empty() &&
            !body_[1][0].empty()) { // a matrix whose labels are numbers
            heading_ = &body_.front();
            body_ = body_.subspan(1);
        }
        width_ = std::ranges::max(body_, {}, [](const Row& row) {
                     return row.cells.size();
                 }).cells.size();
        if (const auto count = first != rows.begin() && heading_ == nullptr
                                   ? parseWhole((*(first - 1))[0])
                                   : std::nullopt;
            count && *count != body_.size()) {
            grid_.fail(*(first - 1), fmt::format("this line counts {} cities, but {} rows follow",
                                                 *count, body_.size()));
        }
    }

    [[nodiscard]] Column columnNamed(std::string_view names) const {
        Column found;
        for (std::size_t column = 0; heading_ != nullptr && column < heading_->cells.size();
             ++column) {
            if (headingIs((*heading_)[column], names) && std::exchange(found, column)) {
                grid_.fail(
                    *heading_,
                    fmt::format(
                        "{} is the second column of its kind; rename the one that is not wanted",
                        quote((*heading_)[column])));
            }
        }
        return found;
    }

    /// A column whose cells all stand in the heading too; they say which column belongs to which
    /// row.
    [[nodiscard]] std::optional<MatrixShape> labelledMatrix() const {
        for (std::size_t labels = 0; heading_ != nullptr && body_.size() > 1 && labels < width_;
             ++labels) {
            MatrixShape shape{.labels = labels, .columns = {}};
            for (const Row& row : body_) {
                const auto column = static_cast<std::size_t>(
                    std::ranges::find(heading_->cells, row[labels]) - heading_->cells.begin());
                if (column == labels || column == heading_->cells.size() ||
                    std::ranges::count(shape.columns, column) > 0) {
                    break;
                }
                shape.columns.push_back(column);
            }
            // A shorter heading lacks a blank corner: at its end that is harmless, but at its start
            // it shifts the rest.
            const bool aligned = heading_->cells.size() >= width_ || labels + 1 == width_;
            if (shape.columns.size() == body_.size() && aligned) {
                return shape;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool mostlyNumbers(std::size_t column) const {
        return 2 * static_cast<std::size_t>(std::ranges::count_if(
                       body_,
                       [&](const Row& row) { return grid_.number(row[column]).has_value(); })) >
               body_.size();
    }

    /// Whole numbers, all different; and rising, unless other columns show by their fractions that
    /// they are the coordinates.
    [[nodiscard]] bool holdsIds(std::size_t column) const {
        std::vector<double> ids;
        bool fractions = false;
        for (const Row& row : body_) {
            const auto id = grid_.number(row[column]);
            if (!id || *id != std::floor(*id)) {
                return false;
            }
            ids.push_back(*id);
            fractions =
                fractions || std::ranges::any_of(row.cells, [this](const std::string& cell) {
                    return std::fmod(grid_.number(cell).value_or(0), 1) != 0;
                });
        }
        const bool named =
            heading_ != nullptr && headingIs((*heading_)[column], "ID NO NR INDEX NODE CITY");
        const auto [low, high] = std::ranges::minmax(ids);
        const bool counting = low <= 1 && high - low + 1 == static_cast<double>(ids.size());
        return std::set(ids.begin(), ids.end()).size() == ids.size() &&
               (named || counting || fractions);
    }

    [[nodiscard]] std::vector<std::size_t> unnamedCoordinates() const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < width_; ++column) {
            if (mostlyNumbers(column)) {
                columns.push_back(column);
            }
        }
        if (columns.size() == 3 && holdsIds(columns.front())) {
            columns.erase(columns.begin());
        }
        if (columns.size() != 2) {
            grid_.fail(
                body_.front(),
                fmt::format(
                    "{} rows with {} columns of numbers are not a square matrix, and do not show "
                    "which are the "
                    "coordinates; add a heading row that names x and y, or latitude and longitude",
                    body_.size(), columns.size()));
        }
        return columns;
    }

    /// The first column of text that is not a coordinate, or else a column of ids.
    [[nodiscard]] std::vector<std::string>
    cityNames(const std::vector<std::size_t>& coordinates) const {
        Column chosen =
            std::ranges::count(coordinates, 0U) == 0 && holdsIds(0) ? Column(0) : std::nullopt;
        for (std::size_t column = width_; column-- > 0;) {
            const bool filled = std::ranges::any_of(
                body_, [column](const Row& row) { return !row[column].empty(); });
            chosen = filled && !mostlyNumbers(column) ? column : chosen;
        }
        return cellsIn(chosen);
    }

    [[nodiscard]] Instance readPoints(Metric metric,
                                      const std::vector<std::size_t>& columns) const {
        const std::size_t width =
            heading_ != nullptr ? heading_->cells.size() : body_.front().cells.size();
        for (const std::string& cell : body_.back().cells) {
            if (splitWords(cell).size() == 1 &&
                headingIs(cell, "TOTAL TOTAL: TOTALS SUM SUMME AVERAGE MEAN")) {
                grid_.fail(
                    body_.back(),
                    fmt::format(
                        "{} looks like a row of totals and not a city; delete it, or rename it",
                        quote(cell)));
            }
        }
        std::vector<Point> points;
        for (const Row& row : body_) {
            // An unquoted separator in a name, or in a number, would shift the columns.
            if (row.cells.size() > width && grid_.number(row.cells.back())) {
                grid_.fail(row, fmt::format("this row has {} cells, and the first has {}",
                                            row.cells.size(), width));
            }
            const Point& point = points.emplace_back(
                Point{.x = grid_.numberAt(row, columns[0]),
                      .y = grid_.numberAt(row, columns[1]),
                      .z = columns.size() > 2 ? grid_.numberAt(row, columns[2]) : 0});
            if (metric == Metric::GreatCircle &&
                (std::abs(point.x) > 90 || std::abs(point.y) > 360)) {
                grid_.fail(row, fmt::format("latitude {} and longitude {} are not a place on Earth",
                                            point.x, point.y));
            }
        }
        return made([&] {
            return Instance::fromPoints(
                metric, std::move(points),
                {.name = instanceNameOf(file_), .cityNames = cityNames(columns)});
        });
    }

    /// Nothing unless the rows, after any column of labels, are a square or a triangle. A small
    /// table of coordinates can be square too, so a small matrix must have a diagonal that is all
    /// alike.
    [[nodiscard]] std::optional<MatrixShape> squareMatrix() const {
        const std::size_t cities = body_.size();
        const bool labelled = (heading_ != nullptr && (*heading_)[0].empty()) ||
                              std::ranges::none_of(body_, [this](const Row& row) {
                                  return grid_.number(row[0]).has_value();
                              });
        const std::size_t skip = labelled ? 1 : 0;
        MatrixShape shape{.labels = labelled ? Column(0) : std::nullopt, .columns = {}};
        bool evenDiagonal = true;
        for (const Row& row : body_) {
            const std::size_t column = shape.columns.emplace_back(skip + shape.columns.size());
            evenDiagonal =
                evenDiagonal && grid_.number(row[column]) == grid_.number(body_[0][skip]);
        }
        const bool square = width_ == skip + cities ||
                            (width_ + 1 == skip + cities && body_[0].cells.size() <= skip + 1);
        return cities > 1 && square && (evenDiagonal || cities > 4) ? std::optional(shape)
                                                                    : std::nullopt;
    }

    [[nodiscard]] Instance readMatrix(const MatrixShape& shape) const {
        return made([&] {
            checkCityCount(body_.size(), Metric::Explicit);
            return Instance::fromMatrix(
                body_.size(), matrixCosts(shape.columns),
                {.name = instanceNameOf(file_), .cityNames = cellsIn(shape.labels)});
        });
    }

    /// If one triangle is wholly empty, it mirrors the other.
    [[nodiscard]] std::vector<Cost> matrixCosts(const std::vector<std::size_t>& columns) const {
        const std::size_t cities = columns.size();
        bool noUpper = true;
        bool noLower = true;
        for (std::size_t from = 0; from < cities; ++from) {
            for (std::size_t to = 0; to < from; ++to) {
                noLower = noLower && body_[from][columns[to]].empty();
                noUpper = noUpper && body_[to][columns[from]].empty();
            }
        }
        std::vector<Cost> costs(cities * cities);
        for (std::size_t cell = 0; cell < costs.size(); ++cell) {
            const std::size_t from = cell / cities;
            const std::size_t to = cell % cities;
            const bool mirrored = to > from ? noUpper : noLower;
            const Row& row = body_[mirrored ? to : from];
            costs[cell] = from == to ? 0 : grid_.numberAt(row, columns[mirrored ? from : to]);
            if (costs[cell] < 0) {
                grid_.fail(row, fmt::format("the cost {} is negative", costs[cell]));
            }
        }
        return costs;
    }

    [[nodiscard]] std::vector<std::string> cellsIn(Column column) const {
        std::vector<std::string> cells;
        for (std::size_t city = 0; column && city < body_.size(); ++city) {
            cells.push_back(printable(body_[city][*column]));
        }
        return cells;
    }

    /// Adds the file's name to what Instance itself refuses.
    [[nodiscard]] Instance made(const auto& make) const {
        try {
            return make();
        } catch (const InputError& error) {
            if (std::string_view(error.what()).starts_with(file_ + ": ")) {
                throw;
            }
            throw InputError(file_, error.what());
        }
    }

    CellGrid grid_;
    const std::string& file_;
    const Row* heading_ = nullptr;
    std::span<const Row> body_;
    std::size_t width_ = 0;
};

} // namespace

Instance readTable(std::string_view text, const std::string& file) {
    return TableReader(text, file).read();
}

} // namespace tourlab
