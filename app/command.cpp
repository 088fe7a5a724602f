#include "app/command.hpp"

#include "core/support/text.hpp"
#include "ui/views/folders.hpp"

#include <fmt/core.h>

namespace tourlab::app {

CLI::Option* addInstanceArgument(CLI::App& command, std::string& name) {
    return command
        .add_option("INSTANCE", name, "A file, a bundled name, or a name in your TSPLIB folder")
        ->type_name("");
}

Problem openInstanceArgument(const std::string& name, const Console& console) {
    Problem problem = openProblem(name, ui::tsplibFolder());
    printWarnings(problem.warnings, console);
    return problem;
}

void printWarnings(std::span<const std::string> warnings, const Console& console) {
    for (const std::string& warning : warnings) {
        console.err << "tourlab: warning: " << printable(warning) << '\n';
    }
}

void printField(const Console& console, std::string_view label, std::string_view value) {
    console.out << fmt::format("{:<17}{}\n", label, value);
}

} // namespace tourlab::app
