#pragma once

#include <QString>
#include <QWidget>

namespace tourlab::ui {

// For the keyboard, and for screen readers.

/// Lets screen readers read each FittedLabel, and each widget that is Summarised.
void installAccessibility();

/// Has a screen reader say `text`, which `widget` now shows.
void announce(QWidget& widget, const QString& text);

/// The visible controls within `root` that Tab stops at, in the order in which they are laid out.
QWidgetList tabStopsIn(QWidget& root);
void focusFirstIn(QWidget& root);

} // namespace tourlab::ui
