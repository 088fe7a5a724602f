#include "core/formats/table/proposal.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

// Reads coordinates from columns whose roles are settled.
namespace tourlab::table {
namespace {

using enum ColumnRole;

class PointReader {
public:
    PointReader(const Frame& frame, const Roles& roles) : frame_(frame), roles_(roles) {
        const std::size_t shift =
            frame.width() - std::min(frame.width(), frame.heading().all.size());
        for (std::size_t column = 0; column < roles.size(); ++column) {
            const bool own = column < frame.headingRoles().size() &&
                             frame.headingRoles()[column] == roles[column];
            const std::string_view heading = frame.heading()[own ? column : column - shift];
            if (roles[column] == Hemisphere && column < frame.columns().size()) {
                const ColumnProfile& letters = frame.columns()[column];
                (letters.northOrSouth > letters.eastOrWest ? northOrSouth_ : eastOrWest_) = column;
            }
            countsSouthOrWest_.push_back(
                (roles[column] == Latitude && headingIs(heading, "S °S SOUTH")) ||
                (roles[column] == Longitude && headingIs(heading, "W °W WEST")));
        }
    }

    [[nodiscard]] Point pointIn(const Row& row, const Cells& cells) const {
        Point point;
        for (std::size_t column = 0; column < roles_.size(); ++column) {
            const ColumnRole role = roles_[column];
            if (role == X || role == Y || role == Z) {
                constexpr std::array axes{&Point::x, &Point::y, &Point::z};
                point.*axes.at(static_cast<std::size_t>(role) - static_cast<std::size_t>(X)) =
                    numberAt(row, cells, column);
            } else if (role == Latitude || role == Longitude) {
                (role == Latitude ? point.x : point.y) = degreesAt(row, cells, column);
            } else if (role >= XAndY) {
                point = pairAt(row, cells, column);
            }
        }
        return point;
    }

private:
    [[nodiscard]] double numberAt(const Row& row, const Cells& cells, std::size_t column) const {
        const auto angle = angleIn(cells[column], frame_.decimalMark());
        if (!angle || (!angle->marked && !frame_.number(cells[column]))) {
            frame_.grid().failAtCell(row, cells[column], column);
        }
        return angle->degrees;
    }

    void checkHemisphere(const Row& row, std::string_view cell, char side, bool latitude) const {
        if (side != 0 && (side == 'N' || side == 'S') != latitude) {
            frame_.grid().fail(row, fmt::format("{} is not a {}", quote(cell),
                                                latitude ? "latitude" : "longitude"));
        }
    }

    /// The angle in a column, combined with its hemisphere and any minutes and seconds after it.
    [[nodiscard]] double degreesAt(const Row& row, const Cells& cells, std::size_t column) const {
        const bool latitude = roles_[column] == Latitude;
        const auto angle = angleIn(cells[column], frame_.decimalMark());
        if (!angle) {
            frame_.grid().failAtCell(row, cells[column], column);
        }
        checkHemisphere(row, cells[column], angle->hemisphere, latitude);
        double size = std::abs(angle->degrees);
        bool negative =
            std::signbit(angle->degrees) != (countsSouthOrWest_[column] && angle->hemisphere == 0);
        for (std::size_t next = column + 1;
             next < roles_.size() && roles_[next] != Latitude && roles_[next] != Longitude;
             ++next) {
            if (roles_[next] == Minutes || roles_[next] == Seconds) {
                const Angle part = minutesOrSecondsAt(row, cells, next);
                size += std::abs(part.degrees) / (roles_[next] == Minutes ? 60 : 3600);
                negative = negative || std::signbit(part.degrees); // "23 S"
            }
        }
        if (const auto side = latitude ? northOrSouth_ : eastOrWest_) {
            negative = isSouthOrWest(row, cells[*side], latitude) || std::signbit(angle->degrees);
        }
        return negative ? -size : size;
    }

    [[nodiscard]] bool isSouthOrWest(const Row& row, std::string_view cell, bool latitude) const {
        const char side = hemisphereIn(cell);
        if (side == 0) {
            frame_.grid().fail(row, quote(cell) + " is not a hemisphere: N, S, E or W");
        }
        checkHemisphere(row, cell, side, latitude);
        return side == 'S' || side == 'W';
    }

    [[nodiscard]] Angle minutesOrSecondsAt(const Row& row, const Cells& cells,
                                           std::size_t column) const {
        const auto part = angleIn(cells[column], frame_.decimalMark());
        if (!part || (part->degrees < 0 && part->hemisphere == 0) || std::abs(part->degrees) > 60) {
            frame_.grid().fail(row,
                               quote(cells[column]) + " is not a number of minutes or seconds");
        }
        return *part;
    }

    [[nodiscard]] Point pairAt(const Row& row, const Cells& cells, std::size_t column) const {
        const auto halves = pairIn(cells[column]);
        if (!halves) {
            frame_.grid().fail(row, quote(cells[column]) + " is not a pair of coordinates");
        }
        Angle first = angleIn((*halves)[0], '.').value_or(Angle{});
        Angle second = angleIn((*halves)[1], '.').value_or(Angle{});
        if (roles_[column] != XAndY) {
            const bool eastFirst = first.hemisphere == 'E' || first.hemisphere == 'W';
            if (first.hemisphere != 0 ? eastFirst : roles_[column] == LongitudeAndLatitude) {
                std::swap(first, second);
            }
            checkHemisphere(row, cells[column], second.hemisphere, false);
        }
        return {.x = first.degrees, .y = second.degrees};
    }

    const Frame& frame_;
    const Roles& roles_;
    std::optional<std::size_t> northOrSouth_;
    std::optional<std::size_t> eastOrWest_;
    std::vector<bool> countsSouthOrWest_; ///< for each column, by its heading
};

} // namespace

std::optional<Metric> metricOf(const Roles& roles) {
    Roles used = roles;
    std::erase_if(used, [](ColumnRole role) { return role <= Name; });
    const bool parts = std::erase_if(used, [](ColumnRole role) {
                           return role >= Minutes && role <= Hemisphere;
                       }) > 0;
    std::ranges::sort(used);
    const auto firstUsed = std::ranges::find_if(
        roles, [](ColumnRole role) { return role > Name && role != Hemisphere; });
    if (std::ranges::count(roles, Name) > 1 ||
        (parts && (used != Roles{Latitude, Longitude} || *firstUsed >= Minutes))) {
        return std::nullopt;
    }
    if (used == Roles{X, Y} || used == Roles{XAndY}) {
        return Metric::Exact2d;
    }
    if (used == Roles{Latitude, Longitude} || used == Roles{LatitudeAndLongitude} ||
        used == Roles{LongitudeAndLatitude}) {
        return Metric::GreatCircle;
    }
    return used == Roles{X, Y, Z} ? std::optional(Metric::Exact3d) : std::nullopt;
}

Content pointsIn(const Frame& frame, const Roles& roles, std::size_t width) {
    const Grid& grid = frame.grid();
    const Metric metric = metricOf(roles).value_or(Metric::Exact2d);
    Content content{.metric = frame.declaredMetric().value_or(metric),
                    .cities = frame.rows().size()};
    if (coordinateCount(content.metric) != coordinateCount(metric) ||
        isGeographic(content.metric) != isGeographic(metric)) {
        grid.fail(frame.rows().front(), fmt::format("the metric {} does not fit these columns",
                                                    metricName(content.metric)));
    }
    const bool onEarth = metric == Metric::GreatCircle && !frame.declaredMetric();
    const auto names = columnWith(roles, Name);
    const PointReader reader(frame, roles);
    Cells cells;
    for (const Row& row : frame.rows()) {
        grid.split(row, cells);
        // An unquoted separator in a name, or in a number, would shift the columns.
        if (row.width > width && frame.number(cells[row.width - 1])) {
            throw TableDoubt(grid.diagnosticAt(row, Diagnostic::Kind::RowTooWide,
                                               {std::to_string(row.width), std::to_string(width)}));
        }
        const Point& point = content.points.emplace_back(reader.pointIn(row, cells));
        if (onEarth && !isOnEarth(point)) {
            grid.fail(row, fmt::format("latitude {} and longitude {} are not a place on Earth",
                                       point.x, point.y));
        }
        if (names) {
            content.names.push_back(nameIn(cells[*names]));
        }
    }
    return content;
}

} // namespace tourlab::table
