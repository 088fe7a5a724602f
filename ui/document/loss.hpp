#pragma once

#include "ui/document/document_state.hpp"

namespace tourlab::ui {

/// Something of the user's that one command has removed from the open work.
struct Loss {
    QString notice;
    Effort effort; ///< that went into what was removed; None if a notice is enough
};

/// The most serious loss, if there is any. It is found by comparing the states, so no command needs
/// code for it.
std::optional<Loss> lossBetween(const DocumentState& before, const DocumentState& after);

} // namespace tourlab::ui
