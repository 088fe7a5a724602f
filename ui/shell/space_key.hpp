#pragma once

#include <QObject>

namespace tourlab::ui {

/// Settles who gets the space bar, which is the shortcut for Run. A button or check box that has
/// the focus keeps it, so that the keyboard can work them; a field for a number does not.
class SpaceKeyFilter : public QObject {
public:
    /// Watches the whole application for as long as `parent` lives.
    explicit SpaceKeyFilter(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace tourlab::ui
