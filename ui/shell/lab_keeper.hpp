#pragma once

#include "ui/shell/recovery.hpp"
#include "ui/views/workspace.hpp"

class QAction;

namespace tourlab::ui {

/// Saves the window's work, asks before any of it is lost, and keeps a copy against a crash.
///
/// Work is what cannot be had again from a file: cities that were drawn or pasted, a tour by hand
/// and edited costs; and, once there is a lab file, its settings and parents too.
class LabKeeper : public QObject {
    Q_OBJECT

public:
    /// `gather` gives the window's state, or nothing while it has no instance.
    LabKeeper(QWidget* window, std::function<std::optional<Lab>()> gather);

    [[nodiscard]] QList<QAction*> actions() const { return {save_, saveAs_, saveInstance_}; }
    [[nodiscard]] QAction* saveInstanceAction() const { return saveInstance_; }
    /// Of the lab that Save would write to; empty if there is none.
    [[nodiscard]] QString fileName() const;
    [[nodiscard]] bool unsaved() const;
    [[nodiscard]] int savesMade() const { return savesMade_; }
    /// Whether the copy against a crash is still to be written.
    [[nodiscard]] bool busy() const { return pause_.isActive() || recovery_.busy(); }

    /// Call whenever the work may have changed.
    void noteChange();
    /// Whether the work may go: it is saved, or the user has just saved it or given it up.
    bool mayDiscard();
    /// The window now shows what came from `source`. That is the lab's file if `fromLab`.
    void noteOpened(const QString& source, bool fromLab);

    /// Names what the cities descend from. The lab's file is only for those that it was saved or
    /// opened with, so that a new drawing is never saved over it.
    void setLineage(const std::shared_ptr<const void>& lineage);

    /// Offers work that a crash left behind. Returns the file to open, or nothing.
    QString offerRecovery();
    /// Whether `source` is that file, which is no place of the user's own.
    [[nodiscard]] bool isRecovered(const QString& source) const {
        return !source.isEmpty() && source == recovery_.path();
    }
    /// It could not be opened, and must not be written over.
    void leaveRecovered() { recovery_.release(); }

signals:
    /// Anything still on its way should be finished now.
    void aboutToGather();
    /// The instance can now be opened from this file.
    void savedTo(const QString& path);
    void unsavedChanged(bool unsaved);
    void message(tourlab::ui::Severity severity, const QString& text);

private:
    bool save(bool asking);
    void saveInstance();
    bool write(const QString& path, const std::function<std::string()>& contents);
    void markSaved();
    void setFile(const QString& path);
    [[nodiscard]] QString file() const { return lineage_ == lineageOfFile_ ? path_ : QString(); }

    QWidget* window_;
    std::function<std::optional<Lab>()> gather_;
    QAction* save_;
    QAction* saveAs_;
    QAction* saveInstance_;
    QString path_;
    std::shared_ptr<const void> lineage_;
    std::shared_ptr<const void> lineageOfFile_;
    int savesMade_ = 0;
    Lab saved_;
    bool recovered_ = false;
    QTimer pause_;
    Recovery recovery_;
};

} // namespace tourlab::ui
