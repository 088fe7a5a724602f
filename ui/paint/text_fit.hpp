#pragma once

#include <QFont>
#include <QString>

#include <functional>

namespace tourlab::ui {

// Text whose size follows the room that it has.

/// The height of `text`, wrapped to a width.
int wrappedHeight(const QString& text, const QFont& font, int width);

/// The largest scale from `most` down to `least`, in steps of a twentieth, that `fits`; or `least`.
double largestScale(double least, double most, const std::function<bool(double)>& fits);

/// Whether `text`, wrapped, stays within `room`.
bool fitsIn(const QString& text, const QFont& font, QSizeF room);

/// `font`, or a smaller one, down to six tenths, if `text` would be wider than `width`.
QFont fittedFont(const QFont& font, const QString& text, double width);

} // namespace tourlab::ui
