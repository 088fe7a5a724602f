#pragma once

#include "core/lab/lab.hpp"
#include "ui/views/background_job.hpp"

#include <QLockFile>

namespace tourlab::ui {

/// A copy of one window's unsaved work in the data folder. A lock shows that the window is still
/// open, so a copy without one was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Writes in the background.
    void keep(const Lab& lab);
    /// Deletes the copy.
    void forget();
    /// Takes over the newest copy that was left by a crash, and returns its path; empty if there is
    /// none.
    QString adoptOrphan();
    /// Lets go of the copy without deleting it.
    void release();

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool busy() const { return job_.busy(); }

signals:
    void failed(const QString& reason);

private:
    bool claim(const QString& path);

    QString path_;
    std::unique_ptr<QLockFile> lock_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
