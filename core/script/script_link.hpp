#pragma once

#include "core/crossover/fault.hpp"
#include "core/crossover/running.hpp"
#include "core/script/child_process.hpp"
#include "core/script/python_setup.hpp"
#include "core/script/script.hpp"

#include <optional>
#include <span>

namespace tourlab {

/// Messages to and from one process of resources/python/runner.py, under the limits of PythonSetup.
/// After a call has thrown CrossoverError, it may only be asked for its progress and destroyed.
class ScriptLink {
public:
    ScriptLink(Script& script, const std::filesystem::path& interpreter, PythonSetup setup);

    /// Queues a message that needs no answer. It is sent with the next request.
    void post(char letter, std::string_view body);
    /// Returns the body of the answer. Questions about costs are answered from `instance`, which is
    /// null for the request that loads the script.
    std::string request(char letter, std::string_view body, const Instance* instance,
                        const Interrupt& interrupt);

    /// Which child of the latest request the script has reached.
    [[nodiscard]] std::size_t progress() const { return process_->progress(); }

    /// Reads a failure as runner.py writes it.
    [[nodiscard]] CrossoverFault faultIn(std::string_view body) const;

private:
    struct Message {
        char letter;
        std::string body;
    };

    /// Sends and receives what it can, and adds the number of bytes printed to `printed`. False
    /// once the process has ended.
    bool exchange(std::size_t& printed);
    std::optional<Message> takeMessage();
    void answerCostQuestion(std::string_view body, const Instance& instance);
    [[noreturn]] void interruptAndThrow(CrossoverFault::Kind kind, std::string_view cause);
    [[noreturn]] void throwProcessEnded();

    Script& script_;
    PythonSetup setup_;
    std::filesystem::path interpreter_;
    std::unique_ptr<ChildProcess> process_;
    std::string outgoing_;
    std::size_t sent_ = 0;
    std::string incoming_;
};

/// A fault that reads "my.py, line 12, " and then `cause`, which must start with a verb.
CrossoverFault scriptFault(const Script& script, CrossoverFault::Kind kind, std::string_view cause,
                           std::size_t line = 0);

/// Adds to the script's output, and echoes it.
void printForScript(Script& script, const PythonSetup& setup, std::string_view text);

/// The numbers' raw bytes, which is how a message holds them.
template <class Number>
std::string_view bytesOf(std::span<const Number> numbers) {
    const void* bytes = numbers.data();
    return {static_cast<const char*>(bytes), numbers.size_bytes()};
}

} // namespace tourlab
