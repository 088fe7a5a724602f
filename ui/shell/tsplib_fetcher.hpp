#pragma once

#include "core/fetch/tsplib_fetch.hpp"
#include "ui/views/background_job.hpp"

#include <mutex>

namespace tourlab::ui {

/// Runs fetchTsplib off the window's thread, into the user's folder.
class TsplibFetcher : public QObject {
    Q_OBJECT

public:
    explicit TsplibFetcher(std::chrono::milliseconds patience = FetchControl{}.patience);

    void start(const std::vector<TsplibSource>& sources);

signals:
    void progressed(const QString& text);
    void finished(const tourlab::TsplibImport& result);
    void failed(const QString& reason);

private:
    std::chrono::milliseconds patience_;
    std::mutex mutex_;
    std::string progress_; ///< the latest, under the mutex
    QTimer poll_;
    BackgroundJob job_; ///< last, so that its thread ends before the members above do
};

} // namespace tourlab::ui
