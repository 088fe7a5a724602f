#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// The operating system's side of resources/python/runner.py: a process that ends, with all that it
/// has started, when this object or this program does. child_process_posix.cpp and
/// child_process_windows.cpp each say how the two are joined.
class ChildProcess {
public:
    /// `variables`, each NAME=VALUE, are set unless the user has set them. Throws
    /// std::system_error.
    ChildProcess(std::vector<std::string> command, std::vector<std::string> variables);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// Waits up to `longest` for something to do, sends what it can of `outgoing`, and adds to
    /// `incoming` and `printed`. False once the process has gone.
    bool exchange(std::string_view& outgoing, std::string& incoming, std::string& printed,
                  std::chrono::milliseconds longest);

    /// Which child of its request the script is making.
    [[nodiscard]] std::uint32_t progress() const;
    void resetProgress();
    /// As Ctrl-C would.
    void interrupt();

    /// Ends the process, and returns its exit status, or minus the signal that ended it.
    int end();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace tourlab
