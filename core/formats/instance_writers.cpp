#include "core/formats/instance_writers.hpp"

#include "core/formats/cell_values.hpp"
#include "core/formats/escape.hpp"
#include "core/formats/missing_roads.hpp"
#include "core/formats/table/headings.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <set>

namespace tourlab {
namespace {

/// In the fewest digits that read back as the same numbers.
std::string coordinatesText(const Point& point, std::size_t count, char separator) {
    return count == 3 ? fmt::format("{1}{0}{2}{0}{3}", separator, point.x, point.y, point.z)
                      : fmt::format("{1}{0}{2}", separator, point.x, point.y);
}

void appendNodes(std::string& text, std::string_view section, const std::vector<Point>& points,
                 std::size_t coordinates) {
    text.append(section) += '\n';
    for (City city = 0; city < points.size(); ++city) {
        text += fmt::format("{} {}\n", cityNumber(city),
                            coordinatesText(points[city], coordinates, ' '));
    }
}

void appendCosts(std::string& text, const Instance& instance, City from, std::size_t count,
                 char separator) {
    for (City to = 0; to < count; ++to) {
        fmt::format_to(std::back_inserter(text), "{}{}", instance.road(from, to),
                       to + 1 < count ? separator : '\n');
    }
}

std::string_view coordinateHeadings(Metric metric) {
    if (isGeographic(metric)) {
        return "latitude,longitude";
    }
    return coordinateCount(metric) == 3 ? "x,y,z" : "x,y";
}

/// Always in quotes, so that no name can pass for a comment or be split at a space.
std::string nameCell(std::string_view name) {
    const std::string cell = csvCell(name);
    return cell.starts_with('"') ? cell : '"' + cell + '"';
}

/// Whether a reader would take one of its costs for a missing road, or its missing roads for the
/// empty half of a triangle.
bool seemsToHaveSentinels(const Instance& instance, MatrixSource source) {
    if (instance.metric() != Metric::Explicit) {
        return false;
    }
    const Sentinels found = findSentinels(instance.roadMatrix(), instance.size(), "", source);
    return !found.taken.empty() || found.doubtful ||
           (source == MatrixSource::Table && instance.missingRoads() > 0 && !instance.symmetric());
}

/// A first line that names the metric. It is written if the table alone would not give the metric,
/// or if a name could be misread, since it also tells the reader that TourLab wrote the file.
std::string metricComment(const Instance& instance, std::span<const std::string> names) {
    const auto misleading = [](const std::string& name) {
        const bool hasDigits = name.find_first_of("0123456789") != std::string::npos;
        const CellKind kind = kindOf(name);
        return table::isWordForTotals(name) ||
               (kind != CellKind::Word && kind != CellKind::Blank && !parseWhole(name)) ||
               (hasDigits && (name.find_first_of(",.;|") != std::string::npos ||
                              std::ranges::count(name, ' ') > 1));
    };
    const Metric metric = instance.metric();
    const bool implied =
        (metric == Metric::Explicit || metric >= Metric::Exact2d) &&
        (!isGeographic(metric) || std::ranges::all_of(instance.points(), isOnEarth));
    return implied && !seemsToHaveSentinels(instance, MatrixSource::Table) &&
                   std::ranges::none_of(names, misleading)
               ? ""
               : fmt::format("# metric: {}\n", metricName(metric));
}

std::string matrixTable(const Instance& instance) {
    // Labels tie rows to columns, so they must all differ.
    std::vector<std::string> labels = instance.details().cityNames;
    const std::set<std::string> distinct(labels.begin(), labels.end());
    const bool named = distinct.size() == instance.size() && !distinct.contains("");
    labels.resize(instance.size());
    for (City city = 0; !named && city < instance.size(); ++city) {
        labels[city] = trimmed(fmt::format("{} {}", cityNumber(city), labels[city]));
    }
    std::string text = metricComment(instance, labels);
    for (std::string& label : labels) {
        label = nameCell(label);
        text += ',' + label;
    }
    text += '\n';
    for (City from = 0; from < instance.size(); ++from) {
        text += labels[from] + ',';
        appendCosts(text, instance, from, instance.size(), ',');
    }
    return text;
}

} // namespace

std::string writeTsplib(const Instance& instance) {
    const InstanceDetails& details = instance.details();
    std::string text = fmt::format("NAME : {}\nTYPE : {}\n", printable(details.name),
                                   instance.symmetric() ? "TSP" : "ATSP");
    if (!details.description.empty()) {
        text += fmt::format("COMMENT : {}\n", printable(details.description));
    }
    for (City city = 0; city < details.cityNames.size(); ++city) {
        if (!details.cityNames[city].empty()) {
            text += fmt::format("COMMENT : CITY {} {}\n", cityNumber(city),
                                printable(details.cityNames[city]));
        }
    }
    if (seemsToHaveSentinels(instance, MatrixSource::Tsplib)) {
        text += fmt::format("COMMENT : {}\n", everyNumberIsACost);
    }
    text += fmt::format("DIMENSION : {}\nEDGE_WEIGHT_TYPE : {}\n", instance.size(),
                        metricName(instance.metric()));
    if (!details.displayPoints.empty()) {
        text += "DISPLAY_DATA_TYPE : TWOD_DISPLAY\n";
    }
    if (instance.metric() == Metric::Explicit) {
        text += fmt::format("EDGE_WEIGHT_FORMAT : {}\nEDGE_WEIGHT_SECTION\n",
                            instance.symmetric() ? "LOWER_DIAG_ROW" : "FULL_MATRIX");
        for (City from = 0; from < instance.size(); ++from) {
            appendCosts(text, instance, from, instance.symmetric() ? from + 1 : instance.size(),
                        ' ');
        }
    } else {
        appendNodes(text, "NODE_COORD_SECTION", instance.points(),
                    coordinateCount(instance.metric()));
    }
    if (!details.displayPoints.empty()) {
        appendNodes(text, "DISPLAY_DATA_SECTION", details.displayPoints, 2);
    }
    return text + "EOF\n";
}

std::string writeTable(const Instance& instance) {
    const Metric metric = instance.metric();
    if (metric == Metric::Explicit) {
        return instance.size() > 1 ? matrixTable(instance) : "x,y\n0,0\n"; // one city has no costs
    }
    const std::vector<std::string>& names = instance.details().cityNames;
    std::string text = metricComment(instance, names);
    text += fmt::format("{}{}\n", names.empty() ? "" : "name,",
                        metric == Metric::Geo ? "latitude (DDD.MM),longitude (DDD.MM)"
                                              : coordinateHeadings(metric));
    for (City city = 0; city < instance.size(); ++city) {
        text += fmt::format("{}{}\n", names.empty() ? "" : nameCell(names[city]) + ',',
                            coordinatesText(instance.points()[city], coordinateCount(metric), ','));
    }
    return text;
}

std::string writeInstance(const Instance& instance, std::string_view fileName) {
    for (const std::string_view other :
         {".XLSX", ".XLS", ".ODS", ".GZ", ".JSON", ".TOURLAB", ".TSV", ".XML"}) {
        if (upperCase(fileName).ends_with(other)) {
            throw InputError(fileName,
                             "an instance is written as .csv, or as TSPLIB's .tsp or .atsp");
        }
    }
    return upperCase(fileName).ends_with(".CSV") ? writeTable(instance) : writeTsplib(instance);
}

std::string writeRouteCsv(const Instance& instance, TourView tour) {
    const Metric metric = instance.metric();
    const std::vector<std::string>& names = instance.details().cityNames;
    std::string text = fmt::format("stop,city,name,{}{}cost_so_far,cost_to_next\n",
                                   instance.points().empty() ? "" : coordinateHeadings(metric),
                                   instance.points().empty() ? "" : ",");
    Cost soFar = 0;
    for (std::size_t stop = 0; stop < tour.size(); ++stop) {
        const City city = tour[stop];
        text +=
            fmt::format("{},{},{},", stop + 1, cityNumber(city),
                        names.empty() ? std::to_string(cityNumber(city)) : csvCell(names[city]));
        if (!instance.points().empty()) {
            const Point& point = instance.points()[city];
            text += metric == Metric::Geo
                        ? fmt::format("{:.6f},{:.6f},", decimalDegrees(metric, point.x),
                                      decimalDegrees(metric, point.y))
                        : coordinatesText(point, coordinateCount(metric), ',') + ',';
        }
        const Cost leg = instance.road(city, tour[(stop + 1) % tour.size()]);
        text += fmt::format("{},{}\n", formatNumber(soFar), formatNumber(leg));
        soFar += leg == noRoad ? 0 : leg;
    }
    return text;
}

} // namespace tourlab
