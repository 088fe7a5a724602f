#pragma once

#include "ui/shell/tsplib_fetcher.hpp"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace tourlab::ui {

/// Explains why TSPLIB is not included, and downloads or imports it. Closing it cancels.
class TsplibDialog : public QDialog {
    Q_OBJECT

public:
    explicit TsplibDialog(QWidget* parent);

private:
    void say(const QString& text, const char* role);

    QLineEdit* source_;
    QLabel* status_;
    TsplibFetcher fetcher_;
};

} // namespace tourlab::ui
