#pragma once

#include "ui/document/background_job.hpp"

#include <QElapsedTimer>
#include <QFrame>
#include <QString>
#include <QWidget>

#include <atomic>
#include <cstdint>
#include <memory>

class QLabel;
class QProgressBar;

namespace tourlab::ui {

/// Long work off the window's thread. If it takes more than a moment, a card over the middle of the
/// parent says how far it has got, and offers to cancel it.
class ProgressCard : public QFrame {
    Q_OBJECT

public:
    using Work =
        std::function<BackgroundJob::Delivery(const std::stop_token&, const ProgressReport&)>;

    explicit ProgressCard(QWidget* parent);

    /// Stops any work under way.
    void start(const QString& text, std::uint64_t total, const Work& work);
    void cancel();
    void finish() { job_.finish(); }
    [[nodiscard]] bool busy() const { return clock_.isValid(); }

signals:
    /// The user has pressed Cancel.
    void cancelled();
    void failed(const QString& reason);

private:
    void showProgress();
    void putAway();

    QLabel* text_;
    QProgressBar* bar_;
    std::uint64_t total_ = 1;
    std::shared_ptr<std::atomic<std::uint64_t>> done_;
    QElapsedTimer clock_; ///< since the work began; invalid while there is none
    BackgroundJob job_;
};

} // namespace tourlab::ui
