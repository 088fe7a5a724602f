#include "app/command_line.hpp"

#include "app/command.hpp"
#include "app/script_flags.hpp"
#include "core/formats/files.hpp"
#include "core/library/bundled.hpp"
#include "core/support/diagnostic.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::app {
namespace {

constexpr int exitFailure = 1;
constexpr int exitUsage = 2;

std::string helpFooter(bool hasWindow) {
    std::string footer =
        hasWindow ? "With no command the window opens, and takes Qt's options, such as -platform."
                  : "The window is in the program tourlab, which has these commands too.";
    footer += "\n\nBundled instances:\n";
    for (const BundledInstance& bundled : bundledInstances()) {
        footer += fmt::format("  {:<14}{}\n", bundled.name, bundled.summary);
    }
    return footer + "\nOther names are looked up in the folder that TOURLAB_TSPLIB_DIR names.";
}

/// Parses all but Qt's options, which it returns. CLI11 would take "-style" for five short flags.
QtOptions parseWords(CLI::App& program, std::vector<std::string> words) {
    const auto isCommand = [&program](const std::string& word) {
        return !program
                    .get_subcommands(
                        [&word](const CLI::App* command) { return command->get_name() == word; })
                    .empty();
    };
    QtOptions options;
    try {
        options = takeQtOptions(words, isCommand);
    } catch (const InputError& error) {
        throw CLI::ValidationError(error.what());
    }
    if (!options.empty() && std::ranges::any_of(words, isCommand)) {
        throw CLI::ValidationError(options.front() + " is for the window, not for a command");
    }
    std::ranges::reverse(words); // as CLI11 wants them
    program.parse(words);
    return options;
}

bool canBeOpened(const std::string& name) {
    std::error_code ignored;
    return exists(pathFromText(name), ignored) || bundledNamed(name) != nullptr;
}

int parseAndRun(const std::vector<std::string>& words, const QtParts& qt, const Console& console) {
    const bool hasWindow = qt.runWindow != nullptr;
    CLI::App program("TourLab: watch crossover operators race on the travelling salesman problem.",
                     hasWindow ? "tourlab" : "tourlab-cli");
    program.set_version_flag("--version", "tourlab " TOURLAB_VERSION);
    program.require_subcommand(0, 1);
    program.allow_windows_style_options(false); // or /data/x.csv would be taken for a flag
    addInfoCommand(program, console);
    addSolveCommand(program, console);
    addExercisesCommand(program, console);
    addTraceCommand(program, console);
    addVerifyCommand(program, console);
    addMarkCommand(program, console);
    addProfileCommand(program, console);
    addExperimentCommand(program, console);
    addReportCommand(program, console, qt);
    addReplayCommand(program, console);
    addGenerateCommand(program, console);
    addConvertCommand(program, console);
    addFetchCommand(program, console);
    std::string file;
    if (hasWindow) {
        program.add_option("FILE", file, "An instance or a saved lab to open in the window")
            ->type_name("");
    }
    program.footer(helpFooter(hasWindow));
    program.parse_complete_callback([&] {
        if (!file.empty() && !program.get_subcommands().empty()) {
            throw CLI::ExtrasError({file});
        }
        if (!hasWindow && program.get_subcommands().empty()) {
            throw CLI::ValidationError("give a command; the window is in the program tourlab");
        }
    });
    QtOptions qtOptions;
    try {
        const ScriptConsole scripts(console);
        qtOptions = parseWords(program, words);
    } catch (const CLI::Success& request) {
        return program.exit(request, console.out, console.err);
    } catch (const CLI::RuntimeError& outcome) {
        return outcome.get_exit_code();
    } catch (const CLI::ParseError& error) {
        const auto commands = program.get_subcommands();
        const std::vector<std::string> extras = program.remaining();
        const std::string first = hasWindow || extras.empty() ? file : extras.front();
        const bool unknownCommand = commands.empty() && !extras.empty() && !first.empty() &&
                                    !first.starts_with('-') && !(hasWindow && canBeOpened(first));
        console.err << fmt::format(
            "tourlab: {}\nSee '{} {}--help'.\n",
            unknownCommand ? quote(first) + " is not a command" : printable(error.what()),
            program.get_name(), commands.empty() ? "" : commands.front()->get_name() + " ");
        return exitUsage;
    }
    return hasWindow && program.get_subcommands().empty() ? qt.runWindow(file, qtOptions) : 0;
}

} // namespace

int runCommandLine(const std::vector<std::string>& words, const QtParts& qt, std::ostream& out,
                   std::ostream& err) {
    try {
        const int status = parseAndRun(words, qt, {.out = out, .err = err});
        if (!out.flush()) {
            throw std::runtime_error("the results could not be written to standard output");
        }
        return status;
    } catch (const std::exception& error) {
        printError(error, err);
    }
    return exitFailure;
}

} // namespace tourlab::app
