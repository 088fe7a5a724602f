#include "ui/document/script_drafts.hpp"

#include "ui/document/script_session.hpp"
#include "ui/document/wording.hpp"

#include <QFileInfo>
#include <QLatin1String>
#include <QVariant>

namespace tourlab::ui {
namespace {

constexpr QLatin1String scriptPrefix("script/");

QString draftKeyOf(const Script& script) {
    return scriptPrefix + (script.path().empty() ? fromUtf8(script.key()) : pathOf(script));
}

} // namespace

QStringList draftsWithoutFile(const Drafts& drafts) {
    QStringList keys = drafts.keys(scriptPrefix);
    keys.removeIf(
        [](const QString& key) { return QFileInfo::exists(key.sliced(scriptPrefix.size())); });
    return keys;
}

std::optional<ScriptDraft> draftOf(Drafts& drafts, const Script& script) {
    const QString key = draftKeyOf(script);
    for (const QString& other : draftsWithoutFile(drafts)) {
        if (!drafts.value(key).isValid() &&
            drafts.value(other).toStringList().value(1) == fromUtf8(script.source().text)) {
            drafts.set(key, drafts.value(other));
            drafts.set(other, {});
        }
    }
    const QStringList draft = drafts.value(key).toStringList();
    return draft.size() == 2 ? std::optional(ScriptDraft{.text = draft[0], .basis = draft[1]})
                             : std::nullopt;
}

void keepDraftOf(Drafts& drafts, const Script& script, const std::optional<ScriptDraft>& draft) {
    drafts.set(draftKeyOf(script), draft ? QStringList{draft->text, draft->basis} : QVariant());
}

} // namespace tourlab::ui
