#include "core/script/script_link.hpp"

#include "core/formats/files.hpp"
#include "core/library/embedded.hpp"
#include "core/support/json_document.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <map>
#include <system_error>
#include <utility>

namespace tourlab {
namespace {

using FaultKind = CrossoverFault::Kind;
using MessageHead = std::array<std::uint32_t, 2>;

constexpr std::chrono::milliseconds longestWait{10};
constexpr std::size_t mostPrintedForChild = std::size_t{1} << 20U;
constexpr std::size_t longestAnswer = std::size_t{256} << 20U;

#ifdef _WIN32
constexpr const char* systemScript = "resources/python/system_windows.py";
#else
constexpr const char* systemScript = "resources/python/system_posix.py";
#endif

/// Python puts the working folder first on its path, where a random.py would hide the real one. Any
/// Python can read this line, and one that is too old ends with statusOfOldPython.
constexpr const char* runnerStart =
    "import sys; sys.version_info < (3, 8) and sys.exit(38); "
    "sys.path[:] = filter(None, sys.path); import os; "
    "[eval(compile(os.environ.pop('TOURLAB_' + part), '<string>', 'exec'), globals()) "
    "for part in ('SYSTEM', 'LOADING', 'CALLING', 'RUNNER')]";
constexpr int statusOfOldPython = 38;

std::string variableHolding(std::string_view part, std::string_view file) {
    return fmt::format("TOURLAB_{}={}", part, embeddedFile(file).value_or(""));
}

std::string exitStatusInWords(int status) {
    if (status >= 0) {
        return fmt::format("it exited with status {}", status);
    }
    return -status == SIGSEGV ? "it crashed with a segmentation fault"
                              : fmt::format("it was ended by signal {}", -status);
}

} // namespace

CrossoverFault scriptFault(const Script& script, FaultKind kind, std::string_view cause,
                           std::size_t line) {
    return {.kind = kind,
            .cause = fmt::format("{}{} {}", script.info().spelling(),
                                 line > 0 ? fmt::format(", line {},", line) : "", printable(cause)),
            .line = line};
}

void printForScript(Script& script, const PythonSetup& setup, std::string_view text) {
    script.addOutput(text);
    if (setup.echo) {
        setup.echo(text);
    }
}

ScriptLink::ScriptLink(Script& script, const std::filesystem::path& interpreter, PythonSetup setup)
    : script_(script), setup_(std::move(setup)), interpreter_(interpreter) {
    try {
        process_ = std::make_unique<ChildProcess>(
            std::vector<std::string>{pathText(interpreter), "-B", "-c", runnerStart},
            // A fixed hash seed gives sets of strings the same order in every run. numpy gets one
            // thread, as the lane has, and matplotlib opens no window.
            std::vector<std::string>{variableHolding("SYSTEM", systemScript),
                                     variableHolding("LOADING", "resources/python/loading.py"),
                                     variableHolding("CALLING", "resources/python/calling.py"),
                                     variableHolding("RUNNER", "resources/python/runner.py"),
                                     "PYTHONHASHSEED=0", "OMP_NUM_THREADS=1",
                                     "OPENBLAS_NUM_THREADS=1", "MPLBACKEND=Agg"});
    } catch (const std::system_error& error) {
        throw CrossoverError(
            scriptFault(script, FaultKind::NoPython,
                        fmt::format("needs Python, but {} cannot be started: {}",
                                    pathText(interpreter), error.code().message())));
    }
}

void ScriptLink::post(char letter, std::string_view body) {
    outgoing_.erase(0, std::exchange(sent_, 0));
    outgoing_ += bytesOf<std::uint32_t>(
        MessageHead{static_cast<std::uint32_t>(letter), static_cast<std::uint32_t>(body.size())});
    outgoing_ += body;
}

bool ScriptLink::exchange(std::size_t& printed) {
    std::string_view unsent = std::string_view(outgoing_).substr(sent_);
    std::string text;
    const bool alive = process_->exchange(unsent, incoming_, text, longestWait);
    sent_ = outgoing_.size() - unsent.size();
    printed += text.size();
    if (!text.empty()) {
        printForScript(script_, setup_, text);
    }
    return alive;
}

std::optional<ScriptLink::Message> ScriptLink::takeMessage() {
    MessageHead head{};
    if (incoming_.size() < sizeof head) {
        return std::nullopt;
    }
    std::memcpy(head.data(), incoming_.data(), sizeof head);
    if (head[0] < 'A' || head[0] > 'Z' || head[1] > longestAnswer) {
        throw CrossoverError(
            scriptFault(script_, FaultKind::Died, "wrote into its link to TourLab"));
    }
    if (incoming_.size() < sizeof head + head[1]) {
        return std::nullopt;
    }
    Message message{.letter = static_cast<char>(head[0]),
                    .body = incoming_.substr(sizeof head, head[1])};
    incoming_.erase(0, sizeof head + head[1]);
    return message;
}

void ScriptLink::answerCostQuestion(std::string_view body, const Instance& instance) {
    std::array<City, 2> cities{};
    std::memcpy(cities.data(), body.data(), std::min(body.size(), sizeof cities));
    const bool known = std::max(cities[0], cities[1]) < instance.size();
    post('A', bytesOf<Cost>(std::array{known ? instance.cost(cities[0], cities[1]) : 0}));
}

CrossoverFault ScriptLink::faultIn(std::string_view body) const {
    static const std::map<std::string, FaultKind> kinds{
        {"exception", FaultKind::Exception}, {"child", FaultKind::NoTour},
        {"time", FaultKind::Time},           {"memory", FaultKind::Memory},
        {"load", FaultKind::Load},           {"import", FaultKind::MissingModule}};
    const JsonValue json = JsonValue::parse(body);
    const FaultKind kind = kinds.at(json.at("kind").get<std::string>());
    std::string cause = json.at("cause").get<std::string>();
    if (kind == FaultKind::Memory) {
        cause =
            fmt::format("ran out of memory, of which it may use {} MB", setup_.memoryBytes >> 20U);
    } else if (kind == FaultKind::MissingModule) {
        cause +=
            fmt::format("; install it for {}, or choose another Python", pathText(interpreter_));
    }
    CrossoverFault fault = scriptFault(script_, kind, cause, json.value("line", 0U));
    fault.traceback = json.value("traceback", std::string());
    return fault;
}

/// Interrupts the script, and waits briefly for a traceback that says which line it was on.
void ScriptLink::interruptAndThrow(FaultKind kind, std::string_view cause) {
    process_->interrupt();
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(1'500);
    CrossoverFault where;
    for (bool alive = true; alive && std::chrono::steady_clock::now() < end;) {
        std::string_view nothing;
        std::string dropped;
        alive = process_->exchange(nothing, incoming_, dropped, longestWait);
        if (const auto message = takeMessage(); message && message->letter == 'F') {
            where = faultIn(message->body);
            break;
        }
    }
    CrossoverFault fault = scriptFault(script_, kind, cause, where.line);
    fault.traceback = where.traceback.substr(0, where.traceback.rfind("KeyboardInterrupt"));
    throw CrossoverError(std::move(fault));
}

void ScriptLink::throwProcessEnded() {
    const int status = process_->end();
    if (status == statusOfOldPython) {
        throw CrossoverError(scriptFault(
            script_, FaultKind::Died,
            fmt::format("needs Python 3.8 or later, but {} is older", pathText(interpreter_))));
    }
    throw CrossoverError(
        scriptFault(script_, FaultKind::Died,
                    fmt::format("lost its interpreter, {}: {}", pathText(interpreter_),
                                exitStatusInWords(status))));
}

std::string ScriptLink::request(char letter, std::string_view body, const Instance* instance,
                                const Interrupt& interrupt) {
    using Seconds = std::chrono::duration<double>;
    const Seconds limit = instance != nullptr
                              ? setup_.timeForChild
                              : 1.6 * std::max(setup_.timeForChild, PythonSetup{}.timeForChild);
    const std::string_view task = instance != nullptr ? "over one child" : "to start";
    process_->resetProgress();
    post(letter, body);
    std::size_t child = 0;
    std::size_t printed = 0;
    Seconds waited{};
    while (true) {
        if (interrupt.requested()) {
            throw CrossoverError(scriptFault(script_, FaultKind::Stopped, "was stopped"));
        }
        const auto before = std::chrono::steady_clock::now();
        const bool alive = exchange(printed);
        // A long gap means that TourLab was suspended, so it does not count against the script.
        waited += std::min<Seconds>(std::chrono::steady_clock::now() - before, 20 * longestWait);
        if (const std::size_t reached = progress(); reached != child) {
            child = reached;
            waited = {};
            printed = 0;
        }
        if (auto message = takeMessage()) {
            if (message->letter == 'F') {
                throw CrossoverError(faultIn(message->body));
            }
            if (message->letter != 'Q' || instance == nullptr) {
                return std::move(message->body);
            }
            answerCostQuestion(message->body, *instance);
        }
        if (!alive) {
            throwProcessEnded();
        }
        if (printed > mostPrintedForChild) {
            interruptAndThrow(FaultKind::Output, fmt::format("printed more than 1 MB {}", task));
        }
        if (waited > limit) {
            interruptAndThrow(FaultKind::Time,
                              fmt::format("took more than {} s {}, and may be in an endless loop",
                                          formatNumber(limit.count()), task));
        }
    }
}

} // namespace tourlab
