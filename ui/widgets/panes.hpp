#pragma once

#include <QSplitter>
#include <QString>
#include <QWidget>

#include <utility>

namespace tourlab::ui {

/// Panes that the user can resize, but not to nothing. They divide the room by their shares, and a
/// double click on a handle goes back to those.
QSplitter* makeSplitter(const char* id, const QString& name, Qt::Orientation orientation,
                        std::initializer_list<std::pair<QWidget*, int>> panesWithShares);

/// Marks the part of a screen that an enlarged pane fills.
QWidget* asStage(QWidget* widget);
/// Hides all that lies beside `pane` on its stage.
void enlarge(QWidget* pane);
/// The enlarged pane within `root`, if there is one.
QWidget* enlargedIn(const QWidget* root);
/// Shows again what enlarging hid within `root`. False if nothing was enlarged. Call this before
/// showing or hiding panes.
bool restoreEnlarged(const QWidget* root);

} // namespace tourlab::ui
