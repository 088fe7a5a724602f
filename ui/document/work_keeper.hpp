#pragma once

#include "ui/document/document.hpp"
#include "ui/document/kept_work.hpp"

#include <QElapsedTimer>
#include <QLockFile>

namespace tourlab::ui {

/// Keeps a copy of a document in the data folder, from which the next launch resumes, however this
/// one ends. Work that other work replaces stays there too, as earlier work, since the history of
/// commands ends with the program. A lock shows that a copy belongs to a window that is open.
class WorkKeeper : public QObject {
    Q_OBJECT

public:
    explicit WorkKeeper(Document& document);

    /// Brings back the latest work, and then calls `then` with whether there was any. Nothing is
    /// kept until then.
    void resume(const std::function<void(bool resumed)>& then);

    /// What has been put away and is held by no lab of the user's, the latest first.
    [[nodiscard]] std::vector<KeptWork> earlierWork() const;
    void reopen(const KeptWork& work);

    /// Writes all that is due, and waits. If unsaved work could not be written, returns why.
    QString finish();
    /// The titles of the unsaved work that could not be written.
    [[nodiscard]] QStringList unwritten() const;
    /// Why the work of last time could not be read, if that is so.
    [[nodiscard]] const QString& readFailure() const { return readFailure_; }
    [[nodiscard]] bool loading() const { return reader_.busy(); }
    /// Whether a copy is still to be written.
    [[nodiscard]] bool busy() const { return delay_.isActive() || writer_.busy(); }

private:
    struct Copy {
        KeptWork note;
        DocumentState state;
    };

    bool claim(const QString& id);
    void read(const KeptWork& work, const std::function<void(const DocumentState*)>& then);
    void noteChange(std::chrono::milliseconds within);
    void putAway(const DocumentState& former);
    void keepCopy(const DocumentState& copy, Worth worth, const QString& command);
    /// Returns its note, which holds until the next call.
    KeptWork& enqueue(const DocumentState& state);
    void writeQueue();
    void prune();

    Document& document_;
    bool keeping_ = false;
    std::map<QString, std::unique_ptr<QLockFile>> locks_;
    std::vector<Copy> queue_;
    std::optional<DocumentState>
        lastCopy_; ///< so that a command, undone and given again, makes one
    Worth lastCopyWorth_ = Worth::Nothing;
    QDateTime lastKept_;
    std::chrono::milliseconds lastWriteTook_{0};
    QString failure_;
    QString readFailure_;
    QTimer delay_;
    BackgroundJob reader_;
    BackgroundJob writer_;
};

} // namespace tourlab::ui
