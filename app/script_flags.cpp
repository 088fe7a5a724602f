#include "app/script_flags.hpp"

#include "app/setting_flags.hpp"
#include "core/formats/files.hpp"
#include "core/script/python_setup.hpp"
#include "core/stepping/script_check.hpp"
#include "core/support/text.hpp"

#include <chrono>
#include <mutex>

namespace tourlab::app {
namespace {

constexpr std::size_t mostBytesEchoed = 64'000;
constexpr std::size_t mostCitiesOfPrintedParents = 1'000;

/// Passes on what scripts print, from any thread, up to mostBytesEchoed in all.
class ScriptEcho {
public:
    explicit ScriptEcho(std::ostream& err) : err_(err) {}

    void print(std::string_view text) {
        const std::scoped_lock lock(mutex_);
        if (bytesLeft_ == 0) {
            return;
        }
        text = text.substr(0, bytesLeft_);
        bytesLeft_ -= text.size();
        err_ << printableLines(text)
             << (bytesLeft_ == 0 ? "\ntourlab: the rest of what scripts print is left out\n" : "")
             << std::flush;
    }

private:
    std::mutex mutex_;
    std::ostream& err_;
    std::size_t bytesLeft_ = mostBytesEchoed;
};

} // namespace

void addPythonFlags(CLI::App& command) {
    const char* group = "Python operators";
    addParsedFlag(command, "--python", "PATH", "The interpreter, or a virtual environment's folder",
                  [](const std::string& text) {
                      PythonSetup setup = pythonSetup();
                      setup.interpreter = pathFromText(text);
                      setPythonSetup(setup);
                  })
        ->group(group);
    addParsedFlag(
        command, "--python-time-limit", "SECONDS", "How long a script may take over one child [5]",
        [](const std::string& text) {
            const double seconds = parseReal(text).value_or(0);
            if (seconds <= 0) {
                throw InputError("python-time-limit must be a number above 0, not " + quote(text));
            }
            PythonSetup setup = pythonSetup();
            setup.timeForChild = std::chrono::duration<double>(seconds);
            setPythonSetup(setup);
        })
        ->group(group);
}

ScriptConsole::ScriptConsole(const Console& console) {
    setPythonSetup({.echo = [echo = std::make_shared<ScriptEcho>(console.err)](
                                std::string_view text) { echo->print(text); }});
}

ScriptConsole::~ScriptConsole() {
    setPythonSetup({});
}

SettingValue settingFromFlag(const Setting& setting, std::string_view text) {
    if (setting.key != "crossover" || !namesScript(trimmed(text))) {
        return setting.parse(text);
    }
    try {
        return loadScript(trimmed(text)).key();
    } catch (const InputError& error) {
        throw InputError(std::string("crossover: ") + error.what());
    }
}

std::string printableLines(std::string_view text) {
    std::string lines;
    for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
        lines += printable(text.substr(0, end)) + '\n';
        text.remove_prefix(end + 1);
    }
    return lines + printable(text);
}

void printFault(const CrossoverFault& fault, std::ostream& err) {
    err << "tourlab: " << printable(fault.cause) << '\n' << printableLines(fault.traceback);
    if (fault.crossing && fault.crossing->parents[0].size() <= mostCitiesOfPrintedParents) {
        err << "The parents were\n" << parentsAsPython(fault.crossing->parents);
    }
}

} // namespace tourlab::app
