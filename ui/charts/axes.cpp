#include "ui/charts/axes.hpp"

#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace tourlab::ui {

Axis percentAxis(const QString& title, double high) {
    return {.title = title, .high = high, .unit = QCoreApplication::translate("Axis", "\u00A0%")};
}

std::vector<Tick> ticksOf(const Axis& axis, double from, double to, int most) {
    std::vector<Tick> ticks;
    for (const double value : axis.scale.ticks(from, to, std::max(most, 2), axis.finest)) {
        const QString label = costText(value) + axis.unit;
        if ((value >= 0 || axis.low < 0) && (ticks.empty() || ticks.back().label != label)) {
            ticks.push_back(
                {.position = std::clamp(axis.scale.position(value), from, to), .label = label});
        }
    }
    return ticks;
}

QPointF AxisFrame::pixel(QPointF position) const {
    return {area.left() + ((position.x() - window.left()) / window.width() * area.width()),
            area.bottom() - ((position.y() - window.top()) / window.height() * area.height())};
}

QPointF AxisFrame::position(QPointF pixel) const {
    return {window.left() + ((pixel.x() - area.left()) / area.width() * window.width()),
            window.top() + ((area.bottom() - pixel.y()) / area.height() * window.height())};
}

void AxisFrame::paintGrid(QPainter& painter, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(theme.grid);
    for (const Tick& tick : xTicks) {
        const double x = pixel({tick.position, 0}).x();
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    for (const Tick& tick : yTicks) {
        const double y = pixel({0, tick.position}).y();
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    painter.setPen(theme.border);
    painter.drawLine(area.bottomLeft(), area.bottomRight());
    painter.restore();
}

void AxisFrame::paintTicks(QPainter& painter, const Theme& theme) const {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    painter.setPen(theme.muted);
    QRectF last;
    for (const bool across : {true, false}) {
        for (const Tick& tick : across ? xTicks : yTicks) {
            const QPointF at = pixel({tick.position, tick.position});
            QRectF box(0, 0, metrics.horizontalAdvance(tick.label), 0.8 * line);
            box.moveCenter(across
                               ? QPointF(at.x(), area.bottom() + (0.8 * line))
                               : QPointF(area.left() - (0.4 * line) - (box.width() / 2), at.y()));
            if (!last.adjusted(-6, 0, 6, 0).intersects(box)) {
                painter.drawText(last = box, Qt::AlignCenter | Qt::TextDontClip, tick.label);
            }
        }
    }
}

void AxisFrame::paintFoot(QPainter& painter, const QString& title, const QString& note,
                          double right, const Theme& theme) const {
    const QFontMetricsF metrics(painter.font());
    const double baseline = area.bottom() + (1.35 * metrics.height()) + metrics.ascent();
    const double noteLeft = right - metrics.horizontalAdvance(note) - 2;
    const double width = metrics.horizontalAdvance(title);
    painter.setPen(theme.text);
    painter.drawText(QPointF(noteLeft, baseline), note);
    painter.setPen(theme.muted);
    const double left = std::min(area.center().x() - (width / 2),
                                 noteLeft - width - (note.isEmpty() ? 0 : metrics.height()));
    painter.drawText(QPointF(std::max(left, 0.0), baseline), title);
}

} // namespace tourlab::ui
