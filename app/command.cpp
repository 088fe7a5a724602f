#include "app/command.hpp"

#include "app/script_flags.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solver.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab::app {

CLI::Option* addInstanceArgument(CLI::App& command, std::string& name) {
    return command
        .add_option("INSTANCE", name, "A file, a bundled name, or a name in your TSPLIB folder")
        ->type_name("");
}

Problem openInstanceArgument(const std::string& name, const Console& console,
                             const ReadOptions& options) {
    Problem problem = openProblem(name, userTsplibFolder(), {}, options);
    printWarnings(problem.warnings, console);
    return problem;
}

void printWarnings(std::span<const std::string> warnings, const Console& console) {
    for (const std::string& warning : warnings) {
        console.err << "tourlab: warning: " << printable(warning) << '\n';
    }
}

void printError(const std::exception& error, std::ostream& err) {
    if (const auto* failed = dynamic_cast<const CrossoverError*>(&error)) {
        printFault(*failed->fault(), err);
        return;
    }
    const auto* ambiguity = dynamic_cast<const TableDoubt*>(&error);
    if (ambiguity == nullptr || ambiguity->choices().empty()) {
        err << "tourlab: " << printable(terminalText(diagnosticOf(error))) << '\n';
        return;
    }
    err << "tourlab: " << printable(causeText(ambiguity->diagnostic())) << ". To read it as\n";
    for (const ReadingChoice& choice : ambiguity->choices()) {
        err << "  " << printable(choice.description) << ", give\n      "
            << printable(flagsInWords(choice.options)) << '\n';
    }
}

void warnOfUnreadSettings(std::span<const Settings> runs,
                          const std::function<bool(std::string_view key)>& given,
                          const Console& console) {
    std::vector<std::string> flags;
    for (const Setting& setting : settingTable()) {
        if (given(setting.key) && std::ranges::none_of(runs, [&setting](const Settings& run) {
                return rivalIn(run) == nullptr || hasEffect(setting, run);
            })) {
            flags.push_back(setting.flag());
        }
    }
    if (!flags.empty()) {
        printWarnings(std::array{"only the genetic algorithm uses " + listInWords(flags)}, console);
    }
}

void printField(const Console& console, std::string_view label, std::string_view value) {
    console.out << fmt::format("{:<16} {}\n", label, value);
}

std::optional<Cost> feasibleOptimum(const Problem& problem) {
    return problem.instance->penalty().missingIn(problem.optimum.value_or(0)) > 0 ? std::nullopt
                                                                                  : problem.optimum;
}

std::string optimumInWords(const Problem& problem) {
    if (!problem.optimum) {
        return "unknown";
    }
    return (feasibleOptimum(problem) ? "" : "none: the best tour ") +
           problem.instance->penalty().result(*problem.optimum);
}

void checkOutputPath(const std::filesystem::path& path, const Problem& problem) {
    checkOutputPath(path,
                    problem.origin.kind == InstanceOrigin::Kind::Bundled ? "" : problem.origin.name,
                    "the instance");
}

void checkOutputPath(const std::filesystem::path& path, std::string_view input,
                     std::string_view inputInWords) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    if (path.empty() || fs::is_directory(path, ignored)) {
        throw InputError(pathText(path), "--output needs the name of a file");
    }
    if (path.has_parent_path() && !fs::is_directory(path.parent_path(), ignored)) {
        throw InputError(pathText(path), "cannot be written: its folder does not exist");
    }
    if (fs::equivalent(path, pathFromText(input), ignored)) {
        throw InputError(pathText(path), fmt::format("--output would overwrite {}", inputInWords));
    }
}

} // namespace tourlab::app
