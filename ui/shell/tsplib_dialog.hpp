#pragma once

#include "core/fetch/download.hpp"
#include "ui/document/background_job.hpp"

#include <QDialog>
#include <QString>
#include <QWidget>

#include <mutex>

class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// Explains why TSPLIB is not included, and downloads or imports it. Closing it cancels.
class TsplibDialog : public QDialog {
    Q_OBJECT

public:
    /// It gives up on a server that sends nothing for `patience`.
    explicit TsplibDialog(QWidget* parent,
                          std::chrono::milliseconds patience = FetchControl{}.patience);

private:
    void fetch();
    void say(const QString& text, const char* role);

    QLineEdit* source_;
    QLabel* status_;
    std::chrono::milliseconds patience_;
    std::mutex mutex_;
    std::string progress_; ///< the latest, under the mutex
    BackgroundJob job_;    ///< last, so that its thread ends before the members above do
};

} // namespace tourlab::ui
