#include "app/command.hpp"
#include "app/qt_parts.hpp"
#include "app/setting_flags.hpp"
#include "core/experiment/report_formats.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace tourlab::app {
namespace {

struct ReportRequest {
    std::vector<std::string> folders;
    std::string format = "text";
    std::string table = "summary";
    std::vector<Generation> generations;
};

std::vector<ReportFigure> figuresOf(const Summary& summary, const QtParts& qt,
                                    const Console& console) {
    if (qt.drawFigures != nullptr) {
        return qt.drawFigures(summary);
    }
    console.err << "tourlab: warning: the page has no figures, which need Qt; 'tourlab report' "
                   "draws them\n";
    return {};
}

std::string chosenTableAsCsv(const Report& report, const Summary& summary, const std::string& key) {
    if (key == "runs") {
        return tableAsCsv(runTable(summary));
    }
    if (key == "curves") {
        return tableAsCsv(generationTable(summary, allRoundGenerations(summary)));
    }
    const auto table = std::ranges::find(report.tables, key, &ReportTable::key);
    if (table == report.tables.end()) {
        throw InputError("this experiment has no table of " + key);
    }
    return tableAsCsv(*table);
}

void runReport(const ReportRequest& request, const Console& console, const QtParts& qt) {
    std::vector<std::filesystem::path> folders(request.folders.size());
    std::ranges::transform(request.folders, folders.begin(), pathFromText);
    const Findings findings = readFindings(folders);
    const Summary summary(findings);
    Report report = reportOn(summary);
    if (!request.generations.empty() || request.table == "generations") {
        report.tables.push_back(generationTable(summary, request.generations.empty()
                                                             ? usualGenerations(summary)
                                                             : request.generations));
    }
    const std::map<std::string, std::function<std::string()>> writers{
        {"text", [&] { return reportAsText(report); }},
        {"csv", [&] { return chosenTableAsCsv(report, summary, request.table); }},
        {"markdown", [&] { return reportAsMarkdown(report); }},
        {"latex", [&] { return reportAsLatex(report); }},
        {"json", [&] { return reportAsJson(report); }},
        {"iohanalyzer", [&] { return runsForIohAnalyzer(findings); }},
        {"html", [&] { return reportAsHtml(report, figuresOf(summary, qt, console)); }}};
    console.out << writers.at(request.format)();
    printWarnings(report.warnings, console);
    if (!findings.conflicts.empty()) {
        throw InputError(
            "the folders disagree, so they cannot all come from the same program and plan");
    }
}

} // namespace

void addReportCommand(CLI::App& program, const Console& console, const QtParts& qt) {
    const auto request = std::make_shared<ReportRequest>();
    CLI::App& command =
        *program.add_subcommand("report", "Merge experiment folders and report on them");
    command
        .add_option("DIR", request->folders, "The folders of one experiment, such as its shards")
        ->type_name("")
        ->required();
    command.add_option("--format", request->format, "The form of the report [text]")
        ->check(CLI::IsMember({"text", "csv", "markdown", "latex", "json", "html", "iohanalyzer"}));
    command.add_option("--table", request->table, "The table that csv gives [summary]")
        ->check(CLI::IsMember({"summary", "published", "comparisons", "ranks", "runs", "ranking",
                               "ablation", "generations", "curves"}));
    addParsedFlag(command, "--at", "GENERATIONS",
                  "Add the results at these generations, as in 2000,5000",
                  [request](const std::string& text) {
                      try {
                          request->generations = parseGenerations(text);
                      } catch (const InputError& error) {
                          throw InputError(std::string("at: ") + error.what());
                      }
                  });
    command.callback([request, console, qt] { runReport(*request, console, qt); });
}

} // namespace tourlab::app
