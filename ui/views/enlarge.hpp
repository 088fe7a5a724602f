#pragma once

#include <QString>

class QAction;
class QFrame;
class QWidget;

// Letting one pane fill its workspace. Outside any Workspace, the window stands in for it.
namespace tourlab::ui {

/// A checkable action, owned by `pane`, that hides whatever lies beside the pane and brings it
/// back. `what` completes "Enlarge …": "the convergence chart". A workspace has one enlarged pane
/// at most, and is restored when that pane is hidden or deleted.
QAction* makeEnlargeAction(QWidget* pane, const QString& what);

/// Changes the `what` of an action from makeEnlargeAction.
void nameEnlargeAction(QAction& action, const QString& what);

/// Marks a widget that stays in view beside an enlarged pane.
void keepWhenEnlarged(QWidget* widget);

/// False if nothing was enlarged. Any widget in the workspace can stand for it. Call this before
/// showing or hiding the workspace's panes, since restoring shows all that enlarging hid.
bool restoreEnlarged(QWidget* workspace);

/// Whether some pane of the widget's workspace is enlarged.
bool hasEnlarged(QWidget* workspace);

/// A card that holds `content`, and beside it a button to enlarge the card.
QFrame* makePane(QWidget* content, const QString& what);

} // namespace tourlab::ui
