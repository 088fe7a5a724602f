#pragma once

#include <QColor>
#include <QFont>

#include <array>

class QEvent;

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

/// The size of text, relative to the system's font. Paddings, icons and strokes follow it.
double uiScale();
void setUiScale(double scale);
/// `pixels` multiplied by uiScale(), and rounded.
int scaled(int pixels);

/// Whether a widget should redo what it has derived from the theme or the font.
bool changesLook(const QEvent& event);

/// `font` at a multiple of its size.
QFont scaledFont(QFont font, double scale, QFont::Weight weight = QFont::Normal);

} // namespace tourlab::ui
