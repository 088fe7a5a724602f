#pragma once

#include "core/formats/read_options.hpp"

#include <CLI/App.hpp>

namespace tourlab::app {

/// Adds the flags that say how to read an instance's file. `options` must outlive the parsing.
void addReadingFlags(CLI::App& command, ReadOptions& options);

} // namespace tourlab::app
