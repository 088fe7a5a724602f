#pragma once

#include "ui/document/document_state.hpp"

namespace tourlab::ui {

// What is worth keeping. Everything that decides it is here.

/// How much effort it would take the user to make a state again: none, choosing some settings, or
/// work by hand, such as drawing cities or a tour, editing costs or pinning runs.
enum class Effort : std::uint8_t { None, Settings, ByHand };

/// The effort that went into all of `state`, whether or not it has been saved to a lab file.
Effort effortIn(const DocumentState& state);
/// The effort that went into whatever differs from `saved`. How far the race or the step-through
/// has got does not count.
Effort effortBeyond(const DocumentState& state, const DocumentState& saved);

/// Something of the user's that one command has removed from the open work.
struct Loss {
    QString notice;
    Effort effort; ///< that went into what was removed; None if a notice is enough
};

/// The most serious loss, if there is any. It is found by comparing the states, so no command needs
/// code for it.
std::optional<Loss> lossBetween(const DocumentState& before, const DocumentState& after);

} // namespace tourlab::ui
