#pragma once

#include <QColor>
#include <QFont>

#include <array>

class QEvent;
class QPainter;

namespace tourlab::ui {

/// Every colour in the program.
struct Theme {
    QColor window;
    QColor surface; ///< cards, and the background of every figure
    QColor field;
    QColor border;
    QColor grid;
    QColor text;
    QColor muted;
    QColor accent;
    QColor good;
    QColor warning;
    QColor bad;
    /// The first five are from the colour-blind-safe set of Okabe and Ito, adjusted for contrast
    /// with `surface`. See LaneLook.
    std::array<QColor, 16> operators;
    std::array<QColor, 2> parents;
    QColor novel; ///< what comes from neither parent

    static const Theme& light();
    static const Theme& dark();
    static const Theme& current();

    /// `colour` at a fraction of its strength over `surface`, and opaque.
    [[nodiscard]] QColor wash(const QColor& colour, float strength) const;
};

/// `from` at 0 and `to` at 1, and opaque.
QColor blend(const QColor& from, const QColor& to, float along);

/// Chooses the Qt style that themes build on, in place of Fusion. Call it before applyTheme.
void setBaseStyle(const QString& key);

/// Restyles the whole application. `textScale` is relative to the system's font, and paddings,
/// icons and strokes follow it.
void applyTheme(const Theme& theme, const QFont& systemFont, double textScale = 1);

/// The first half of applyTheme, which leaves no style sheet. Under a sheet, Qt restyles a widget
/// and all its children at each change, so it is much faster to build or change a window without
/// one.
void applyFontAndPalette(const Theme& theme, const QFont& systemFont, double textScale = 1);

/// The `textScale` that was last applied.
double uiScale();

/// `pixels` multiplied by uiScale(), and rounded.
int scaled(int pixels);

/// Whether a widget should redo what it has derived from the theme or the font.
bool changesLook(const QEvent& event);

/// `font` at a multiple of its size.
QFont scaledFont(QFont font, double scale, QFont::Weight weight = QFont::Normal);

} // namespace tourlab::ui
