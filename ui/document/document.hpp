#pragma once

#include "ui/document/background_job.hpp"
#include "ui/document/document_state.hpp"
#include "ui/document/drafts.hpp"
#include "ui/document/effort.hpp"
#include "ui/document/race_controller.hpp"
#include "ui/document/severity.hpp"

#include <QAction>
#include <QDateTime>
#include <QUndoStack>

namespace tourlab::ui {

/// The one owner of what the user has open. Screens show it and send it commands; undo, saving
/// and recovery follow from it. It knows no widget.
///
/// A command is an edit of a DocumentState. Its undo keeps the parts that it changed as they were,
/// the race among them as a record, from which the race is found again.
class Document : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(DocumentState&)>;

    struct Command {
        QString text; ///< follows "Undo": "Add a lane"
        Parts parts;
        Edit edit;
        /// Commands with one key that come within a second of each other are undone as one.
        QString mergeKey{};
    };

    /// The paper's race on the default instance.
    Document();

    /// Its `race` is as the last command left it; now() has the race as it stands.
    [[nodiscard]] const DocumentState& state() const { return state_; }
    [[nodiscard]] DocumentState now() const;
    /// For running, pausing and watching. What determines the race is changed by commands.
    [[nodiscard]] RaceController& race() { return race_; }
    [[nodiscard]] const RaceController& race() const { return race_; }

    [[nodiscard]] Drafts& drafts() { return drafts_; }

    /// Applies a command, and adds it to the undo history. If the edit changes `setup` but not
    /// `race`, the running race goes on with the new settings. If the edit throws InputError,
    /// nothing changes, the user is told, and this returns false.
    bool perform(const Command& command);
    /// Makes a change that cannot be undone, such as going to another step or screen. `parts`
    /// must not include the race.
    void adjust(Parts parts, const Edit& edit);
    void turnTo(ScreenId screen);
    /// Starts from `state`, with nothing to undo.
    void start(const DocumentState& state);

    void undo();
    void redo();
    /// The text of the command that would be undone or redone; empty if there is none.
    [[nodiscard]] QString undoText() const;
    [[nodiscard]] QString redoText() const { return history_.redoText(); }
    /// How many commands have been done and not undone.
    [[nodiscard]] int commandsDone() const { return history_.index(); }

    /// Whether there is work that no lab file holds.
    [[nodiscard]] bool unsaved() const;
    /// As effortIn, but counting only what its lab file does not hold.
    [[nodiscard]] Effort unsavedEffort(const DocumentState& state) const;
    /// Notes that `state.file` holds `state`, or some other work if `holdsIt` is false, and that it
    /// was last changed at `modified`.
    void noteFile(const DocumentState& state, const QDateTime& modified, bool holdsIt = true);
    /// When `state.file` was last written or read as this work; invalid if it has held other work
    /// since.
    [[nodiscard]] QDateTime fileTimeOf(const DocumentState& state) const;
    /// Writes a lab, which becomes the document's file. Throws InputError.
    void save(const QString& path);

    /// Recomputes every race, pin and step-through that uses a script, which may now be allowed to
    /// run, or run differently.
    void rerunScripts();

    /// Whether an optimum or a pinned run is still being found.
    [[nodiscard]] bool busy() const { return optimumJob_.busy() || pinJob_.busy(); }
    void waitForOptimum() { optimumJob_.finish(); }

signals:
    void changed(tourlab::ui::Parts parts);
    /// A command has failed and changed nothing, so controls should show the state again.
    void refused();
    /// Another piece of work has taken the place of `former`.
    void replaced(const tourlab::ui::DocumentState& former);
    /// `command` has removed something that only undo could bring back, and the undo history is
    /// lost on quitting. So `copy`, the state before it with a new id, should be saved.
    void copyWanted(const tourlab::ui::DocumentState& copy, tourlab::ui::Effort effort,
                    const QString& command);
    void historyChanged();
    /// What was made by the script `former` should be made again by `next`, which may be the same.
    void scriptChanged(const std::string& former, const std::string& next);
    /// The user wants to see this script, or with an empty key, to bring in one of their own.
    void scriptWanted(const std::string& key);
    /// Plain text for the user. `remedy` is offered beside it.
    void message(tourlab::ui::Severity severity, const QString& text, QAction* remedy = nullptr);

private:
    class HistoryEntry;

    struct FileRecord {
        QStringList ids; ///< of the work that the file's present contents came from or went to
        std::optional<DocumentState> holds;
        QDateTime modified;
    };

    /// Makes those parts of `other` current, and leaves in `other` what they replace.
    void exchange(Parts parts, DocumentState& other);
    /// Emits the signals for the last exchange. It is called after QUndoStack has returned, since a
    /// listener may give another command.
    void announceExchange();
    void announce(Parts parts);
    /// Tells the user, and asks for a copy, if the last command has removed some of their work.
    void noteLoss(const DocumentState& before, const Command& command);
    /// Emits copyWanted, with an effort of at most `most`.
    void askForCopy(DocumentState state, Effort most, const QString& command);
    void limitHistoryMemory();
    void findOptimum();
    void replayPins();

    DocumentState state_;
    Drafts drafts_;
    RaceController race_;
    QUndoStack history_;
    Parts exchanged_;
    std::optional<DocumentState> replaced_;
    // The state before a series of undos, or of deleted cities, until a copy of it is asked for.
    std::optional<DocumentState> beforeUndo_;
    std::optional<DocumentState> beforeDeleting_;
    std::map<QString, FileRecord> files_;
    BackgroundJob optimumJob_;
    BackgroundJob pinJob_;
};

} // namespace tourlab::ui
