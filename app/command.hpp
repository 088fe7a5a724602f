#pragma once

#include "core/evolution/settings.hpp"
#include "core/library/problem.hpp"

#include <CLI/CLI.hpp>

#include <functional>
#include <optional>
#include <ostream>
#include <span>

namespace tourlab::app {

struct QtParts;

/// Results go to `out`; progress and warnings go to `err`.
struct Console {
    std::ostream& out;
    std::ostream& err;
};

// Each adds a command to the parser, which runs it. A command fails by throwing: a CLI::ParseError
// for bad usage, and anything else for bad input. A CLI::RuntimeError only sets the exit status.
void addInfoCommand(CLI::App& program, const Console& console);
void addSolveCommand(CLI::App& program, const Console& console);
void addExercisesCommand(CLI::App& program, const Console& console);
void addTraceCommand(CLI::App& program, const Console& console);
void addVerifyCommand(CLI::App& program, const Console& console);
void addMarkCommand(CLI::App& program, const Console& console);
void addProfileCommand(CLI::App& program, const Console& console);
void addExperimentCommand(CLI::App& program, const Console& console);
void addReportCommand(CLI::App& program, const Console& console, const QtParts& qt);
void addFetchCommand(CLI::App& program, const Console& console);
void addGenerateCommand(CLI::App& program, const Console& console);
void addConvertCommand(CLI::App& program, const Console& console);
void addReplayCommand(CLI::App& program, const Console& console);

/// Adds the INSTANCE argument.
CLI::Option* addInstanceArgument(CLI::App& command, std::string& name);

/// Opens an INSTANCE argument and prints its warnings.
Problem openInstanceArgument(const std::string& name, const Console& console,
                             const ReadOptions& options = {});

/// Finds the common mistakes in --output before a long run rather than after it.
void checkOutputPath(const std::filesystem::path& path, const Problem& problem);
void checkOutputPath(const std::filesystem::path& path, std::string_view input,
                     std::string_view inputInWords);

void printWarnings(std::span<const std::string> warnings, const Console& console);

/// Warns of each setting for which `given` holds, if none of `runs` is a genetic algorithm and none
/// reads it.
void warnOfUnreadSettings(std::span<const Settings> runs,
                          const std::function<bool(std::string_view key)>& given,
                          const Console& console);

/// Prints "label  value" with the values in one column.
void printField(const Console& console, std::string_view label, std::string_view value);

/// Prints the error. If a table can be read in several ways, lists each way with its flags.
void printError(const std::exception& error, std::ostream& err);

/// The optimum's cost, "unknown", or a note that every tour uses a missing road.
std::string optimumInWords(const Problem& problem);

/// The optimum's cost; nothing if it is unknown, or if every tour uses a missing road.
std::optional<Cost> feasibleOptimum(const Problem& problem);

} // namespace tourlab::app
