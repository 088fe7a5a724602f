#include "core/experiment/report_formats.hpp"
#include "core/formats/escape.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

namespace tourlab {
namespace {

// Widths are estimated in ems of Computer Modern at \footnotesize.
constexpr double emsBetweenColumns = 0.71;
constexpr double emsAcrossPage = 40.5; ///< of the article class, the narrowest in common use

struct LatexColumn {
    bool numbers = false;
    double least = 0;  ///< the width of its longest word or number
    double wanted = 0; ///< the width of its longest cell
};

double emsOf(std::string_view text) {
    double ems = 0;
    for (const char letter : text) {
        if (std::string_view(" ,.-()fijlrst").find(letter) != std::string_view::npos) {
            ems += 0.35;
        } else {
            ems += (letter >= 'A' && letter <= 'Z') || letter == 'm' || letter == 'w' ? 0.78 : 0.52;
        }
    }
    return ems + 0.35;
}

double longestWord(std::string_view text) {
    double longest = 0;
    for (const std::string_view word : splitWords(text)) {
        longest = std::max(longest, emsOf(word));
    }
    return longest;
}

std::vector<LatexColumn> measureColumns(const ReportTable& table) {
    std::vector<LatexColumn> columns;
    for (std::size_t index = 0; const ReportColumn& heading : table.columns) {
        LatexColumn column{.numbers = table.holdsNumbers(index),
                           .least = longestWord(heading.shownHeading())};
        for (const ReportRow& row : table.rows) {
            column.least = std::max(column.least, longestWord(row.cells[index].text));
            column.wanted = std::max(column.wanted, emsOf(row.cells[index].text));
        }
        column.wanted = std::max(column.wanted, column.least);
        columns.push_back(column);
        ++index;
    }
    return columns;
}

/// Every column is a paragraph with a share of the line, so the table cannot overrun the page.
/// To make it fit, text wraps first, then numbers with a deviation, and last the font shrinks.
struct LatexLayout {
    std::string_view size = "footnotesize";
    std::string columns{};
};

LatexLayout layOut(std::span<const LatexColumn> columns) {
    const auto total = [columns](const auto& widthOf) {
        return std::transform_reduce(columns.begin(), columns.end(), 0.0, std::plus(), widthOf);
    };
    const auto unbroken = [](const LatexColumn& one) {
        return one.numbers ? one.wanted : one.least;
    };
    const double room = emsAcrossPage - (emsBetweenColumns * static_cast<double>(columns.size()));
    const double wanted = total([](const LatexColumn& one) { return one.wanted; });
    const bool cramped = total(unbroken) + std::min(wanted - total(unbroken), 3.0) > room;
    const auto leastOf = [&](const LatexColumn& one) {
        return cramped ? one.least : unbroken(one);
    };
    const double least = total(leastOf);
    // From 0, where every column has its least width, to 1, where no cell wraps.
    const double stretch =
        wanted > least ? std::clamp((room - least) / (wanted - least), 0.0, 1.0) : 0;
    const double tableWidth = least + (stretch * (wanted - least));
    LatexLayout layout;
    if (least > room) {
        layout.size = least > 1.12 * room ? "tiny" : "scriptsize";
    }
    for (const LatexColumn& one : columns) {
        const double width = leastOf(one) + (stretch * (one.wanted - leastOf(one)));
        layout.columns += fmt::format(R"(p{{{:.3f}\dimexpr\linewidth-{}\tabcolsep\relax}})",
                                      (width / tableWidth) - 0.0005, 2 * columns.size());
    }
    return layout;
}

std::string latexRow(std::span<const LatexColumn> columns, const auto& textOf) {
    std::vector<std::string> cells;
    cells.reserve(columns.size());
    for (const LatexColumn& column : columns) {
        cells.push_back(fmt::format("\\ragged{} {}", column.numbers ? "left" : "right",
                                    latexText(textOf(cells.size()))));
    }
    return fmt::format("{} \\tabularnewline\n", fmt::join(cells, " & "));
}

/// Removes the leading columns whose values repeat over many rows, and returns their text as a
/// subheading for each row.
std::vector<std::string> takeGroupHeadings(ReportTable& table) {
    std::vector<std::string> headings(table.rows.size());
    for (const std::string_view key : {"instance", "first"}) {
        if (table.columns.size() < 2 || table.columns.front().key != key) {
            break;
        }
        table.columns.erase(table.columns.begin());
        for (std::size_t index = 0; ReportRow & row : table.rows) {
            headings[index++] += (key == "first" ? "; first: " : "") + row.cells.front().text;
            row.cells.erase(row.cells.begin());
        }
    }
    return headings;
}

std::string tableAsLatex(ReportTable table) {
    const std::vector<std::string> groups = takeGroupHeadings(table);
    const std::vector<LatexColumn> columns = measureColumns(table);
    const LatexLayout layout = layOut(columns);
    const std::string headings =
        fmt::format("\\toprule\n{}\\midrule\n", latexRow(columns, [&](std::size_t column) {
                        return table.columns[column].shownHeading();
                    }));
    std::string text = fmt::format(
        "{{\\{0}\\setlength{{\\tabcolsep}}{{3pt}}\\setlength{{\\LTcapwidth}}{{\\linewidth}}\n"
        "\\begin{{longtable}}{{{1}}}\n\\caption{{{2}. {3}}} \\\\\n{4}\\endfirsthead\n"
        "\\caption[]{{{2}, continued.}} \\\\\n{4}\\endhead\n\\bottomrule\n\\endfoot\n",
        layout.size, layout.columns, latexText(table.title), latexText(table.note), headings);
    for (std::size_t index = 0; const ReportRow& row : table.rows) {
        if (!groups[index].empty() && (index == 0 || groups[index] != groups[index - 1])) {
            text += fmt::format(
                "{}\\multicolumn{{{}}}{{p{{0.95\\linewidth}}}}{{\\itshape {}}} \\\\*\n",
                index == 0 ? "" : "\\addlinespace\n", columns.size(), latexText(groups[index]));
        }
        ++index;
        text += latexRow(columns, [&](std::size_t column) { return row.cells[column].text; });
    }
    return text + "\\end{longtable}}\n\n";
}

} // namespace

std::string reportAsLatex(const Report& report) {
    std::string text =
        fmt::format("% Needs \\usepackage{{booktabs,longtable}}\n{{\\sloppy\n{}\n\n",
                    latexText(fmt::format("{} {}", report.scope, fmt::join(report.verdicts, " "))));
    for (const std::string& warning : report.warnings) {
        text += latexText(warning) + "\n\n";
    }
    text += "}\n\n";
    for (const ReportTable& table : tablesToRead(report)) {
        text += tableAsLatex(table);
    }
    return text;
}

} // namespace tourlab
