#include "app/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef _WIN32
#include "core/support/windows_text.hpp"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#else
#include <unistd.h>
#endif

namespace tourlab::app {
namespace {

std::atomic<bool> interruptSeen = false;

void noteInterrupt(int signal) {
    interruptSeen = true;
    std::signal(signal, SIG_DFL);
}

} // namespace

#ifdef _WIN32

std::vector<std::string> argumentsOf(int /*argc*/, const char* const* /*argv*/) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count); // argv may have lost letters
    std::vector<std::string> words;
    for (int index = 1; index < count; ++index) {
        words.push_back(utf8Text(wide[index]));
    }
    LocalFree(wide);
    return words;
}

Utf8Terminal::Utf8Terminal() {
    // tourlab.exe has no console of its own, so it prints in the one that it was started from.
    const bool attached = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
    for (std::FILE* stream : {stdout, stderr}) {
        if (_fileno(stream) >= 0) {
            _setmode(_fileno(stream), _O_BINARY);
        } else if (attached) {
            std::freopen("CONOUT$", "wb", stream);
        }
    }
    codePageBefore_ = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
}

Utf8Terminal::~Utf8Terminal() {
    SetConsoleOutputCP(codePageBefore_);
}

#else

std::vector<std::string> argumentsOf(int argc, const char* const* argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

Utf8Terminal::Utf8Terminal() = default;
Utf8Terminal::~Utf8Terminal() = default;

#endif

ProgressLine::ProgressLine(std::ostream& err) : err_(err), terminal_(isatty(2) != 0) {}

ProgressLine::~ProgressLine() {
    if (width_ > 0) {
        err_ << '\r' << std::string(width_, ' ') << '\r' << std::flush;
    }
}

bool ProgressLine::due() const {
    return terminal_ && std::chrono::steady_clock::now() - shown_ >= std::chrono::milliseconds(100);
}

void ProgressLine::show(std::string_view text) {
    width_ = std::max(width_, text.size());
    err_ << fmt::format("\r{:<{}}", text, width_) << std::flush;
    shown_ = std::chrono::steady_clock::now();
}

InterruptGuard::InterruptGuard() {
    interruptSeen = false;
    std::signal(SIGINT, noteInterrupt);
}

InterruptGuard::~InterruptGuard() {
    std::signal(SIGINT, SIG_DFL);
}

bool InterruptGuard::interrupted() {
    return interruptSeen;
}

} // namespace tourlab::app
