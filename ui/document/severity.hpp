#pragma once

#include <cstdint>

namespace tourlab::ui {

/// What kind of thing the user is being told.
enum class Severity : std::uint8_t {
    Notice,
    Undoable, ///< a notice that the last command has removed something
    Success,  ///< a notice that also hides any error being shown
    Warning,
    Error,
};

} // namespace tourlab::ui
