#pragma once

#include "ui/views/workspace.hpp"

#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace tourlab::ui {

/// A message that interrupts nothing. A warning or an error stays until it is dismissed or
/// replaced. A notice floats at the foot of the parent, so that nothing moves, and goes by itself.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    /// `remedy`, if there is one, gets a button.
    void announce(Severity severity, const QString& text, QAction* remedy = nullptr);

private:
    QLabel* text_;
    QPushButton* button_;
    QAction* remedy_ = nullptr;
    QTimer expiry_;
};

} // namespace tourlab::ui
