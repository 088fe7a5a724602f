#include "core/formats/tsplib_sections.hpp"

#include "core/formats/cell_values.hpp"
#include "core/formats/missing_roads.hpp"
#include "core/problem/instance.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>

namespace tourlab {
namespace {

/// Which cells of each row a layout lists. A triangle by columns is the other triangle by rows.
struct MatrixLayout {
    std::string_view name;
    bool left;
    bool diagonal;
    bool right;

    [[nodiscard]] bool lists(std::size_t row, std::size_t column) const {
        return (column < row && left) || (column == row && diagonal) || (column > row && right);
    }

    [[nodiscard]] std::size_t cells(std::size_t cities) const {
        const std::size_t triangle = cities * (cities - 1) / 2;
        return (left ? triangle : 0) + (diagonal ? cities : 0) + (right ? triangle : 0);
    }
};

constexpr auto matrixLayouts = std::to_array<MatrixLayout>({
    {"FULL_MATRIX", true, true, true},
    {"UPPER_ROW", false, false, true},
    {"LOWER_COL", false, false, true},
    {"LOWER_ROW", true, false, false},
    {"UPPER_COL", true, false, false},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_COL", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_DIAG_COL", true, true, false},
});

MatrixLayout matrixLayoutOf(const TsplibDocument& document, const Excerpt& section) {
    const auto format = document.keyword("EDGE_WEIGHT_FORMAT");
    if (!format) {
        document.fail(section, "a matrix needs an EDGE_WEIGHT_FORMAT, such as FULL_MATRIX");
    }
    for (const MatrixLayout& layout : matrixLayouts) {
        if (layout.name == upperCase(format->text)) {
            return layout;
        }
    }
    document.fail(*format,
                  fmt::format("EDGE_WEIGHT_FORMAT {} is not a matrix layout", quote(format->text)));
}

/// Counts the weights before the matrix is allocated, so that a wrong DIMENSION costs no memory.
void checkWeightCount(const TsplibDocument& document, const Excerpt& section,
                      const MatrixLayout& layout, std::size_t cities) {
    const std::size_t needed = layout.cells(cities);
    std::size_t found = 0;
    Excerpt where = section;
    for (WordReader words(section); const auto word = words.next(); ++found) {
        where = found <= needed ? *word : where;
    }
    if (found != needed) {
        document.fail(where, fmt::format("{} for {} cities needs {} numbers, but {} were found",
                                         layout.name, cities, needed, found));
    }
}

Cost readWeight(const TsplibDocument& document, const Excerpt& word, const std::string& missing) {
    const auto number = parseReal(word.text);
    if (!number && isMissingValueWord(word.text)) {
        return noRoad;
    }
    const Cost cost = number ? *number : document.number(word);
    if (cost < 0 && !mayBeSentinel(cost, missing)) {
        document.fail(word, fmt::format("the cost {} is negative", quote(word.text)));
    }
    return cost;
}

std::uint64_t readNodeId(const TsplibDocument& document, const Excerpt& word) {
    const double id = document.number(word);
    if (id < 0 || id > 0x1p53 || id != std::floor(id)) {
        document.fail(word, fmt::format("{} is not a city number", quote(word.text)));
    }
    return static_cast<std::uint64_t>(id);
}

} // namespace

NodeList readNodes(const TsplibDocument& document, const Excerpt& section, std::size_t coordinates,
                   std::optional<std::size_t> cities) {
    NodeList nodes;
    std::vector<std::uint64_t> ids;
    std::unordered_map<std::uint64_t, std::size_t> lineOfId;
    Excerpt where = section;
    WordReader reader(section);
    for (auto words = reader.nextLine(); !words.empty(); words = reader.nextLine()) {
        const Excerpt& first = words.front();
        ids.push_back(readNodeId(document, first));
        if (words.size() != coordinates + 1) {
            document.fail(first, fmt::format("a city needs its number and {} coordinates, but this "
                                             "line has {} values",
                                             coordinates, words.size()));
        }
        if (const auto [entry, added] = lineOfId.emplace(ids.back(), first.line); !added) {
            document.fail(first,
                          fmt::format("city {} is also on line {}", ids.back(), entry->second));
        }
        if (ids.size() > maxCities) {
            document.fail(first, fmt::format("this is past the limit of {} cities", maxCities));
        }
        nodes.points.push_back({.x = document.number(words[1]),
                                .y = document.number(words[2]),
                                .z = coordinates == 3 ? document.number(words[3]) : 0});
        where = nodes.points.size() <= cities.value_or(0) + 1 ? first : where;
    }
    if (cities && ids.size() != *cities) {
        document.fail(where, fmt::format("DIMENSION declares {} cities, but {} were found", *cities,
                                         ids.size()));
    }

    if (std::ranges::all_of(ids, [&](std::uint64_t id) { return id >= 1 && id <= ids.size(); })) {
        const std::vector<Point> asListed = nodes.points;
        for (std::size_t index = 0; index < ids.size(); ++index) {
            nodes.points[ids[index] - 1] = asListed[index];
        }
    } else {
        for (const std::uint64_t id : ids) {
            nodes.foreignIds.push_back(std::to_string(id));
        }
    }
    return nodes;
}

std::vector<Cost> readRoads(const TsplibDocument& document, const Excerpt& section,
                            std::size_t cities, const std::string& missing) {
    const MatrixLayout layout = matrixLayoutOf(document, section);
    checkWeightCount(document, section, layout, cities);
    std::vector<Cost> costs(cities * cities);
    const std::string none = "none";
    WordReader words(section);
    for (std::size_t row = 0; row < cities; ++row) {
        for (std::size_t column = 0; column < cities; ++column) {
            const auto word = layout.lists(row, column) ? words.next() : std::nullopt;
            if (!word || row == column) { // the diagonal is never a cost, whatever it holds
                continue;
            }
            const Cost cost = costs[(row * cities) + column] =
                readWeight(document, *word, cities < 3 && missing.empty() ? none : missing);
            if (layout.left != layout.right) {
                costs[(column * cities) + row] = cost;
            }
        }
    }
    return costs;
}

} // namespace tourlab
