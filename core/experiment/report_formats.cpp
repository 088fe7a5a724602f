#include "core/experiment/report_formats.hpp"

#include "core/formats/escape.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

using Escape = std::string (*)(std::string_view);

/// The headings, and then each row.
std::vector<std::vector<std::string>> escapedLines(const ReportTable& table, Escape escape) {
    std::vector<std::vector<std::string>> lines(1);
    for (const ReportColumn& column : table.columns) {
        lines[0].push_back(escape(column.shownHeading()));
    }
    for (const ReportRow& row : table.rows) {
        std::vector<std::string>& line = lines.emplace_back();
        for (const ReportCell& cell : row.cells) {
            line.push_back(escape(cell.text));
        }
    }
    return lines;
}

std::string alignments(const ReportTable& table, std::string_view left, std::string_view right) {
    std::string marks;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        marks += table.holdsNumbers(column) ? right : left;
    }
    return marks;
}

/// The scope and the verdicts as one paragraph, and then each warning.
std::string openingOf(const Report& report, Escape escape, std::string_view before,
                      std::string_view after) {
    std::string text = fmt::format(
        "{}{}{}", before,
        escape(fmt::format("{} {}", report.scope, fmt::join(report.verdicts, " "))), after);
    for (const std::string& warning : report.warnings) {
        text += fmt::format("{}{}{}", before, escape(warning), after);
    }
    return text;
}

std::string wrapped(std::string_view text) {
    std::string lines;
    for (std::size_t column = 0; const std::string_view word : splitWords(text)) {
        const bool fits = column + word.size() < 100;
        lines += column == 0 ? "" : std::string(1, fits ? ' ' : '\n');
        lines += printable(word);
        column = (fits ? column : 0) + word.size() + 1;
    }
    return lines;
}

std::size_t characterCount(std::string_view utf8) {
    return static_cast<std::size_t>(std::ranges::count_if(
        utf8, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
}

std::string tableAsText(const ReportTable& table) {
    const auto lines = escapedLines(table, printable);
    const std::string sides = alignments(table, "l", "r");
    std::vector<std::size_t> widths(table.columns.size());
    for (const auto& line : lines) {
        std::ranges::transform(line, widths, widths.begin(),
                               [](const std::string& cell, std::size_t width) {
                                   return std::max(characterCount(cell), width);
                               });
    }
    std::string text;
    for (const auto& line : lines) {
        for (std::size_t column = 0; column < line.size(); ++column) {
            text += fmt::format(fmt::runtime(sides[column] == 'r' ? "{:>{}}  " : "{:<{}}  "),
                                line[column], widths[column]);
        }
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

nlohmann::ordered_json cellAsJson(const ReportCell& cell) {
    if (!cell.number) {
        return cell.text.empty() ? nlohmann::ordered_json() : nlohmann::ordered_json(cell.text);
    }
    const auto whole = parseWhole(cell.text);
    return whole && static_cast<double>(*whole) == cell.number
               ? nlohmann::ordered_json(*whole)
               : nlohmann::ordered_json(*cell.number);
}

/// Rounds the number to six significant digits or four decimals, whichever keeps more. If the
/// cell's text has more digits than that, they are kept.
ReportCell roundedForCsv(ReportCell cell) {
    const double exact = cell.number.value_or(0);
    const double rounded = parseReal(std::abs(exact) < 100 ? fmt::format("{:.6g}", exact)
                                                           : fmt::format("{:.4f}", exact))
                               .value_or(exact);
    const double shown = parseReal(cell.text).value_or(rounded);
    cell.number = std::abs(shown - exact) < std::abs(rounded - exact) ? shown : rounded;
    return cell;
}

/// A data URL, which makes the SVG a separate image: no script in it can run, and no id can clash
/// with another figure's.
std::string svgAsDataUrl(std::string_view svg) {
    std::string url = "data:image/svg+xml;charset=utf-8,";
    for (const char letter : svg) {
        const bool special = std::string_view("\"#%&<>").find(letter) != std::string_view::npos ||
                             static_cast<unsigned char>(letter) < ' ';
        url += special ? fmt::format("%{:02X}", static_cast<unsigned char>(letter))
                       : std::string(1, letter);
    }
    return url;
}

} // namespace

std::string reportAsText(const Report& report) {
    std::string text = openingOf(report, wrapped, "", "\n");
    for (const ReportTable& table : tablesToRead(report)) {
        text += fmt::format("\n{}\n{}\n\n{}", upperCase(table.title), wrapped(table.note),
                            tableAsText(table));
    }
    return text;
}

std::string tableAsCsv(const ReportTable& table) {
    std::string csv;
    for (const ReportColumn& column : table.columns) {
        csv += fmt::format("{},", column.key);
    }
    csv.back() = '\n';
    for (const ReportRow& row : table.rows) {
        for (const ReportCell& cell : row.cells) {
            csv +=
                (cell.number ? cellAsJson(roundedForCsv(cell)).dump() : csvCell(cell.text)) + ',';
        }
        csv.back() = '\n';
    }
    return csv;
}

std::string reportAsJson(const Report& report) {
    nlohmann::ordered_json json{{"scope", report.scope},
                                {"verdicts", report.verdicts},
                                {"missing", report.missing},
                                {"conflicts", report.conflicts}};
    for (const ReportTable& table : report.tables) {
        auto& rows = json[std::string(table.key)] = nlohmann::ordered_json::array();
        for (const ReportRow& row : table.rows) {
            auto& object = rows.emplace_back();
            for (std::size_t column = 0; column < table.columns.size(); ++column) {
                object[std::string(table.columns[column].key)] = cellAsJson(row.cells[column]);
            }
        }
    }
    return json.dump(1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + '\n';
}

std::string reportAsMarkdown(const Report& report) {
    std::string text = "# TourLab experiment\n" + openingOf(report, markdownText, "\n", "\n");
    for (const ReportTable& table : tablesToRead(report)) {
        text += fmt::format("\n## {}\n\n{}\n\n", table.title, table.note);
        for (bool heading = true; const auto& line : escapedLines(table, markdownText)) {
            text += fmt::format("| {} |\n", fmt::join(line, " | "));
            text +=
                std::exchange(heading, false) ? '|' + alignments(table, "---|", "--:|") + '\n' : "";
        }
    }
    return text;
}

std::string reportAsHtml(const Report& report, std::span<const ReportFigure> figures) {
    std::string page = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>TourLab experiment</title>
<style>
body { font: 15px/1.5 Inter, system-ui, sans-serif; color: #1b2230; background: #fff; max-width: 64em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2em .7em; border-bottom: 1px solid #e0e4ea; text-align: left }
.r { text-align: right } .note { color: #5b6576 } img { max-width: 100% }
</style>
</head>
<body>
<h1>TourLab experiment</h1>
)" + openingOf(report, htmlText, "<p>", "</p>\n");
    for (const ReportTable& table : tablesToRead(report)) {
        const std::string sides = alignments(table, "l", "r");
        page += fmt::format("<h2>{}</h2>\n<p class=\"note\">{}</p>\n<table>\n", table.title,
                            htmlText(table.note));
        for (std::string_view tag = "th"; const auto& line : escapedLines(table, htmlText)) {
            page += "<tr>";
            for (std::size_t column = 0; column < line.size(); ++column) {
                page +=
                    fmt::format("<{0} class=\"{1}\">{2}</{0}>", tag, sides[column], line[column]);
            }
            page += "</tr>\n";
            tag = "td";
        }
        page += "</table>\n";
    }
    page += figures.empty() ? "" : "<h2>Figures</h2>\n";
    for (const ReportFigure& figure : figures) {
        page += fmt::format("<p><img alt=\"{}\" src=\"{}\"></p>\n", htmlText(figure.title),
                            svgAsDataUrl(figure.svg));
    }
    return page + "</body>\n</html>\n";
}

} // namespace tourlab
