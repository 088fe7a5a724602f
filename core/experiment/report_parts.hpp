#pragma once

#include "core/experiment/report.hpp"

// What a report is put together from.
namespace tourlab {

ReportCell fixedCell(std::optional<double> number, int decimals = 2);
/// A tour's cost, or how many missing roads it uses.
ReportCell costCell(const PlannedInstance& instance, Cost number);
/// A statistic of costs, with more decimals if `mean` shows that the costs are small.
ReportCell costLikeCell(std::optional<double> number, double mean);
ReportCell countCell(std::uint64_t count);

/// "1 run", "2 runs"
std::string counted(std::size_t count, std::string_view noun);

// A table that does not apply to the experiment has no rows.
ReportTable summaryTable(const Summary& summary);
ReportTable publishedTable(const Summary& summary);
ReportTable comparisonTable(const Summary& summary);
ReportTable rankTable(const Summary& summary);
ReportTable rankingTable(const Summary& summary);
ReportTable ablationTable(const Summary& summary);

/// Over the covered instances. Nothing if a run has no count.
std::optional<double> meanEvaluations(const Summary& summary, std::size_t configuration);

/// The answer, and then how sure it is.
std::vector<std::string> verdictsOn(const Summary& summary);

} // namespace tourlab
