#pragma once

#include "ui/views/workspace.hpp"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace tourlab::ui {

/// A message that interrupts nothing. A warning or an error stays until it is dismissed or
/// replaced. A notice floats at the foot of the parent, so that nothing moves, and goes by itself.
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
