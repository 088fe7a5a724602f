#include "app/command.hpp"
#include "app/terminal.hpp"
#include "core/fetch/tsplib_fetch.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab::app {
namespace {

TsplibImport fetchWithProgress(const std::vector<TsplibSource>& sources, const Console& console) {
    ProgressLine line(console.err);
    const auto show = [&line](const std::string& text) {
        if (line.due()) {
            line.show(printable(text));
        }
    };
    return fetchTsplib(sources, userTsplibFolder(), {.progress = show});
}

void runFetch(const std::optional<std::string>& from, const Console& console) {
    const TsplibImport result = fetchWithProgress(
        from ? std::vector<TsplibSource>{{*from}} : officialTsplibSources(), console);
    printWarnings(result.skipped, console);
    console.out << fmt::format("{} instances in {}\n", result.instances.size(),
                               pathText(userTsplibFolder()));
}

} // namespace

void addFetchCommand(CLI::App& program, const Console& console) {
    const auto from = std::make_shared<std::optional<std::string>>();
    CLI::App& command =
        *program.add_subcommand("fetch", "Download TSPLIB, or import it, into your TSPLIB folder");
    command.add_option("--from", *from, "An address, an archive or a folder [TSPLIB's own site]")
        ->type_name("SOURCE");
    command.callback([from, console] { runFetch(*from, console); });
}

} // namespace tourlab::app
