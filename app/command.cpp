#include "app/command.hpp"

#include "core/support/text.hpp"
#include "ui/shell/folders.hpp"

#include <fmt/core.h>

namespace tourlab::app {

CLI::Option* addInstanceArgument(CLI::App& command, std::string& name) {
    return command
        .add_option("INSTANCE", name, "A file, a bundled name, or a name in your TSPLIB folder")
        ->type_name("");
}

Problem openInstanceArgument(const std::string& name, const Console& console) {
    Problem problem = openProblem(name, ui::tsplibFolder());
    for (const std::string& warning : problem.warnings) {
        console.err << "tourlab: warning: " << printable(warning) << '\n';
    }
    return problem;
}

void printField(const Console& console, std::string_view label, std::string_view value) {
    console.out << fmt::format("{:<17}{}\n", label, value);
}

} // namespace tourlab::app
