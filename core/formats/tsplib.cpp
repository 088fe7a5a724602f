#include "core/formats/tsplib.hpp"

#include "core/formats/missing_roads.hpp"
#include "core/formats/tsplib_sections.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

std::string withoutExtensions(std::string_view name) {
    for (const std::string_view extension : {".GZ", ".TOURLAB", ".TXT", ".CSV", ".TSV", ".TSP",
                                             ".ATSP", ".XML", ".XLSX", ".ODS", ".JSON"}) {
        if (name.size() > extension.size() && upperCase(name).ends_with(extension)) {
            name.remove_suffix(extension.size());
        }
    }
    return printable(name);
}

/// "TSP" or "ATSP", or empty if the file does not say.
std::string problemTypeOf(const TsplibDocument& document) {
    const auto type = document.keyword("TYPE");
    if (!type) {
        return {};
    }
    std::string_view words = type->text;
    std::string name = upperCase(takeWord(words));
    if (name == "TOUR") {
        document.fail(*type, "this is a tour, not an instance");
    }
    if (name != "TSP" && name != "ATSP") {
        document.fail(*type,
                      fmt::format("TYPE {} is not supported, only TSP and ATSP", quote(name)));
    }
    return name;
}

void refuseOtherConstraints(const TsplibDocument& document) {
    for (const std::string_view name :
         {"FIXED_EDGES_SECTION", "EDGE_DATA_SECTION", "DEPOT_SECTION", "DEMAND_SECTION"}) {
        if (const auto section = document.section(name)) {
            document.fail(*section, fmt::format("{} is not supported, and without it this would be "
                                                "a different problem{}",
                                                name,
                                                name.starts_with("FIXED")
                                                    ? ": tours would not keep the fixed edges"
                                                    : ""));
        }
    }
}

Metric metricOf(const TsplibDocument& document) {
    const auto type = document.keyword("EDGE_WEIGHT_TYPE");
    if (!type) {
        if (document.section("EDGE_WEIGHT_SECTION")) {
            return Metric::Explicit;
        }
        throw InputError(document.file(), document.section("TOUR_SECTION")
                                              ? "this is a tour, not an instance"
                                              : "EDGE_WEIGHT_TYPE is missing; for points in the "
                                                "plane add \"EDGE_WEIGHT_TYPE : EUC_2D\"");
    }
    const auto metric = metricNamed(upperCase(type->text));
    if (!metric) {
        document.fail(*type,
                      fmt::format("EDGE_WEIGHT_TYPE {} is not supported", quote(type->text)));
    }
    return *metric;
}

std::optional<std::size_t> dimensionOf(const TsplibDocument& document, Metric metric) {
    const auto dimension = document.keyword("DIMENSION");
    if (!dimension) {
        return std::nullopt;
    }
    const auto cities = parseWhole(dimension->text);
    if (!cities) {
        document.fail(*dimension, fmt::format("DIMENSION {} is not a number of cities",
                                              quote(dimension->text)));
    }
    try {
        checkCityCount(*cities, metric);
    } catch (const InputError& error) {
        document.fail(*dimension, error.what());
    }
    return cities;
}

Excerpt requiredSection(const TsplibDocument& document, std::string_view name) {
    const auto section = document.section(name);
    if (!section) {
        throw InputError(document.file(), fmt::format("{} is missing", name));
    }
    return *section;
}

InstanceDetails detailsOf(const TsplibDocument& document, std::size_t cities) {
    InstanceDetails details;
    const auto name = document.keyword("NAME");
    details.name = name && !name->text.empty() ? withoutExtensions(name->text)
                                               : instanceNameOf(document.file());
    for (const Excerpt& comment : document.comments()) {
        std::string_view rest = comment.text;
        const auto city = takeWord(rest) == "CITY" ? parseWhole(takeWord(rest)) : std::nullopt;
        if (city && *city >= 1 && *city <= cities) {
            details.cityNames.resize(cities);
            details.cityNames[*city - 1] = printable(trimmed(rest));
        } else if (!comment.text.empty() && comment.text != everyNumberIsACost) {
            details.description +=
                (details.description.empty() ? "" : " ") + printable(comment.text);
        }
    }
    if (const auto display = document.section("DISPLAY_DATA_SECTION")) {
        details.displayPoints = readNodes(document, *display, 2, cities).points;
    }
    return details;
}

/// Calls `make`, and adds the file's name and the section's line to any InputError that it throws.
Instance withPlaceInErrors(const TsplibDocument& document, const Excerpt& section,
                           const auto& make) {
    try {
        return make();
    } catch (const InputError& error) {
        document.fail(section, error.what());
    }
}

Instance readMatrixInstance(const TsplibDocument& document, std::optional<std::size_t> cities,
                            std::string missing, std::vector<Diagnostic>& warnings) {
    if (!cities) {
        throw InputError(document.file(), "DIMENSION is missing");
    }
    const Excerpt section = requiredSection(document, "EDGE_WEIGHT_SECTION");
    if (missing.empty() &&
        std::ranges::count(document.comments(), everyNumberIsACost, &Excerpt::text) > 0) {
        missing = "none";
    }
    std::vector<Cost> costs = readRoads(document, section, *cities, missing);
    applySentinels(findSentinels(costs, *cities, missing, MatrixSource::Tsplib), costs,
                   document.file(), missing.empty(), warnings);
    InstanceDetails details = detailsOf(document, *cities);
    if (const auto nodes = document.section("NODE_COORD_SECTION");
        nodes && details.displayPoints.empty()) {
        const bool threeD = WordReader(*nodes).nextLine().size() == 4;
        details.displayPoints = readNodes(document, *nodes, threeD ? 3 : 2, cities).points;
    }
    return withPlaceInErrors(document, section, [&] {
        return Instance::fromRoads(*cities, std::move(costs), std::move(details));
    });
}

Instance readPointInstance(const TsplibDocument& document, Metric metric,
                           std::optional<std::size_t> cities, std::vector<Diagnostic>& warnings) {
    if (const auto weights = document.section("EDGE_WEIGHT_SECTION")) {
        document.fail(*weights, "an EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE : EXPLICIT");
    }
    const Excerpt section = requiredSection(document, "NODE_COORD_SECTION");
    NodeList nodes = readNodes(document, section, coordinateCount(metric), cities);
    InstanceDetails details = detailsOf(document, nodes.points.size());
    if (!nodes.foreignIds.empty()) {
        warnings.push_back(
            {.place = {.file = document.file()},
             .arguments = {"the cities are not numbered 1 to n: they are renumbered in the file's "
                           "order, and keep their own numbers as names"}});
        details.cityNames = std::move(nodes.foreignIds);
    }
    return withPlaceInErrors(document, section, [&] {
        return Instance::fromPoints(metric, std::move(nodes.points), std::move(details));
    });
}

Diagnostic roundingWarning(Metric metric, const std::string& file) {
    const std::string name(metricName(metric));
    if (exactMetricFor(metric)) {
        return {.place = {.file = file},
                .kind = Diagnostic::Kind::CostsRoundedAway,
                .arguments = {name}};
    }
    return {.place = {.file = file},
            .arguments = {name +
                          " rounds each cost to a whole number, and these points are so close "
                          "that little is left of the costs; multiply the coordinates by 1000"}};
}

/// GEO reads the digits after the point as minutes, so they should never be past .60. In decimal
/// degrees, two in five are.
bool lookLikeDecimalDegrees(std::span<const Point> points) {
    std::size_t past = 0;
    for (const Point& point : points) {
        for (const double coordinate : {point.x, point.y}) {
            past += std::fmod(std::abs(coordinate), 1) > 0.605 ? 1U : 0U;
        }
    }
    return past > 1 && 4 * past >= points.size();
}

} // namespace

std::string instanceNameOf(std::string_view file) {
    return withoutExtensions(file.substr(file.find_last_of("/\\") + 1));
}

Instance readTsplib(std::string_view text, const std::string& file,
                    std::vector<Diagnostic>& warnings) {
    return readTsplib(text, file, "", warnings);
}

Instance readTsplib(std::string_view text, const std::string& file, const std::string& missing,
                    std::vector<Diagnostic>& warnings) {
    const TsplibDocument document(text, file);
    const std::string type = problemTypeOf(document);
    refuseOtherConstraints(document);
    const Metric metric = metricOf(document);
    const std::optional<std::size_t> cities = dimensionOf(document, metric);

    if (metric == Metric::Explicit) {
        Instance instance = readMatrixInstance(document, cities, missing, warnings);
        if (type == "TSP" && !instance.symmetric()) {
            warnings.push_back({.place = {.file = file},
                                .arguments = {"TYPE is TSP, but the matrix is not symmetric: it is "
                                              "read as it stands, as an ATSP"}});
        }
        return instance;
    }
    Instance instance = readPointInstance(document, metric, cities, warnings);
    if (roundingSwampsCosts(instance)) {
        warnings.push_back(roundingWarning(metric, file));
    }
    if (metric == Metric::Geo && lookLikeDecimalDegrees(instance.points())) {
        warnings.push_back(
            {.place = {.file = file},
             .arguments = {
                 "GEO takes the digits after the point for minutes, and many of these are past 60; "
                 "if they are decimal degrees, make the EDGE_WEIGHT_TYPE GREAT_CIRCLE"}});
    }
    return instance;
}

bool roundingSwampsCosts(const Instance& instance) {
    if (instance.points().empty() || instance.metric() >= Metric::Geo) {
        return false;
    }
    const auto extent = [&instance](double Point::* axis) {
        const auto [low, high] = std::ranges::minmax(instance.points(), {}, axis);
        return high.*axis - low.*axis;
    };
    const double widest = std::max({extent(&Point::x), extent(&Point::y), extent(&Point::z)});
    return widest > 0 && widest < 3;
}

} // namespace tourlab
