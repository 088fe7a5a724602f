#pragma once

#include <chrono>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab::app {

/// The words after the program's name, in UTF-8.
std::vector<std::string> argumentsOf(int argc, const char* const* argv);

/// While one lives, Windows's console shows UTF-8, and redirected output has the same bytes as on
/// other systems, where this does nothing.
class Utf8Terminal {
public:
    Utf8Terminal();
    ~Utf8Terminal(); // NOLINT(performance-trivially-destructible): not so on Windows
    Utf8Terminal(const Utf8Terminal&) = delete;
    Utf8Terminal& operator=(const Utf8Terminal&) = delete;

private:
    [[maybe_unused]] unsigned codePageBefore_ = 0;
};

/// One line of progress, rewritten in place ten times a second and erased at the end. Silent
/// unless standard error is a terminal.
class ProgressLine {
public:
    explicit ProgressLine(std::ostream& err);
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// Whether it is time to call show().
    [[nodiscard]] bool due() const;
    void show(std::string_view text);

private:
    std::ostream& err_;
    bool terminal_;
    std::size_t width_ = 0;
    std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
};

/// While one lives, the first Ctrl-C sets a flag instead of ending the program.
class InterruptGuard {
public:
    InterruptGuard();
    ~InterruptGuard();
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;

    [[nodiscard]] static bool interrupted();
};

} // namespace tourlab::app
