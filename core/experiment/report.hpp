#pragma once

#include "core/experiment/summary.hpp"

namespace tourlab {

/// Text, or a number with the text that shows it, or nothing.
struct ReportCell {
    std::string text{};
    std::optional<double> number{};
    std::optional<Verdict> verdict{}; ///< of a comparison, if `text` puts one into words
};

struct ReportColumn {
    std::string_view key; ///< in CSV and JSON
    std::string_view heading;
    std::string ownHeading{}; ///< in place of `heading`, where it depends on the experiment

    [[nodiscard]] std::string_view shownHeading() const {
        return ownHeading.empty() ? heading : ownHeading;
    }
};

struct ReportRow {
    std::vector<ReportCell> cells;
    std::optional<RunKey> subject{}; ///< a run that shows what the row is about
};

struct ReportTable {
    std::string_view key;
    std::string_view title;
    std::string_view note;
    std::vector<ReportColumn> columns;
    std::vector<ReportRow> rows{};

    /// Whether each cell of the column is a number or blank.
    [[nodiscard]] bool holdsNumbers(std::size_t column) const;
};

/// An experiment in words and tables, in no particular format.
struct Report {
    std::string scope;                 ///< what was run
    std::vector<std::string> verdicts; ///< in plain words, the answer first
    std::vector<std::string> warnings; ///< missing and conflicting runs
    std::vector<std::string> missing;
    std::vector<std::string> conflicts;
    std::vector<ReportTable> tables; ///< the summary first; those without rows are left out
    std::string missingRoads{};      ///< the warning that says how missing roads are counted
    std::string importance{}; ///< the verdict that says which setting matters most, if there is one
};

Report reportOn(const Summary& summary);

/// A row for each run.
ReportTable runTable(const Summary& summary);

/// The report's tables as a person reads them: the answer first, the best rows first, and each
/// narrow enough for a page. Those of `report` are for programs, and keep to the plan's order.
std::vector<ReportTable> tablesToRead(const Report& report);

// Results part of the way through the runs. A round generation has at most two significant digits.

/// A tenth, a quarter and a half of the longest run, and its end, each as a round generation.
std::vector<Generation> usualGenerations(const Summary& summary);
/// Every round generation up to the end of the longest run.
std::vector<Generation> allRoundGenerations(const Summary& summary);

/// Parses generations with commas or blanks between them. For one that is not round, it throws
/// InputError and suggests the next round one.
std::vector<Generation> parseGenerations(std::string_view text);

/// The best costs' statistics, in a row for each instance, configuration and generation. It may be
/// added to a report's tables.
ReportTable generationTable(const Summary& summary, std::span<const Generation> generations);

/// Each run's milestones and its end, as IOHanalyzer reads them. Throws InputError if the runs have
/// no milestones.
std::string runsForIohAnalyzer(const Findings& findings);

} // namespace tourlab
