#pragma once

#include <ostream>

namespace tourlab::app {

/// The whole program. Returns 0 for success, 1 for bad input or a failure, and 2 for bad usage.
int runCommandLine(int argc, const char* const* argv, std::ostream& out, std::ostream& err);

} // namespace tourlab::app
