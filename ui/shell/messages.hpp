#pragma once

#include "ui/document/severity.hpp"

#include <QTimer>
#include <QWidget>

class QMenuBar;

namespace tourlab::ui {

class Banner;

/// Where the window speaks to the user, covering nothing. A warning or an error stands in this
/// widget, above the workspace, until it is dismissed or no longer applies. A notice disappears by
/// itself; it takes the free end of the menu bar if there is room, so that nothing moves.
class Messages : public QWidget {
    Q_OBJECT

public:
    /// `undo` is offered beside a notice that is Severity::Undoable.
    Messages(QMenuBar* menuBar, QAction* undo);

    void tell(Severity severity, const QString& text, QAction* remedy = nullptr);
    /// Hides any error or notice, which no longer applies once the user has done something else.
    void hideOutdated();
    /// Hides every message, warnings included.
    void clear();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool placeInMenuBar();
    void hideNotice();

    QMenuBar* menuBar_;
    QAction* undo_;
    Banner* lasting_;
    Banner* notice_;
    Banner* slimNotice_;
    QTimer expiry_;
};

} // namespace tourlab::ui
