#include "core/formats/table_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace tourlab {
namespace {

std::vector<Cost> matrixCosts(const TableBody& body, const std::vector<std::size_t>& columns) {
    const std::span<const TableBody::Row> rows = body.rows();
    const std::size_t cities = columns.size();
    bool noUpper = true;
    bool noLower = true;
    for (std::size_t from = 0; from < cities && (noUpper || noLower); ++from) {
        for (std::size_t to = 0; to < from; ++to) {
            noLower = noLower && rows[from][columns[to]].empty();
            noUpper = noUpper && rows[to][columns[from]].empty();
        }
    }
    std::vector<Cost> costs(cities * cities);
    for (std::size_t cell = 0; cell < costs.size(); ++cell) {
        const std::size_t from = cell / cities;
        const std::size_t to = cell % cities;
        const bool mirrored = to > from ? noUpper : noLower;
        const TableBody::Row& row = rows[mirrored ? to : from];
        costs[cell] = from == to ? 0 : body.grid().numberAt(row, columns[mirrored ? from : to]);
        if (costs[cell] < 0) {
            body.grid().fail(row, fmt::format("the cost {} is negative", costs[cell]));
        }
    }
    return costs;
}

} // namespace

std::optional<MatrixShape> labelledMatrix(const TableBody& body) {
    if (body.heading() == nullptr || body.rows().size() < 2) {
        return std::nullopt;
    }
    const std::vector<std::string>& heading = body.heading()->cells;
    std::map<std::string_view, std::size_t> columnOf;
    for (std::size_t column = 0; column < heading.size(); ++column) {
        columnOf.emplace(heading[column], column);
    }
    std::vector<std::optional<std::size_t>> claimedFor(heading.size());
    for (std::size_t labels = 0; labels < body.width(); ++labels) {
        MatrixShape shape{.labels = labels, .columns = {}};
        for (const TableBody::Row& row : body.rows()) {
            const auto found = columnOf.find(row[labels]);
            if (found == columnOf.end() || found->second == labels ||
                std::exchange(claimedFor[found->second], labels) == labels) {
                break;
            }
            shape.columns.push_back(found->second);
        }
        // A shorter heading lacks a blank corner: at its end that is harmless, but at its start it
        // shifts the rest.
        const bool aligned = heading.size() >= body.width() || labels + 1 == body.width();
        if (shape.columns.size() == body.rows().size() && aligned) {
            return shape;
        }
    }
    return std::nullopt;
}

std::optional<MatrixShape> squareMatrix(const TableBody& body, bool known) {
    const CellGrid& grid = body.grid();
    const std::span<const TableBody::Row> rows = body.rows();
    const std::size_t cities = rows.size();
    const bool labelled = (body.heading() != nullptr && body.headingOf(0).empty()) ||
                          (known && body.width() == cities + 1) ||
                          std::ranges::none_of(rows, [&grid](const TableBody::Row& row) {
                              return grid.number(row[0]).has_value();
                          });
    const std::size_t skip = labelled ? 1 : 0;
    MatrixShape shape{.labels = labelled ? std::optional<std::size_t>(0) : std::nullopt,
                      .columns = {}};
    bool evenDiagonal = true;
    for (const TableBody::Row& row : rows) {
        const std::size_t column = shape.columns.emplace_back(skip + shape.columns.size());
        evenDiagonal = evenDiagonal && grid.number(row[column]) == grid.number(rows[0][skip]);
    }
    const bool square = body.width() == skip + cities ||
                        (body.width() + 1 == skip + cities && rows[0].cells.size() <= skip + 1);
    return square && (known || cities > 4 || (cities > 1 && evenDiagonal)) ? std::optional(shape)
                                                                           : std::nullopt;
}

Instance readMatrix(const TableBody& body, const MatrixShape& shape) {
    return body.made([&] {
        checkCityCount(body.rows().size(), Metric::Explicit);
        return Instance::fromMatrix(body.rows().size(), matrixCosts(body, shape.columns),
                                    body.details(shape.labels));
    });
}

} // namespace tourlab
