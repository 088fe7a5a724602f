#include "ui/charts/picture.hpp"

#include "ui/paint/callout.hpp"

#include <QSizePolicy>

namespace tourlab::ui {

Picture messagePicture(const QString& words) {
    const auto paint = [words](QPainter& painter, const QRectF& area, const Theme& theme) {
        painter.setPen(theme.muted);
        painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap, words);
        return std::vector<Hotspot>();
    };
    return {.paint = paint, .summary = words};
}

PictureView::PictureView() {
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::display(Picture picture) {
    picture_ = std::move(picture);
    hotspots_.clear();
    update();
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = fontMetrics().height();
    const double leastScale = height() < 10 * line ? 0.85 : 0.95;
    painter.setFont(
        scaledFont(font(), std::clamp(std::min(height() / (16 * line), width() / (50 * line)),
                                      leastScale, 1.3)));
    hotspots_ = picture_.paint ? picture_.paint(painter, rect(), theme) : std::vector<Hotspot>();
    setFocusPolicy(hotspots_.empty() ? Qt::NoFocus : Qt::TabFocus);
    if (const std::size_t index = pointedAt_.value_or(hasFocus() ? 0 : hotspots_.size());
        index < hotspots_.size()) {
        const Hotspot& hotspot = hotspots_[index];
        painter.setFont(font());
        painter.setPen(QPen(theme.text, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(hotspot.area, 5, 5);
        Callout{.title = hotspot.words, .rows = {{{tr("Click to see it in the race")}}}}.paint(
            painter, hotspot.area.center(), rect(), theme);
    }
}

void PictureView::pointAt(QPointF spot) {
    const auto found = std::ranges::find_if(
        hotspots_, [spot](const Hotspot& one) { return one.area.contains(spot); });
    pointedAt_ = found == hotspots_.end()
                     ? std::nullopt
                     : std::optional(static_cast<std::size_t>(found - hotspots_.begin()));
    setCursor(pointedAt_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    pointAt(event->position());
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pointAt(event->position());
    if (pointedAt_ && event->button() == Qt::LeftButton) {
        emit picked(RunKey(hotspots_[*pointedAt_].run));
    }
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    pointAt({-1, -1});
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::size_t count = hotspots_.size();
    if (count > 0 && key == Qt::Key_Return) {
        emit picked(RunKey(hotspots_[pointedAt_.value_or(0) % count].run));
    } else if (count > 0 && key >= Qt::Key_Left && key <= Qt::Key_Down) {
        pointedAt_ = (pointedAt_.value_or(0) + (key >= Qt::Key_Right ? 1 : count - 1)) % count;
        update();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace tourlab::ui
