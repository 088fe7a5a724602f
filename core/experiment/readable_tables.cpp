#include "core/experiment/report.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <map>

namespace tourlab {
namespace {

std::size_t columnOf(const ReportTable& table, std::string_view key) {
    return static_cast<std::size_t>(std::ranges::find(table.columns, key, &ReportColumn::key) -
                                    table.columns.begin());
}

/// Adds to the empty `table` the columns of `source` that `keys` names, except all-blank ones.
ReportTable someColumnsOf(const ReportTable& source, ReportTable table,
                          std::initializer_list<std::string_view> keys) {
    for (const ReportRow& row : source.rows) {
        table.rows.push_back({.cells = {}, .subject = row.subject});
    }
    for (const std::string_view key : keys) {
        const std::size_t column = columnOf(source, key);
        if (std::ranges::all_of(source.rows, [column](const ReportRow& row) {
                return row.cells.at(column).text.empty();
            })) {
            continue;
        }
        table.columns.push_back(source.columns[column]);
        for (std::size_t row = 0; row < source.rows.size(); ++row) {
            table.rows[row].cells.push_back(source.rows[row].cells[column]);
        }
    }
    return table;
}

ReportTable emptyTableLike(const ReportTable& table) {
    return {.key = table.key, .title = table.title, .note = table.note, .columns = {}};
}

/// Sorts each instance's rows by their mean costs in `summary`.
ReportTable bestRowsFirst(ReportTable table, const ReportTable& summary) {
    using CellKey = std::pair<std::size_t, std::size_t>;
    const auto keyOf = [](const ReportRow& row) {
        const RunKey key = row.subject.value_or(RunKey{});
        return CellKey(key.instance, key.configuration);
    };
    std::map<CellKey, double> means;
    for (const ReportRow& row : summary.rows) {
        means[keyOf(row)] = row.cells[columnOf(summary, "mean_cost")].number.value_or(
            std::numeric_limits<double>::infinity());
    }
    std::ranges::stable_sort(table.rows, {}, [&](const ReportRow& row) {
        return std::pair(keyOf(row).first, means[keyOf(row)]);
    });
    return table;
}

/// Narrows the table: it has fewer columns, and a verdict does not repeat the winner's label.
ReportTable briefComparisons(ReportTable table) {
    for (ReportRow& row : table.rows) {
        ReportCell& cell = row.cells[columnOf(table, "verdict")];
        if (cell.verdict == Verdict::FirstIsBetter) {
            cell.text = "first is better";
        } else if (cell.verdict == Verdict::SecondIsBetter) {
            cell.text = "second is better";
        }
    }
    return someColumnsOf(table, emptyTableLike(table),
                         {"instance", "first", "second", "gap", "effect", "family_p", "verdict"});
}

/// Turns the table's row for each generation into a column for each generation.
ReportTable generationsAcross(const ReportTable& table) {
    ReportTable wide = emptyTableLike(table);
    wide.columns = {table.columns[0], table.columns[1]};
    const std::size_t generation = columnOf(table, "generation");
    for (const ReportRow& row : table.rows) {
        if (row.cells[generation].number == table.rows[0].cells[generation].number) {
            wide.rows.push_back({.cells = {row.cells[0], row.cells[1]}, .subject = row.subject});
        }
        if (wide.rows.size() == 1) {
            wide.columns.push_back({.key = "mean_cost",
                                    .heading = {},
                                    .ownHeading = "Generation " + row.cells[generation].text});
        }
        ReportCell& cell =
            wide.rows.back().cells.emplace_back(row.cells[columnOf(table, "mean_cost")]);
        if (const std::string& deviation = row.cells[columnOf(table, "sd_cost")].text;
            !deviation.empty()) {
            cell.text += " ± " + deviation;
        }
    }
    return wide;
}

} // namespace

std::vector<ReportTable> tablesToRead(const Report& report) {
    const auto named = [&report](std::string_view key) -> const ReportTable* {
        const auto found = std::ranges::find(report.tables, key, &ReportTable::key);
        return found == report.tables.end() ? nullptr : &*found;
    };
    const ReportTable* summary = named("summary");
    if (summary == nullptr || summary->rows.empty() ||
        columnOf(*summary, "worst_cost") == summary->columns.size()) {
        return report.tables;
    }
    std::vector<ReportTable> tables;
    if (const ReportTable* ablation = named("ablation")) {
        tables.push_back(*ablation);
    }
    if (const ReportTable* ranking = named("ranking");
        ranking != nullptr && ranking->rows.size() > 1) {
        tables.push_back(someColumnsOf(*ranking, emptyTableLike(*ranking),
                                       {"place", "configuration", "mean_excess", "excess_margin",
                                        "mean_rank", "mean_evaluations", "family_p", "verdict"}));
    }
    const ReportTable sorted = bestRowsFirst(*summary, *summary);
    tables.push_back(
        someColumnsOf(sorted,
                      {"summary",
                       "Costs",
                       "Of each run's best tour. Deviation is the sample standard deviation.",
                       {}},
                      {"instance", "configuration", "runs", "best_cost", "mean_cost", "sd_cost",
                       "median_cost", "worst_cost"}));
    tables.push_back(someColumnsOf(sorted, {"summary", "Excess and effort", summary->note, {}},
                                   {"instance", "configuration", "best_excess", "mean_excess",
                                    "excess_margin", "mean_excess_at_most", "optimal_runs",
                                    "mean_evaluations", "convergence_seconds"}));
    const auto shownAbove =
        std::to_array<std::string_view>({"summary", "ablation", "ranking", "ranks"});
    for (const ReportTable& table : report.tables) {
        if (table.key == "comparisons") {
            tables.push_back(briefComparisons(table));
        } else if (table.key == "generations") {
            tables.push_back(bestRowsFirst(generationsAcross(table), *summary));
        } else if (std::ranges::count(shownAbove, table.key) == 0) {
            tables.push_back(table);
        }
    }
    return tables;
}

} // namespace tourlab
