#include "app/command.hpp"
#include "app/qt_arguments.hpp"
#include "app/terminal.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/shell/tsplib_fetcher.hpp"

#include <QCoreApplication>

#include <fmt/core.h>

namespace tourlab::app {
namespace {

void runFetch(const std::optional<std::string>& from, const Console& console) {
    QtArguments arguments;
    const QCoreApplication application(arguments.count(), arguments.values());

    TsplibImport result;
    std::optional<std::string> failure;
    {
        ProgressLine line(console.err);
        ui::TsplibFetcher fetcher;
        QObject::connect(&fetcher, &ui::TsplibFetcher::progressed, [&line](const QString& text) {
            if (line.due()) {
                line.show(printable(text.toStdString()));
            }
        });
        QObject::connect(&fetcher, &ui::TsplibFetcher::finished,
                         [&result](const TsplibImport& imported) {
                             result = imported;
                             QCoreApplication::quit();
                         });
        QObject::connect(&fetcher, &ui::TsplibFetcher::failed, [&failure](const QString& reason) {
            failure = reason.toStdString();
            QCoreApplication::quit();
        });
        fetcher.start(from ? QStringList{QString::fromStdString(*from)}
                           : ui::TsplibFetcher::officialSources());
        QCoreApplication::exec();
    }
    if (failure) {
        throw InputError(*failure);
    }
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
