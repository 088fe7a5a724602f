#pragma once

#include "core/script/script.hpp"

#include <QString>

#include <optional>

// What has been typed into a script and not saved. It is kept among the preferences, so that
// turning to another script, quitting or a crash loses none of it.
namespace tourlab::ui {

struct ScriptDraft {
    QString text;
    QString basis; ///< the text from which it began
};

/// The script's draft. If it has none, it takes over one that began from the same text and whose
/// file no longer exists, as after a rename.
std::optional<ScriptDraft> draftOf(const Script& script);

/// Stores the script's draft, or removes it if `draft` is empty.
void keepDraftOf(const Script& script, const std::optional<ScriptDraft>& draft);

} // namespace tourlab::ui
