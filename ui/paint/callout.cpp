#include "ui/paint/callout.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace tourlab::ui {

QString Callout::text() const {
    QStringList lines{title};
    for (const Row& row : rows) {
        lines << row.cells.join(' ');
    }
    return (lines + notes).join('\n');
}

void Callout::paint(QPainter& painter, QPointF anchor, const QRectF& bounds,
                    const Theme& theme) const {
    const QFont bold = scaledFont(painter.font(), 1, QFont::DemiBold);
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height() + 1;
    const double pad = line / 2;
    const bool marked = std::ranges::any_of(rows, [](const Row& row) { return !!row.look; });
    const double indent = marked ? line : 0;

    std::vector<double> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), static_cast<std::size_t>(row.cells.size())));
        for (std::size_t column = 0; const QString& cell : row.cells) {
            const double width = metrics.horizontalAdvance(cell) + (column > 0 ? line : 0);
            widths[column] = std::max(widths[column], width);
            ++column;
        }
    }
    const QSizeF foot = notes.isEmpty() ? QSizeF(0, 0) : metrics.size(0, notes.join('\n'));
    const double width = std::max({std::accumulate(widths.begin(), widths.end(), indent),
                                   QFontMetricsF(bold).horizontalAdvance(title), foot.width()});
    QRectF box(0, 0, width + (2 * pad),
               (line * static_cast<double>(rows.size() + 1)) + foot.height() + pad);
    const bool fitsRight = anchor.x() + line + box.width() <= bounds.right();
    box.moveTo(
        std::max(bounds.left(), fitsRight ? anchor.x() + line : anchor.x() - line - box.width()),
        std::max(bounds.top(), std::min(anchor.y() + pad, bounds.bottom() - box.height())));

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.border);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    painter.setPen(theme.text);
    double top = box.top() + (pad / 2) + line;
    for (const Row& row : rows) {
        if (row.look) {
            row.look->paintMark(painter, {box.left() + pad + (line / 4), top + (line / 2)},
                                line / 4, theme);
        }
        double left = box.left() + pad + indent;
        for (std::size_t column = 0; const QString& cell : row.cells) {
            painter.drawText(QRectF(left, top, widths[column] + 1, line), cell,
                             Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
            left += widths[column++];
        }
        top += line;
    }
    painter.drawText(QRectF(box.left() + pad, top, width + 1, foot.height()), Qt::AlignLeft,
                     notes.join('\n'));
    painter.setFont(bold);
    painter.drawText(QRectF(box.left() + pad, box.top() + (pad / 2), width + 1, line),
                     Qt::AlignVCenter, title);
    painter.restore();
}

} // namespace tourlab::ui
