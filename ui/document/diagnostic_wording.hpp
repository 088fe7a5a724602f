#pragma once

#include "core/support/diagnostic.hpp"

#include <QString>

#include <cstdint>

// Warnings and errors as the window shows them: plain text that names no flag and no command.
namespace tourlab::ui {

/// With its file and line: "stops.csv, line 3: This row has 4 cells, and the first has 3. …"
QString windowText(const Diagnostic& diagnostic);

/// A sentence with the line but not the file, for where the file is already in view.
QString windowCause(const Diagnostic& diagnostic);

/// What a button beside the message should offer, where the terminal would name a flag.
enum class Remedy : std::uint8_t { None, ExactLengths, ChooseReading, GetTsplib };

Remedy remedyFor(const Diagnostic& diagnostic);

} // namespace tourlab::ui
