#pragma once

#include "ui/document/document.hpp"

#include <QFileSystemWatcher>
#include <QTimer>

#include <set>

namespace tourlab::ui {

/// The commands on a document's Python operators. It watches their files, and races a script again
/// whenever its file is saved.
class ScriptSession : public QObject {
    Q_OBJECT

public:
    explicit ScriptSession(Document& document);

    /// Races a file's function `usual`, or its first if it has none of that name. This and the
    /// next two throw InputError.
    Script& openFile(const QString& path, const std::string& usual = ScriptSource{}.function);
    /// Races an installed function, whose `name` is MODULE:FUNCTION.
    Script& openModule(const QString& name);
    /// Writes the file, and races it in place of `script`.
    Script& save(const Script& script, const QString& text, const QString& path);
    /// Races another function of the same text, in place of this one or beside it.
    Script& chooseFunction(const Script& script, const QString& function, bool beside);

    /// The user has seen the code, and wants it run.
    void agreeTo(Script& script);
    /// The scripts of the document, its pins and its lesson that the user has not yet agreed to.
    [[nodiscard]] std::vector<Script*> waiting() const;

    /// The path of the latest file that the user has raced with the same file name as this script;
    /// empty if there is none.
    [[nodiscard]] static QString namesakeOf(const Script& script);

    /// An empty `path` chooses the default interpreter.
    void chooseInterpreter(const QString& path);

signals:
    /// A script's file, or the one that namesakeOf gives, may have changed or gone.
    void filesTouched();
    /// Another editor has saved `former`'s file.
    void reloaded(const tourlab::Script& former, tourlab::Script& next);

private:
    using Exchange = std::map<std::string, std::string>; ///< from old key to new key

    /// Races `script` in place of an earlier version of it, or else in a new lane.
    Script& race(Script& script);
    /// The key of each of the document's scripts from this file, with its key as the file is now.
    [[nodiscard]] Exchange versionsIn(const QString& path) const;
    /// Replaces keys in the lanes and the plan, and restarts the race. If `needsLane`, `script`
    /// gets a lane unless it has one.
    void exchange(const Exchange& keys, Script& script, bool needsLane);
    /// Lets the user's own scripts run again, as after a restart: those whose very text is in a
    /// file
    /// that they have raced, and the installed functions that they have named.
    void allowOwnScripts();
    /// Tells the user of code that waits for their agreement, and of a lane that has failed.
    void announceWaiting();
    void announceFaults();
    void watchFiles();
    void reloadChangedFiles();

    Document& document_;
    QAction showScript_; ///< opens the script that the last message is about
    std::set<const Script*> announced_;
    std::set<SharedFault> faultsAnnounced_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
    std::map<QString, std::string> lastSeen_; ///< the text of each file that is watched
};

/// Nothing if the file cannot be read.
std::optional<QString> textOfScriptFile(const QString& path);

/// Empty if the script has no file.
QString pathOf(const Script& script);

} // namespace tourlab::ui
