#pragma once

#include "app/qt_arguments.hpp"

#include <string>

namespace tourlab::app {

/// Opens the window on an instance, or on the last one used if `instance` is empty, and returns
/// when it closes. Throws if there is no such instance or no display.
int runWindow(const std::string& instance, const QtOptions& options);

} // namespace tourlab::app
