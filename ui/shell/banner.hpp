#pragma once

#include "ui/views/workspace.hpp"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace tourlab::ui {

/// A message across the top of the window, which interrupts nothing. A notice goes by itself; a
/// warning or an error stays until it is dismissed or replaced.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    void announce(Severity severity, const QString& text);

private:
    QLabel* text_;
    QTimer expiry_;
};

} // namespace tourlab::ui
