#include "core/formats/table_body.hpp"

#include "core/formats/escape.hpp"
#include "core/formats/tsplib.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tourlab {
namespace {

bool namesFirstCoordinate(const CellGrid::Row* row) {
    return row != nullptr && std::ranges::any_of(row->cells, [](const std::string& cell) {
               const ColumnRole role = roleOfHeading(cell);
               return role == ColumnRole::X || role == ColumnRole::Latitude;
           });
}

} // namespace

bool headingIs(std::string_view heading, std::string_view names) {
    const std::string upper = upperCase(heading);
    const std::vector<std::string_view> wanted = splitWords(names);
    return std::ranges::any_of(splitWords(upper, " _-./()[]#"), [&](std::string_view word) {
        return std::ranges::count(wanted, word) > 0;
    });
}

bool isWordForTotals(std::string_view cell) {
    return splitWords(cell).size() == 1 &&
           headingIs(cell, "TOTAL TOTAL: TOTALS SUM SUMME AVERAGE MEAN");
}

ColumnRole roleOfHeading(std::string_view heading) {
    for (const auto& [role, names] :
         {std::pair(ColumnRole::Latitude,
                    "LAT LATITUDE BREITE BREITENGRAD LATITUD LATITUDINE Широта широта"),
          {ColumnRole::Longitude,
           "LON LNG LONG LONGITUDE LäNGE LäNGENGRAD LONGITUD LONGITUDINE Долгота долгота"},
          {ColumnRole::X, "X XCOORD EASTING"},
          {ColumnRole::Y, "Y YCOORD NORTHING"},
          {ColumnRole::Z, "Z ZCOORD"}}) {
        if (headingIs(heading, names)) {
            return role;
        }
    }
    return ColumnRole::Skip;
}

TableBody::TableBody(const CellGrid& grid, const ReadOptions& options) : grid_(grid) {
    const std::vector<Row>& all = grid.rows();
    const auto rowsBefore = [&all](std::size_t line) {
        return static_cast<std::size_t>(std::ranges::lower_bound(all, line, {}, &Row::line) -
                                        all.begin());
    };
    const std::size_t start = options.firstLine ? rowsBefore(*options.firstLine) : findStart();
    if (start == all.size()) {
        throw InputError(
            Diagnostic{.place = {.file = grid.file()},
                       .kind = Diagnostic::Kind::Unreadable,
                       .arguments = {"there are no cities on the lines that were named"}});
    }
    rows_ = std::span(all).subspan(start);
    findHeading(start);
    // A matrix whose labels are numbers has a blank corner; but so has a first city with no name.
    if (!options.firstLine && options.columns.empty() && !namesFirstCoordinate(heading_) &&
        rows_.size() > 1 && rows_[0][0].empty() && !rows_[1][0].empty() &&
        rows_[0].cells.size() >= rows_.size() &&
        std::ranges::count(rows_[0].cells, rows_[1][0]) > 0) {
        heading_ = &rows_.front();
        rows_ = rows_.subspan(1);
    }
    if (!options.firstLine && start > 0 && heading_ == nullptr) {
        checkCount(all[start - 1]);
    }
    width_ = std::ranges::max_element(rows_, {}, [](const Row& row) {
                 return row.cells.size();
             })->cells.size();
}

/// The first row that has two numbers, or has one and is as wide as the next; so a first row with a
/// slip in it is an error and not a title.
std::size_t TableBody::findStart() const {
    const std::vector<Row>& all = grid_.rows();
    auto first =
        std::ranges::find_if(all, [this](const Row& row) { return grid_.numbersIn(row) >= 2; });
    if (first == all.end()) {
        throw InputError(Diagnostic{
            .place = {.file = grid_.file(), .line = 1},
            .kind = Diagnostic::Kind::Unreadable,
            .arguments = {
                "this is neither a TSPLIB file nor a table with two or more columns of numbers; "
                "each coordinate needs a column of its own, and places need decimal degrees"}});
    }
    const auto continues = [this](const Row& above, const Row& below) {
        const bool triangle = above.cells.size() + 1 == below.cells.size() &&
                              below.cells.size() <= 3 && grid_.number(above.cells.back()) == 0;
        return grid_.numbersIn(above) > 0 && (above.cells.size() == below.cells.size() || triangle);
    };
    while (first != all.begin() && continues(*(first - 1), *first)) {
        --first;
    }
    return static_cast<std::size_t>(first - all.begin());
}

/// The row above, unless that one gives units and the row above it the names.
void TableBody::findHeading(std::size_t start) {
    for (std::size_t up = 1; up <= std::min<std::size_t>(start, 2); ++up) {
        const Row& row = grid_.rows()[start - up];
        const bool namesX = namesFirstCoordinate(&row);
        if (row.cells.size() > 1 && (namesX || up == 1)) {
            heading_ = &row;
            if (namesX) {
                return;
            }
        }
    }
}

void TableBody::checkCount(const Row& above) const {
    if (const auto count = parseWhole(above[0]); count && *count != rows_.size()) {
        grid_.doubt(above, Diagnostic::Kind::CountDisagrees,
                    {std::to_string(*count), std::to_string(rows_.size()),
                     std::to_string(rows_.front().line)});
    }
}

std::optional<Metric> TableBody::declaredMetric() const {
    for (const Row& comment : grid_.comments()) {
        const std::string line = fmt::format("{} {} {}", comment[0], comment[1], comment[2]);
        if (const auto words = splitWords(line); words.size() == 3 && words[1] == "metric:") {
            return metricNamed(words[2]);
        }
    }
    return std::nullopt;
}

InstanceDetails TableBody::details(std::optional<std::size_t> names) const {
    InstanceDetails details{.name = instanceNameOf(grid_.file())};
    for (std::size_t city = 0; names && city < rows_.size(); ++city) {
        details.cityNames.emplace_back(
            trimmed(printable(withoutFormulaGuard(rows_[city][*names]))));
    }
    return details;
}

Instance TableBody::made(const std::function<Instance()>& make) const {
    try {
        return make();
    } catch (const InputError& error) {
        if (!error.diagnostic().place.file.empty()) {
            throw;
        }
        throw InputError(error.diagnostic().within(grid_.file()));
    }
}

} // namespace tourlab
