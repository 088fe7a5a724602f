#pragma once

#include "ui/document/document.hpp"

#include <QFrame>

namespace tourlab::ui {

/// Offers the three-minute start above the race, at the first launch only. It leaves the keyboard
/// to the workspace, and goes for good when it is closed or any lesson begins.
class WelcomeBar : public QFrame {
    Q_OBJECT

public:
    explicit WelcomeBar(Document& document);

    /// The bar is hidden in presentation mode.
    void setPresenting(bool presenting);

private:
    void refresh();

    Document& document_;
    bool wanted_;
    bool presenting_ = false;
};

} // namespace tourlab::ui
