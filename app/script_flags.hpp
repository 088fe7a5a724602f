#pragma once

#include "app/command.hpp"
#include "core/crossover/fault.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/script/script.hpp"

namespace tourlab::app {

/// Adds --python and --python-time-limit.
void addPythonFlags(CLI::App& command);

/// While one lives, what scripts print goes to `console.err`. Its constructor and its destructor
/// both reset the PythonSetup to the defaults.
class ScriptConsole {
public:
    explicit ScriptConsole(const Console& console);
    ~ScriptConsole();
    ScriptConsole(const ScriptConsole&) = delete;
    ScriptConsole& operator=(const ScriptConsole&) = delete;
};

/// As Setting::parse, but a crossover may be a script, which is then read and allowed to run.
SettingValue settingFromFlag(const Setting& setting, std::string_view text);

/// `text` with a space for each control character except the newline, so that a script cannot send
/// escape sequences to the terminal.
std::string printableLines(std::string_view text);

/// Prints why a script failed, its traceback, and the parents that it was given.
void printFault(const CrossoverFault& fault, std::ostream& err);

} // namespace tourlab::app
