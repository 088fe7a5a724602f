#include "core/formats/table_points.hpp"

#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

using Roles = std::vector<ColumnRole>;

bool mostlyNumbers(const TableBody& body, std::size_t column) {
    return 2 * std::ranges::count_if(body.rows(),
                                     [&](const TableBody::Row& row) {
                                         return body.grid().number(row[column]).has_value();
                                     }) >
           std::ssize(body.rows());
}

std::vector<std::size_t> numericColumns(const TableBody& body) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < body.width(); ++column) {
        if (mostlyNumbers(body, column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

/// In rising order; nothing unless they are whole numbers and all different.
std::optional<std::vector<double>> distinctWholes(const TableBody& body, std::size_t column) {
    std::vector<double> numbers;
    for (const TableBody::Row& row : body.rows()) {
        const auto number = body.grid().number(row[column]);
        if (!number || *number != std::floor(*number)) {
            return std::nullopt;
        }
        numbers.push_back(*number);
    }
    std::ranges::sort(numbers);
    return std::ranges::adjacent_find(numbers) == numbers.end() ? std::optional(numbers)
                                                                : std::nullopt;
}

bool countsRows(const TableBody& body, std::size_t column) {
    const auto ids = distinctWholes(body, column);
    return ids && ids->front() <= 1 &&
           ids->back() - ids->front() + 1 == static_cast<double>(ids->size());
}

/// Distinct whole numbers that are headed as ids, or count the rows, or stand beside columns that
/// show by their fractions that they are the coordinates.
bool holdsIds(const TableBody& body, std::size_t column) {
    const auto hasFraction = [&body](const TableBody::Row& row) {
        return std::ranges::any_of(row.cells, [&body](const std::string& cell) {
            return std::fmod(body.grid().number(cell).value_or(0), 1) != 0;
        });
    };
    return distinctWholes(body, column) &&
           (headingIs(body.headingOf(column), "ID NO NR INDEX NODE CITY") ||
            countsRows(body, column) || std::ranges::any_of(body.rows(), hasFraction));
}

/// One headed as the names, or the first of text, or else a first column of ids.
std::optional<std::size_t> columnOfNames(const TableBody& body, const Roles& roles) {
    std::optional<std::size_t> text;
    for (std::size_t column = 0; column < body.width(); ++column) {
        const auto filled = [column](const TableBody::Row& row) { return !row[column].empty(); };
        if (roles[column] == ColumnRole::Skip && std::ranges::any_of(body.rows(), filled)) {
            if (upperCase(body.headingOf(column)) == "NAME") {
                return column;
            }
            text = text || mostlyNumbers(body, column) ? text : column;
        }
    }
    return !text && roles[0] == ColumnRole::Skip && holdsIds(body, 0) ? 0 : text;
}

std::optional<std::size_t> columnWith(const Roles& roles, ColumnRole role) {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

struct Coordinates {
    Metric metric;
    std::vector<std::size_t> columns;
};

/// Nothing unless the roles give one whole set of coordinates, with none of them twice.
std::optional<Coordinates> coordinatesIn(const Roles& roles) {
    using enum ColumnRole;
    Coordinates found{.metric = Metric::Exact2d, .columns = {}};
    Roles wanted{X, Y};
    if (columnWith(roles, Latitude) || columnWith(roles, Longitude)) {
        found.metric = Metric::GreatCircle;
        wanted = {Latitude, Longitude};
    } else if (columnWith(roles, Z)) {
        found.metric = Metric::Exact3d;
        wanted.push_back(Z);
    }
    for (const ColumnRole role : wanted) {
        found.columns.push_back(columnWith(roles, role).value_or(0));
        if (std::ranges::count(roles, role) != 1) {
            return std::nullopt;
        }
    }
    const auto used = std::ranges::count_if(roles, [](ColumnRole role) { return role > Name; });
    return used == std::ssize(wanted) && std::ranges::count(roles, Name) <= 1 ? std::optional(found)
                                                                              : std::nullopt;
}

[[noreturn]] void refuseColumns(const TableBody& body, const Roles& roles, bool given) {
    using enum Diagnostic::Kind;
    const CellGrid& grid = body.grid();
    if (given) {
        grid.doubt(body.rows().front(), ColumnsIncomplete);
    }
    if (!namesCoordinates(body)) {
        grid.doubt(
            body.rows().front(), ColumnsUnclear,
            {std::to_string(body.rows().size()), std::to_string(numericColumns(body).size())});
    }
    for (std::size_t column = 0; column < roles.size(); ++column) {
        if (roles[column] > ColumnRole::Name && columnWith(roles, roles[column]) != column) {
            grid.doubt(*body.heading(), ColumnRepeated, {quote(body.headingOf(column))});
        }
    }
    grid.doubt(*body.heading(), OneCoordinateNamed);
}

std::vector<Point> pointsIn(const TableBody& body, const Coordinates& coordinates, bool given) {
    const CellGrid& grid = body.grid();
    const std::size_t width =
        (body.heading() != nullptr ? *body.heading() : body.rows().front()).cells.size();
    const std::vector<std::size_t>& columns = coordinates.columns;
    const auto sign = [&](std::size_t axis, std::string_view backwards) {
        return isGeographic(coordinates.metric) &&
                       headingIs(body.headingOf(columns[axis]), backwards)
                   ? -1.0
                   : 1.0;
    };
    const double north = sign(0, "S °S SOUTH");
    const double east = sign(1, "W °W WEST");
    std::vector<Point> points;
    for (const TableBody::Row& row : body.rows()) {
        // An unquoted separator in a name, or in a number, would shift the columns.
        if (!given && row.cells.size() > width && grid.number(row.cells.back())) {
            grid.doubt(row, Diagnostic::Kind::RowTooWide,
                       {std::to_string(row.cells.size()), std::to_string(width)});
        }
        points.push_back({.x = north * grid.numberAt(row, columns[0]),
                          .y = east * grid.numberAt(row, columns[1]),
                          .z = columns.size() > 2 ? grid.numberAt(row, columns[2]) : 0});
    }
    return points;
}

} // namespace

bool namesCoordinates(const TableBody& body) {
    return body.heading() != nullptr &&
           std::ranges::any_of(body.heading()->cells, [](const std::string& cell) {
               const ColumnRole role = roleOfHeading(cell);
               return role != ColumnRole::Skip && role != ColumnRole::Z;
           });
}

std::vector<ColumnRole> guessColumns(const TableBody& body) {
    using enum ColumnRole;
    Roles roles(body.width(), Skip);
    if (namesCoordinates(body)) {
        roles.resize(std::max(roles.size(), body.heading()->cells.size()), Skip);
        std::ranges::transform(body.heading()->cells, roles.begin(), roleOfHeading);
        const bool places = columnWith(roles, Latitude) && columnWith(roles, Longitude);
        if (places || (columnWith(roles, X) && columnWith(roles, Y))) {
            std::ranges::replace_if(
                roles, [places](ColumnRole role) { return (role >= Latitude) != places; }, Skip);
        }
    } else if (const std::vector<std::size_t> numeric = numericColumns(body);
               numeric.size() == 2 || (numeric.size() == 3 && holdsIds(body, numeric.front()))) {
        roles[numeric[numeric.size() - 2]] = X;
        roles[numeric.back()] = Y;
    }
    if (const auto names = columnOfNames(body, roles)) {
        roles[*names] = Name;
    }
    return roles;
}

Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<Diagnostic>& warnings) {
    const bool given = !options.columns.empty();
    const Roles roles = given ? options.columns : guessColumns(body);
    const auto coordinates = coordinatesIn(roles);
    if (!coordinates) {
        refuseColumns(body, roles, given);
    }
    const auto declared = body.declaredMetric();
    if (declared && (coordinateCount(*declared) != coordinates->columns.size() ||
                     isGeographic(*declared) != isGeographic(coordinates->metric))) {
        throw InputError(
            Diagnostic{.place = {.file = body.grid().file()},
                       .kind = Diagnostic::Kind::Unreadable,
                       .arguments = {fmt::format("the metric {} does not fit these columns",
                                                 metricName(*declared))}});
    }
    if (!given && !namesCoordinates(body) && body.heading() != nullptr) {
        warnings.push_back({.place = {.file = body.grid().file()},
                            .kind = Diagnostic::Kind::ColumnsGuessed,
                            .arguments = {quote(body.headingOf(coordinates->columns[0])),
                                          quote(body.headingOf(coordinates->columns[1]))}});
    }
    constexpr std::size_t tooLongForChance = 5;
    if (!given && !namesCoordinates(body) && body.rows().size() >= tooLongForChance &&
        countsRows(body, coordinates->columns[0])) {
        warnings.push_back({.place = {.file = body.grid().file()},
                            .kind = Diagnostic::Kind::IdsReadAsX,
                            .arguments = {std::to_string(coordinates->columns[0] + 1)}});
    }
    std::vector<Point> points = pointsIn(body, *coordinates, given);
    if (const auto stray = std::ranges::find_if_not(points, isOnEarth);
        !declared && coordinates->metric == Metric::GreatCircle && stray != points.end()) {
        body.grid().fail(body.rows()[static_cast<std::size_t>(stray - points.begin())],
                         fmt::format("latitude {} and longitude {} are not a place on Earth",
                                     stray->x, stray->y));
    }
    return body.made([&] {
        return Instance::fromPoints(declared.value_or(coordinates->metric), std::move(points),
                                    body.details(columnWith(roles, ColumnRole::Name)));
    });
}

Instance readPoints(const TableBody& body, const ReadOptions& options,
                    std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    Instance instance = readPoints(body, options, diagnostics);
    appendCauses(diagnostics, warnings);
    return instance;
}

} // namespace tourlab
