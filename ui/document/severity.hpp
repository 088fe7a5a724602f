#pragma once

#include <cstdint>

namespace tourlab::ui {

/// What kind of thing the user is being told.
enum class Severity : std::uint8_t {
    Notice,
    Undoable, ///< a notice that the last command has put something away
    Success,  ///< a notice that outdates any error on show
    Warning,
    Error,
};

} // namespace tourlab::ui
