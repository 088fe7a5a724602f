#pragma once

#include "ui/document/document_state.hpp"

namespace tourlab::ui {

/// Something that one command takes out of work that goes on.
struct Loss {
    QString notice;
    Worth worth; ///< of a copy from before the command; nothing if a notice is enough
};

/// The gravest, if there is any. Whatever the command, it is found by comparing the two.
std::optional<Loss> lossBetween(const DocumentState& before, const DocumentState& after);

} // namespace tourlab::ui
