#pragma once

#include <string>

namespace tourlab::app {

/// Opens the window on an instance, or on the last one used if `instance` is empty, and returns
/// when it closes. Throws if there is no such instance or no display.
int runWindow(const std::string& instance);

} // namespace tourlab::app
