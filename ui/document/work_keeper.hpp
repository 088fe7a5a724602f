#pragma once

#include "ui/document/document.hpp"
#include "ui/document/kept_work.hpp"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace tourlab::ui {

/// Keeps a copy of a document and its drafts in the data folder, from which the next launch
/// resumes, however this one ends. Work that other work replaces stays there too, as earlier work,
/// since the history of commands ends with the program. A lock shows that a copy belongs to a
/// window that is open.
class WorkKeeper : public QObject {
    Q_OBJECT

public:
    explicit WorkKeeper(Document& document);

    /// Brings back the latest work, and then calls `then` with whether there was any. No copy is
    /// written before that.
    void resume(const std::function<void(bool resumed)>& then);

    /// The work that has been replaced and is in none of the user's lab files, the latest first.
    [[nodiscard]] std::vector<KeptWork> earlierWork() const;
    void reopen(const KeptWork& work);

    /// Writes all that is due, and waits. If unsaved work could not be written, returns why.
    QString finish();
    /// The titles of the unsaved work that could not be written.
    [[nodiscard]] QStringList unwritten() const;
    /// Why the last session's work could not be read; empty if it could.
    [[nodiscard]] const QString& readFailure() const { return readFailure_; }
    [[nodiscard]] bool loading() const { return reader_.busy(); }
    /// Whether a copy is still to be written.
    [[nodiscard]] bool busy() const { return delay_.isActive() || writer_.busy(); }

private:
    struct Copy {
        KeptWork note;
        DocumentState state;
    };

    /// Locks the copy with this id. False if that fails, as when another window has it.
    bool claim(const QString& id);
    void read(const KeptWork& work, const std::function<void(const DocumentState*)>& then);
    void noteChange(std::chrono::milliseconds within);
    void putAway(const DocumentState& former);
    void keepCopy(const DocumentState& copy, Effort effort, const QString& command);
    /// Queues a copy for writing. The note that it returns is valid until the next call.
    KeptWork& enqueue(const DocumentState& state);
    void writeQueue();
    void writeDrafts();
    /// Tells the user, unless they know already.
    void noteFailure(const Diagnostic& cause);
    void prune();

    Document& document_;
    bool keeping_ = false;
    std::map<QString, std::unique_ptr<QLockFile>> locks_;
    std::vector<Copy> queue_;
    /// Kept so that a command that is undone and repeated makes only one copy.
    std::optional<DocumentState> lastCopy_;
    Effort lastCopyEffort_ = Effort::None;
    QDateTime lastKept_;
    std::chrono::milliseconds lastWriteTook_{0};
    QString failure_;
    QString readFailure_;
    QTimer delay_;
    std::function<void(const DocumentState*)> afterReading_;
    BackgroundJob reader_;
    BackgroundJob writer_;
};

} // namespace tourlab::ui
