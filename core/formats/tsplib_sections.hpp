#pragma once

#include "core/formats/tsplib_document.hpp"
#include "core/problem/metric.hpp"

// Readers for the numbers in a TSPLIB file's sections. All throw InputError.
namespace tourlab {

struct NodeList {
    std::vector<Point> points;
    /// The nodes' own numbers if they are not 1 to n, in which case the file's order is kept.
    std::vector<std::string> foreignIds;
};

/// A NODE_COORD_SECTION or DISPLAY_DATA_SECTION. Without `cities`, as many as there are.
NodeList readNodes(const TsplibDocument& document, const Excerpt& section, std::size_t coordinates,
                   std::optional<std::size_t> cities);

/// An EDGE_WEIGHT_SECTION in any of the nine layouts, as a full matrix. Words such as "inf" become
/// noRoad. A negative number is kept if `missing`, as in ReadOptions, allows it.
std::vector<Cost> readRoads(const TsplibDocument& document, const Excerpt& section,
                            std::size_t cities, const std::string& missing);

} // namespace tourlab
