#pragma once

#include <QObject>

namespace tourlab::ui {

/// Settles who gets keys that are also shortcuts. A focused button keeps the space bar, and a
/// focused table, slider or tab bar the arrows, so that the keyboard can work them; a field for a
/// number gives up the space bar.
class KeyFilter : public QObject {
public:
    /// Watches the whole application for as long as `parent` lives.
    explicit KeyFilter(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace tourlab::ui
