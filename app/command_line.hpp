#pragma once

#include "app/qt_parts.hpp"

#include <ostream>

namespace tourlab::app {

/// The whole program, given the words after its name, in UTF-8. Returns 0 for success, 1 for bad
/// input or a failure, and 2 for bad usage.
int runCommandLine(const std::vector<std::string>& words, const QtParts& qt, std::ostream& out,
                   std::ostream& err);

} // namespace tourlab::app
