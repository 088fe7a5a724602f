#pragma once

#include "ui/paint/theme.hpp"

#include <QString>

namespace tourlab::ui {

/// Chooses the Qt style that themes build on, in place of Fusion. Call it before applyTheme.
void setBaseStyle(const QString& key);

/// Restyles the whole application. `textScale` becomes uiScale().
void applyTheme(const Theme& theme, const QFont& systemFont, double textScale = 1);

/// The first half of applyTheme, which leaves no style sheet. Under a sheet, Qt restyles a widget
/// and all its children at each change, so it is much faster to build a window without one.
void applyFontAndPalette(const Theme& theme, const QFont& systemFont, double textScale = 1);

} // namespace tourlab::ui
