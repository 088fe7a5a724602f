#include "core/formats/xml.hpp"

#include "core/formats/cell_values.hpp"
#include "core/formats/missing_roads.hpp"
#include "core/formats/tsplib.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace tourlab {
namespace {

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.rfind(':') + 1);
}

std::size_t lineAt(std::string_view text, std::ptrdiff_t offset) {
    return 1 + static_cast<std::size_t>(std::ranges::count(
                   text.substr(0, static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0))),
                   '\n'));
}

/// The name of the first element, from as much of the text as is well formed.
std::string rootName(std::string_view text) {
    pugi::xml_document start;
    start.load_buffer(std::to_address(text.begin()), std::min<std::size_t>(text.size(), 1U << 16U),
                      pugi::parse_minimal, pugi::encoding_utf8);
    return std::string(localName(start.document_element()));
}

} // namespace

void checkXmlSize(std::uintmax_t bytes, const std::string& file) {
    if (bytes > maxXmlBytes) {
        throw InputError(file,
                         fmt::format("the XML is past the limit of {} MB", maxXmlBytes >> 20U));
    }
}

pugi::xml_document parseXml(std::string_view text, const std::string& file) {
    checkXmlSize(text.size(), file);
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer(
        std::to_address(text.begin()), text.size(),
        pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (!result) {
        throw InputError(file, lineAt(text, result.offset), "the XML is damaged or cut short");
    }
    return document;
}

std::string_view localName(const pugi::xml_node& node) {
    return withoutPrefix(node.name());
}

pugi::xml_node childNamed(const pugi::xml_node& node, std::string_view name) {
    return node.find_child(
        [name](const pugi::xml_node& child) { return localName(child) == name; });
}

std::string_view attributeNamed(const pugi::xml_node& node, std::string_view name) {
    return node
        .find_attribute(
            [name](const pugi::xml_attribute& one) { return withoutPrefix(one.name()) == name; })
        .value();
}

bool startsAsXml(std::string_view text) {
    text = trimmed(text.substr(0, 1U << 12U));
    return text.starts_with("<?xml") || text.starts_with("<!") ||
           (text.starts_with('<') && text.find("</") != std::string_view::npos) ||
           text.starts_with("<gpx") || text.starts_with("<kml") || text.starts_with("<travelling");
}

void refuseOtherXml(std::string_view text, const std::string& file) {
    const std::string root = rootName(text);
    if (root == "travellingSalesmanProblemInstance") {
        return;
    }
    if (const std::string kind = upperCase(root); kind == "GPX" || kind == "KML") {
        throw InputError(file, fmt::format("this is a {} file, which is not read; export its "
                                           "places as CSV, with latitude and longitude",
                                           kind));
    }
    throw InputError(
        file,
        fmt::format("this is {}, and the only XML that is read is TSPLIB's; save the table as CSV",
                    root.empty() ? "XML" : "XML that starts with " + quote('<' + root + '>')));
}

Reading readTsplibXml(std::string_view text, const std::string& file, const ReadOptions& options) {
    refuseOtherXml(text, file);
    const pugi::xml_document document = parseXml(text, file);
    const pugi::xml_node root = document.document_element();
    const auto vertices = root.child("graph").children("vertex");
    const auto cities = static_cast<std::size_t>(std::distance(vertices.begin(), vertices.end()));
    const auto fail = [&](const pugi::xml_node& node, const std::string& cause) {
        throw InputError(file, lineAt(text, node.offset_debug()), cause);
    };
    if (cities == 0 || cities > maxMatrixCities) {
        fail(root, fmt::format("the graph has {} vertices, and must have from 1 to {}", cities,
                               maxMatrixCities));
    }
    std::vector<Cost> costs(cities * cities, noRoad);
    for (std::size_t from = 0; const pugi::xml_node& vertex : vertices) {
        for (const pugi::xml_node& edge : vertex.children("edge")) {
            const std::string_view written = trimmed(edge.attribute("cost").value());
            const std::size_t to = parseWhole(trimmed(edge.text().get())).value_or(cities);
            const Cost cost =
                isMissingValueWord(written) ? noRoad : parseReal(written).value_or(-1);
            if (to >= cities) {
                fail(edge, fmt::format("{} is not a vertex: they are 0 to {}",
                                       quote(edge.text().get()), cities - 1));
            }
            if (cost < 0 || costs[(from * cities) + to] != noRoad) {
                fail(edge, cost < 0 ? quote(written) + " is not a cost"
                                    : fmt::format("the edge to {} is listed twice", to));
            }
            costs[(from * cities) + to] = cost;
        }
        costs[(from * cities) + from] = 0;
        ++from;
    }
    std::vector<Diagnostic> warnings;
    applySentinels(findSentinels(costs, cities, options.missing, MatrixSource::Tsplib), costs, file,
                   options.missing.empty(), warnings);
    const std::string name = printable(trimmed(root.child_value("name")));
    try {
        return {.instance = Instance::fromRoads(
                    cities, std::move(costs),
                    {.name = name.empty() ? instanceNameOf(file) : name,
                     .description = printable(trimmed(root.child_value("description")))}),
                .account = "TSPLIB's XML",
                .warnings = warnings};
    } catch (const InputError& error) {
        throw InputError(error.diagnostic().within(file));
    }
}

} // namespace tourlab
