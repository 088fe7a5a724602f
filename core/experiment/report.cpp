#include "core/experiment/importance.hpp"
#include "core/experiment/report_parts.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace tourlab {
namespace {

std::vector<std::string> describeRuns(const Plan& plan, const std::vector<std::size_t>& runs) {
    std::vector<std::string> names(runs.size());
    std::ranges::transform(runs, names.begin(),
                           [&plan](std::size_t run) { return plan.describe(run); });
    return names;
}

std::string warningAbout(const std::vector<std::string>& runs, std::string_view what) {
    constexpr std::size_t mostNamed = 10;
    std::string warning = fmt::format("{} {}:", counted(runs.size(), "run"), what);
    for (const std::string& run : std::span(runs).first(std::min(runs.size(), mostNamed))) {
        warning += ' ' + run + ';';
    }
    warning.back() = runs.size() > mostNamed ? ';' : '.';
    return runs.size() > mostNamed
               ? fmt::format("{} and {} more.", warning, runs.size() - mostNamed)
               : warning;
}

std::string limitInWords(const Plan& plan) {
    if (plan.evaluations) {
        return fmt::format(", up to {} evaluations a run", *plan.evaluations);
    }
    const bool varies =
        std::ranges::count(plan.varyingSettings(), "generations", &Setting::key) > 0;
    return varies ? ""
                  : fmt::format(
                        ", up to {} a run",
                        counted(plan.configurations.front().settings.generations, "generation"));
}

std::string missingRoadsNote(const Findings& findings) {
    const Plan& plan = findings.plan;
    std::set<std::size_t> withMissingRoads;
    for (const auto& [run, result] : findings.results) {
        if (const std::size_t instance = plan.keyOf(run).instance;
            plan.instances[instance].penalty.missingIn(result.best().cost) > 0) {
            withMissingRoads.insert(instance);
        }
    }
    std::string note;
    for (const std::size_t instance : withMissingRoads) {
        note += fmt::format(
            "{}Some tours of {} use missing roads, and so have no excess of their own. In ranks, "
            "mean excesses, figures and runs.csv, each such road counts as a cost of {}.",
            note.empty() ? "" : " ", plan.instances[instance].name,
            formatNumber(plan.instances[instance].penalty.each));
    }
    return note;
}

} // namespace

bool ReportTable::holdsNumbers(std::size_t column) const {
    return std::ranges::all_of(rows, [column](const ReportRow& row) {
        return row.cells[column].number || row.cells[column].text.empty();
    });
}

Report reportOn(const Summary& summary) {
    const Findings& findings = summary.findings();
    const Plan& plan = findings.plan;
    Report report{.scope = fmt::format(
                      "{} of {}: {}, {}, {} from {}{}.", findings.results.size(),
                      counted(plan.size(), "run"), counted(plan.instances.size(), "instance"),
                      counted(plan.configurations.size(), "configuration"),
                      counted(plan.runs, "seed"), plan.firstSeed, limitInWords(plan)),
                  .verdicts = verdictsOn(summary),
                  .warnings = {},
                  .missing = describeRuns(plan, findings.missing()),
                  .conflicts = describeRuns(plan, findings.conflicts),
                  .tables = {publishedTable(summary), comparisonTable(summary), rankTable(summary),
                             rankingTable(summary), ablationTable(summary)}};
    std::erase_if(report.tables, [](const ReportTable& table) { return table.rows.empty(); });
    report.tables.insert(report.tables.begin(), summaryTable(summary));
    if (const auto importance = importanceOf(summary)) {
        report.importance = report.verdicts.emplace_back(importance->verdict());
    }
    if (!report.missing.empty()) {
        report.warnings.push_back(warningAbout(report.missing, "missing"));
    }
    report.missingRoads = missingRoadsNote(findings);
    if (!report.missingRoads.empty()) {
        report.warnings.push_back(report.missingRoads);
    }
    if (!report.conflicts.empty()) {
        report.warnings.push_back(
            warningAbout(report.conflicts, "left out, with conflicting results"));
    }
    return report;
}

} // namespace tourlab
