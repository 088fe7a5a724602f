#include "ui/paint/text_fit.hpp"

#include "ui/paint/theme.hpp"

#include <QFontMetricsF>

#include <cmath>
#include <utility>

namespace tourlab::ui {

int wrappedHeight(const QString& text, const QFont& font, int width) {
    return QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height() + 1;
}

double largestScale(double least, double most, const std::function<bool(double)>& fits) {
    for (auto steps = static_cast<int>(std::floor((most * 20) + 1e-6)); steps > least * 20;
         --steps) {
        if (fits(steps / 20.0)) {
            return steps / 20.0;
        }
    }
    return least;
}

bool fitsIn(const QString& text, const QFont& font, QSizeF room) {
    const QRectF used = QFontMetricsF(font).boundingRect(QRectF({}, room), Qt::TextWordWrap, text);
    return used.width() <= room.width() && used.height() <= room.height() + 1;
}

QFont fittedFont(const QFont& font, const QString& text, double width) {
    QFont fitted = font;
    // Hinting makes a text's width jump with its size, so the size cannot just be worked out.
    for (int percent = 95; percent >= 60 && QFontMetricsF(fitted).horizontalAdvance(text) > width;
         percent -= 5) {
        fitted = scaledFont(font, percent / 100.0, font.weight());
    }
    return fitted;
}

} // namespace tourlab::ui
