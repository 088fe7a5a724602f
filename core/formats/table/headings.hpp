#pragma once

#include "core/formats/read_options.hpp"

// Interprets the headings of a table's columns.
namespace tourlab::table {

using Roles = std::vector<ColumnRole>;

/// Whether one of the words of a heading such as "X_Coord (km)" is among `names`, which are in
/// capitals with spaces between them.
bool headingIs(std::string_view heading, std::string_view names);

/// "Total", "Sum" and the like.
bool isWordForTotals(std::string_view cell);

/// "km", "(degrees)", "<dbl>" and the like, as a row under a heading has them.
bool isUnit(std::string_view cell);

/// The one coordinate that a heading names, or Skip.
ColumnRole roleOfHeading(std::string_view heading);

/// For each heading, the coordinate or part of one that it names. Words that are run together, as
/// in "posX", count only if the other headings do not name both coordinates.
Roles coordinateRoles(std::span<const std::string_view> headings);

/// Whether the roles have an x and a y, a latitude and a longitude, or a cell with both.
bool hasBothCoordinates(const Roles& roles);

std::optional<std::size_t> columnWith(const Roles& roles, ColumnRole role);

} // namespace tourlab::table
