#pragma once

#include "core/script/script.hpp"
#include "ui/document/drafts.hpp"

#include <QString>

namespace tourlab::ui {

/// What has been typed into a script and not saved.
struct ScriptDraft {
    QString text;
    QString basis; ///< the text from which it began
};

/// The script's draft. If it has none, it takes over one that began from the same text and whose
/// file no longer exists, as after a rename.
std::optional<ScriptDraft> draftOf(Drafts& drafts, const Script& script);
/// Stores the script's draft, or removes it if `draft` is empty.
void keepDraftOf(Drafts& drafts, const Script& script, const std::optional<ScriptDraft>& draft);
/// The keys, in `drafts`, of the scripts' drafts whose file does not exist. Each value is a list of
/// the text and its basis.
QStringList draftsWithoutFile(const Drafts& drafts);

} // namespace tourlab::ui
