#include "app/terminal.hpp"

#include <fmt/core.h>

#include <atomic>
#include <csignal>

#ifdef _WIN32
#include <io.h>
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
